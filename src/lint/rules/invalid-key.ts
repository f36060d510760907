import { inBinding } from '../examples.js';
import type { Rule } from '../rule.js';

export const invalidKey: Rule = {
  name: 'invalid-key',
  severity: 'error',
  summary: 'A `bind` names a key that does not exist.',
  explanation: `Keys have their X11 names, which are case-sensitive: \`Return\`, \`BackSpace\`, \`space\`, \`Page_Up\`.
Modifiers go before the name in angle brackets. At an unknown key GTK stops reading the file.`,
  example: {
    bad: inBinding('bind "<ctrl>Backspace" { "cut-clipboard" () }'),
    good: inBinding('bind "<ctrl>BackSpace" { "cut-clipboard" () }'),
  },
};
