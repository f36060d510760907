import { where } from '../../core/position.js';
import { at } from '../../core/source.js';
import { suggestion } from '../../core/suggest.js';
import { ENGINES, findEngine } from '../../engines/registry.js';
import { quoted } from '../../syntax/literals.js';
import { dialectOfPlace, signsIn } from '../../theme/dialect.js';
import { pangoNameOf } from '../../theme/pango-name.js';
import type { RuleContext } from '../context.js';
import { inStyle } from '../examples.js';
import type { Problem, Rule } from '../rule.js';

function* leftovers(context: RuleContext): Iterable<Problem> {
  for (const { node, file } of context.nodes('module_path'))
    yield { message: 'GTK 2 ignores `module_path`. It looks for engines in `GTK_PATH`.', origin: at(file, node) };
  for (const { node, file } of context.nodes('font', 'fontset')) {
    const name = /^\w[^*]* \d+$/.test(node.value.text) ? node.value.text : pangoNameOf(node.value.text);
    const line = `font_name = ${quoted(name ?? 'Sans 10')}`;
    yield {
      message: `GTK 2 ignores \`${node.kind}\`. Use \`font_name\`, as in \`${line}\`.`,
      origin: at(file, node),
      suggestions: name ? [suggestion(node, line)] : undefined,
    };
  }
}

const NO_XENOPHILIA = 'has no Xenophilia and skips its blocks.';

export const ignoredStatement: Rule = {
  name: 'ignored-statement',
  severity: 'warning',
  summary: 'GTK 2 reads the statement and ignores it.',
  explanation: `\`font\`, \`fontset\` and \`module_path\` are left over from GTK 1.2. GTK 2 takes fonts from \`font_name\`, and
looks for engines in \`GTK_PATH\`.

Xenophilia exists only for GTK 1.2, so GTK 2 skips an \`engine "xeno"\` block. Keep such a theme in \`gtk/gtkrc\`, and free
of GTK 2's syntax. Its options are checked, and \`convert\` draws them, wherever it lies.`,
  example: {
    bad: inStyle('font = "-*-helvetica-medium-r-*-*-12-*-*-*-*-*-*-*"'),
    good: inStyle('font_name = "Helvetica 12px"'),
  },
  *check(context) {
    const { theme } = context;
    if (theme.dialect !== 'gtk2') return;
    const hasXeno = context.nodes('engine').some(({ node }) => findEngine(node.name.text, 'gtk1')?.impliesGtk1);
    const { ofGtk1: origin, ofGtk2 } = hasXeno ? signsIn(theme, ENGINES) : {};
    const isInGtk2Folder = dialectOfPlace(theme.files[0]?.path ?? '') === 'gtk2';
    if (origin && ofGtk2 && !isInGtk2Folder) {
      // Until the author has chosen, advice on how to please GTK 2 may be the wrong way round.
      const conflict = `GTK 2 has no Xenophilia (${where(origin, origin)}), and GTK 1.2 has no ${ofGtk2.what} (${where(ofGtk2, origin)})`;
      yield {
        message: `No GTK takes all of this theme: ${conflict}. To keep Xenophilia, lint with \`--dialect gtk1\`, which says what to change.`,
        origin,
      };
      return;
    }
    yield* leftovers(context);
    if (!origin) return;
    const message = isInGtk2Folder
      ? `Only GTK 2 looks for a theme here, and it ${NO_XENOPHILIA} GTK 1.2 reads \`gtk/gtkrc\`.`
      : `This file is read as GTK 2, which ${NO_XENOPHILIA}`;
    yield { message, origin };
  },
};
