import { DARK_IMPORT, isDarkOfOurs } from '../../convert/files.js';
import type { CompleteTheme } from '../../convert/output/complete-theme.js';
import { CUSTOM, INDEX, STYLESHEET, topOf } from '../../convert/output/paths.js';
import type { Contents } from '../../core/contents.js';
import { ENTRIES } from '../../project/entry-file.js';
import { entriesOf, isFile, realPath } from '../../project/files.js';
import { MANIFEST, manifestOf, printManifest } from '../../project/manifest.js';
import { isLink } from '../destinations.js';
import { APPLICATION_FOLDERS, leftovers } from './leftovers.js';
import { OBJECTIONS, OutputFolder } from './output-folder.js';
import type { Change, Plan, Protection } from './plan.js';

type Copies = ReadonlyMap<string, Uint8Array>;

/** We generate these only because a theme needs one. Its own says more. */
const STAND_INS = [INDEX, ENTRIES.gtk2, ...APPLICATION_FOLDERS.map((folder) => `${folder}/${STYLESHEET}`)];

/** Whether what the folder has under this name stays, while the rest is written. */
function givesWay(folder: OutputFolder, name: string, contents: Contents, force: boolean): boolean {
  const isStandIn = STAND_INS.includes(name);
  if (!(isStandIn || contents === DARK_IMPORT) || !folder.read(name) || folder.holds(name, contents)) return false;
  const objection = folder.objectionTo(name);
  if (isStandIn) return objection === OBJECTIONS.foreign || (objection !== undefined && !force);
  // People put a link in place of gtk-dark.css, or write a darker theme there with -o.
  const isOurs = objection === undefined && isDarkOfOurs(folder.text(name));
  return isLink(folder.at(name)) || !(isOurs || force);
}

/** Without those that the folder has already through a link, such as one to the source's own `xfwm4`. */
function withoutLinked(folder: OutputFolder, copies: Copies): Copies {
  const links = new Set(entriesOf(folder.root).flatMap((entry) => (entry.isSymbolicLink() ? entry.name : [])));
  if (!links.size) return copies;
  return new Map([...copies].filter(([name, bytes]) => !links.has(topOf(name)) || !folder.holds(name, bytes)));
}

/** GTK looks for `gtk-3.24`, `gtk-3.22` and so on before `gtk-3.0`. */
function rivalsIn(folder: OutputFolder, wanted: ReadonlySet<string>): string[] {
  return entriesOf(folder.root).flatMap(({ name }) => {
    const [rival, ours] = [`${name}/${STYLESHEET}`, `${name.replace(/\.[1-9]\d*$/, '.0')}/${STYLESHEET}`];
    const isRival = wanted.has(ours) && !wanted.has(rival) && isFile(folder.at(rival));
    const differs = isRival && realPath(folder.at(rival)) !== realPath(folder.at(ours));
    return differs ? `GTK loads ${folder.at(rival)} in place of ${ours}.` : [];
  });
}

/** It lists the new copies, and the earlier ones that are still there, so that a later run can remove them. */
function manifestChange(folder: OutputFolder, copies: Copies, isGone: (name: string) => boolean): Change | undefined {
  const manifest = new Map(manifestOf(copies));
  for (const [name, sums] of folder.listed)
    if (!isGone(name) && folder.removal(name)) manifest.set(name, sums.at(-1) as string);
  return manifest.size ? folder.change(MANIFEST, printManifest(manifest)) : folder.removal(MANIFEST);
}

/** Without `copies`, those of an earlier run are left as they are. */
export function planTheme(
  outDir: string,
  theme: Pick<CompleteTheme, 'files' | 'copies'>,
  { sources, force }: Protection,
): Plan {
  const folder = new OutputFolder(outDir, sources);
  if (theme.copies) folder.readManifest();
  const copies = theme.copies && withoutLinked(folder, theme.copies);
  const files = new Map<string, Contents>([...theme.files, ...(copies ?? [])]);
  // Even an index.theme that would stay must not lead out of the folder.
  if (files.has(INDEX)) folder.locate(INDEX);

  const staying = [...theme.files].flatMap(([name, contents]) => (givesWay(folder, name, contents, force) ? name : []));
  const owners = [...theme.files.keys()].filter((name) => name.endsWith(`/${CUSTOM}`) && folder.has(name));
  for (const name of [...staying, ...owners]) files.delete(name);

  const writes = [...files].flatMap(([name, contents]) => folder.change(name, contents) ?? []);
  const wanted = new Set(files.keys());
  const removals = leftovers(folder, wanted);
  const removed = new Set(removals.map(({ name }) => name));
  const manifest = copies && manifestChange(folder, copies, (name) => wanted.has(name) || removed.has(name));
  return {
    folder: outDir,
    root: folder.root,
    // The manifest is last, so that the earlier copies stay known until they are gone.
    changes: [...writes, ...removals, ...(manifest ? [manifest] : [])],
    drafts: folder.drafts(),
    staying,
    notices: [
      ...staying.map(
        (name) => `${folder.at(name)} ${folder.objectionTo(name) ?? 'was put there by hand'}, so it stays as it is.`,
      ),
      ...rivalsIn(folder, wanted),
    ],
  };
}
