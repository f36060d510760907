import type { TextEdit } from '../../core/finding.js';
import { where } from '../../core/position.js';
import { type Origin, textOf } from '../../core/source.js';
import type { OptionTable } from '../../syntax/options/table.js';
import type { Theme } from '../../theme/model.js';
import type { Override } from '../../theme/trace.js';
import { OriginMap, type RuleContext } from '../context.js';
import { removal, remove } from '../fix.js';
import type { Problem } from '../rule.js';

/** What still counts somewhere: for other states, in a child style, or because its file was read again. */
function survivors({ styles, settings, colorScheme }: Theme): OriginMap<true> {
  const alive = new OriginMap<true>();
  const keep = (values: Iterable<{ origin: Origin } | undefined> = []): void => {
    for (const value of values) if (value) alive.set(value.origin, true);
  };
  keep(settings.values());
  keep(colorScheme.values());
  for (const style of styles.values()) {
    for (const values of [style.colors, style.pixmaps, style.properties, style.engine?.options]) keep(values?.values());
    keep([style.xthickness, style.ythickness, style.fontName, style.font, style.fontset, style.engine]);
  }
  return alive;
}

const valueOf = (assignment: Origin): string =>
  textOf(assignment)
    .replace(/^[^=:]*(::[^=]*)?[=:]|\s/g, '')
    .replace(/#[\dA-F]+/gi, (digits) => digits.toLowerCase());

const LEADS: Partial<Record<Override['what'], string>> = {
  setting: 'The setting ',
  'scheme-color': 'The scheme colour ',
};

/** Taking out the first of two equal lines changes nothing, as long as GTK gets from the one to the other. */
export function removeRepeated(context: RuleContext, earlier: Origin, later: Origin): TextEdit[] | undefined {
  const isReached = earlier.file === later.file && !context.isFlawed({ ...earlier, end: later.end + 1 });
  return isReached && earlier.start < later.start ? remove(earlier) : undefined;
}

/** A style looks `@name` up as it is read, so a colour that is set anew counts only for the lines after it. */
const tooLate = ({ key, earlier, later }: Override): Problem => ({
  message: `This \`${key}\` comes too late for the styles above, which keep the colour from ${where(earlier, later)}. Change it there.`,
  origin: later,
});

/** One problem for each chosen assignment of which nothing is left. */
export function* overridden(context: RuleContext, chosen: (override: Override) => boolean): Iterable<Problem> {
  const { theme } = context;
  const overrides = theme.trace.overrides.filter(chosen);
  if (!overrides.length) return;
  const passed = survivors(theme);
  const used = new Set([...theme.trace.colorDefinitions.values()].map(({ origin }) => origin));
  for (const override of overrides) {
    const { what, key, earlier, later } = override;
    // A named colour is a variable: lines between the two may have used the first value.
    if (
      passed.get(earlier) ||
      key.startsWith('color[') ||
      (earlier.file === later.file && earlier.start === later.start)
    )
      continue;
    passed.set(earlier, true);
    const name = what === 'option' ? (/^[^=]*/.exec(textOf(earlier))?.[0].trim() ?? key) : key;
    const subject = `${LEADS[what] ?? ''}\`${name}\``;
    const place = where(later, earlier);
    const severity = earlier.file !== later.file && what !== 'setting' ? 'info' : 'warning';
    if (key === 'engine') {
      // In GTK 1.2 even a block for the same engine starts afresh.
      const message = `The engine block at ${place} replaces this one, so none of these options has an effect.`;
      yield { message, origin: earlier, severity };
    } else if (valueOf(earlier) === valueOf(later)) {
      // An entry of a scheme is only a part of a statement.
      const fix = what === 'scheme-color' ? undefined : removeRepeated(context, earlier, later);
      const message = `${subject} is set again to the same value at ${place}.`;
      yield { message, origin: earlier, severity: 'info', fix };
    } else if (what === 'scheme-color' && used.has(earlier)) {
      if (!used.has(later) && theme.colorScheme.get(key)?.origin === later) yield tooLate(override);
    } else {
      const message = `${subject} is overridden at ${place}, so this value has no effect.`;
      const isOwnLine = what !== 'scheme-color' && earlier.file === later.file;
      yield { message, origin: earlier, severity, suggestions: isOwnLine ? removal(earlier) : undefined };
    }
  }
}

export function overriddenOptions(context: RuleContext, isChosen: (table: OptionTable) => boolean): Iterable<Problem> {
  const { options, overrides } = context.theme.trace;
  const chosen = new OriginMap<boolean>();
  if (overrides.length) for (const { origin, table } of options) chosen.set(origin, isChosen(table));
  return overridden(context, ({ what, earlier }) => what === 'option' && chosen.get(earlier) === true);
}
