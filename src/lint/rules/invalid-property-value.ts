import { isKnownClass } from '../../gtk/classes.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import { badValues } from '../analysis/bad-values.js';
import { dashed } from '../context.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const invalidPropertyValue: Rule = {
  name: 'invalid-property-value',
  severity: 'warning',
  summary: 'A style property has a value of the wrong type or range.',
  explanation: `GTK reads the file without complaint, and drops the value for the default when a widget asks for it.
Booleans are 0 and 1, and enums are bare words.`,
  fix: 'writes 0 or 1 for a boolean word, and corrects quotes and the case of a keyword.',
  example: {
    bad: inStyle('GtkScrollbar::has-forward-stepper = FALSE'),
    good: inStyle('GtkScrollbar::has-forward-stepper = 0'),
  },
  check: (context) =>
    badValues(
      context,
      context.nodes('property'),
      [...context.theme.styles.values()].flatMap(({ properties }) => [...properties.values()]),
      // An application's class has at least what every widget has.
      ({ owner, name }) =>
        stylePropertiesOf(isKnownClass(owner.text) ? owner.text : 'GtkWidget').get(dashed(name.text))?.type,
    ),
};
