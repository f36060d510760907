import { at, spanWithin } from '../../core/source.js';
import { MODIFIERS, parseAccelerator } from '../../gtk/keys.js';
import { listed, nearest, withNear } from '../../core/suggest.js';
import { inBinding } from '../examples.js';
import type { Rule } from '../rule.js';

export const unknownModifier: Rule = {
  name: 'unknown-modifier',
  severity: 'warning',
  summary: 'A `bind` has a modifier that GTK does not know.',
  explanation: `GTK skips it without a word and binds the key without it, so \`<cntrl>k\` takes over the plain letter.`,
  example: {
    bad: inBinding('bind "<cntrl>k" { "cut-clipboard" () }'),
    good: inBinding('bind "<ctrl>k" { "cut-clipboard" () }'),
  },
  *check(context) {
    const { dialect } = context.theme;
    for (const { node, file } of context.nodes('bind', 'unbind')) {
      const [name] = parseAccelerator(node.key.text, dialect).unknownModifiers;
      if (name === undefined) continue;
      const origin = at(file, node.key);
      const lack = `GTK has no modifier \`<${name}>\`, and binds the key without it.`;
      const near = nearest(name, MODIFIERS[dialect].keys());
      yield near
        ? { ...withNear(lack, near, spanWithin(origin, `<${name}>`), `<${near}>`), origin }
        : { message: `${lack} It knows ${listed([...new Set(MODIFIERS[dialect].values())], 'and')}.`, origin };
    }
  },
};
