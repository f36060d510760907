import { inBinding } from '../examples.js';
import type { Rule } from '../rule.js';

export const undefinedBinding: Rule = {
  name: 'undefined-binding',
  severity: 'error',
  summary: 'A pattern attaches a binding set that does not exist.',
  explanation: `A \`binding\` block must come before the statement that attaches it. Otherwise GTK ignores the rest of the
file.`,
  fix: 'moves the line below the binding, unless it would pass another line that attaches one.',
  example: {
    needsAuthor: true,
    bad: `binding "keys" {
  bind "<ctrl>k" { "cut-clipboard" () }
}
class "GtkEntry" binding "key"`,
    good: inBinding('bind "<ctrl>k" { "cut-clipboard" () }'),
  },
};
