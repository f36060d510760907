import type { Advice, Finding } from '../core/finding.js';
import type { Span } from '../syntax/ast.js';
import type { SourceFile } from '../core/source.js';
import { nearest, withNear } from '../core/suggest.js';
import type { Theme } from '../theme/model.js';
import type { Configuration } from './config.js';
import type { FileReport } from './diagnostic.js';
import { DisableComments, type DisableDirective } from './disable-comments.js';
import type { RuleCatalogue } from './rule-catalogue.js';

const inFileOrder = (first: Finding, second: Finding): number => first.origin.start - second.origin.start;

/** A file's findings in its order, each once, although several readings of the file may have found it. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, origin, message }: Finding): string => `${origin.start} ${origin.end} ${rule} ${message}`;
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()].sort(inFileOrder);
}

interface FilterOptions {
  /** Add a finding for each comment that disables nothing. */
  reportUnused?: boolean;
  /** Each theme that reads the file was read whole. */
  complete?: boolean;
  /** Neither the config nor a comment changes a fatal error. */
  keepFatal?: boolean;
}

/** What to say about a comment that disables nothing. Undefined for one that is, or may be, of use. */
function describeUnused(
  { action, rule, ruleSpan, used }: DisableDirective,
  catalogue: RuleCatalogue,
  wasChecked: (rule?: string) => boolean,
): Advice | undefined {
  if (rule && ruleSpan && !catalogue.has(rule))
    return withNear(`There is no rule \`${rule}\`.`, nearest(rule, catalogue.keys()), ruleSpan);
  if (used || action === 'enable' || !wasChecked(rule)) return undefined;
  return { message: `There is ${rule ? `no \`${rule}\`` : 'nothing'} for this comment to disable.` };
}

/** The findings of a file as the user gets them: each once, at its configured severity, unless a comment disables it. */
export function filterFindings(
  file: SourceFile,
  comments: readonly Span[],
  findings: readonly Finding[],
  configuration: Configuration,
  { reportUnused = false, complete = true, keepFatal = false }: FilterOptions = {},
): Finding[] {
  const { catalogue } = configuration;
  const { rules } = configuration.of(file.path);
  const isOff = (rule: string): boolean => (rules[rule] ?? catalogue.get(rule)?.severity) === 'off';
  const configured = (finding: Finding): Finding[] => {
    if (keepFatal && finding.fatal) return [finding];
    const severity = rules[finding.rule] ?? finding.severity;
    if (severity === 'off' || isOff(finding.rule)) return [];
    return [{ ...finding, severity, fatal: finding.fatal && severity === 'error' }];
  };
  const wasChecked = (rule?: string): boolean => {
    if (rule === undefined) return complete;
    if (isOff(rule) || rule.startsWith('convert/')) return false;
    return complete || !catalogue.get(rule)?.needsWholeTheme;
  };

  const disabling = new DisableComments(file, comments);
  const kept = distinctFindings(findings).filter((each) => (keepFatal && each.fatal) || !disabling.silence(each));
  for (const directive of reportUnused ? disabling.directives : []) {
    const advice = describeUnused(directive, catalogue, wasChecked);
    if (advice) kept.push({ rule: 'unused-disable', severity: 'warning', ...advice, origin: directive.origin });
  }
  return kept.flatMap(configured).sort(inFileOrder);
}

export function groupByFile(theme: Theme, findings: readonly Finding[]): Map<SourceFile, Finding[]> {
  const groups = new Map(theme.files.map((file): [SourceFile, Finding[]] => [file, []]));
  for (const finding of findings) groups.get(finding.origin.file)?.push(finding);
  return groups;
}

/** For a conversion: one report for each file. A fatal error decides what is converted, so nothing hides it. */
export const reportTheme = (theme: Theme, findings: readonly Finding[], configuration: Configuration): FileReport[] =>
  [...groupByFile(theme, findings)].flatMap(([file, own]) => {
    const { ignored } = configuration.of(file.path);
    const wanted = ignored ? own.filter(({ fatal }) => fatal) : own;
    if (ignored && !wanted.length) return [];
    const comments = theme.trace.documents.get(file)?.comments ?? [];
    return { file, findings: filterFindings(file, comments, wanted, configuration, { keepFatal: true }) };
  });
