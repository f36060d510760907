import { where } from '../../core/position.js';
import { at } from '../../core/source.js';
import { nearest, nearMiss } from '../../core/suggest.js';
import { quoted } from '../../syntax/literals.js';
import { OriginMap } from '../context.js';
import type { Rule } from '../rule.js';

/** Each suggestion looks at every style. */
const MOST_SUGGESTIONS = 100;

export const undefinedParent: Rule = {
  name: 'undefined-parent',
  severity: 'warning',
  summary: 'A style inherits from one that does not exist.',
  explanation: `GTK ignores an unknown parent without a word, so the style starts out empty. The parent must be defined
first.`,
  example: {
    bad: `style "flat" { xthickness = 0 }
style "calm" = "flta" { }
class "GtkEntry" style "flat"
class "GtkButton" style "calm"`,
    good: `style "flat" { xthickness = 0 }
style "calm" = "flat" { }
class "GtkEntry" style "flat"
class "GtkButton" style "calm"`,
  },
  *check(context) {
    const { theme } = context;
    const children = new OriginMap<string>();
    for (const { node, file } of context.nodes('style'))
      if (node.parent) children.set(at(file, node.parent), node.name?.text ?? '');
    const orphans = theme.trace.styleUses.filter((use) => use.as === 'parent' && !use.style);
    for (const [index, { name, origin }] of orphans.entries()) {
      if (children.get(origin) === name) {
        yield { message: `The style \`${name}\` cannot inherit from itself, so nothing is inherited.`, origin };
        continue;
      }
      const later = theme.styles.get(name);
      const near = later || index >= MOST_SUGGESTIONS ? undefined : nearest(name, theme.styles.keys());
      const message = later
        ? `The style \`${name}\` is not defined until ${where(later.origin, origin)}, so nothing is inherited. Move it above this one.`
        : `There is no style \`${name}\`, so nothing is inherited.`;
      yield nearMiss(origin, message, near, near && quoted(near));
    }
  },
};
