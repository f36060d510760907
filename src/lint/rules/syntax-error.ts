import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const syntaxError: Rule = {
  name: 'syntax-error',
  severity: 'error',
  summary: 'The text is not gtkrc.',
  explanation: `GTK stops reading a file at its first syntax error: what came before stands, the rest is dropped, and a
file that included it goes on. The linter reads past each error, so one run shows them all. gtkrc has no
semicolons, and its comments are \`#\` and \`/* */\`, never \`//\`.`,
  fix: 'mends what has one reading: a semicolon, a `//` comment, a missing `=` or bracket, missing or needless quotes, a decimal comma, a unit, or the case of a keyword.',
  example: {
    bad: inStyle('xthickness = 1;'),
    good: inStyle('xthickness = 1'),
  },
};
