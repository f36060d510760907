import fs from 'node:fs';
import path from 'node:path';
import { succeeds } from '../../core/attempt.js';
import { onDisk } from '../../core/bytes.js';
import { remember } from '../../core/memo.js';
import { entriesOf, isFolder } from '../../project/files.js';
import { BACKUP_FOLDER } from '../../project/manifest.js';
import { discard, draftIn, replaceWith, writeFileAtomically, writePieces, writing } from '../write-file.js';
import { OutputFolder } from './output-folder.js';
import type { Change, Plan } from './plan.js';

/** Copies of the files that are not ours, in a numbered folder that no earlier run has used. */
function backupsFor({ folder, root, changes }: Plan): (Change & { of: Change })[] {
  const objected = changes.filter(({ objection }) => objection);
  if (!objected.length) return [];
  const numbers = entriesOf(path.join(root, BACKUP_FOLDER)).map(({ name }) => (/^\d+$/.test(name) ? BigInt(name) : 0n));
  const highest = numbers.reduce((a, b) => (a > b ? a : b), 0n);
  const [start, output] = [`${BACKUP_FOLDER}/${highest + 1n}`, new OutputFolder(folder, [])];
  return objected.map((of) => ({ ...(output.change(`${start}/${of.name}`, of.old as Buffer) as Change), of }));
}

const rename = (from: string, to: string): void => fs.renameSync(onDisk(from), onDisk(to));

/** Writes all files into a draft folder first, and then moves them in place. So a full disk changes nothing. */
class Transaction {
  private readonly draft: string;
  /** For each folder of the draft, the highest one on its way that the output lacks; else empty. */
  private readonly newFolders = new Map<string, string>();
  private readonly entriesLeft = new Map<string, number>();
  private readonly moved = new Set<string>();
  private readonly undoSteps: (() => void)[] = [];

  constructor(private readonly root: string) {
    this.draft = draftIn(root);
  }

  prepare({ place, contents }: Change): void {
    this.makeFolder(contents === undefined ? '.' : path.dirname(place));
    if (contents !== undefined) writePieces(`${this.draft}/${place}`, contents);
  }

  commit(change: Change): void {
    const added = this.newFolders.get(path.dirname(change.place)) || change.place;
    if (change.obstacle) this.takeAway(change.obstacle);
    else if (change.contents === undefined) this.remove(change.place);
    else if (change.old) this.replace(change, change.old);
    else this.move(path.join(this.draft, added), path.join(this.root, added));
  }

  /** If a step fails, the draft stays: the manifest in it tells the next run which files are ours. */
  undo(): void {
    const failed = this.undoSteps.toReversed().filter((step) => !succeeds(step));
    if (!failed.length) this.finish();
  }

  finish(): void {
    discard(this.draft);
  }

  private makeFolder(place: string): string {
    return remember(this.newFolders, place, () => {
      const above = place === '.' ? '' : this.makeFolder(path.dirname(place));
      fs.mkdirSync(onDisk(path.join(this.draft, place)), { recursive: true });
      return above || (isFolder(path.join(this.root, place)) ? '' : place);
    });
  }

  private replace({ place, objection }: Change, old: Buffer): void {
    const [draft, file] = [path.join(this.draft, place), path.join(this.root, place)];
    this.undoSteps.push(() => old.equals(fs.readFileSync(onDisk(file))) || writeFileAtomically(file, old));
    // If somebody else's file is a link, only the link is replaced: what it shares its contents with stays as it is.
    const stats = fs.lstatSync(onDisk(file));
    if (objection && (stats.isSymbolicLink() || stats.nlink > 1)) rename(draft, file);
    else replaceWith(draft, file);
  }

  /** The folders that would be left empty go with it. Each is counted once, as removals come after all additions. */
  private remove(place: string): void {
    const folder = path.dirname(place);
    const left = (this.entriesLeft.get(folder) ?? entriesOf(path.join(this.root, folder)).length) - 1;
    this.entriesLeft.set(folder, left);
    return left || folder === '.' ? this.takeAway(place) : this.remove(folder);
  }

  private takeAway(place: string): void {
    this.move(path.join(this.root, place), path.join(this.draft, `.removed-${this.undoSteps.length}`));
  }

  /** One move serves all the files of a folder. */
  private move(from: string, to: string): void {
    if (this.moved.has(from)) return;
    this.moved.add(from);
    rename(from, to);
    this.undoSteps.push(() => rename(to, from));
  }
}

/** Carries out all of a plan, or none of it. Gives a sentence on each file that it kept a copy of. */
export function apply(plan: Plan): string[] {
  const at = (name: string): string => path.join(plan.folder, name);
  const backups = backupsFor(plan);
  const changes = [...backups, ...plan.changes];
  const transaction = new Transaction(plan.root);
  try {
    for (const change of changes) writing(at(change.name), () => transaction.prepare(change));
    for (const change of changes) writing(at(change.name), () => transaction.commit(change));
  } catch (error) {
    transaction.undo();
    throw error;
  }
  transaction.finish();
  for (const draft of plan.drafts) discard(draft);
  return backups.map(({ name, of }) => `Replaced ${at(of.name)}, which ${of.objection}. A copy is in ${at(name)}.`);
}
