import path from 'node:path';
import { remember } from '../core/memo.js';
import { unlessRefused } from '../core/refusal.js';
import type { SourceFile } from '../core/source.js';
import { ENGINES } from '../engines/registry.js';
import type { Dialect } from '../gtk/states.js';
import { isKnownCompanion, themeBefore } from '../project/companions.js';
import type { Configuration } from '../project/config.js';
import { isFile, type Overlay, realPath } from '../project/files.js';
import { asLocaleVariant } from '../project/locales.js';
import { quoted } from '../syntax/literals.js';
import type { Theme } from '../theme/model.js';
import { readAfter } from '../theme/read-after.js';
import { type ReadOptions, readTheme } from '../theme/read.js';
import { dependsOnTheme } from './orphans.js';

export type CacheOptions = Partial<Pick<ReadOptions, 'dialect' | 'isFixing'>>;

interface Request {
  entry: string;
  /** Read in place of `entry`. */
  text?: string;
  /** The theme that is read first. */
  after?: string;
  /** In place of the configured one. */
  dialect?: Dialect;
  locale?: string;
}

export const lacksNames = ({ findings, trace }: Theme): boolean =>
  findings.some(dependsOnTheme) || trace.styleUses.some(({ style }) => !style);

const stylesEveryWidget = ({ styleAttachments }: Theme): boolean =>
  styleAttachments.some(({ kind, pattern }) => kind === 'class' && pattern === 'GtkWidget');

/** Reads files in each way that GTK comes to read them, once. A file that nobody asked for must not end the run. */
export class ThemeCache {
  private readonly themes = new Map<string, Theme>();
  private readonly requests = new Map<Theme, Request>();
  private readonly filesByRealPath = new Map<Theme, Map<string, SourceFile>>();

  constructor(
    private readonly configuration: Configuration,
    private readonly overlay: Overlay,
    private readonly options: CacheOptions,
  ) {}

  /** An entry file with what GTK reads before it: the file that it is a locale variant of, or a companion's theme. */
  open(entry: string): Theme {
    const variant = asLocaleVariant(entry);
    const base = variant && this.exists(variant.base) && unlessRefused(() => this.open(variant.base));
    if (base) return this.withVariant(base, entry, variant.locale);

    const alone = this.alone(entry);
    const after = themeBefore(entry);
    if (!after || alone.dialect !== 'gtk2' || !this.exists(after)) return alone;
    // The folder may also hold a variant that is a theme of its own.
    const isCompanion = isKnownCompanion(entry) || (lacksNames(alone) && !stylesEveryWidget(alone));
    return (isCompanion && unlessRefused(() => this.read({ entry, after }))) || alone;
  }

  alone(entry: string): Theme {
    return this.read({ entry });
  }

  /** A fragment on its own, but by the GTK that reads `entry`, unless the user has chosen one. */
  inDialectOf(entry: string, fragment: string): Theme {
    const isOpen = this.chosenDialect(fragment) === 'auto';
    const isOld = isOpen && unlessRefused(() => this.open(entry))?.dialect === 'gtk1';
    return isOld ? this.read({ entry: fragment, dialect: 'gtk1' }) : this.alone(fragment);
  }

  /** As if the entry file included the fragment at its end, as it may once a comment mark is taken away. */
  asIfIncluded(entry: string, fragment: string): Theme | undefined {
    const folder = path.dirname(entry);
    const text = [entry, fragment].map((file) => `include ${quoted(path.relative(folder, file))}\n`).join('');
    const name = path.join(folder, `<${this.themes.size}>`);
    const theme = unlessRefused(() => this.read({ entry: name, text, dialect: this.alone(entry).dialect }));
    return theme && this.find(theme, fragment) && theme;
  }

  /** GTK 2 reads a locale's variant after the file that it varies. GTK 1.2 reads it first, so it stands alone. */
  withVariant(theme: Theme, variant: string, locale: string): Theme {
    if (theme.dialect === 'gtk1') return this.read({ entry: variant, dialect: 'gtk1' });
    return this.read({ ...(this.requests.get(theme) as Request), dialect: 'gtk2', locale });
  }

  /** The files that were read only because a companion comes after them. */
  lentFiles(theme: Theme): SourceFile[] {
    const { entry, after } = this.requests.get(theme) as Request;
    const companion = after && this.find(theme, entry);
    return companion ? theme.files.slice(0, theme.files.indexOf(companion)) : [];
  }

  find(theme: Theme, file: string): SourceFile | undefined {
    const index = (): Map<string, SourceFile> =>
      new Map(theme.files.toReversed().map((source) => [realPath(source.path), source]));
    return remember(this.filesByRealPath, theme, index).get(realPath(file));
  }

  exists(file: string): boolean {
    return this.overlay.has(file) || isFile(file);
  }

  private chosenDialect(file: string): Dialect | 'auto' {
    return this.options.dialect ?? this.configuration.of(file).dialect;
  }

  private read(request: Request): Theme {
    const { entry, text, after, dialect, locale } = request;
    const key = JSON.stringify([path.resolve(entry), Boolean(after), dialect, locale]);
    return remember(this.themes, key, () => {
      const options = { ...this.options, engines: ENGINES, recover: true, overlay: this.overlay, locale };
      const bytes = text === undefined ? this.overlay.get(entry) : Buffer.from(text);
      const theme = after
        ? readAfter(after, entry, options)
        : readTheme({ path: entry, bytes }, { ...options, dialect: dialect ?? this.chosenDialect(entry) });
      this.requests.set(theme, request);
      return theme;
    });
  }
}
