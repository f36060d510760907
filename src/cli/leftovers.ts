import fs from 'node:fs';
import path from 'node:path';
import { APPLICATIONS } from '../convert/places/applications/index.js';
import { assetsOf, isIntactAsset } from '../convert/declare/assets.js';
import { hasChecksum } from '../project/manifest.js';
import { DARK_IMPORT } from '../convert/files.js';
import type { Manifest } from '../project/manifest.js';
import {
  DARK_STYLESHEET,
  KEYS,
  SETTINGS,
  STYLESHEET,
  VARIABLES_FOLDER,
  folderOf,
  isWithin,
} from '../convert/output/paths.js';
import { authorOf } from '../project/stamp.js';
import { TARGETS } from '../convert/places/place.js';
import { entriesOf, realPath } from '../project/files.js';
import { readOld, textOf } from './protection.js';

export const APPLICATION_FOLDERS = APPLICATIONS.flatMap(({ themeFolder }) => themeFolder ?? []);

type Names = Pick<ReadonlySet<string>, 'has'>;

/** The folder of the target along with which a folder is written. */
function ownerOf(sub: string): string {
  if (APPLICATION_FOLDERS.includes(sub)) return folderOf('gtk3');
  return sub === VARIABLES_FOLDER ? folderOf('gtk4') : sub;
}

function isGeneratedText(sub: string, name: string, text: string): boolean {
  // Any other stylesheet of ours is there because someone put it there.
  if (name === DARK_STYLESHEET && sub !== VARIABLES_FOLDER) return text === DARK_IMPORT;
  return [STYLESHEET, DARK_STYLESHEET, KEYS, SETTINGS].includes(name) && authorOf(text) === 'generated';
}

/** What an earlier run generated and this one does not: its text files, and the images that nothing else uses. */
export function staleGenerated(folder: string, written: Names): string[] {
  const going: string[] = [];
  const [usedByGoing, stillUsed] = [new Set<string>(), new Set<string>()];
  for (const sub of [...TARGETS.map(folderOf), VARIABLES_FOLDER, ...APPLICATION_FOLDERS]) {
    const isRewritten = written.has(`${ownerOf(sub)}/${STYLESHEET}`);
    for (const { name } of entriesOf(path.join(folder, sub))) {
      if (!name.endsWith('.css') && name !== SETTINGS) continue;
      const own = `${sub}/${name}`;
      const text = textOf(path.join(folder, own));
      const isGoing = written.has(own) || (isRewritten && isGeneratedText(sub, name, text));
      if (isGoing) going.push(own);
      for (const image of assetsOf(text)) (isGoing ? usedByGoing : stillUsed).add(image);
    }
  }
  const images = [...usedByGoing].filter(
    (name) => !written.has(name) && !stillUsed.has(name) && isIntactAsset(name, readOld(path.join(folder, name)) ?? ''),
  );
  return [...going.filter((name) => !written.has(name)), ...images];
}

/** What an earlier run copied and this one does not, unless someone has edited it. */
export function staleCopies(folder: string, manifest: Manifest, written: Names): string[] {
  const isIntact = (name: string): boolean => {
    const old = readOld(path.join(folder, name));
    return old !== undefined && hasChecksum(old, manifest.get(name) ?? '');
  };
  return [...manifest.keys()].filter((name) => !written.has(name) && isIntact(name));
}

/** Also removes the folders that this leaves empty. Touches nothing that a link has put outside `folder`. */
export function removeFiles(folder: string, names: readonly string[], isInput: (file: string) => boolean): void {
  const root = realPath(folder);
  for (const name of new Set(names)) {
    const file = path.join(root, name);
    let parent = realPath(path.dirname(file));
    if (!fs.existsSync(file) || !isWithin(parent, root) || !isWithin(realPath(file), root) || isInput(file)) continue;
    fs.rmSync(file);
    for (; parent !== root && !fs.readdirSync(parent).length; parent = path.dirname(parent)) fs.rmdirSync(parent);
  }
}
