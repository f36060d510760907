import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const undefinedColor: Rule = {
  name: 'undefined-color',
  severity: 'error',
  summary: 'An `@name` is not defined.',
  explanation: `A symbolic colour comes from \`gtk-color-scheme\`, or from a \`color["name"]\` in the same style or its
parent. At any other name GTK stops reading the file.`,
  example: {
    bad: inStyle('fg[NORMAL] = @ink'),
    good: `gtk-color-scheme = "ink:#202020"
style "calm" {
  fg[NORMAL] = @ink
}
class "GtkWidget" style "calm"`,
  },
};
