import type { Rule } from '../rule.js';

export const includeCycle: Rule = {
  name: 'include-cycle',
  severity: 'warning',
  summary: 'A file includes itself, directly or through others.',
  explanation: `GTK 2 skips a file that it is already reading. GTK 1.2 reads it again until it crashes, so there this is
an error. The example is a file named \`gtkrc\`.`,
  example: {
    bad: `include "gtkrc"`,
    good: `include "colors.rc"`,
  },
};
