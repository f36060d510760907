import path from 'node:path';
import type { Contents } from '../../core/contents.js';
import { destinationFolderOf, destinationOf, isLink } from '../../project/destinations.js';
import { OutputFolder } from './output-folder.js';
import { claimOn } from './ownership.js';
import type { Plan } from './plan.js';

/**
 * A link to a stylesheet of ours is written through, as one among somebody's dotfiles should be. If it leads to
 * somebody else's, the link itself is what would be replaced.
 */
export function planStylesheet(file: string, css: Contents, sources: readonly string[]): Plan {
  const root = destinationFolderOf(file);
  const link = isLink(file) ? file : undefined;
  const target = link || isLink(path.dirname(file)) ? destinationOf(file) : file;
  const folder = new OutputFolder(path.dirname(target), sources);
  const change = folder.change(path.basename(target), css);
  const plan = { folder: path.dirname(target), root: folder.root, drafts: folder.drafts(), staying: [], notices: [] };
  if (!change) return { ...plan, changes: [] };

  const objection = claimOn(folder, change.name, { to: 'output', link })?.reason;
  if (!link || !objection) return { ...plan, changes: [{ ...change, objection }] };
  const name = path.basename(link);
  return { ...plan, folder: path.dirname(link), root, changes: [{ ...change, name, place: name, objection }] };
}
