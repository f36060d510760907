import path from 'node:path';
import { remember } from '../core/memo.js';
import { unlessRefused } from '../core/refusal.js';
import type { SourceFile } from '../core/source.js';
import type { Theme } from '../theme/model.js';
import type { Configuration } from '../project/config.js';
import { isEntryFile, isMetadata, isVariant, looksLikeGtkrc } from '../project/discover.js';
import { type Overlay, realPath, skim } from '../project/files.js';
import { HostSearch } from '../project/hosts.js';
import { asLocaleVariant, LocaleSearch } from '../project/locales.js';
import { type CacheOptions, lacksNames, ThemeCache } from './theme-cache.js';

export const STDIN = '<stdin>';

/** A theme that was read for the sake of some of its files. */
export interface Reading {
  theme: Theme;
  /** The files that were asked for, and all that they include. */
  own: Set<SourceFile>;
  /** The files of a theme that only lends its names to a companion. */
  lent: ReadonlySet<SourceFile>;
  /** No file includes the fragment that was asked for, so the rest of `theme` only lends it names. */
  detached: boolean;
}

export interface ReadingOptions extends CacheOptions {
  /** Pass over a file that no theme includes and that does not look like a gtkrc by its name and contents. */
  skipUnrelated?: boolean;
}

type Host = Pick<Reading, 'theme' | 'detached'>;

const isThemeRoot = (file: string): boolean =>
  file === STDIN || /[\\/]gtk(-[12]\.\d)?[\\/]gtkrc$/.test(path.resolve(file));

/** Reads each file that is added within the themes that include it, and each theme once. */
export class Readings {
  private readonly themes: ThemeCache;
  private readonly readings = new Map<Theme, Reading>();
  private readonly includers = new Map<string, boolean>();
  private readonly hosts = new HostSearch();
  private readonly locales = new LocaleSearch();

  constructor(
    configuration: Configuration,
    private readonly overlay: Overlay,
    private readonly options: ReadingOptions,
  ) {
    this.themes = new ThemeCache(configuration, overlay, options);
  }

  get all(): Reading[] {
    return [...this.readings.values()];
  }

  add(file: string): void {
    if (isMetadata(file)) return;
    for (const host of this.hostsOf(file)) {
      const claimed = this.claim(host, file);
      this.addLocaleVariants(host, claimed);
    }
  }

  private addLocaleVariants({ theme, detached }: Host, files: readonly SourceFile[]): void {
    // GTK 1.2 looks for no variant of an included file.
    const varied = theme.dialect === 'gtk1' ? files.filter((file) => file === theme.files[0]) : files;
    for (const file of varied) {
      for (const locale of this.locales.localesOf(file.path)) {
        const variant = `${file.path}.${locale}`;
        this.claim({ theme: this.themes.withVariant(theme, variant, locale), detached }, variant);
      }
    }
  }

  /** The themes within which to check a file. */
  private hostsOf(file: string): Host[] {
    const variant = asLocaleVariant(file);
    if (variant && this.themes.exists(variant.base)) {
      const vary = (theme: Theme): Theme => this.themes.withVariant(theme, file, variant.locale);
      return this.hostsOf(variant.base).map((host) => ({ ...host, theme: vary(host.theme) }));
    }
    if (isThemeRoot(file)) return [{ theme: this.themes.open(file), detached: false }];

    const isEntry = isEntryFile(file);
    const near = this.hosts.near(file);
    let includers = this.includersAmong(near, file);
    if (!includers.length && !isEntry) includers = this.includersAmong(this.hosts.far(file), file);
    if (includers.length) return includers.map((theme) => ({ theme, detached: false }));
    if (isEntry) return [{ theme: this.themes.open(file), detached: false }];

    if (this.options.skipUnrelated && !(file.endsWith('rc') && looksLikeGtkrc(file)) && !isVariant(file)) return [];
    const neighbour = near.find((entry) => path.basename(entry) === 'gtkrc');
    if (!neighbour) return [{ theme: this.themes.alone(file), detached: false }];
    const alone = this.themes.inDialectOf(neighbour, file);
    const borrowing = lacksNames(alone) && this.themes.asIfIncluded(neighbour, file);
    return [{ theme: borrowing || alone, detached: true }];
  }

  /** Makes the file and all that it includes the reading's own, and gives those that were not yet. */
  private claim({ theme, detached }: Host, file: string): SourceFile[] {
    const { own } = remember(this.readings, theme, () => ({
      theme,
      own: new Set<SourceFile>(),
      lent: new Set(this.themes.lentFiles(theme)),
      detached,
    }));
    const ownBefore = own.size;
    const take = (source: SourceFile | undefined): void => {
      if (!source || own.has(source)) return;
      own.add(source);
      for (const include of theme.trace.includes) if (include.origin.file === source) take(include.file);
    };
    take(this.themes.find(theme, file));
    return [...own].slice(ownBefore);
  }

  /** The outermost of the candidates that include the file. */
  private includersAmong(candidates: string[], file: string): Theme[] {
    const includers = candidates.flatMap((entry) => {
      if (!this.mayInclude(entry) || realPath(entry) === realPath(file)) return [];
      const theme = unlessRefused(() => this.themes.open(entry));
      return theme && this.includes(theme, file) ? { entry, theme } : [];
    });
    const isInner = ({ entry, theme }: (typeof includers)[number]): boolean =>
      !isThemeRoot(entry) &&
      includers.some((other) => this.includes(other.theme, entry) && !this.includes(theme, other.entry));
    return includers.filter((includer) => !isInner(includer)).map(({ theme }) => theme);
  }

  private includes(theme: Theme, file: string): boolean {
    const source = this.themes.find(theme, file);
    if (!source || this.themes.lentFiles(theme).includes(source)) return false;
    return theme.trace.includes.some((include) => include.file === source);
  }

  private mayInclude(entry: string): boolean {
    return remember(this.includers, entry, () => this.overlay.has(entry) || skim(entry).includes('include'));
  }
}
