import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../core/bytes.js';
import { isFolder, realPath } from './files.js';
import { Refusal } from '../core/refusal.js';

const MOST_LINKS = 40;

export const isLink = (file: string): boolean =>
  fs.lstatSync(onDisk(file), { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

/** Where a file would really be written, through the links on its way, even those that lead nowhere yet. */
export function destinationOf(file: string, hops = 0): string {
  const absolute = path.resolve(file);
  if (fs.existsSync(onDisk(absolute))) return realPath(absolute);
  const folder = destinationFolderOf(file, hops);
  const own = path.join(folder, path.basename(absolute));
  if (!isLink(own)) return own;
  if (hops > MOST_LINKS) throw new Refusal(`${file}: its symbolic links go round in a circle.`);
  return destinationOf(path.resolve(folder, fs.readlinkSync(own)), hops + 1);
}

export function destinationFolderOf(file: string, hops = 0): string {
  const folder = destinationOf(path.dirname(path.resolve(file)), hops);
  if (fs.existsSync(onDisk(folder)) && !isFolder(folder))
    throw new Refusal(`${path.dirname(file)} is not a folder, so nothing was written.`);
  return folder;
}
