import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../core/attempt.js';
import { onDisk } from '../core/bytes.js';
import { entriesOf, isFile, isFolder, realPath, statsOf } from '../core/disk.js';
import { LIMITS } from '../core/limits.js';
import { Refusal } from '../core/refusal.js';
import { decode } from '../syntax/encoding.js';

export { entriesOf, isFile, isFolder, realPath, statsOf };

/** The folder itself and each one above it, as absolute paths. */
export function ancestors(folder: string): string[] {
  const [absolute, parent] = [path.resolve(folder), path.resolve(folder, '..')];
  return parent === absolute ? [absolute] : [absolute, ...ancestors(parent)];
}

const decoded = (file: string): string => decode(fs.readFileSync(onDisk(file))).text;

export function readText(file: string): string {
  if (!isFile(file)) throw new Refusal(`${file}: no such file.`);
  return decoded(file);
}

/** For a glance at a file that nobody may have asked for: empty if it cannot be read, or is too large for a gtkrc. */
export const skim = (file: string): string =>
  attempt(() => (isFile(file) && fs.statSync(onDisk(file)).size <= LIMITS.fileBytes ? decoded(file) : ''), '');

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
