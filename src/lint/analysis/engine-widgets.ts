import { isA, isAbstract, widgetClasses } from '../../gtk/classes.js';
import type { Dialect } from '../../gtk/states.js';
import { oncePer, remember } from '../../core/memo.js';
import { xenoOptions } from '../../engines/xeno/options.js';
import { type StyleAttachment, Cascade, type PathStep } from '../../theme/cascade.js';
import { type MergedStyle, mergeStyles } from '../../theme/merge.js';
import type { OptionValues, Style, Theme } from '../../theme/model.js';
import type { RuleContext } from '../context.js';
import { styleAt, type WidgetPath } from './widget-style.js';

export interface SampledWidget {
  /** For a message. */
  widget: string;
  style: MergedStyle;
}

export interface EngineWidget extends Pick<MergedStyle, 'pixmaps'>, Pick<SampledWidget, 'widget'> {
  options: OptionValues;
}

/** Each path is tried on every statement, so a theme with very many gets fewer paths. */
const MOST_TRIES = 200_000;
const WINDOW: PathStep = { type: 'GtkWindow' };

/** Paths that the statement is likely to match. The cascade decides whether it does. */
function witnesses({ kind, pattern }: StyleAttachment, classes: readonly string[]): WidgetPath[] {
  const stepOf = (piece: string): PathStep => {
    const type = classes.includes(piece) ? piece : classes.find((name) => name.includes(piece));
    if (type) return { type };
    return kind === 'widget' ? { type: 'GtkEventBox', name: piece } : { type: piece };
  };
  const literal = pattern.replaceAll('?', 'x').replace(/[<>]/g, '');
  return [literal.split(/[.*]/), literal.replaceAll('*', '').split('.')].flatMap((pieces): WidgetPath[] => {
    const [first, ...rest] = pieces.filter(Boolean).map(stepOf);
    if (!first) return [];
    const fromWindow = kind === 'class' || pattern.startsWith('*');
    const path: WidgetPath = fromWindow
      ? [WINDOW, first, ...rest]
      : [first.name ? { ...first, ...WINDOW } : first, ...rest];
    return pattern.endsWith('*') ? [path, [...path, { type: 'GtkLabel' }], [...path, { type: 'GtkButton' }]] : [path];
  });
}

function* samplePaths(attachments: readonly StyleAttachment[], dialect: Dialect): Iterable<WidgetPath> {
  const classes = widgetClasses(dialect).filter((type) => !isAbstract(type, dialect));
  for (const type of ['GtkWindow', ...classes]) yield isA(type, 'GtkWindow', dialect) ? [{ type }] : [WINDOW, { type }];
  for (const attachment of attachments) yield* witnesses(attachment, classes);
}

type Attachments = Pick<Theme, 'dialect' | 'styleAttachments'>;

/** What one widget of each class gets, and some for each pattern: each result with the first widget that gets it. */
export function sampleStyles(theme: Attachments): { widgets: Map<MergedStyle, PathStep>; common: MergedStyle } {
  const { dialect, styleAttachments } = theme;
  const cascade = new Cascade(theme);
  const widgets = new Map<MergedStyle, PathStep>();
  let tries = 0;
  for (const path of samplePaths(styleAttachments, dialect)) {
    if ((tries += styleAttachments.length * path.length) > MOST_TRIES) break;
    remember(widgets, styleAt(cascade, path, dialect).style, () => path.at(-1) ?? WINDOW);
  }
  return { widgets, common: cascade.at([{ type: 'GtkWidget' }]).style };
}

export const isXeno = ({ engine }: Pick<Style, 'engine'>): boolean => engine?.name === xenoOptions.name;

/** A sample of the widgets, if the theme uses Xenophilia. */
export const sampledWidgets = oncePer(({ theme }: RuleContext): SampledWidget[] => {
  const xenoStyles = [...theme.styles.values()].filter(isXeno);
  if (!xenoStyles.length) return [];
  const styleAttachments = theme.styleAttachments.filter(
    ({ target }) => target.engine || target.pixmaps.size || target.parent,
  );
  const { widgets, common } = sampleStyles({ dialect: theme.dialect, styleAttachments });
  const sampled = [...widgets].map(([style, { type, name }]) => ({
    style,
    widget: name ? `a widget named \`${name}\`` : `a \`${type}\``,
  }));

  // A style that no path reached is judged on top of what every widget has.
  const reached = new Set<Style>(sampled.flatMap(({ style }) => style.styles));
  for (const style of xenoStyles.filter((each) => !reached.has(each)))
    sampled.push({ style: mergeStyles([style, { ...style, ...common }]), widget: `the style \`${style.name}\`` });
  return sampled;
});

/** Those that Xenophilia draws, with the options that they get. */
export const xenoWidgets = (context: RuleContext): EngineWidget[] =>
  sampledWidgets(context).flatMap(({ widget, style: { engine, pixmaps } }) =>
    engine?.name === xenoOptions.name ? { widget, options: engine.options, pixmaps } : [],
  );
