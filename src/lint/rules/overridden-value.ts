import { overridden } from '../overrides.js';
import type { Rule } from '../rule.js';

export const overriddenValue: Rule = {
  name: 'overridden-value',
  severity: 'warning',
  summary: 'A style sets the same thing twice.',
  explanation: `The later value wins, also when the style is reopened. Often the line was copied and its state was not
changed. A repeat of the same value, or an override from another file, is only a note.`,
  example: {
    bad: `style "calm" {
  bg[NORMAL] = "#f4f0e8"
  bg[NORMAL] = "#fffcf4"
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  bg[NORMAL] = "#f4f0e8"
  bg[PRELIGHT] = "#fffcf4"
}
class "GtkWidget" style "calm"`,
  },
  unanimous: true,
  check: (context) => overridden(context, ({ what }) => what === 'style-value'),
};
