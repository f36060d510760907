import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const invalidColor: Rule = {
  name: 'invalid-color',
  severity: 'error',
  summary: 'A string is not a colour.',
  explanation: `A colour string is \`#\` with 3, 6, 9 or 12 hexadecimal digits, or in GTK 2 an X11 colour name. There is
no alpha. In a style GTK stops reading at anything else; in \`gtk-color-scheme\` it skips that entry,
which is a warning.`,
  fix: 'adds a missing `#`, and takes out white space.',
  example: {
    needsAuthor: true,
    bad: inStyle('bg[NORMAL] = "#f4f0e"'),
    good: inStyle('bg[NORMAL] = "#f4f0e8"'),
  },
};
