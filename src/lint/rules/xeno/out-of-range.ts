import { outOfRange } from '../../analysis/options.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoOutOfRange: Rule = {
  name: 'xeno/out-of-range',
  severity: 'error',
  summary: "Xenophilia's `thickness` or `scrollbar_width` is out of range.",
  explanation: `\`thickness\` runs from 0 to 3, and \`scrollbar_width\` from 1 up. \`convert\` clamps both.`,
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'thickness = 4'),
    good: inEngine('xeno', 'thickness = 3'),
  },
  check: ({ theme }) =>
    theme.trace.options.flatMap(
      (use) => (use.table.name === 'xeno' && use.spec.type.kind === 'integer' && outOfRange(use)) || [],
    ),
};
