import type { Rule } from '../../rule.js';

export const xenoSyntaxError: Rule = {
  name: 'xeno/syntax-error',
  severity: 'error',
  summary: 'A Xenophilia block is malformed.',
  explanation: `The braces are required, each option needs its \`=\` and a value of the right form, and nothing ends with
a semicolon. GTK stops reading the file at any of these.`,
  fix: 'removes a semicolon.',
  example: {
    dialect: 'gtk1',
    bad: `style "calm" {
  engine "xeno" { thickness = 1; }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  engine "xeno" { thickness = 1 }
}
class "GtkWidget" style "calm"`,
  },
};
