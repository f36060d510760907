import { at } from '../../core/source.js';
import { suggestion } from '../../core/suggest.js';
import { quoted } from '../../syntax/literals.js';
import { pangoNameOf } from '../../theme/pango-name.js';
import { dashed } from '../context.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const xFontName: Rule = {
  name: 'x-font-name',
  severity: 'warning',
  summary: "A font's name has the form that the other GTK takes.",
  explanation: `GTK 2 takes the whole of \`-*-helvetica-…\` for the name of a family, finds none, and falls back to its
default. Write the family, any style words, and the size. GTK 1.2 is the other way round: its \`font\` takes
only an X font name, and none such as \`"Sans 10"\`.`,
  example: {
    bad: inStyle('font_name = "-*-helvetica-bold-r-*-*-12-*-*-*-*-*-*-*"'),
    good: inStyle('font_name = "Helvetica Bold 12px"'),
  },
  *check(context) {
    for (const { node, file } of context.theme.dialect === 'gtk1' ? context.nodes('font', 'fontset') : []) {
      if (!/^[A-Za-z][^*-]* \d+$/.test(node.value.text)) continue;
      yield {
        message: 'GTK 1.2 knows only X font names. Write one such as `"-*-helvetica-medium-r-*-*-12-*-*-*-*-*-*-*"`.',
        origin: at(file, node.value),
      };
    }
    for (const { node, file } of context.nodes('font_name', 'setting')) {
      if (node.kind === 'setting' && dashed(node.name.text) !== 'gtk-font-name') continue;
      if (node.value.kind !== 'string' || !/^(-[^-]*){4}/.test(node.value.text)) continue;
      const name = pangoNameOf(node.value.text);
      yield {
        message: `This is an X font name, which GTK 2 does not understand. Write a Pango description such as \`${quoted(name ?? 'Sans Bold 10')}\`.`,
        suggestions: name ? [suggestion(node.value, quoted(name))] : undefined,
        origin: at(file, node.value),
      };
    }
  },
};
