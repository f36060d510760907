import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoInvalidValue: Rule = {
  name: 'xeno/invalid-value',
  severity: 'error',
  summary: 'A Xenophilia option has an unknown keyword or state.',
  explanation: `Keywords are in lower case, and states in capitals. \`gtkrc-tools explain handle_knob\` says what that option takes.
Only \`shine\`, \`shade\`, \`white\`, \`black\`, \`in\`, \`out\` and \`label\` take a \`[STATE]\`.`,
  fix: 'mends what has one reading, such as `BUDS`, `[active]`, `etched_in` or `yes`.',
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'handle_knob = BUDS'),
    good: inEngine('xeno', 'handle_knob = buds'),
  },
};
