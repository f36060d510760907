import { olderName } from '../../analysis/options.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineOlderName: Rule = {
  name: 'engine/older-name',
  severity: 'warning',
  summary: 'An engine option has an older name.',
  explanation: `The engine still takes it, and may print a warning whenever an application starts.`,
  fix: 'writes the current name.',
  example: {
    bad: inEngine('murrine', 'highlight_ratio = 1.1'),
    good: inEngine('murrine', 'highlight_shade = 1.1'),
  },
  check: ({ theme }) => theme.trace.options.flatMap((use) => (!use.table.hasOwnRules && olderName(use)) || []),
};
