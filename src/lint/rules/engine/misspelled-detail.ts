import { remember } from '../../../core/memo.js';
import { at } from '../../../core/source.js';
import { nearest, nearMiss } from '../../../core/suggest.js';
import { drawingDetails } from '../../../gtk/details.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineMisspelledDetail: Rule = {
  name: 'engine/misspelled-detail',
  severity: 'warning',
  summary: "A pixmap image's `detail` is nearly one that GTK uses.",
  explanation: `The engine compares \`detail\` letter by letter with the word that the widget passes, so the image is never
drawn. A detail that is like none of GTK's is left alone, since applications have their own.`,
  example: {
    bad: inEngine('pixmap', 'image { function = BOX  detail = "trogh"  file = "knob.png" }'),
    good: inEngine('pixmap', 'image { function = BOX  detail = "trough"  file = "knob.png" }'),
  },
  *check({ theme }) {
    const details = drawingDetails();
    const intended = new Map<string, string>();
    for (const { node, origin, table, value } of theme.trace.options) {
      if (table.name !== 'pixmap' || node.name.text !== 'detail' || typeof value !== 'string') continue;
      const near = remember(intended, value, () => (details.includes(value) ? '' : (nearest(value, details) ?? '')));
      const message = `No widget of GTK draws with the detail \`${value}\`, so this image is never used.`;
      if (near) yield nearMiss(at(origin.file, node.value), message, near, `"${near}"`);
    }
  },
};
