import type { Origin } from '../../../core/source.js';
import { listed } from '../../../core/suggest.js';
import { isA } from '../../../gtk/classes.js';
import { overriddenOptions } from '../../analysis/overrides.js';
import { reachedClasses } from '../../analysis/reach.js';
import type { RuleContext } from '../../context.js';
import { inEngine, inStyle } from '../../examples.js';
import type { Problem, Rule } from '../../rule.js';
import { xenoWidgets } from '../../analysis/engine-widgets.js';

/** The options that only one class reads. */
const READERS: [option: RegExp, type: string][] = [
  [/^(?:scrollbar|stepper)_/, 'GtkScrollbar'],
  [/^paned_knob/, 'GtkPaned'],
  [/^menu_item_shadow/, 'GtkMenuItem'],
  [/^button_default/, 'GtkButton'],
];

function* forOtherWidgets({ theme }: RuleContext): Iterable<Problem> {
  for (const [style, classes] of reachedClasses(theme.styleAttachments)) {
    if (!classes || style.engine?.name !== 'xeno') continue;
    for (const [key, { origin }] of style.engine.options) {
      const [, reader] = READERS.find(([option]) => option.test(key)) ?? [];
      if (!reader || classes.some((type) => isA(type, reader) || isA(reader, type))) continue;
      const message = `\`${key}\` has no effect: this style is attached only to ${listed(classes, 'and', 4)}, never to a \`${reader}\`.`;
      yield { message, origin };
    }
  }
}

export const xenoNoEffect: Rule = {
  name: 'xeno/no-effect',
  severity: 'warning',
  summary: 'A Xenophilia option has no effect.',
  explanation: `Of two lines that set the same option, the later one wins: so write \`shine = 1.4\` first, and \`shine[ACTIVE] = 1.1\`
after it. \`align\` only places a \`bg_pixmap\`, and does nothing for widgets that have none. An option for one kind of
widget, such as \`scrollbar_knob\`, does nothing in a style that is attached only to other classes.`,
  fix: 'removes the first of two lines that are the same.',
  example: {
    needsAuthor: true,
    dialect: 'gtk1',
    bad: inEngine('xeno', 'align = 0.5 0.5'),
    good: inStyle('bg_pixmap[NORMAL] = "knob.png"', 'engine "xeno" { align = 0.5 0.5 }'),
  },
  unanimous: true,
  needsWholeTheme: true,
  *check(context) {
    for (const problem of overriddenOptions(context, (table) => table.name === 'xeno'))
      yield { ...problem, severity: 'warning' };
    if (context.complete) yield* forOtherWidgets(context);
    const meetsPixmap = new Map<Origin, boolean>();
    for (const { options, pixmaps } of xenoWidgets(context)) {
      const origin = options.get('align')?.origin;
      if (origin && !meetsPixmap.get(origin))
        meetsPixmap.set(
          origin,
          [...pixmaps.values()].some(({ value }) => value !== '<none>'),
        );
    }
    for (const [origin, meets] of context.complete ? meetsPixmap : [])
      if (!meets)
        yield {
          message:
            '`align` has no effect: it places a background pixmap, and no widget with this style has a `bg_pixmap`.',
          origin,
        };
  },
};
