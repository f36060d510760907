import { outOfRange } from '../../analysis/options.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineOutOfRange: Rule = {
  name: 'engine/out-of-range',
  severity: 'warning',
  summary: 'An engine option is outside the range that means something.',
  explanation: `The engine reads the number without complaint, and then clamps it or draws as it would for some other
value.`,
  example: {
    bad: inEngine('murrine', 'glazestyle = 9'),
    good: inEngine('murrine', 'glazestyle = 4'),
  },
  check: ({ theme }) => theme.trace.options.flatMap((use) => (!use.table.hasOwnRules && outOfRange(use)) || []),
};
