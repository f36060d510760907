import { isA, isAbstract, widgetClasses } from '../../gtk/classes.js';
import type { Dialect } from '../../gtk/states.js';
import { remember } from '../../core/memo.js';
import { type StyleAttachment, Cascade, type PathStep } from '../../theme/cascade.js';
import { type MergedStyle, mergeStyles } from '../../theme/merge.js';
import type { OptionValues, Style } from '../../theme/model.js';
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

export function* samplePaths(attachments: readonly StyleAttachment[], dialect: Dialect): Iterable<WidgetPath> {
  const classes = widgetClasses(dialect).filter((type) => !isAbstract(type, dialect));
  for (const type of ['GtkWindow', ...classes]) yield isA(type, 'GtkWindow', dialect) ? [{ type }] : [WINDOW, { type }];
  for (const attachment of attachments) yield* witnesses(attachment, classes);
}

function sample(engineName: string, { theme }: RuleContext): SampledWidget[] {
  const engineStyles = [...theme.styles.values()].filter(({ engine }) => engine?.name === engineName);
  if (!engineStyles.length) return [];
  const styleAttachments = theme.styleAttachments.filter(
    ({ target }) => target.engine || target.pixmaps.size || target.parent,
  );
  const cascade = new Cascade({ dialect: theme.dialect, styleAttachments });
  const merged = new Map<MergedStyle, string>();
  let tries = 0;
  for (const path of samplePaths(styleAttachments, theme.dialect)) {
    if ((tries += styleAttachments.length * path.length) > MOST_TRIES) break;
    const { type, name } = path.at(-1) ?? WINDOW;
    remember(merged, styleAt(cascade, path, theme.dialect).style, () =>
      name ? `a widget named \`${name}\`` : `a \`${type}\``,
    );
  }

  // A style that no path reached is judged on top of what every widget has.
  const reached = new Set<Style>([...merged.keys()].flatMap(({ styles }) => styles));
  const common = cascade.at([{ type: 'GtkWidget' }]).style;
  for (const style of engineStyles)
    if (!reached.has(style)) merged.set(mergeStyles([style, { ...style, ...common }]), `the style \`${style.name}\``);
  return [...merged].map(([style, widget]) => ({ widget, style }));
}

const samples = new WeakMap<RuleContext, Map<string, SampledWidget[]>>();

/** If the theme uses an engine: one widget of each class and some for each pattern, with all their styles together. */
export function sampledWidgets(engineName: string, context: RuleContext): SampledWidget[] {
  const byEngine = remember(samples, context, () => new Map<string, SampledWidget[]>());
  return remember(byEngine, engineName, () => sample(engineName, context));
}

/** Those that the engine draws, with the options that they get. */
export const widgetsDrawnBy = (engineName: string, context: RuleContext): EngineWidget[] =>
  sampledWidgets(engineName, context).flatMap(({ widget, style: { engine, pixmaps } }) =>
    engine?.name === engineName ? { widget, options: engine.options, pixmaps } : [],
  );
