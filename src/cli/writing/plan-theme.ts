import { SCROLLBAR_SETTINGS } from '../../convert/files.js';
import type { CompleteTheme } from '../../convert/output/complete-theme.js';
import { INDEX, SETTINGS, STYLESHEET, folderOf, topOf } from '../../convert/output/paths.js';
import { VERSION_FOLDERS } from '../../convert/output/version-folders.js';
import type { Contents } from '../../core/contents.js';
import { entriesOf, isFile, realPath } from '../../project/files.js';
import { MANIFEST, manifestOf, printManifest } from '../../project/manifest.js';
import { stamped } from '../../project/stamp.js';
import { clearTheWay, leftovers } from './leftovers.js';
import { OutputFolder } from './output-folder.js';
import { type Claim, REASONS, claimOn } from './ownership.js';
import type { Change, Plan } from './plan.js';

type Copies = ReadonlyMap<string, Uint8Array>;

/** Without the copies that the folder has already through a link, such as one to the source's own `xfwm4`. */
function withoutLinked(folder: OutputFolder, copies: Copies): Copies {
  const links = new Set(entriesOf(folder.root).flatMap((entry) => (entry.isSymbolicLink() ? entry.name : [])));
  return new Map([...copies].filter(([name, bytes]) => !links.has(topOf(name)) || !folder.holds(name, bytes)));
}

/** GTK looks for `gtk-3.24`, `gtk-3.22` and so on before `gtk-3.0`. */
function rivalsIn(folder: OutputFolder, wanted: ReadonlySet<string>, removed: ReadonlySet<string>): string[] {
  return entriesOf(folder.root).flatMap(({ name }) => {
    const [rival, ours] = [`${name}/${STYLESHEET}`, `${name.replace(/\.[1-9]\d*$/, '.0')}/${STYLESHEET}`];
    const isRival = wanted.has(ours) && !wanted.has(rival) && !removed.has(rival) && isFile(folder.at(rival));
    const differs = isRival && realPath(folder.at(rival)) !== realPath(folder.at(ours));
    return differs ? `GTK loads ${folder.at(rival)} in place of ${ours}.` : [];
  });
}

const stays = (claim: Claim | undefined, force: boolean): boolean =>
  claim?.stays === 'always' || (claim?.stays === 'unless-forced' && !force);

/** GTK 4 reads only the settings.ini beside the stylesheet that it loads, so one by the owner is repeated there. */
function repeatSettings(folder: OutputFolder, files: Map<string, Contents>, force: boolean): void {
  const name = `${folderOf('gtk4')}/${SETTINGS}`;
  const claim = claimOn(folder, name, { to: 'generate', contents: files.get(name) ?? SCROLLBAR_SETTINGS });
  if (!stays(claim, force && files.has(name))) return;
  for (const later of VERSION_FOLDERS.filter((each) => files.has(`${each}/${STYLESHEET}`)))
    files.set(`${later}/${SETTINGS}`, stamped(folder.text(name).replaceAll('\r\n', '\n'), 'ini'));
}

/** It lists the new copies, and the earlier ones that are still there, so that a later run can remove them. */
function manifestChange(folder: OutputFolder, copies: Copies, isGone: (name: string) => boolean): Change | undefined {
  const manifest = new Map(manifestOf(copies));
  for (const [name, sums] of folder.listed)
    if (!isGone(name) && folder.removal(name)) manifest.set(name, sums.at(-1) as string);
  const change = manifest.size ? folder.change(MANIFEST, printManifest(manifest)) : folder.removal(MANIFEST);
  return change && { ...change, objection: claimOn(folder, MANIFEST, { to: 'copy' })?.reason };
}

/** `sources` are the input's files and folders. Without `copies`, those of an earlier run are left as they are. */
export function planTheme(
  outDir: string,
  theme: Pick<CompleteTheme, 'files' | 'copies'>,
  { sources, force }: { sources: readonly string[]; force: boolean },
): Plan {
  const folder = new OutputFolder(outDir, sources);
  if (theme.copies) folder.readManifest();
  const copies = theme.copies && withoutLinked(folder, theme.copies);
  const files = new Map<string, Contents>([...theme.files, ...(copies ?? [])]);
  // Even an index.theme that would stay must not lead out of the folder.
  if (files.has(INDEX)) folder.locate(INDEX);
  repeatSettings(folder, files, force);

  const cleared = clearTheWay(folder, new Set(files.keys()));
  const [writes, wanted, staying] = [[] as Change[], new Set<string>(), new Map<string, string>()];
  for (const [name, contents] of files) {
    const claim = claimOn(folder, name, { to: copies?.has(name) ? 'copy' : 'generate', contents });
    if (!stays(claim, force)) {
      const change = folder.change(name, contents);
      if (change) writes.push({ ...change, objection: claim?.reason });
      wanted.add(name);
    } else if (claim?.reason !== REASONS.custom)
      staying.set(name, `${folder.at(name)} ${claim?.reason}, so it stays as it is.`);
  }
  const removals = leftovers(folder, new Set([...wanted, ...cleared.map(({ name }) => name)]));
  const removed = new Set([...cleared, ...removals].map(({ name }) => name));
  const manifest = copies && manifestChange(folder, copies, (name) => wanted.has(name) || removed.has(name));
  return {
    folder: outDir,
    root: folder.root,
    // The manifest is last, so that the earlier copies stay known until they are gone.
    changes: [...cleared, ...writes, ...removals, ...(manifest ? [manifest] : [])],
    drafts: folder.drafts(),
    staying: [...staying.keys()],
    notices: [...staying.values(), ...rivalsIn(folder, wanted, removed)],
  };
}
