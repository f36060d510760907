import path from 'node:path';
import { INDEX } from '../../convert/output/paths.js';
import type { Contents } from '../../core/contents.js';
import { isFile } from '../../project/files.js';
import { destinationFolderOf, destinationOf, isLink } from '../destinations.js';
import { OutputFolder } from './output-folder.js';
import type { Plan } from './plan.js';

const themeOf = (stylesheet: string): string | undefined =>
  [path.resolve(stylesheet, '../..')].find((folder) => isFile(path.join(folder, INDEX)));

function planFile(file: string, css: Contents, sources: readonly string[]): Plan {
  const folder = new OutputFolder(path.dirname(file), sources);
  const change = folder.change(path.basename(file), css);
  const changes = change ? [change] : [];
  return { folder: path.dirname(file), root: folder.root, changes, drafts: folder.drafts(), staying: [], notices: [] };
}

/**
 * A link to a stylesheet of ours is written through, as one among somebody's dotfiles should be. But installers link
 * `~/.config/gtk-4.0/gtk.css` to a theme's stylesheet, and that is not ours to change: there the link is replaced.
 */
export function planStylesheet(file: string, css: Contents, sources: readonly string[]): Plan {
  const root = destinationFolderOf(file);
  if (!isLink(file)) return planFile(isLink(path.dirname(file)) ? destinationOf(file) : file, css, sources);

  const target = destinationOf(file);
  const through = planFile(target, css, sources);
  const [change] = through.changes;
  const isAnotherThemes = ![undefined, path.dirname(root)].includes(themeOf(target));
  if (!change?.old?.length || !(change.objection || isAnotherThemes)) return through;
  const name = path.basename(file);
  const objection = `is a link to ${target}, a file that ${change.objection ?? 'belongs to a theme'}`;
  return { ...through, folder: path.dirname(file), root, changes: [{ ...change, name, place: name, objection }] };
}
