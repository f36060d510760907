import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoUnknownOption: Rule = {
  name: 'xeno/unknown-option',
  severity: 'error',
  summary: 'Xenophilia has no such option.',
  explanation: `Xenophilia has none of the options of other engines, such as \`roundness\`. \`gtkrc-tools explain xeno\` lists its own,
with what each does.`,
  fix: 'corrects the case of a name, and what stands between its words.',
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'scrollbar-width = 12'),
    good: inEngine('xeno', 'scrollbar_width = 12'),
  },
};
