import type { Finding } from '../finding.js';
import type { Span } from '../syntax/ast.js';
import type { SourceFile } from '../syntax/source.js';
import type { Theme } from '../theme/model.js';
import type { Configuration } from './config.js';
import type { FileReport } from './diagnostic.js';
import { DisableComments } from './disable-comments.js';
import { RULES } from './rules/index.js';
import { unusedDisables } from './rules/unused-disable.js';

/** Equal for the same finding from two readings of a file. */
export const identify = ({ rule, origin, message }: Finding): string =>
  `${origin.start} ${origin.end} ${rule} ${message}`;

const inFileOrder = (first: Finding, second: Finding): number => first.origin.start - second.origin.start;

/** The one gate that all findings of a file pass: each once, at its configured severity, unless a comment disables it. */
export function gate(
  file: SourceFile,
  comments: readonly Span[],
  findings: readonly Finding[],
  configuration: Configuration,
  { reportUnused = false } = {},
): Finding[] {
  const { rules } = configuration.of(file.path);
  const isOff = (rule: string): boolean => (rules[rule] ?? RULES.get(rule)?.severity) === 'off';
  const configured = (finding: Finding): Finding[] => {
    const severity = rules[finding.rule] ?? finding.severity;
    if (severity === 'off' || isOff(finding.rule)) return [];
    return [{ ...finding, severity, fatal: finding.fatal && severity === 'error' }];
  };

  const disabling = new DisableComments(file, comments);
  const distinct = new Map(findings.map((finding) => [identify(finding), finding]));
  const passed = [...distinct.values()].sort(inFileOrder).filter((finding) => !disabling.silence(finding));
  const unused = reportUnused ? unusedDisables(disabling.directives, RULES, isOff) : [];
  return [...passed, ...unused].flatMap(configured).sort(inFileOrder);
}

export function groupByFile(theme: Theme, findings: readonly Finding[]): Map<SourceFile, Finding[]> {
  const groups = new Map(theme.files.map((file): [SourceFile, Finding[]] => [file, []]));
  for (const finding of findings) groups.get(finding.origin.file)?.push(finding);
  return groups;
}

/** One report for each file of a theme that the configuration does not ignore. */
export const reportTheme = (theme: Theme, findings: readonly Finding[], configuration: Configuration): FileReport[] =>
  [...groupByFile(theme, findings)]
    .filter(([file]) => !configuration.of(file.path).ignored)
    .map(([file, own]) => ({
      file,
      findings: gate(file, theme.trace.documents.get(file)?.comments ?? [], own, configuration),
    }));
