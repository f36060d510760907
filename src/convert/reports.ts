import path from 'node:path';
import { groupBy } from '../core/memo.js';
import { applyBaselines } from '../lint/baselines.js';
import type { CheckedReport } from '../project/baseline.js';
import { type FileReport, findingsIn } from '../project/diagnostic.js';
import { isFile } from '../project/files.js';
import { distinctFindings } from '../project/filter.js';

export const isLoss = (rule: string): boolean => rule.startsWith('convert/');

/** One report for each file, with each finding once, where several themes share the file. */
export function mergeReports<Report extends FileReport>(reports: readonly Report[]): Report[] {
  return [...groupBy(reports, ({ file }) => path.resolve(file.path)).values()].map((same) =>
    same.length > 1 ? { ...same[0], findings: distinctFindings(findingsIn(same)) } : same[0],
  );
}

/** `chosen` stands in for the config's baseline. One that the config names, and nobody has written yet, hides nothing. */
export function withoutKnown(reports: readonly CheckedReport[], chosen?: string | false): CheckedReport[] {
  if (chosen === false) return [...reports];
  const usable = reports.map((each) =>
    each.baseline && !isFile(each.baseline) ? { ...each, baseline: undefined } : each,
  );
  return applyBaselines(usable, chosen).reports;
}
