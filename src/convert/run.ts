import type { Finding } from '../core/finding.js';
import { Refusal } from '../core/refusal.js';
import { type XenoEnvironment, readXenoEnvironment } from '../engines/xeno/environment.js';
import type { Dialect } from '../gtk/states.js';
import { RULES } from '../lint/rules/index.js';
import type { LintInput } from '../lint/run.js';
import type { CheckedReport } from '../project/baseline.js';
import type { Config } from '../project/config-file.js';
import { Configuration } from '../project/config.js';
import type { FileReport } from '../project/diagnostic.js';
import { reportTheme } from '../project/filter.js';
import type { Theme } from '../theme/model.js';
import type { ThemeInput } from '../theme/read.js';
import { type BorderChoice, BorderSource } from './borders/source.js';
import { type Subject, loneStylesheet, themeFolder } from './files.js';
import { type Input, assertImagesOfInputFit, readInput, sourcesOf } from './input.js';
import { companionReports, reportsOf } from './losses/reports.js';
import { type CompleteTheme, completeTheme } from './output/complete-theme.js';
import { whyNothingIsSet } from './output/sets-nothing.js';
import { TARGETS, type Target } from './places/place.js';
import { isLoss, mergeReports } from './reports.js';
import { assertInScheme, parseScheme, removeFonts } from './tuning.js';

export interface ConvertOptions {
  dialect?: Dialect | 'auto';
  /** For a stylesheet, `gtk3` if left out. For a theme, both if left out. */
  target?: Target;
  /** Makes a whole theme of this name, with images and settings, in place of one stylesheet. */
  themeName?: string;
  /** Only what the file itself sets, to go on top of another theme. */
  overridesOnly?: boolean;
  /** After a fatal error, convert what GTK would have read. */
  partial?: boolean;
  /** The same as `partial`. */
  force?: boolean;
  /** Other values for colours of `gtk-color-scheme`, such as `{ selected_bg_color: '#a02020' }`. */
  scheme?: Record<string, string>;
  /** A second theme, for when dark is preferred. It needs `themeName`. */
  dark?: LintInput;
  /** Leave the user's font alone. */
  noFonts?: boolean;
  /** Let a whole theme's scrollbars hide until the pointer comes near, as is GTK's default. */
  overlayScrollbars?: boolean;
  /** The window manager's border that header bars wear. `auto` prefers xfwm4's. */
  windowBorder?: BorderChoice;
  /** A config file's path, a config, or `false` for none. Left out, the nearest one applies. */
  config?: string | Config | false;
  /** The values of Xenophilia's environment variables. */
  xenoEnvironment?: XenoEnvironment;
}

/** What only the commands know: where the output goes. */
export interface Whereabouts {
  /** The real path of a theme's folder. */
  destination?: string;
  /** The theme is to have only what GTK 3 and 4 read. */
  isBare?: boolean;
  /** The path of a lone stylesheet. */
  stylesheet?: string;
}

export interface Conversion {
  /** With the findings that a baseline knows. */
  reports: CheckedReport[];
  /** Missing after a fatal error. */
  output?: CompleteTheme;
  /** A sentence, if the input sets nothing. */
  emptiness?: string;
  /** The input, and then the other readings: by applications that have a gtkrc of their own, and of the dark theme. */
  themes: [Theme, ...Theme[]];
  /** The absolute paths of the files and folders that the input consists of. */
  sources: string[];
}

export const toThemeInput = (input: LintInput): ThemeInput =>
  typeof input === 'string' ? { path: input } : { path: input.path, bytes: Buffer.from(input.contents) };

function assertOptions({ target, dark, themeName, overridesOnly, xenoEnvironment }: ConvertOptions): void {
  if (target && !TARGETS.includes(target))
    throw new Refusal(`The target must be ${TARGETS.join(' or ')}, not ${target}.`);
  if (dark !== undefined && (themeName === undefined || overridesOnly))
    throw new Refusal('A dark variant is part of a whole theme. It needs --out-dir, without --overrides-only.');
  // A bad value is refused even if the theme does not use the engine.
  readXenoEnvironment({ ...xenoEnvironment });
}

function reportsOfInput(input: Input, losses: readonly Finding[], configuration: Configuration): FileReport[] {
  const { whole, findings, companions } = input;
  return [
    ...reportsOf(whole, [...findings, ...losses], configuration),
    ...[...companions.values()].flatMap((companion) => companionReports(whole, companion, losses, configuration)),
  ];
}

function emptinessOf({ whole, theme, companions, isBroken }: Input): string | undefined {
  const reason = whyNothingIsSet([theme, ...companions.values()]);
  return reason && isBroken ? `${whole.files[0]?.path} sets nothing before its fatal error.` : reason;
}

function subjectOf(input: Input, options: ConvertOptions): Subject {
  const { overridesOnly = false, xenoEnvironment, noFonts, windowBorder } = options;
  const { theme, companions, folder } = input;
  assertImagesOfInputFit(input);
  if (noFonts) [theme, ...companions.values()].forEach(removeFonts);
  const border = overridesOnly ? undefined : new BorderSource(folder, windowBorder, theme);
  return { theme, options: { overridesOnly, environment: { ...xenoEnvironment }, companions, border } };
}

export function runConversion(given: ThemeInput, options: ConvertOptions, where: Whereabouts = {}): Conversion {
  assertOptions(options);
  const { dialect, target, themeName, overridesOnly } = options;
  const configuration = new Configuration(RULES, options.config);
  const scheme = parseScheme(options.scheme ?? {});
  const read = (each: ThemeInput, withCompanions: boolean): Input =>
    readInput(each, configuration, { dialect, scheme, withCompanions });
  const main = read(given, !overridesOnly && target !== 'gtk4');
  const inputs = options.dark === undefined ? [main] : [main, read(toThemeInput(options.dark), false)];

  const themes = inputs.flatMap(({ whole, companions }) => [whole, ...companions.values()]) as Conversion['themes'];
  const sources = themes.flatMap(sourcesOf);
  const checked = (reports: FileReport[]): CheckedReport[] =>
    mergeReports(reports).map((report) => {
      const { baseline } = configuration.of(report.file.path);
      return { ...report, baseline, wasChecked: isLoss };
    });
  if (inputs.some(({ isBroken }) => isBroken) && !options.partial && !options.force) {
    const reports = inputs.flatMap(({ whole, findings }) => reportTheme(whole, findings, configuration));
    return { reports: checked(reports), themes, sources };
  }

  assertInScheme(scheme.keys(), themes);
  const emptiness = inputs.map(emptinessOf).find(Boolean);
  const [light, dark] = inputs.map((input) => subjectOf(input, options)) as [Subject, Subject?];
  const { files, losses, scopes } =
    themeName === undefined
      ? loneStylesheet(light, target ?? 'gtk3', where.stylesheet)
      : themeFolder(light, dark, target, options.overlayScrollbars);
  const borders = [light, dark].flatMap((subject) => subject?.options.border ?? []);
  const reports = checked([
    ...inputs.flatMap((input, index) => reportsOfInput(input, losses[index] ?? [], configuration)),
    ...borders.flatMap((border) => border.reports(configuration)),
  ]);
  // Overrides are no theme that could be selected.
  const output =
    themeName === undefined || overridesOnly || where.isBare
      ? { files, leftOut: [], ignored: [], linked: [] }
      : completeTheme(files, scopes, { name: themeName, source: main.folder, destination: where.destination }, options);
  return {
    reports,
    output,
    emptiness,
    themes,
    sources: [sources, ...borders.map((border) => border.sources), output.linked].flat(),
  };
}
