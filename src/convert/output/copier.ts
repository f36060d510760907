import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../../core/bytes.js';
import { megabytes } from '../../core/limits.js';
import { entriesOf, realPath, statsOf } from '../../project/files.js';
import { isWithin } from './paths.js';

/** For all that is copied. A file counts each time that a link leads to it. */
const MOST_ENTRIES = 10_000;
const MOST_BYTES = 64 * 1024 * 1024;

export const REASONS = {
  outside: 'a link leads out of the theme',
  broken: 'a link leads nowhere',
  circle: 'a link leads to a folder that it is in',
  special: 'only plain files are copied',
  unreadable: 'reading failed',
  tooMuch: `the copies would pass the limit of ${MOST_ENTRIES} files or ${megabytes(MOST_BYTES)}`,
  output: 'the output goes there',
};

export interface Omission {
  /** The path within the theme. */
  name: string;
  reason: keyof typeof REASONS;
}

class PastLimit extends Error {}

/** Hidden files, what editors and `patch` leave behind, and GTK 3 or 4's stylesheets. */
const UNWANTED = /^\.|^#.*#$|~$|\.(?:orig|rej|s?css|gresource)$/;

/** Such as the output of an earlier conversion. */
const isAnotherTheme = (entries: fs.Dirent[]): boolean => entries.some(({ name }) => /^gtk-[34]\.0$/.test(name));

/** Reads files of a theme. A link within the theme gives the contents of its target, and any other is left out. */
export class Copier {
  /** By their paths within the theme. */
  readonly files = new Map<string, Uint8Array>();
  readonly omissions: Omission[] = [];
  private readonly root: string;
  private used = { entries: 0, bytes: 0 };

  /** `destination` is the real path of the folder that the copies are for. */
  constructor(
    folder: string,
    private readonly destination?: string,
  ) {
    this.root = realPath(folder);
  }

  pathOf(name: string): string {
    return path.join(this.root, name);
  }

  /** Adds a file, or a folder with all in it. One that would pass the limits is left out whole. */
  add(name: string): void {
    const before = { used: { ...this.used }, files: this.files.size, omissions: this.omissions.length };
    try {
      this.addResolved(name, this.pathOf(name), [this.root]);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      for (const added of [...this.files.keys()].slice(before.files)) this.files.delete(added);
      this.omissions.length = before.omissions;
      this.used = before.used;
      this.omit(name, 'tooMuch');
    }
  }

  /** Takes a file out of the copies again, and gives its contents. */
  take(name: string): Uint8Array | undefined {
    const contents = this.files.get(name);
    this.files.delete(name);
    return contents;
  }

  private omit(name: string, reason: Omission['reason']): void {
    this.omissions.push({ name, reason });
  }

  /** For a path that may have links in it. `open` holds the real paths of the folders that are being read. */
  private addResolved(name: string, file: string, open: readonly string[]): void {
    const [real, stats] = [realPath(file), statsOf(file)];
    if (!stats) return this.omit(name, 'broken');
    if (!isWithin(real, this.root)) return this.omit(name, 'outside');
    if (open.some((folder) => isWithin(folder, real))) return this.omit(name, 'circle');
    this.addReal(name, real, stats, open);
  }

  private addReal(name: string, real: string, kind: fs.Stats | fs.Dirent, open: readonly string[]): void {
    try {
      if (kind.isFile()) this.files.set(name, this.read(real));
      else if (kind.isDirectory()) this.addFolder(name, real, open);
      else this.omit(name, 'special');
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      this.omit(name, 'unreadable');
    }
  }

  private addFolder(name: string, real: string, open: readonly string[]): void {
    const isNested = name.includes('/');
    if (real === this.destination) return isNested ? undefined : this.omit(name, 'output');
    fs.accessSync(onDisk(real), fs.constants.R_OK);
    const entries = entriesOf(real);
    if (isNested && isAnotherTheme(entries)) return;
    this.spend(entries.length, 0);
    const inside = [...open, real];
    for (const entry of entries) {
      if (UNWANTED.test(entry.name)) continue;
      const [own, file] = [`${name}/${entry.name}`, real + path.sep + entry.name];
      if (entry.isSymbolicLink()) this.addResolved(own, file, inside);
      else this.addReal(own, file, entry, inside);
    }
  }

  private read(file: string): Uint8Array {
    this.spend(0, fs.statSync(onDisk(file)).size);
    return fs.readFileSync(onDisk(file));
  }

  private spend(entries: number, bytes: number): void {
    this.used.entries += entries;
    this.used.bytes += bytes;
    if (this.used.entries > MOST_ENTRIES || this.used.bytes > MOST_BYTES) throw new PastLimit();
  }
}
