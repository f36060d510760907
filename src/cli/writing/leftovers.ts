import { DARK_STYLESHEET, KEYS, SETTINGS, STYLESHEET, folderOf, topOf } from '../../convert/output/paths.js';
import { VERSION_FOLDERS } from '../../convert/output/version-folders.js';
import { withoutUsed } from './in-use.js';
import type { OutputFolder } from './output-folder.js';
import { APPLICATION_FOLDERS, IMAGE_FOLDERS, REASONS, checksumInName, claimOn } from './ownership.js';
import type { Change } from './plan.js';

/** For each target's folder, those that are written along with it. */
const WRITTEN_WITH = { [folderOf('gtk3')]: APPLICATION_FOLDERS, [folderOf('gtk4')]: VERSION_FOLDERS };

/** The texts that a run for the same targets may have written. So `--target gtk4` leaves `gtk-3.0` alone. */
function generatedTexts(wanted: ReadonlySet<string>): string[] {
  return Object.entries(WRITTEN_WITH)
    .flatMap(([own, others]) => (wanted.has(`${own}/${STYLESHEET}`) ? [own, ...others] : []))
    .flatMap((folder) => [STYLESHEET, DARK_STYLESHEET, KEYS, SETTINGS].map((name) => `${folder}/${name}`));
}

function removalOf(folder: OutputFolder, name: string): Change | undefined {
  const removal = folder.removal(name);
  return removal && { ...removal, objection: claimOn(folder, name, { to: 'remove' })?.reason };
}

const foldersOf = (name: string): string[] => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));

/** Removes an earlier copy `a` where `a/b` is wanted now, and the reverse. Call it before planning those writes. */
export function clearTheWay(folder: OutputFolder, wanted: ReadonlySet<string>): Change[] {
  const earlier = [...folder.listed.keys()].filter((name) => !wanted.has(name));
  const wantedFolders = new Set(earlier.length ? [...wanted].flatMap(foldersOf) : []);
  const obstacles = earlier.flatMap((name) =>
    wantedFolders.has(name) ? name : foldersOf(name).filter((above) => wanted.has(above)),
  );
  return [...new Set(obstacles)].flatMap((obstacle) => {
    const names = wanted.has(obstacle) ? folder.filesBelow(obstacle) : [obstacle];
    const removals = names.flatMap((name) => removalOf(folder, name) ?? []);
    const isInput = removals.some(({ objection }) => objection === REASONS.input);
    if (!names.length || removals.length < names.length || isInput) return [];
    folder.cleared.add(obstacle);
    return removals.map((removal) => ({ ...removal, obstacle }));
  });
}

/** What earlier runs wrote and this one does not write or clear away, unless someone has edited it or still uses it. */
export function leftovers(folder: OutputFolder, wanted: ReadonlySet<string>): Change[] {
  const removals = (names: readonly string[]): Change[] =>
    names.flatMap((name) => (wanted.has(name) ? [] : (removalOf(folder, name) ?? [])));
  const images = IMAGE_FOLDERS.flatMap((name) => folder.filesBelow(name)).filter(checksumInName);
  const generated = removals([...generatedTexts(wanted), ...images]);
  const oldCopies = removals([...folder.listed.keys()]);
  // If the source has dropped `xfwm4` and the owner has edited its themerc here, all of that folder stays. A themerc
  // does not name the images that go with it.
  const adopted = new Set(oldCopies.flatMap(({ name, objection }) => (objection ? topOf(name) : [])));
  for (const name of wanted) adopted.delete(topOf(name));

  const unwanted = [...generated, ...oldCopies.filter(({ name }) => !adopted.has(topOf(name)))];
  const going = new Map(unwanted.flatMap((change) => (change.objection ? [] : [[change.name, change]])));
  return going.size ? withoutUsed(folder, [...going.keys()], wanted).flatMap((name) => going.get(name) ?? []) : [];
}
