import { type FileReport, findingsIn, locate } from '../project/diagnostic.js';
import { pathInRepository } from '../project/discover.js';
import { escapePath, uriOfFile } from '../project/uris.js';
import { RULES } from '../lint/rules/index.js';
import { VERSION } from '../core/version.js';
import { toJson } from './escape.js';
import { fingerprintsOf } from './fingerprint.js';
import { ruleMarkdown } from './rule-text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note', off: 'none' } as const;

function uriOf(file: string): string {
  const relative = pathInRepository(file);
  return relative ? escapePath(relative) : uriOfFile(file);
}

/** A single brace would open or close a placeholder (SARIF 2.1.0, section 3.11.5). */
const escaped = (text: string): string => text.replace(/[{}]/g, '$&$&');

function describeRule(id: string): object {
  const rule = RULES.get(id);
  if (!rule) return { id };
  return {
    id,
    shortDescription: { text: escaped(rule.summary) },
    fullDescription: { text: escaped(rule.explanation) },
    help: { text: escaped(rule.explanation), markdown: escaped(ruleMarkdown(rule)) },
    defaultConfiguration: { enabled: rule.severity !== 'off', level: LEVELS[rule.severity] },
  };
}

function resultsOf(report: FileReport, ruleNames: readonly string[]): object[] {
  const fingerprints = fingerprintsOf(report);
  const artifactLocation = { uri: uriOf(report.file.path) };
  return report.findings.map((finding) => {
    const { rule, severity, fatal, message, line, column, endLine, endColumn } = locate(finding);
    const region = { startLine: line, startColumn: column, endLine, endColumn };
    return {
      ruleId: rule,
      ruleIndex: ruleNames.indexOf(rule),
      level: LEVELS[severity],
      message: { text: escaped(message) },
      locations: [{ physicalLocation: { artifactLocation, region } }],
      partialFingerprints: { 'gtkrcSignature/v1': fingerprints.get(finding) },
      properties: { fatal },
    };
  });
}

export function formatSarif(reports: readonly FileReport[]): string {
  const names = [...new Set(findingsIn(reports).map(({ rule }) => rule))].sort();
  const driver = { name: 'gtkrc-tools', version: VERSION, rules: names.map(describeRule) };
  const results = reports.flatMap((report) => resultsOf(report, names));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'unicodeCodePoints', results }],
  });
}
