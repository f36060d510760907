import { isLoss } from '../convert/reports.js';
import type { Finding } from '../core/finding.js';
import type { FileReport } from '../project/diagnostic.js';

export const keeping = <Report extends FileReport>(
  reports: readonly Report[],
  test: (finding: Finding) => boolean,
): Report[] => reports.map((report) => ({ ...report, findings: report.findings.filter(test) }));

export const isFatal = ({ fatal = false }: Finding): boolean => fatal;

export const isError = ({ severity }: Finding): boolean => severity === 'error';

export const isErrorOrWarning = ({ severity }: Finding): boolean => severity !== 'info';

/** A linter's advice is of no use to someone who only wants the theme. */
export const isRelevant = (finding: Finding): boolean => isErrorOrWarning(finding) || isLoss(finding.rule);
