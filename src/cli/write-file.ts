import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { type Contents, joined } from '../core/contents.js';
import { Refusal } from '../core/refusal.js';
import { destinationOf, isLink } from './destinations.js';

const draftBeside = (target: string): string =>
  path.join(path.dirname(target), `.gtkrc-tools-${process.pid}-${Date.now()}.tmp`);

function cannotWrite(file: string, error: unknown): Refusal {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Refusal(`${file}: cannot be written: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
}

function writePieces(file: string, contents: Contents, flag = 'w', mode?: number): void {
  if (!Array.isArray(contents)) return fs.writeFileSync(file, contents, { flag, mode });
  const descriptor = fs.openSync(file, flag, mode);
  try {
    for (const piece of contents) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replaceFile(target: string, contents: Contents, old: fs.Stats | undefined): void {
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = draftBeside(target);
  try {
    writePieces(draft, contents, 'wx', old?.mode);
    if (!old) return fs.renameSync(draft, target);
    // Renaming would cut the file off from its other names, or give it another owner. The draft showed that it fits.
    if (old.nlink > 1 || !giveOwner(draft, old)) {
      fs.rmSync(draft);
      const whole = joined(contents);
      fs.writeFileSync(target, whole, { flag: 'r+' });
      return fs.truncateSync(target, Buffer.byteLength(whole));
    }
    fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function giveOwner(file: string, { uid, gid }: fs.Stats): boolean {
  try {
    fs.chownSync(file, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Writes all or nothing, and keeps the file's mode, owner and links. A device or a pipe is simply written to. */
export function writeFileAtomically(file: string, contents: Contents): void {
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) writePieces(file, contents);
    else replaceFile(isLink(file) ? destinationOf(file) : file, contents, old);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

export function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

/** Writes a folder that does not exist yet, all or nothing. One rename serves all its files. */
export function writeNewFolder(folder: string, files: Iterable<[name: string, contents: Contents]>): void {
  const draft = draftBeside(folder);
  const made = new Set<string>();
  try {
    for (const [name, contents] of files) {
      const file = `${draft}/${name}`;
      const parent = path.dirname(file);
      if (!made.has(parent)) fs.mkdirSync(parent, { recursive: true });
      made.add(parent);
      writePieces(file, contents);
    }
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    throw cannotWrite(folder, error);
  }
}
