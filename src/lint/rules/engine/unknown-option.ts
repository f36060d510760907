import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineUnknownOption: Rule = {
  name: 'engine/unknown-option',
  severity: 'error',
  summary: 'The engine has no such option.',
  explanation: `An engine refuses a name that it does not know, and GTK stops reading the file. Options often come along
when a block is copied from a theme for another engine.`,
  fix: 'corrects the case of a name, and what stands between its words.',
  example: {
    needsAuthor: true,
    bad: inEngine('murrine', 'roundnes = 3'),
    good: inEngine('murrine', 'roundness = 3'),
  },
};
