import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const typographicQuotes: Rule = {
  name: 'typographic-quotes',
  severity: 'error',
  summary: 'A string is in curly quotes.',
  explanation: `Word processors and blogs turn \`"\` into \`“\` and \`”\`. GTK does not take those for quotes, and stops
reading the file there.`,
  fix: 'writes straight quotes.',
  example: {
    bad: inStyle('font_name = “Sans 9”'),
    good: inStyle('font_name = "Sans 9"'),
  },
};
