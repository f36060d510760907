import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { succeeds } from '../core/attempt.js';
import { onDisk } from '../core/bytes.js';
import type { Contents } from '../core/contents.js';
import { Refusal } from '../core/refusal.js';
import { isFolder } from '../project/files.js';
import { destinationOf, isLink } from '../project/destinations.js';

const DRAFT = /^\.gtkrc-tools-(\d+)-(\d+)\.tmp$/;
const LONGEST_WRITE_MS = 60_000;

let lastDraftMs = 0;

/** A name for what is being written, until it is whole. Two drafts of one millisecond still get different names. */
export function draftIn(folder: string): string {
  lastDraftMs = Math.max(Date.now(), lastDraftMs + 1);
  return path.join(folder, `.gtkrc-tools-${process.pid}-${lastDraftMs}.tmp`);
}

/** Signal 0 only asks whether the process exists. */
export const isRunning = (pid: number): boolean => succeeds(() => process.kill(pid, 0));

/** Whether this is the name of a draft whose run has ended. The caller may know already that it has. */
export function isAbandonedDraft(name: string, hasEnded: boolean): boolean {
  const [, pid, startMs] = DRAFT.exec(name)?.map(Number) ?? [];
  if (pid === undefined || startMs === undefined) return false;
  // After a while, the number of its process may be another's.
  return hasEnded || pid === process.pid || Date.now() - startMs > LONGEST_WRITE_MS || !isRunning(pid);
}

/** Runs `action`, and blames a failure on `file`. */
export function writing<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Refusal(`${file}: cannot be written: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
  }
}

/** For drafts and locks. What cannot be removed now harms nothing, and the next run tries again. */
export const discard = (file: string): boolean =>
  succeeds(() => fs.rmSync(onDisk(file), { recursive: true, force: true }));

/** Makes those above it too. Node's `recursive` would call a read-only file system "no such file or directory". */
export function makeFolder(folder: string): void {
  if (isFolder(folder)) return;
  const name = path.basename(folder);
  // A folder named `$HOME` invites `rm -r $HOME`.
  if (/^(~\w*|\$\{?[A-Z_]+\}?)$/.test(name))
    throw new Refusal(`\`${name}\` is not expanded here. Start the path with \`~/\` for the home folder`);
  makeFolder(path.dirname(folder));
  try {
    fs.mkdirSync(onDisk(folder));
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isFolder(folder)) throw error;
  }
}

export function writePieces(file: string, contents: Contents, flag = 'w', mode?: number): void {
  if (!Array.isArray(contents)) return fs.writeFileSync(onDisk(file), contents, { flag, mode });
  const descriptor = fs.openSync(onDisk(file), flag, mode);
  try {
    for (const piece of contents) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Puts a finished draft in place of a file, which keeps its mode, its owner and its other names. */
export function replaceWith(draft: string, target: string): void {
  const old = fs.statSync(onDisk(target));
  fs.accessSync(onDisk(target), fs.constants.W_OK);
  if (old.nlink === 1 && succeeds(() => fs.chownSync(onDisk(draft), old.uid, old.gid))) {
    fs.chmodSync(onDisk(draft), old.mode);
    return fs.renameSync(onDisk(draft), onDisk(target));
  }
  // The draft has shown that there is room for these bytes.
  const bytes = fs.readFileSync(onDisk(draft));
  fs.rmSync(onDisk(draft));
  fs.writeFileSync(onDisk(target), bytes, { flag: 'r+' });
  fs.truncateSync(onDisk(target), bytes.length);
}

/** Writes all or nothing, and keeps the file's mode, owner and links. A device or a pipe is simply written to. */
export function writeFileAtomically(file: string, contents: Contents): void {
  writing(file, () => {
    const old = fs.statSync(onDisk(file), { throwIfNoEntry: false });
    if (old && !old.isFile()) return writePieces(file, contents);
    const target = isLink(file) ? destinationOf(file) : file;
    const draft = draftIn(path.dirname(target));
    try {
      writePieces(draft, contents, 'wx', old?.mode);
      if (old) replaceWith(draft, target);
      else fs.renameSync(onDisk(draft), onDisk(target));
    } finally {
      fs.rmSync(onDisk(draft), { force: true });
    }
  });
}
