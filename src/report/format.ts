import { FORMATS } from '../project/config-file.js';
import { type FileReport, toResult } from '../project/diagnostic.js';
import { toJson } from './escape.js';
import { formatCompact, formatGithub } from './lines.js';

export { FORMATS };
export type Format = (typeof FORMATS)[number];

export async function formatReports(reports: readonly FileReport[], format: Format, color: boolean): Promise<string> {
  switch (format) {
    case 'pretty':
      return (await import('./pretty.js')).formatPretty(reports, color);
    case 'compact':
      return formatCompact(reports);
    case 'json':
      return toJson(reports.map(toResult));
    case 'github':
      return formatGithub(reports);
    case 'sarif':
      return (await import('./sarif.js')).formatSarif(reports);
    case 'gitlab':
      return (await import('./gitlab.js')).formatGitlab(reports);
  }
}
