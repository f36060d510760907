import { at } from '../../core/source.js';
import { suggestion } from '../../core/suggest.js';
import { quoted } from '../../syntax/literals.js';
import { startPattern } from '../../theme/pattern.js';
import type { Problem, Rule } from '../rule.js';
import { type Match, whyUnmatchable } from '../analysis/unmatchable.js';

const LONE_ENTRY =
  'This matches only an entry that is in no window, such as the one that Chromium takes its colours from. For all entries, put a `*` before it.';

export const unmatchablePattern: Rule = {
  name: 'unmatchable-pattern',
  severity: 'warning',
  summary: 'A pattern can never match a widget.',
  explanation: `\`class\` matches one class name, so it takes no dots. \`widget\` and \`widget_class\` match a whole path, such as
\`GtkWindow.GtkVBox.GtkButton\`, so most of their patterns need a \`*\` in front. A path holds exact classes: \`*.GtkButton\`
misses a \`GtkToggleButton\`. To take in subclasses, GTK 2 has \`*.<GtkButton>\` in \`widget_class\`.`,
  example: {
    bad: `style "calm" { xthickness = 1 }
widget_class "GtkToolbar.*" style "calm"`,
    good: `style "calm" { xthickness = 1 }
widget_class "*<GtkToolbar>.*" style "calm"`,
  },
  *check(context) {
    const { dialect, styleAttachments } = context.theme;
    const matchesTooltips = (pattern: string): boolean =>
      startPattern(pattern, 'widget', dialect).after('gtk-tooltip').matches;
    let tooltipsStyled: boolean | undefined;
    for (const { node, file } of context.nodes('attach')) {
      const origin = at(file, node.pattern);
      const advise = (message: string, instead?: Match | false): Problem => {
        if (!instead) return { message, origin };
        const [kind, pattern] = instead;
        const text = (kind === node.by ? '' : `${kind} `) + quoted(pattern);
        const span = kind === node.by ? origin : { start: node.start, end: origin.end };
        return { message: `${message} Write \`${text}\`.`, origin, suggestions: [suggestion(span, text)] };
      };
      const [why, instead] = whyUnmatchable([node.by, node.pattern.text], dialect) ?? [];
      if (dialect === 'gtk2' && node.by === 'widget_class' && node.pattern.text === '<GtkEntry>')
        yield { message: LONE_ENTRY, origin, severity: 'info' };
      else if (why) yield advise(`This pattern never matches: ${why}`, instead);
      if (dialect !== 'gtk2' || node.by !== 'widget' || !/^\*?gtk-tooltips\*?$/.test(node.pattern.text)) continue;
      tooltipsStyled ??= styleAttachments.some(
        ({ kind, pattern }) => kind === 'widget' && pattern.includes('tooltip') && matchesTooltips(pattern),
      );
      if (!tooltipsStyled)
        yield advise('Tooltips are named `gtk-tooltip` since GTK 2.12, so this never matches.', [
          'widget',
          'gtk-tooltip*',
        ]);
    }
  },
};
