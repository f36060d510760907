import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineInvalidValue: Rule = {
  name: 'engine/invalid-value',
  severity: 'error',
  summary: 'An engine option has the wrong kind of value.',
  explanation: `Engines are strict: most refuse \`1\` where they expect \`1.0\`, and \`true\` for \`TRUE\`, and GTK then stops
reading the file. Where an engine silently takes its default instead, this is a warning, or \`info\` if that default
seems to be what was meant.`,
  fix: 'corrects the case of a keyword, needless quotes, and the spelling of a number or a boolean, such as `1` for `1.0`.',
  example: {
    bad: inEngine('murrine', 'animation = true'),
    good: inEngine('murrine', 'animation = TRUE'),
  },
};
