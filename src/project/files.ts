import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../core/limits.js';
import { Refusal } from '../core/refusal.js';
import { decode } from '../syntax/encoding.js';

function attempt<Result>(action: () => Result, otherwise: Result): Result {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export const statsOf = (file: string): fs.Stats | undefined =>
  attempt(() => fs.statSync(file, { throwIfNoEntry: false }), undefined);

export const isFile = (file: string): boolean => statsOf(file)?.isFile() ?? false;
export const isFolder = (file: string): boolean => statsOf(file)?.isDirectory() ?? false;

/** The same for every link to a file. */
export const realPath = (file: string): string => attempt(() => fs.realpathSync.native(file), path.resolve(file));

/** By name; none for a folder that cannot be listed. */
export const entriesOf = (folder: string): fs.Dirent[] =>
  attempt(() => fs.readdirSync(folder, { withFileTypes: true }), []).sort((a, b) => (a.name < b.name ? -1 : 1));

/** The folder itself and each one above it, as absolute paths. */
export function ancestors(folder: string): string[] {
  const [absolute, parent] = [path.resolve(folder), path.resolve(folder, '..')];
  return parent === absolute ? [absolute] : [absolute, ...ancestors(parent)];
}

const decoded = (file: string): string => decode(fs.readFileSync(file)).text;

export function readText(file: string): string {
  if (!isFile(file)) throw new Refusal(`${file}: no such file.`);
  return decoded(file);
}

/** For a glance at a file that nobody may have asked for: empty if it cannot be read, or is too large for a gtkrc. */
export const skim = (file: string): string =>
  attempt(() => (isFile(file) && fs.statSync(file).size <= LIMITS.fileBytes ? decoded(file) : ''), '');

/** Contents that are read in place of what is on disk, under any link to the file. */
export class Overlay extends Map<string, Uint8Array> {
  override get(file: string): Uint8Array | undefined {
    return this.size ? super.get(realPath(file)) : undefined;
  }

  override has(file: string): boolean {
    return this.get(file) !== undefined;
  }

  override set(file: string, bytes: Uint8Array): this {
    return super.set(realPath(file), bytes);
  }
}
