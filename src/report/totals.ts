import { type Finding, unsafeFixOf } from '../core/finding.js';
import { groupBy } from '../core/memo.js';
import { plural } from '../core/plural.js';
import { count, type FileReport, findingsIn } from '../project/diagnostic.js';

const MARKS = { safe: '[*]', unsafe: '[?]' } as const;

/** What follows the rule's name, with its space, if `--fix` or `--unsafe-fixes` can mend the finding. */
export function fixMark(finding: Finding): string {
  if (finding.fix?.length) return ` ${MARKS.safe}`;
  return unsafeFixOf(finding) ? ` ${MARKS.unsafe}` : '';
}

/** Such as `2 errors, 3 info`. */
function bySeverity(findings: readonly Finding[]): string {
  const counts = ['error', 'warning', 'info'].flatMap((severity) => {
    const found = findings.filter((finding) => finding.severity === severity).length;
    if (!found) return [];
    return severity === 'info' ? `${found} info` : plural(found, severity);
  });
  return counts.join(', ');
}

/** A line for each rule, the most frequent first. */
export function totalsByRule(reports: readonly FileReport[]): string {
  const byRule = groupBy(findingsIn(reports), ({ rule }) => rule);
  const width = Math.max(...[...byRule.keys()].map(({ length }) => length));
  return [...byRule]
    .sort(([, first], [, second]) => second.length - first.length)
    .map(([rule, findings]) => `${rule.padEnd(width)}  ${bySeverity(findings)}`)
    .join('\n');
}

export function total(reports: readonly FileReport[]): string {
  const counts = bySeverity(findingsIn(reports));
  const [safe, unsafe] = [count(reports, ({ fix }) => fix?.length), count(reports, unsafeFixOf)];
  const hints = [
    safe && `\n${MARKS.safe} \`gtkrc-tools lint --fix\` mends ${safe}.`,
    unsafe && `\n${MARKS.unsafe} \`gtkrc-tools lint --fix --unsafe-fixes\` applies ${plural(unsafe, 'suggestion')}.`,
  ];
  const affected = reports.filter(({ findings }) => findings.length).length;
  const share = affected && affected < reports.length ? `${affected} of ` : '';
  return `${counts || 'No problems'} in ${share}${plural(reports.length, 'file')}.${hints.filter(Boolean).join('')}`;
}
