import fs from 'node:fs';
import path from 'node:path';
import { attempt } from './attempt.js';
import { onDisk, textOfBytes } from './bytes.js';

export const statsOf = (file: string): fs.Stats | undefined =>
  attempt(() => fs.statSync(onDisk(file), { throwIfNoEntry: false }), undefined);

export const isFile = (file: string): boolean => statsOf(file)?.isFile() ?? false;
export const isFolder = (file: string): boolean => statsOf(file)?.isDirectory() ?? false;

/** The same for every link to a file. */
export const realPath = (file: string): string =>
  attempt(() => textOfBytes(fs.realpathSync.native(onDisk(file), 'buffer')), path.resolve(file));

function listFolder(folder: string): fs.Dirent[] {
  const entries = fs.readdirSync(onDisk(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\uFFFD'))) return entries;
  // A name that is not UTF-8 has lost its bytes, and could not be opened.
  return fs
    .readdirSync(onDisk(folder), { withFileTypes: true, encoding: 'latin1' })
    .map((entry) => Object.assign(entry, { name: textOfBytes(Buffer.from(entry.name, 'latin1')) }));
}

/** By name; none for a folder that cannot be listed. */
export const entriesOf = (folder: string): fs.Dirent[] =>
  attempt(() => listFolder(folder), []).sort((a, b) => (a.name < b.name ? -1 : 1));
