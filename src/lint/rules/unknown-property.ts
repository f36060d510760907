import { at } from '../../core/source.js';
import { isKnownClass } from '../../gtk/classes.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';
import { strayProperties } from '../analysis/stray-properties.js';

export const unknownProperty: Rule = {
  name: 'unknown-property',
  severity: 'off',
  summary: "One of GTK's classes has no such style property.",
  explanation: `The property is not in GTK 2.24, nor near to one that is. It may come from an older GTK or from a
distribution's patch, and many themes set those on purpose, so this is off by default.`,
  example: {
    bad: inStyle('GtkMenuBar::window-dragging = 1'),
    good: inStyle('GtkMenuBar::internal-padding = 1'),
  },
  *check(context) {
    for (const { node, file, near, owners } of strayProperties(context))
      if (!near && !owners.length && isKnownClass(node.owner.text))
        yield {
          message: `In GTK 2.24, \`${node.owner.text}\` has no style property \`${node.name.text}\`.`,
          origin: at(file, node.name),
        };
  },
};
