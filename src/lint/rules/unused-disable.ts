import type { Finding } from '../../finding.js';
import { didYouMean, nearest } from '../../suggest.js';
import type { Directive } from '../disable-comments.js';
import type { Rule } from '../rule.js';

export const unusedDisable: Rule = {
  name: 'unused-disable',
  severity: 'warning',
  summary: 'A `gtkrc-disable` comment disables nothing.',
  explanation: `The finding that the comment was written for is gone, or the comment names no rule that exists. Left in place, it would
hide the next real mistake. Comments for rules that are switched off, or that only \`convert\` reports, are left alone.`,
  example: {
    bad: `# gtkrc-disable-next-line absolute-path
include "colors.rc"`,
    good: `include "colors.rc"`,
  },
};

/** For the gate, which alone knows what each comment has silenced. */
export function unusedDisables(
  directives: readonly Directive[],
  rules: ReadonlyMap<string, Rule>,
  isOff: (rule: string) => boolean,
): Finding[] {
  return directives.flatMap(({ action, rule, origin, used }) => {
    const finding = (message: string): Finding => ({ rule: unusedDisable.name, severity: 'warning', message, origin });
    if (rule && !rules.has(rule))
      return finding(`There is no rule \`${rule}\`.${didYouMean(nearest(rule, rules.keys()))}`);
    if (used || action === 'enable' || (rule && (isOff(rule) || rule.startsWith('convert/')))) return [];
    return finding(
      rule ? `There is no \`${rule}\` for this comment to disable.` : 'There is nothing for this comment to disable.',
    );
  });
}
