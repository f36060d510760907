import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoSyntaxError: Rule = {
  name: 'xeno/syntax-error',
  severity: 'error',
  summary: 'A Xenophilia block is malformed.',
  explanation: `Each option is \`name = value\` or \`name[STATE] = value\`, inside the braces of \`engine "xeno" { … }\`. Values take no
quotes, commas or units, and nothing ends with a semicolon. GTK stops reading the file at any of these slips.
\`gtkrc-tools explain xeno\` lists the options.`,
  fix: 'mends what has one reading, such as `1,7`, `"1.4"`, `12px`, a semicolon or a missing `=`.',
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'thickness = 1;'),
    good: inEngine('xeno', 'thickness = 1'),
  },
};
