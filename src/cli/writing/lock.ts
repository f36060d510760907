import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, succeeds } from '../../core/attempt.js';
import { onDisk } from '../../core/bytes.js';
import { Refusal } from '../../core/refusal.js';
import { ancestors, entriesOf, isFolder, realPath } from '../../project/files.js';
import { discard, isRunning, makeFolder, writing } from '../write-file.js';
import type { Plan } from './plan.js';

const LOCK = /^\.gtkrc-tools-(\d+)-(\d+)\.lock$/;
const LONGEST_WAIT_MS = 10_000;

const locksIn = (folder: string): string[] => entriesOf(folder).flatMap(({ name }) => (LOCK.test(name) ? name : []));

/**
 * When a process started, which tells it from a later one with the same number; `0` where there is no /proc to ask.
 * Nothing if it has ended, even if its parent has yet to notice (state `Z`).
 */
function startOf(pid: number): string | undefined {
  if (!isFolder('/proc/self')) return isRunning(pid) ? '0' : undefined;
  const status = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1'), '');
  const [state, ...fields] = status.replace(/^.*\) /s, '').split(' ');
  return state === 'Z' ? undefined : fields[18];
}

/**
 * Puts a lock of our own in its folder, and only then looks for others: so of two runs that come at once, at least one
 * sees the other. If there is one, withdraws and gives the number of its process. A killed run's lock is removed.
 */
function tryLock(own: string): string | undefined {
  makeFolder(path.dirname(own));
  fs.writeFileSync(onDisk(own), '');
  for (const name of locksIn(path.dirname(own)).filter((each) => each !== path.basename(own))) {
    const [, pid, start] = LOCK.exec(name) ?? [];
    const isHeld = startOf(Number(pid)) === start;
    discard(isHeld ? own : path.join(path.dirname(own), name));
    if (isHeld) return pid;
  }
  return undefined;
}

/**
 * Hands `action` a plan for the folder or file `output`, which no other conversion can outdate until `action` returns.
 * An output that is current is not touched, and so may be read-only.
 */
export async function withLockedPlan<Result>(
  output: string,
  makePlan: () => Plan,
  action: (plan: Plan) => Result,
): Promise<Result> {
  // Another run may move a file away under this first look. An error that has another cause comes again under the lock.
  const first = isFolder(output) ? attempt(makePlan, undefined) : makePlan();
  const root = first?.root ?? realPath(output);
  if (first && !first.changes.length && !first.drafts.length && !locksIn(root).length) return action(first);

  const own = path.join(root, `.gtkrc-tools-${process.pid}-${startOf(process.pid) ?? 0}.lock`);
  const missing = ancestors(root).filter((each) => !isFolder(each));
  const deadline = Date.now() + LONGEST_WAIT_MS;
  try {
    for (let holder; (holder = writing(output, () => tryLock(own))); await sleep(20 + 80 * Math.random()))
      if (Date.now() > deadline)
        throw new Refusal(`Another conversion (process ${holder}) is writing to ${output}, so nothing was written.`);
    return action(makePlan());
  } finally {
    discard(own);
    for (const each of missing) succeeds(() => fs.rmdirSync(onDisk(each)));
  }
}
