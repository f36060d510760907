import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineMissingFile: Rule = {
  name: 'engine/missing-file',
  severity: 'error',
  summary: 'A pixmap `image` has borders or stretching but no file.',
  explanation: `GTK 2's pixmap engine warns about such an image and drops that part of it. That of GTK 1.2 does not mind.`,
  example: {
    bad: inEngine('pixmap', 'image { function = BOX  stretch = TRUE }'),
    good: inEngine('pixmap', 'image { function = BOX  file = "knob.png"  stretch = TRUE }'),
  },
};
