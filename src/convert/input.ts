import path from 'node:path';
import type { Finding } from '../core/finding.js';
import { ENGINES } from '../engines/registry.js';
import type { Color } from '../gtk/color.js';
import type { Dialect } from '../gtk/states.js';
import { assertImagesFit } from '../images/bounds.js';
import { checkTheme } from '../lint/check.js';
import type { Configuration } from '../project/config.js';
import { entryFileOf, themeFolderOf } from '../project/entry-file.js';
import { isFile } from '../project/files.js';
import type { Theme } from '../theme/model.js';
import { readAfter } from '../theme/read-after.js';
import { type ThemeInput, readTheme } from '../theme/read.js';
import type { Application } from './places/applications/application.js';
import { APPLICATIONS } from './places/applications/index.js';

/** A theme that is to be converted. */
export interface Input {
  /** Read on past fatal errors, so that all its mistakes are found. */
  whole: Theme;
  findings: Finding[];
  isBroken: boolean;
  /** The theme as GTK reads it: each file only up to its first fatal error. */
  theme: Theme;
  /** The theme as each application that has a gtkrc of its own in it reads it. */
  companions: Map<Application, Theme>;
  /** Missing for a gtkrc that is no part of a theme's folder. */
  folder?: string;
}

interface InputOptions {
  dialect?: Dialect | 'auto';
  scheme: ReadonlyMap<string, Color>;
  withCompanions: boolean;
}

/** These rules are about how a file was saved. GTK may stop there, but we read on, so they stop no conversion. */
const NEVER_BLOCKING = ['byte-order-mark', 'encoding', 'line-ending'];

const imagesOf = ({ trace }: Theme): string[] => trace.images.flatMap((image) => image.path ?? []);

/** The absolute paths of the rc files and images that were read. */
export const sourcesOf = (theme: Theme): string[] => [
  ...[...theme.trace.documents.values()].map(({ absolutePath }) => absolutePath),
  ...imagesOf(theme),
];

export const assertImagesOfInputFit = ({ theme, companions }: Input): void =>
  assertImagesFit(theme.files[0]?.path ?? '', [theme, ...companions.values()].flatMap(imagesOf));

/** A mistake in an application's gtkrc ends only that file. */
function readCompanions(themeFile: string, scheme: InputOptions['scheme']): Input['companions'] {
  const companions: Input['companions'] = new Map();
  const folder = path.dirname(themeFile);
  if (path.basename(path.resolve(folder)) !== 'gtk-2.0' || path.basename(themeFile) !== 'gtkrc') return companions;
  for (const application of APPLICATIONS) {
    const file = application.themeFolder && path.join(folder, '..', application.themeFolder, 'gtkrc');
    if (file && isFile(file))
      companions.set(application, readAfter(themeFile, file, { engines: ENGINES, recover: false, scheme }));
  }
  return companions;
}

export function readInput(given: ThemeInput, configuration: Configuration, options: InputOptions): Input {
  const { scheme } = options;
  const entry = given.bytes ? given : { path: entryFileOf(given.path, options.dialect) };
  const dialect = options.dialect ?? configuration.of(entry.path).dialect;
  const whole = readTheme(entry, { dialect, engines: ENGINES, recover: true, scheme });
  const findings = checkTheme(whole, configuration).map((finding) =>
    NEVER_BLOCKING.includes(finding.rule) ? { ...finding, fatal: false } : finding,
  );
  const isBroken = findings.some(({ fatal }) => fatal);
  const hasCompanions = options.withCompanions && !given.bytes && whole.dialect === 'gtk2';
  return {
    whole,
    findings,
    isBroken,
    theme: isBroken ? readTheme(entry, { dialect: whole.dialect, engines: ENGINES, recover: false, scheme }) : whole,
    companions: hasCompanions ? readCompanions(entry.path, scheme) : new Map(),
    folder: given.bytes ? undefined : themeFolderOf(given.path, entry.path),
  };
}
