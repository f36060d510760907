import type { Dialect } from '../gtk/states.js';
import { assertImagesFit } from '../images/bounds.js';
import { checkTheme } from '../lint/check.js';
import type { Config } from '../project/config-file.js';
import { Configuration } from '../project/config.js';
import type { FileReport } from '../project/diagnostic.js';
import { reportTheme } from '../project/filter.js';
import { Refusal } from '../core/refusal.js';
import { ENGINES } from '../engines/registry.js';
import type { Theme } from '../theme/model.js';
import { type ThemeInput, readTheme } from '../theme/read.js';
import { type XenoEnvironment, readXenoEnvironment } from '../engines/xeno/environment.js';
import { RULES } from '../lint/rules/index.js';
import { entryFileOf, themeFolderOf } from '../project/entry-file.js';
import type { Application } from './places/applications/application.js';
import { readCompanions } from './companions.js';
import { companionReports, reportsOf } from './losses/reports.js';
import { type CompleteTheme, completeTheme } from './output/complete-theme.js';
import { loneStylesheet, themeFolder } from './files.js';
import { TARGETS, type Target } from './places/place.js';

export interface ConvertOptions {
  dialect?: Dialect | 'auto';
  /** For a stylesheet, `gtk3` if left out. For a theme, both if left out. */
  target?: Target;
  /** Makes a whole theme of this name, with images and settings, in place of one stylesheet. */
  themeName?: string;
  /** Only what the file itself sets, to go on top of another theme. */
  overridesOnly?: boolean;
  /** After a fatal error, convert what GTK would have read. */
  force?: boolean;
  /** A config file's path, a config, or `false` for none. Left out, the nearest one applies. */
  config?: string | Config | false;
  /** The values of Xenophilia's environment variables. */
  xenoEnvironment?: XenoEnvironment;
}

/** What only the commands know of a theme's folder. */
export interface FolderOptions {
  /** Its real path. */
  destination?: string;
  /** Only what GTK 3 and 4 read. */
  isBare?: boolean;
}

export interface Conversion {
  reports: FileReport[];
  /** Missing after a fatal error. */
  output?: CompleteTheme;
  /** The input, and then the readings of it by applications that have a gtkrc of their own. */
  themes: [Theme, ...Theme[]];
  /** The absolute paths of the rc files and images that were read. */
  sources: string[];
}

/** They are about how the file was saved, and we read past them. */
const NEVER_BLOCKING = ['byte-order-mark', 'encoding', 'line-ending'];

const imagesOf = ({ trace }: Theme): string[] => trace.images.flatMap(({ path }) => path ?? []);

const sourcesOf = (theme: Theme): string[] => [
  ...[...theme.trace.documents.values()].map(({ absolutePath }) => absolutePath),
  ...imagesOf(theme),
];

export function runConversion(given: ThemeInput, options: ConvertOptions, folder: FolderOptions = {}): Conversion {
  const { target, themeName, overridesOnly = false, xenoEnvironment } = options;
  if (target && !TARGETS.includes(target))
    throw new Refusal(`The target must be ${TARGETS.join(' or ')}, not ${target}.`);
  const environment = { ...xenoEnvironment };
  // A bad value is refused even if the theme does not use the engine.
  readXenoEnvironment(environment);
  const configuration = new Configuration(RULES, options.config);
  const input = given.bytes ? given : { path: entryFileOf(given.path, options.dialect) };
  const dialect = options.dialect ?? configuration.of(input.path).dialect;
  const whole = readTheme(input, { dialect, engines: ENGINES, recover: true });
  const findings = checkTheme(whole, configuration).map((finding) =>
    NEVER_BLOCKING.includes(finding.rule) ? { ...finding, fatal: false } : finding,
  );
  const isBroken = findings.some(({ fatal }) => fatal);
  if (isBroken && !options.force)
    return { reports: reportTheme(whole, findings, configuration), themes: [whole], sources: sourcesOf(whole) };

  const theme = isBroken ? readTheme(input, { dialect: whole.dialect, engines: ENGINES, recover: false }) : whole;
  const readsCompanions = !input.bytes && theme.dialect === 'gtk2' && !overridesOnly && target !== 'gtk4';
  const companions = readsCompanions ? readCompanions(input.path) : new Map<Application, Theme>();
  const themes = [theme, ...companions.values()];
  assertImagesFit(input.path, [...new Set(themes.flatMap(imagesOf))]);
  const settings = { overridesOnly, environment, companions };
  const { files, losses, scopes } =
    themeName === undefined ? loneStylesheet(theme, target ?? 'gtk3', settings) : themeFolder(theme, target, settings);
  const reports = [
    ...reportsOf(whole, [...findings, ...losses], configuration),
    ...[...companions.values()].flatMap((companion) => companionReports(whole, companion, losses, configuration)),
  ];
  // Overrides are no theme that could be selected.
  const isSelectable = themeName !== undefined && !overridesOnly && !folder.isBare;
  const source = given.bytes ? undefined : themeFolderOf(given.path, input.path);
  const output = isSelectable
    ? completeTheme(files, scopes, { name: themeName, source, destination: folder.destination })
    : { files, leftOut: [], ignored: [] };
  const read: Conversion['themes'] = [whole, ...companions.values()];
  return { reports, output, themes: read, sources: read.flatMap(sourcesOf) };
}
