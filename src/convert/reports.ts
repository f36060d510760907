import path from 'node:path';
import { applyBaselines } from '../lint/baselines.js';
import type { CheckedReport } from '../project/baseline.js';
import type { FileReport } from '../project/diagnostic.js';
import { isFile } from '../project/files.js';
import { identify } from '../project/filter.js';

export const isLoss = (rule: string): boolean => rule.startsWith('convert/');

/** One report for each file, with each finding once, where several themes share the file. */
export function mergeReports<Report extends FileReport>(reports: readonly Report[]): Report[] {
  const byFile = new Map<string, Report>();
  for (const report of reports) {
    const file = path.resolve(report.file.path);
    const earlier = byFile.get(file);
    const distinct =
      earlier && new Map([...earlier.findings, ...report.findings].map((each) => [identify(each), each]));
    const findings = distinct && [...distinct.values()].sort((a, b) => a.origin.start - b.origin.start);
    byFile.set(file, findings ? { ...earlier, findings } : report);
  }
  return [...byFile.values()];
}

/** `chosen` stands in for the config's baseline. One that the config names, and nobody has written yet, hides nothing. */
export function withoutKnown(reports: readonly CheckedReport[], chosen?: string | false): CheckedReport[] {
  if (chosen === false) return [...reports];
  const usable = reports.map((each) =>
    each.baseline && !isFile(each.baseline) ? { ...each, baseline: undefined } : each,
  );
  return applyBaselines(usable, chosen).reports;
}
