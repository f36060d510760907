import type { Rule } from '../../rule.js';

export const xenoUnknownOption: Rule = {
  name: 'xeno/unknown-option',
  severity: 'error',
  summary: 'Xenophilia has no such option.',
  explanation: `The message gives the nearest name, or the options that exist.`,
  example: {
    dialect: 'gtk1',
    bad: `style "calm" {
  engine "xeno" { scrollbar_widht = 12 }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  engine "xeno" { scrollbar_width = 12 }
}
class "GtkWidget" style "calm"`,
  },
};
