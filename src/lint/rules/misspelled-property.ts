import { at } from '../../core/source.js';
import { nearMiss } from '../../core/suggest.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';
import { strayProperties } from '../analysis/stray-properties.js';

export const misspelledProperty: Rule = {
  name: 'misspelled-property',
  severity: 'warning',
  summary: "A style property is nearly one of GTK's.",
  explanation: `GTK keeps any property and never looks at one that no widget asks for. Applications and distributions
add their own, so only near misses are reported.`,
  example: {
    bad: inStyle('GtkRange::slider-widht = 9'),
    good: inStyle('GtkRange::slider-width = 9'),
  },
  *check(context) {
    for (const { node, file, near } of strayProperties(context)) {
      const message = `There is no style property \`${node.owner.text}::${node.name.text}\`, so GTK ignores it.`;
      if (near) yield nearMiss(at(file, node.name), message, near);
    }
  },
};
