import { overriddenOptions } from '../../analysis/overrides.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineOverriddenOption: Rule = {
  name: 'engine/overridden-option',
  severity: 'warning',
  summary: 'An engine option is set twice.',
  explanation: `The later value wins. A repeat of the same value, or an override from another file, is only \`info\`.`,
  fix: 'removes the first of two lines that are the same.',
  example: {
    needsAuthor: true,
    bad: `style "calm" {
  engine "murrine" {
    roundness = 2
    roundness = 4
  }
}
class "GtkWidget" style "calm"`,
    good: inEngine('murrine', 'roundness = 4'),
  },
  unanimous: true,
  check: (context) => overriddenOptions(context, (table) => !table.hasOwnRules),
};
