import path from 'node:path';
import { ASSET_FOLDER } from '../../convert/declare/assets.js';
import { isDarkOfOurs } from '../../convert/files.js';
import {
  DARK_STYLESHEET,
  KEYS,
  SETTINGS,
  STYLESHEET,
  VARIABLES_FOLDER,
  folderOf,
  topOf,
} from '../../convert/output/paths.js';
import { APPLICATIONS } from '../../convert/places/applications/index.js';
import { entriesOf } from '../../project/files.js';
import { type OutputFolder, checksumInName } from './output-folder.js';
import type { Change } from './plan.js';

export const APPLICATION_FOLDERS = APPLICATIONS.flatMap(({ themeFolder }) => themeFolder ?? []);

/** For each target's folder, those that are written along with it. */
const WRITTEN_WITH = { [folderOf('gtk3')]: APPLICATION_FOLDERS, [folderOf('gtk4')]: [VARIABLES_FOLDER] };

/** Those of a target that this run does not write stay as they are. */
function generatedTexts(wanted: ReadonlySet<string>): string[] {
  return Object.entries(WRITTEN_WITH)
    .flatMap(([own, others]) => (wanted.has(`${own}/${STYLESHEET}`) ? [own, ...others] : []))
    .flatMap((folder) => [STYLESHEET, DARK_STYLESHEET, KEYS, SETTINGS].map((name) => `${folder}/${name}`));
}

function filesBelow(folder: OutputFolder, name: string): string[] {
  return entriesOf(folder.at(name)).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(folder, `${name}/${entry.name}`) : `${name}/${entry.name}`,
  );
}

/** All that could be a file's name in a gtkrc, a stylesheet or XML: `include "apps/a.rc"` and `url(../a.png)` alike. */
const namesIn = (text: string): string[] => [...text.split(/["/]/), ...text.split(/['/()]/)];

/** Takes out of `going` what the files that stay refer to, directly or through each other. */
function spareWhatIsUsed(folder: OutputFolder, going: Map<string, Change>, wanted: ReadonlySet<string>): void {
  const gtkFolders = entriesOf(folder.root).flatMap(({ name }) => (name.startsWith('gtk') ? name : []));
  const tops = new Set([...gtkFolders, ...APPLICATION_FOLDERS, ...[...going.keys()].map(topOf)]);
  const present = [...tops].flatMap((top) => filesBelow(folder, top));
  let staying = present.filter((name) => !wanted.has(name) && !going.has(name));
  while (staying.length) {
    const texts = staying.filter((name) => !/\.(png|jpe?g|xpm|svg)$/.test(name)).map((name) => folder.text(name));
    const used = new Set(texts.flatMap(namesIn));
    staying = [...going.keys()].filter((name) => used.has(path.basename(name)));
    for (const name of staying) going.delete(name);
  }
}

/** An empty file is nobody's work, but neither did we write it. The same goes for a lone stylesheet in `gtk-dark.css`. */
function wasWrittenWithTheme({ name, old }: Change): boolean {
  const isDark = name.endsWith(DARK_STYLESHEET) && topOf(name) !== VARIABLES_FOLDER;
  return isDark ? isDarkOfOurs(String(old)) : Boolean(old?.length);
}

/** What earlier runs wrote and this one does not want, unless someone has edited it or still needs it. */
export function leftovers(folder: OutputFolder, wanted: ReadonlySet<string>): Change[] {
  const removals = (names: readonly string[]): Change[] =>
    names.flatMap((name) => (wanted.has(name) ? [] : (folder.removal(name) ?? [])));
  const isOurs = ({ objection }: Change): boolean => !objection;

  const texts = removals(generatedTexts(wanted)).filter(isOurs).filter(wasWrittenWithTheme);
  const assets = entriesOf(folder.at(ASSET_FOLDER)).map(({ name }) => `${ASSET_FOLDER}/${name}`);
  const images = removals(assets.filter(checksumInName));
  const oldCopies = removals([...folder.listed.keys()]);
  // A part that the source no longer has stays whole once someone has edited it: xfwm4's themerc names no image.
  const adopted = new Set(oldCopies.flatMap(({ name, objection }) => (objection ? topOf(name) : [])));
  for (const name of wanted) adopted.delete(topOf(name));

  const unwanted = [...images, ...oldCopies.filter(({ name }) => !adopted.has(topOf(name)))].filter(isOurs);
  const going = new Map(unwanted.map((change) => [change.name, change]));
  if (going.size) spareWhatIsUsed(folder, going, new Set([...wanted, ...texts.map(({ name }) => name)]));
  return [...texts, ...going.values()];
}
