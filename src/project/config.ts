import os from 'node:os';
import path from 'node:path';
import { remember } from '../core/memo.js';
import type { Dialect } from '../gtk/states.js';
import { assertConfig, type Config, type ConvertEntry, parseConfig } from './config-file.js';
import { ancestors, readText, realPath, statsOf } from './files.js';
import { type GlobTest, compileGlobs } from './globs.js';
import { type Level, levelsByRule, type RuleCatalogue } from './rule-catalogue.js';

export const CONFIG_NAME = '.gtkrc-tools.json';

export interface FileConfig {
  dialect: Dialect | 'auto';
  rules: Record<string, Level>;
  ignored: boolean;
  /** The absolute path of the baseline. */
  baseline?: string;
  maxWarnings?: number;
  /** The config file that these values come from, if they come from a file. */
  source?: string;
}

/** An entry of `convert` whose paths start at the working directory, as those on a command line do. */
export interface ConfiguredConversion extends Omit<ConvertEntry, 'baseline'> {
  baseline?: string | false;
  scheme?: Record<string, string>;
}

interface LoadedConfig {
  of(absolutePath: string): FileConfig;
  source?: string;
  conversions: ConfiguredConversion[];
}

/** A leading `~/` is the home folder, as in a shell. */
export const withHome = (name: string): string => name.replace(/^~(?=\/|$)/, () => os.homedir());

/** Patterns that start with `~/` or `!~/` are matched from the home folder, and the others from `folder`. */
function globsIn(folder: string, patterns: readonly string[]): GlobTest {
  const isAtHome = (pattern: string): boolean => /^!?~\//.test(pattern);
  const atHome = patterns.filter(isAtHome).map((pattern) => pattern.replace('~', ''));
  const others = patterns.filter((pattern) => !isAtHome(pattern));
  if (!atHome.length) return compileGlobs(folder, others);
  const [inHome, inFolder] = [compileGlobs(realPath(os.homedir()), atHome), compileGlobs(folder, others)];
  return (file) => inHome(file) !== false && (inFolder(file) ?? inHome(file));
}

function conversionIn(folder: string, { scheme, ...flags }: ConvertEntry): ConfiguredConversion {
  const conversion: ConfiguredConversion = flags;
  for (const key of ['input', 'outDir', 'output', 'dark', 'baseline'] as const) {
    const name = flags[key];
    if (name === undefined) continue;
    const relative = path.relative('.', path.resolve(folder, withHome(name)));
    // A lone `-` would mean standard input or output.
    conversion[key] = relative === '-' ? './-' : relative || '.';
  }
  if (flags.noBaseline) conversion.baseline = false;
  if (Array.isArray(scheme)) conversion.scheme = Object.fromEntries(scheme.map((pair) => pair.split(/=(.*)/s, 2)));
  else if (scheme) conversion.scheme = scheme;
  return conversion;
}

function prepare(config: Config, catalogue: RuleCatalogue, source?: string): LoadedConfig {
  const folder = path.resolve(source ? path.dirname(source) : '.');
  const ignores = globsIn(folder, config.ignore ?? []);
  const layers = [{ ...config, files: undefined }, ...(config.overrides ?? [])].map(({ files, dialect, rules }) => ({
    appliesTo: files ? globsIn(folder, files) : () => true,
    dialect,
    rules: rules && levelsByRule(rules, catalogue),
  }));
  const { baseline, maxWarnings } = config;
  const shared = { baseline: baseline && path.resolve(folder, withHome(baseline)), maxWarnings, source };
  return {
    source,
    conversions: (config.convert ?? []).map((entry) => conversionIn(folder, entry)),
    of: (file) =>
      layers
        .filter(({ appliesTo }) => appliesTo(file))
        .reduce<FileConfig>(
          (below, { dialect = below.dialect, rules }) => ({ ...below, dialect, rules: { ...below.rules, ...rules } }),
          { dialect: 'auto', rules: {}, ignored: ignores(file) ?? false, ...shared },
        ),
  };
}

const load = (file: string, catalogue: RuleCatalogue): LoadedConfig =>
  prepare(parseConfig(readText(file), file, catalogue), catalogue, file);

/** Says what applies to each file. */
export class Configuration {
  private readonly given?: LoadedConfig;
  private readonly byFolder = new Map<string, LoadedConfig>();
  private readonly byFile = new Map<string, FileConfig>();

  /** `source` is a config file's path, a config itself, or `false` for none. Left out, each file takes the nearest one. */
  constructor(
    readonly catalogue: RuleCatalogue,
    source?: string | Config | false,
    /** For the rules that a file's config does not name. */
    private readonly defaultLevels: Record<string, Level> = {},
  ) {
    if (typeof source === 'string') this.given = load(source, catalogue);
    else if (source !== undefined) {
      assertConfig(source || {}, catalogue);
      this.given = prepare(source || {}, catalogue);
    }
  }

  of(file: string): FileConfig {
    return remember(this.byFile, file, () => {
      const absolute = path.resolve(file);
      const config = this.inFolder(path.dirname(absolute)).of(absolute);
      return { ...config, rules: { ...this.defaultLevels, ...config.rules } };
    });
  }

  /** The `convert` list of the config that holds in `folder`, and that config's file. */
  conversions(folder = '.'): { source?: string; entries: ConfiguredConversion[] } {
    const { source, conversions } = this.inFolder(path.resolve(folder));
    return { source, entries: conversions };
  }

  private inFolder(folder: string): LoadedConfig {
    if (this.given) return this.given;
    return remember(this.byFolder, folder, () => {
      const file = path.join(folder, CONFIG_NAME);
      if (statsOf(file)) return load(file, this.catalogue);
      const [, parent] = ancestors(folder);
      return parent ? this.inFolder(parent) : prepare({}, this.catalogue);
    });
  }
}
