import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CompleteTheme } from '../convert/output/complete-theme.js';
import { nameInIndex } from '../convert/output/index-theme.js';
import { INDEX, STYLESHEET } from '../convert/output/paths.js';
import type { Conversion } from '../convert/run.js';
import { joined } from '../core/contents.js';
import { Refusal } from '../core/refusal.js';
import { CONFIG_NAME } from '../project/config.js';
import { ENTRIES } from '../project/entry-file.js';
import { isFile, skim } from '../project/files.js';
import { type Job, isToStdout } from './convert-jobs.js';
import { tell } from './terminal.js';
import { writeFileAtomically } from './write-file.js';
import { apply } from './writing/apply.js';
import { differencesIn, isDifference, refuseObjections } from './writing/check.js';
import { withLockedPlan } from './writing/lock.js';
import { planStylesheet } from './writing/plan-stylesheet.js';
import { planTheme } from './writing/plan-theme.js';
import type { Plan } from './writing/plan.js';

export type Converted = Conversion & { output: CompleteTheme };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A theme is named after its folder. But a checkout can have any name, so at a project's root the first name stays. */
export function themeNameFor(outDir: string): string {
  const isRoot = ['.git', CONFIG_NAME].some((name) => fs.existsSync(path.join(outDir, name)));
  return (isRoot && nameInIndex(skim(path.join(outDir, INDEX)))) || path.basename(path.resolve(outDir));
}

function planOf({ output, sources }: Converted, job: Job): Plan {
  // Standard input may come from a file of the output.
  const all = job.input === '-' ? [...sources, '/dev/stdin'] : sources;
  if (job.outDir !== undefined) return planTheme(job.outDir, output, { sources: all, force: job.force ?? false });
  return planStylesheet(job.output as string, output.files.get(STYLESHEET) ?? '', all);
}

/**
 * Refuses to replace a stylesheet with that of an input which sets nothing, as an emptied file or a failed pipe gives.
 * If the copy of the gtkrc is unchanged, the theme has always been empty, and may be written.
 */
function refuseEmptying(plan: Plan, { output: { copies }, emptiness }: Converted): void {
  const changes = plan.changes.filter(isDifference);
  const look = changes.find(({ name, old }) => old?.length && (!copies || name.endsWith('.css')));
  const isSameTheme =
    copies?.has(ENTRIES.gtk2) && !changes.some(({ name }) => copies.has(name) && name.startsWith('gtk'));
  if (!emptiness || !look || isSameTheme) return;
  tell(emptiness);
  throw new Refusal(`Nothing was written. --force replaces ${path.join(plan.folder, look.name)} all the same.`);
}

/** Ctrl-C takes effect once `action` is done. Node calls a signal's listener only between turns of its event loop. */
async function uninterrupted(action: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    action();
  } finally {
    await nextTurn();
    await nextTurn();
    for (const signal of SIGNALS) process.off(signal, note);
    if (received) process.kill(process.pid, received);
  }
}

/** For `--check`. Names each file that is not what would be written. */
export function isCurrent(conversion: Converted, job: Job): boolean {
  const differences = differencesIn(planOf(conversion, job));
  differences.forEach(tell);
  if (differences.length)
    tell(`${job.outDir ?? job.output} is not current. Run \`gtkrc-tools convert\` as before, without --check.`);
  return !differences.length;
}

/** Gives the names of the files in `--out-dir` that are somebody else's, and stay. */
export async function write(conversion: Converted, job: Job): Promise<string[]> {
  const css = conversion.output.files.get(STYLESHEET) ?? '';
  if (isToStdout(job)) process.stdout.write(joined(css));
  // A device or a pipe has nothing to lose.
  else if (job.output !== undefined && fs.existsSync(job.output) && !isFile(job.output))
    writeFileAtomically(job.output, css);
  else {
    const makePlan = (): Plan => planOf(conversion, job);
    return withLockedPlan(job.outDir ?? (job.output as string), makePlan, async (plan) => {
      if (!job.force) {
        refuseObjections(plan);
        refuseEmptying(plan, conversion);
      }
      await uninterrupted(() => [...apply(plan), ...plan.notices].forEach(tell));
      return plan.staying;
    });
  }
  return [];
}
