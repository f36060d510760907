import { inBinding } from '../examples.js';
import type { Rule } from '../rule.js';

export const unusedBinding: Rule = {
  name: 'unused-binding',
  severity: 'info',
  summary: 'A binding set is never attached.',
  explanation: `Its keys do nothing until a \`widget\`, \`widget_class\` or \`class\` statement attaches it. A set named after
a class is left alone, since it adds to that class's own keys.`,
  example: {
    bad: `binding "keys" {
  bind "<ctrl>k" { "cut-clipboard" () }
}`,
    good: inBinding('bind "<ctrl>k" { "cut-clipboard" () }'),
  },
  unanimous: true,
  needsWholeTheme: true,
  *check({ theme, complete }) {
    if (!complete) return;
    const used = new Set(theme.keyAttachments.map(({ target }) => target.name));
    for (const { name, origin } of theme.keySets.values())
      if (!used.has(name) && !/^[A-Z][a-z]+[A-Z]\w*$/.test(name))
        yield { message: `The binding set \`${name}\` is never attached, so its keys do nothing.`, origin };
  },
};
