import path from 'node:path';
import { plural } from '../core/plural.js';
import { Refusal } from '../core/refusal.js';
import { applyBaselines, type BaselineUse, groupByBaseline } from '../lint/baselines.js';
import { printBaseline } from '../project/baseline-file.js';
import { Baseline, type CheckedReport } from '../project/baseline.js';
import { count } from '../project/diagnostic.js';
import { tell } from './terminal.js';
import { makeFolder, writeFileAtomically, writing } from './write-file.js';

const MOST_STALE_SHOWN = 10;

const total = (entries: readonly { count: number }[]): number => entries.reduce((sum, entry) => sum + entry.count, 0);

export interface Comparison {
  /** With the findings that no baseline holds. */
  reports: CheckedReport[];
  /** Lines for stderr, to follow the report. */
  remarks: string[];
}

function staleRemarks({ file, stale }: BaselineUse): string[] {
  if (!stale.length) return [];
  const lines = stale.slice(0, MOST_STALE_SHOWN).map((entry) => `  ${entry.file}: ${entry.code} [${entry.rule}]`);
  const rest = total(stale.slice(MOST_STALE_SHOWN));
  return [
    `No longer found, but still in ${file}: ${plural(total(stale), 'finding')}. Run \`lint --prune-baseline\` to tidy it.`,
    ...lines,
    ...(rest ? [`  and ${rest} more`] : []),
  ];
}

function assertNamed(reports: readonly CheckedReport[], chosen: string | undefined, flag: string): void {
  if (!groupByBaseline(reports, chosen).size)
    throw new Refusal(`${flag} needs a file: give --baseline FILE, or set \`baseline\` in the config.`);
}

export function compareWithBaselines(all: readonly CheckedReport[], chosen?: string): Comparison {
  const { reports, uses } = applyBaselines(all, chosen);
  const remarks = uses.flatMap((use) => [
    ...(use.known ? [`${use.file} hides ${plural(use.known, 'known finding')}.`] : []),
    ...staleRemarks(use),
  ]);
  return { reports, remarks };
}

/** Writes each baseline. What is left to report are the fatal errors, and the files that have none. */
export function updateBaselines(all: readonly CheckedReport[], chosen?: string): Comparison {
  assertNamed(all, chosen, '--update-baseline');
  // All are read before any is written, so that a broken one leaves the others as they were.
  const updates = [...groupByBaseline(all, chosen)].map(([file, group]) => ({
    file,
    entries: Baseline.readOrStart(file).updated(group),
  }));
  for (const { file, entries } of updates) {
    writing(file, () => makeFolder(path.dirname(file)));
    writeFileAtomically(file, printBaseline(entries));
    tell(`Wrote ${plural(total([...entries.values()].flat()), 'finding')} to ${file}.`);
  }
  const { reports } = applyBaselines(all, chosen);
  const fatal = count(reports, (finding) => finding.fatal);
  const remark = `A baseline never hides a fatal error, so \`lint\` still fails on ${plural(fatal, 'error')}.`;
  return { reports, remarks: fatal ? [remark] : [] };
}

/** Takes out of each baseline what is no longer found. New findings stay new. */
export function pruneBaselines(all: readonly CheckedReport[], chosen?: string): Comparison {
  assertNamed(all, chosen, '--prune-baseline');
  for (const { file, stale } of applyBaselines(all, chosen).uses) {
    if (stale.length) writeFileAtomically(file, printBaseline(Baseline.read(file).without(stale)));
    tell(`Removed ${plural(total(stale), 'finding')} from ${file}.`);
  }
  return compareWithBaselines(all, chosen);
}
