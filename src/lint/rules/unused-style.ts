import type { Rule } from '../rule.js';

export const unusedStyle: Rule = {
  name: 'unused-style',
  severity: 'info',
  summary: 'A style is never attached or inherited from.',
  explanation: `A style does nothing until a \`widget\`, \`widget_class\` or \`class\` statement attaches it. Nothing is
reported while the theme has a fatal error or a missing include, which could hide that statement.`,
  example: {
    bad: `style "calm" { xthickness = 1 }`,
    good: `style "calm" { xthickness = 1 }
class "GtkButton" style "calm"`,
  },
  unanimous: true,
  needsWholeTheme: true,
  *check({ theme, complete }) {
    if (!complete) return;
    const used = new Set(theme.trace.styleUses.map(({ name }) => name));
    for (const { name, origin } of theme.styles.values())
      if (!used.has(name))
        yield { message: `The style \`${name}\` is never attached or inherited from, so it does nothing.`, origin };
  },
};
