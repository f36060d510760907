import { readable } from '../core/bytes.js';
import { type FileReport, locate } from '../project/diagnostic.js';
import { pathInRepository } from '../project/discover.js';
import { toJson } from './escape.js';
import { fingerprintsOf } from './fingerprint.js';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' } as const;

/** GitLab's code quality report. */
export function formatGitlab(reports: readonly FileReport[]): string {
  const issues = reports.flatMap((report) => {
    const fingerprints = fingerprintsOf(report);
    const path = readable(pathInRepository(report.file.path) ?? report.file.path);
    return report.findings.map((finding) => {
      const { rule, severity, fatal, message, line, endLine } = locate(finding);
      return {
        description: message,
        check_name: rule,
        fingerprint: fingerprints.get(finding),
        severity: fatal ? 'critical' : SEVERITIES[severity],
        location: { path, lines: { begin: line, end: endLine } },
      };
    });
  });
  return toJson(issues);
}
