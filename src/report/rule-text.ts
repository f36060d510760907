import type { Rule } from '../lint/rule.js';
import { printable } from './escape.js';

const fenced = (title: string, code: string): string =>
  `${title}\n\n\`\`\`\n${code.split('\n').map(printable).join('\n')}\n\`\`\``;

/** The body of a rule's entry, for `explain`, the reference and SARIF alike. */
export function ruleMarkdown({ severity, summary, explanation, fix, example }: Rule): string {
  const under = example?.dialect === 'gtk1' ? ' under GTK 1.2' : '';
  return [
    `${summary} Default: ${severity}.`,
    explanation,
    fix && `\`--fix\` ${fix}`,
    example && fenced(`Reported${under}:`, example.bad),
    example && fenced('Instead:', example.good),
  ]
    .filter(Boolean)
    .join('\n\n');
}
