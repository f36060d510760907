import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const lineEnding: Rule = {
  name: 'line-ending',
  severity: 'error',
  summary: 'Lines end in a way that GTK cannot read.',
  explanation: `GTK 1.2 stops at a carriage return. GTK 2 takes CRLF, but where lines end in CR alone, the first \`#\`
comment runs to the end of the file.`,
  fix: 'ends the lines with LF.',
  example: {
    dialect: 'gtk1',
    bad: `style "calm" {\r
  bg[NORMAL] = "#f4f0e8"\r
}\r
class "GtkWidget" style "calm"`,
    good: inStyle('bg[NORMAL] = "#f4f0e8"'),
  },
};
