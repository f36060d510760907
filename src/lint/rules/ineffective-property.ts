import { isA, isKnownClass } from '../../gtk/classes.js';
import { remember } from '../../core/memo.js';
import { listed, suggestion } from '../../core/suggest.js';
import { type Origin, at } from '../../core/source.js';
import type { RuleContext } from '../context.js';
import { reachedClasses } from '../analysis/reach.js';
import { inStyle } from '../examples.js';
import type { Problem, Rule } from '../rule.js';
import { strayProperties } from '../analysis/stray-properties.js';

function* underWrongClass(context: RuleContext): Iterable<Problem> {
  for (const { node, file, owners } of strayProperties(context)) {
    if (!owners.length || !isKnownClass(node.owner.text)) continue;
    const message = `\`${node.name.text}\` is a style property of ${listed(owners, 'and', 4)}, and GTK never looks for it under \`${node.owner.text}\`.`;
    const suggestions = owners.map((owner) => suggestion(node.owner, owner));
    yield { message, origin: at(file, { start: node.start, end: node.name.end }), suggestions };
  }
}

function* outOfReach({ theme }: RuleContext): Iterable<Problem> {
  // A child style has its parent's assignments, origin and all, and may take them further.
  const assignments = new Map<Origin, { key: string; owner: string; classes: Set<string> }>();
  for (const [style, reached = ['GtkWidget']] of reachedClasses(theme.styleAttachments)) {
    for (const [key, { origin }] of style.properties) {
      const { classes } = remember(assignments, origin, () => ({
        key,
        owner: key.split('::')[0] ?? '',
        classes: new Set<string>(),
      }));
      for (const type of reached) classes.add(type);
    }
  }
  for (const [origin, { key, owner, classes }] of assignments) {
    if (!isKnownClass(owner) || [...classes].some((type) => isA(type, owner) || isA(owner, type))) continue;
    yield {
      message: `\`${key}\` has no effect: this style is attached only to ${listed([...classes], 'and', 4)}, never to a \`${owner}\`.`,
      origin,
    };
  }
}

export const ineffectiveProperty: Rule = {
  name: 'ineffective-property',
  severity: 'info',
  summary: 'A style property is set where no widget reads it.',
  explanation: `The class before the \`::\` must be the one that defines the property, or a subclass: \`slider-width\` works
under \`GtkRange\` or \`GtkScrollbar\`, but not under \`GtkWidget\`. The style must also be attached to widgets of that
class, since each widget reads only its own style.`,
  example: {
    bad: inStyle('GtkWidget::slider-width = 9'),
    good: inStyle('GtkRange::slider-width = 9'),
  },
  unanimous: true,
  needsWholeTheme: true,
  check: (context) => [...underWrongClass(context), ...(context.complete ? outOfReach(context) : [])],
};
