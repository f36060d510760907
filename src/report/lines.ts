import { count, type Diagnostic, type FileReport, locate } from '../project/diagnostic.js';
import { pathInRepository } from '../project/discover.js';
import { printable } from './escape.js';

const lineEach = (reports: readonly FileReport[], line: (file: string, diagnostic: Diagnostic) => string): string =>
  reports.flatMap(({ file, findings }) => findings.map((finding) => `${line(file.path, locate(finding))}\n`)).join('');

/** As compilers write them, so that editors can jump to each. */
export const formatCompact = (reports: readonly FileReport[]): string =>
  lineEach(reports, (file, { line, column, severity, fatal, message, rule }) =>
    printable(`${file}:${line}:${column}: ${fatal ? 'fatal ' : ''}${severity}: ${message} [${rule}]`),
  );

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

const GITHUB_LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;
/** GitHub shows this many annotations of each level. The others are only in the log, where their place is not shown. */
const MOST_ANNOTATIONS_SHOWN = 10;

/** GitHub Actions' workflow commands. */
export function formatGithub(reports: readonly FileReport[]): string {
  const needsLog = Object.keys(GITHUB_LEVELS).some(
    (level) => count(reports, ({ severity }) => severity === level) > MOST_ANNOTATIONS_SHOWN,
  );
  return lineEach(reports, (path, { line, column, endLine, endColumn, severity, message, rule }) => {
    const file = pathInRepository(path) ?? path;
    // GitHub refuses columns on an annotation of several lines.
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    const properties = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns},title=${escapeProperty(rule)}`;
    const text = needsLog ? `${file}:${line}:${column}: ${message} [${rule}]` : message;
    return `::${GITHUB_LEVELS[severity]} ${properties}::${escapeData(text)}`;
  });
}
