import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineSyntaxError: Rule = {
  name: 'engine/syntax-error',
  severity: 'error',
  summary: "An engine's block is malformed.",
  explanation: `The engine parses its own block, and when it fails, GTK stops reading the file. Options are \`name =
value\`, with nothing between them.`,
  fix: 'mends what has one reading, such as a semicolon, a missing `=` or a decimal comma.',
  example: {
    bad: inEngine('murrine', 'roundness = 3;'),
    good: inEngine('murrine', 'roundness = 3'),
  },
};
