import { listed } from '../../../core/suggest.js';
import { xenoOptions } from '../../../engines/xeno/options.js';
import type { MergedStyle } from '../../../theme/merge.js';
import type { OptionValues, Style } from '../../../theme/model.js';
import { isXeno, sampledWidgets } from '../../analysis/engine-widgets.js';
import type { Rule } from '../../rule.js';

/** Reopening a style can make it its own ancestor. */
const MOST_ANCESTORS = 16;

/** The ancestors that have a xeno block, the nearest first. */
function ancestorsOf(style: Style): Style[] {
  const ancestors: Style[] = [];
  for (let next = style.parent; next && ancestors.length < MOST_ANCESTORS; next = next.value.parent)
    ancestors.push(next.value);
  return ancestors.filter(isXeno);
}

/** `shine` for `shine[NORMAL]`. */
const nameOf = (key: string): string => key.replace(/\[.*/, '');

/** The options that the widget would get otherwise if the child had these of its ancestors. */
function lostOptions(child: Style, inherited: OptionValues, { styles, engine }: MergedStyle): string[] {
  const stronger = styles.slice(0, styles.indexOf(child) + 1).filter(isXeno);
  const lost = [...inherited].filter(([key, { value }]) => {
    if (stronger.some((style) => style.engine?.options.has(key))) return false;
    const actual = engine?.options.get(key)?.value ?? xenoOptions.options[nameOf(key)]?.default;
    return String(actual) !== String(value);
  });
  return [...new Set(lost.map(([key]) => nameOf(key)))];
}

export const xenoNotInherited: Rule = {
  name: 'xeno/not-inherited',
  severity: 'info',
  summary: "A widget lacks the Xenophilia options of its style's parent.",
  explanation: `\`style "b" = "a"\` copies the colours, pixmaps and font of \`a\`, but not its engine block. A widget gets options
only from the styles that are attached to it. So attach the parent to the same widgets, or repeat the options.
Nothing is reported where the widgets get the same values anyway, as they do when the parent is attached to \`GtkWidget\`.`,
  example: {
    dialect: 'gtk1',
    bad: `style "flat" {
  engine "xeno" { thickness = 1 }
}
style "warm" = "flat" { bg[NORMAL] = "#d8c8b0" }
class "GtkButton" style "warm"`,
    good: `style "flat" {
  engine "xeno" { thickness = 1 }
}
style "warm" = "flat" { bg[NORMAL] = "#d8c8b0" }
class "GtkButton" style "flat"
class "GtkButton" style "warm"`,
  },
  unanimous: true,
  needsWholeTheme: true,
  *check(context) {
    const told = new Set<Style>();
    for (const { widget, style: merged } of context.complete ? sampledWidgets(context) : []) {
      // Another engine was chosen on purpose.
      if (merged.engine && !isXeno(merged)) continue;
      for (const child of merged.styles) {
        const ancestors = ancestorsOf(child);
        const [nearest] = ancestors;
        if (!nearest || !child.parent || told.has(child)) continue;
        const inherited = new Map(ancestors.toReversed().flatMap(({ engine }) => [...(engine?.options ?? [])]));
        const lost = lostOptions(child, inherited, merged);
        if (merged.engine && !lost.length) continue;
        told.add(child);
        const outcome = merged.engine ? `lacks its ${listed(lost, 'and', 4)}` : 'is drawn without Xenophilia';
        yield {
          message: `\`${child.name}\` does not inherit the engine block of \`${nearest.name}\`, so ${widget} ${outcome}. Attach \`${nearest.name}\` to the same widgets, or repeat the block here.`,
          origin: child.parent.origin,
        };
      }
    }
  },
};
