import { entryFileOf } from '../project/entry-file.js';
import { isA, isKnownClass, widgetClasses } from '../gtk/classes.js';
import type { Color } from '../gtk/color.js';
import type { Dialect } from '../gtk/states.js';
import { Configuration } from '../project/config.js';
import { isEntryFile } from '../project/discover.js';
import { Overlay } from '../project/files.js';
import { inspect, type Row } from '../lint/inspect.js';
import { lineOf } from '../core/position.js';
import { Readings } from '../lint/readings.js';
import { parseWidgetPath, type WidgetPath } from '../lint/analysis/widget-style.js';
import { Refusal } from '../core/refusal.js';
import { printable, toJson } from '../report/escape.js';
import { didYouMean, nearest } from '../core/suggest.js';
import { ENGINES } from '../engines/registry.js';
import { RULES } from '../lint/rules/index.js';
import { readTheme } from '../theme/read.js';
import type { LintFlags } from './lint.js';
import { swatch, SWATCH_WIDTH } from './swatch.js';
import { EXIT, tell, wantsColor } from './terminal.js';

export type InspectFlags = Pick<LintFlags, 'dialect' | 'config' | 'color'> & { format: 'pretty' | 'json' };

const WIDEST_COLUMN = 44;

const widest = (texts: string[]): number =>
  texts.reduce((width, { length }) => Math.min(WIDEST_COLUMN, Math.max(width, length)), 0);

function table(title: string, rows: Row[], hasSwatches = false): string {
  const nameWidth = widest(rows.map(({ name }) => printable(name)));
  const valueWidth = widest(rows.map(({ value }) => printable(value)));
  const mostSwatches = hasSwatches ? rows.reduce((most, { colors = [] }) => Math.max(most, colors.length), 0) : 0;
  const swatches = (colors: Color[]): string =>
    ' '.repeat((mostSwatches - colors.length) * SWATCH_WIDTH) + colors.map(swatch).join('');
  const lines = rows.map(({ name, value, file, line, colors = [] }) => {
    const shown = printable(value).padEnd(valueWidth);
    return [
      printable(name).padEnd(nameWidth),
      mostSwatches ? `${swatches(colors)} ${shown}` : shown,
      file ? printable(`${file}:${line}`) : '(default)',
    ].join('  ');
  });
  return `${[title, ...(lines.length ? lines : ['none'])].join('\n  ')}\n`;
}

const asData = (rows: Row[]): Row[] => rows.map(({ name, value, file, line }) => ({ name, value, file, line }));

/** Patterns match from the window down, so a path that starts at another of GTK's widgets is put into one. */
function wholePath(text: string, dialect: Dialect): WidgetPath {
  const path = parseWidgetPath(text);
  if (path.some(({ type }) => !/^[\w+-]+$/.test(type)))
    throw new Refusal(
      `\`${text}\` is not a widget path. Write classes from the window down, as in GtkWindow.GtkButton#name.GtkLabel.`,
    );
  for (const { type } of path.filter((step) => !isKnownClass(step.type, dialect)))
    tell(
      `\`${type}\` is not one of GTK's classes, so it counts as a plain GtkWidget.${didYouMean(nearest(type, widgetClasses(dialect)))}`,
    );
  const { type } = path[0];
  return isKnownClass(type, dialect) && !isA(type, 'GtkWindow', dialect) ? [{ type: 'GtkWindow' }, ...path] : path;
}

/** The nearest theme that includes a fragment, and any other file itself. */
function entryAround(file: string, configuration: Configuration, { dialect }: InspectFlags): string {
  if (isEntryFile(file)) return file;
  const readings = new Readings(configuration, new Overlay(), { dialect });
  readings.add(file);
  return readings.all.find(({ detached }) => !detached)?.theme.files[0]?.path ?? file;
}

export function inspectCommand(input: string, widget: string, flags: InspectFlags): number {
  const configuration = new Configuration(RULES, flags.config);
  const file = entryAround(entryFileOf(input, flags.dialect), configuration, flags);
  const dialect = flags.dialect ?? configuration.of(file).dialect;
  const theme = readTheme({ path: file }, { dialect, engines: ENGINES, recover: false });
  const path = wholePath(widget, theme.dialect);
  const { styles, values } = inspect(theme, path);
  const shown = path.map(({ type, name }) => (name ? `${type}#${name}` : type)).join('.');
  if (flags.format === 'json') {
    process.stdout.write(toJson({ widget: shown, styles: asData(styles), values: asData(values) }));
  } else {
    const hasSwatches = wantsColor(process.stdout, flags.color);
    const tables = [table('Styles, highest precedence first', styles), table('Values', values, hasSwatches)];
    process.stdout.write([`${printable(shown)}\n`, ...tables].join('\n'));
  }

  const stops = theme.findings.filter(({ fatal }) => fatal);
  for (const { origin, message } of stops) tell(`${origin.file.path}:${lineOf(origin.file, origin.start)}: ${message}`);
  return stops.length ? EXIT.findings : EXIT.fine;
}
