import path from 'node:path';
import { remember } from '../core/memo.js';
import { Baseline, type CheckedReport, type StaleEntry } from '../project/baseline.js';

export interface BaselineUse {
  file: string;
  /** How many findings it hid. */
  known: number;
  stale: StaleEntry[];
}

/** The reports by their baseline: `chosen` for all, or else the one that each file's config names. */
export function groupByBaseline<Report extends CheckedReport>(
  reports: readonly Report[],
  chosen?: string,
): Map<string, Report[]> {
  if (chosen !== undefined) return new Map([[chosen, [...reports]]]);
  const groups = new Map<string, Report[]>();
  for (const report of reports)
    if (report.baseline) remember(groups, path.relative('.', report.baseline), () => []).push(report);
  return groups;
}

/** Leaves out the findings that a baseline knows. Throws a `Refusal` if one cannot be read. */
export function applyBaselines<Report extends CheckedReport>(
  reports: readonly Report[],
  chosen?: string,
): { reports: Report[]; uses: BaselineUse[] } {
  const reduced = new Map<Report, Report>();
  const uses = [...groupByBaseline(reports, chosen)].map(([file, group]) => {
    const baseline = Baseline.read(file);
    const use = { file, known: 0, stale: baseline.deleted(group) };
    for (const report of group) {
      const { fresh, stale } = baseline.compare(report);
      reduced.set(report, { ...report, findings: fresh });
      use.known += report.findings.length - fresh.length;
      use.stale = use.stale.concat(stale);
    }
    return use;
  });
  return { reports: reports.map((report) => reduced.get(report) ?? report), uses };
}
