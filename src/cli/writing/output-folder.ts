import fs from 'node:fs';
import path from 'node:path';
import { isWithin } from '../../convert/output/paths.js';
import { onDisk } from '../../core/bytes.js';
import { type Contents, bytesOf } from '../../core/contents.js';
import { LIMITS } from '../../core/limits.js';
import { remember } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';
import { entriesOf, isFile, isFolder, realPath, statsOf } from '../../project/files.js';
import { MANIFEST, parseManifest } from '../../project/manifest.js';
import { destinationFolderOf, destinationOf } from '../../project/destinations.js';
import { isAbandonedDraft } from '../write-file.js';
import type { Change } from './plan.js';

/** No file that we write is larger. */
const LARGEST_BYTES = 4 * LIMITS.imageBytes;

function identityOf(file: string): string {
  const { dev, ino } = fs.statSync(onDisk(file));
  return `${dev} ${ino}`;
}

/** Only a conversion makes a draft that is a folder, and `isLocked` says that no other is at work here. */
const draftsIn = (folder: string, isLocked: boolean): string[] =>
  entriesOf(folder).flatMap((entry) =>
    isAbandonedDraft(entry.name, isLocked && entry.isDirectory()) ? entry.name : [],
  );

/** The folder that output goes to, as it is before the write. */
export class OutputFolder {
  readonly root: string;
  /** The checksums that each copy may have. There are several if a run was killed before its manifest was in place. */
  readonly listed = new Map<string, string[]>();
  /** Files and folders that are taken away before anything is written, and so are in nothing's way. */
  readonly cleared = new Set<string>();
  private readonly contents = new Map<string, Buffer | undefined>();
  private readonly parents = new Map<string, { place?: string; exists: boolean }>();
  private readonly namesByPlace = new Map<string, string>();
  private inputs?: { files: Set<string>; folders: string[] };

  constructor(
    private readonly given: string,
    private readonly sources: readonly string[],
  ) {
    this.root = destinationOf(given);
  }

  /** Until this is called, the copies of earlier runs count as somebody else's files. */
  readManifest(): void {
    for (const start of ['.', ...draftsIn(this.root, true)])
      for (const [name, sum] of parseManifest(this.text(`${start}/${MANIFEST}`)) ?? [])
        remember(this.listed, name, () => []).push(sum);
  }

  at(name: string): string {
    return path.join(this.given, name);
  }

  /** The real paths of what interrupted runs have left beside the files that were located. */
  drafts(): string[] {
    const places = [...this.parents.values()].flatMap(({ place, exists }) => (exists && place) || []);
    return ['', ...places].flatMap((place) =>
      draftsIn(path.join(this.root, place), !place).map((name) => path.join(this.root, place, name)),
    );
  }

  /** Links are not followed. */
  filesBelow(name: string): string[] {
    return entriesOf(this.at(name)).flatMap((entry) =>
      entry.isDirectory() ? this.filesBelow(`${name}/${entry.name}`) : `${name}/${entry.name}`,
    );
  }

  /** A link counts, wherever it leads. */
  has(name: string): boolean {
    return entriesOf(path.dirname(this.at(name))).some((entry) => entry.name === path.basename(name));
  }

  /** Nothing for what is no file, or too large to be ours. */
  read(name: string): Buffer | undefined {
    return remember(this.contents, name, () => {
      const stats = statsOf(this.at(name));
      return stats?.isFile() && stats.size <= LARGEST_BYTES ? fs.readFileSync(onDisk(this.at(name))) : undefined;
    });
  }

  text(name: string): string {
    return this.read(name)?.toString() ?? '';
  }

  holds(name: string, contents: Contents): boolean {
    return this.read(name)?.equals(bytesOf(contents)) ?? false;
  }

  /** Nothing if the file holds this already. */
  change(name: string, contents: Contents): Change | undefined {
    const { place, exists } = this.locate(name);
    if (!exists) return { name, place, contents };
    if (this.holds(name, contents)) return undefined;
    const old = this.read(name);
    if (!old) throw new Refusal(`${this.at(name)} is too large to keep a copy of, so nothing was written.`);
    return { name, place, contents, old };
  }

  /** Nothing if there is no such file, or if the way to it has a link: we make none, so the owner has put it there. */
  removal(name: string): Change | undefined {
    const [file, old] = [path.join(this.root, name), this.read(name)];
    return old && realPath(file) === file ? { name, place: name, old } : undefined;
  }

  /**
   * Refuses a file that would land outside the folder, or on another of the output.
   * A folder that is not there yet costs no system call for each of its files.
   */
  locate(name: string): { place: string; exists: boolean } {
    const refuse = (why: string): never => {
      throw new Refusal(`${this.at(name)} ${why}, so nothing was written.`);
    };
    if ([...this.cleared].some((place) => isWithin(name, place))) return { place: name, exists: false };
    const start = name.lastIndexOf('/') + 1;
    const parent = remember(this.parents, name.slice(0, start), () => {
      const real = destinationFolderOf(this.at(name));
      return { place: this.placeOf(real + path.sep), exists: isFolder(real) };
    });
    let stats = parent.exists ? fs.lstatSync(onDisk(this.at(name)), { throwIfNoEntry: false }) : undefined;
    let place = parent.place === undefined ? undefined : parent.place + name.slice(start);
    if (stats?.isSymbolicLink()) {
      const real = destinationOf(this.at(name));
      [place, stats] = [this.placeOf(real), statsOf(real)];
    }
    if (place === undefined) return refuse(`leads out of ${this.given} through a link`);
    if (stats && !stats.isFile()) refuse('is not a plain file');
    const twin = remember(this.namesByPlace, place, () => name);
    if (twin !== name) refuse(`is the same file as ${this.at(twin)} through a link`);
    return { place, exists: stats !== undefined };
  }

  /** Also through a hard or symbolic link. */
  isInput(name: string): boolean {
    const file = this.at(name);
    if (!this.inputs) {
      const sources = [...new Set(this.sources)];
      // A link to `/` or `~` does not make all the output a part of the input.
      const folders = sources.filter((source) => isFolder(source) && !isWithin(this.root, source));
      this.inputs = { files: new Set(sources.filter(isFile).map(identityOf)), folders };
    }
    const { files, folders } = this.inputs;
    return files.has(identityOf(file)) || folders.some((folder) => isWithin(realPath(file), folder));
  }

  /** A real path from the root on. Nothing for one outside. */
  private placeOf(real: string): string | undefined {
    return isWithin(real, this.root) ? real.slice(path.join(this.root, path.sep).length) : undefined;
  }
}
