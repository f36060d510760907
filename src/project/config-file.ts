import type { Dialect } from '../gtk/states.js';
import { type Check, isObject, listOf, mustBe, objectOf, oneOf, wrong } from './json-checks.js';
import { parseJsonFile } from './json-file.js';
import { type Level, type RuleCatalogue, ruleSelectors } from './rule-catalogue.js';

export const LEVELS = ['error', 'warning', 'info', 'off'] as const;
export const DIALECTS = ['auto', 'gtk1', 'gtk2'] as const;
export const FORMATS = ['pretty', 'compact', 'json', 'github', 'sarif', 'gitlab'] as const;
export const WINDOW_BORDERS = ['auto', 'xfwm4', 'metacity', 'none'] as const;
export const CONVERT_SWITCHES = [
  'overridesOnly',
  'overlayScrollbars',
  'noFonts',
  'fonts',
  'noBaseline',
  'partial',
  'force',
  'check',
  'strict',
  'quiet',
  'color',
  'xenoEnv',
] as const;

export interface ConfigValues {
  dialect?: Dialect | 'auto';
  /** By a rule's name, or by a group such as `engine/*`. */
  rules?: Record<string, Level | 'warn'>;
}

/** One run of `convert`: its input, and its flags in camel case. */
export interface ConvertEntry extends Partial<Record<(typeof CONVERT_SWITCHES)[number], boolean>> {
  input: string;
  outDir?: string;
  output?: string;
  dark?: string;
  /** In place of the config's own. */
  baseline?: string;
  dialect?: Dialect | 'auto';
  target?: 'gtk3' | 'gtk4';
  format?: (typeof FORMATS)[number];
  windowBorder?: (typeof WINDOW_BORDERS)[number];
  /** Colours by name, or a list of `NAME=COLOUR` as on the command line. */
  scheme?: Record<string, string> | string[];
}

/** The contents of `.gtkrc-tools.json`. Its paths start at its own folder, or with `~/` at the home folder. */
export interface Config extends ConfigValues {
  ignore?: string[];
  baseline?: string;
  maxWarnings?: number;
  overrides?: (ConfigValues & { files: string[] })[];
  convert?: ConvertEntry[];
}

const isString = (value: unknown): value is string => typeof value === 'string';

const string = mustBe('a string', isString);
const boolean = mustBe('`true` or `false`', (value) => typeof value === 'boolean');
const wholeNumber = mustBe('a whole number from 0 up', (value) => Number.isInteger(value) && Number(value) >= 0);
const nameOf = (kind: string): Check => mustBe(`the name of ${kind}`, (value) => value && isString(value));

const scheme = mustBe('colours by name, such as `{ "bg_color": "#dcdad5" }`', (value) =>
  Array.isArray(value)
    ? value.every((item) => isString(item) && /^[^=]+=./.test(item))
    : isObject(value) && Object.values(value).every((color) => color && isString(color)),
);

const convertKeys = objectOf(
  'key',
  {
    input: nameOf("a gtkrc or a theme's folder"),
    dark: nameOf("a gtkrc or a theme's folder"),
    outDir: nameOf('a folder'),
    output: nameOf('a file'),
    baseline: nameOf('a file'),
    dialect: oneOf(DIALECTS),
    target: oneOf(['gtk3', 'gtk4']),
    format: oneOf(FORMATS),
    windowBorder: oneOf(WINDOW_BORDERS),
    scheme,
    ...Object.fromEntries(CONVERT_SWITCHES.map((name) => [name, boolean])),
  },
  'input',
);

const convertEntry: Check = (value, place) => {
  convertKeys(value, place);
  const { outDir, output } = value as ConvertEntry;
  if (!outDir && !output) wrong(place, 'needs `outDir` for a whole theme, or `output` for one stylesheet.');
  if (outDir && output) wrong(place, 'has both `outDir` and `output`. Make two entries of it.', [...place, 'output']);
};

export function assertConfig(value: unknown, catalogue: RuleCatalogue): asserts value is Config {
  const level = oneOf(LEVELS, ['warn']);
  const values = {
    dialect: oneOf(DIALECTS),
    rules: objectOf('rule', Object.fromEntries(ruleSelectors(catalogue).map((name) => [name, level]))),
  };
  objectOf('key', {
    ...values,
    $schema: string,
    ignore: listOf(string),
    baseline: nameOf('a file'),
    maxWarnings: wholeNumber,
    overrides: listOf(objectOf('key', { ...values, files: listOf(string) }, 'files')),
    convert: listOf(convertEntry),
  })(value, []);
}

export const parseConfig = (contents: string, path: string, catalogue: RuleCatalogue): Config =>
  parseJsonFile(contents, path, (config) => {
    assertConfig(config, catalogue);
    return config;
  });
