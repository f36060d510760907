import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { lint, Refusal } from '../../src/index.js';
import {
  assertConfig,
  CONVERT_SWITCHES,
  DIALECTS,
  FORMATS,
  LEVELS,
  WINDOW_BORDERS,
} from '../../src/project/config-file.js';
import { Configuration } from '../../src/project/config.js';
import { ruleSelectors } from '../../src/project/rule-catalogue.js';
import { RULES } from '../../src/lint/rules/index.js';
import { diagnosticsOf, folderWith, placesIn, ROOT, rulesOf, styled } from './helpers.js';

const globs = (description: string) => ({ description, type: 'array', items: { type: 'string' } });
const name = (description: string) => ({ description, type: 'string', minLength: 1 });
const values = { dialect: { $ref: '#/definitions/dialect' }, rules: { $ref: '#/definitions/rules' } };

const SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  allowComments: true,
  title: '.gtkrc-tools.json',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    ...values,
    ignore: globs('Files that are not reported on, as patterns in .gitignore syntax.'),
    baseline: name("The file of known findings, from this file's folder or from ~/."),
    maxWarnings: { description: '`lint` exits 1 when there are more warnings.', type: 'integer', minimum: 0 },
    convert: {
      description: "What `convert` does when it is given no input. Paths start at this file's folder, or at ~/.",
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['input'],
        oneOf: [{ required: ['outDir'] }, { required: ['output'] }],
        properties: {
          input: name("A gtkrc or a theme's folder."),
          outDir: name('The folder to write a whole theme to.'),
          output: name('The file to write one stylesheet to.'),
          dark: name('A second theme, which becomes gtk-dark.css.'),
          baseline: name("A baseline in place of the config's own."),
          dialect: values.dialect,
          target: { description: 'The GTK to write for.', enum: ['gtk3', 'gtk4'] },
          format: { description: 'How to report the findings.', enum: FORMATS },
          windowBorder: { description: 'The window border that title bars take after.', enum: WINDOW_BORDERS },
          scheme: {
            description: "Colours that replace those of the theme's gtk-color-scheme.",
            anyOf: [
              { type: 'object', additionalProperties: { type: 'string', minLength: 1 } },
              { type: 'array', items: { type: 'string', pattern: '^[^=]+=.' } },
            ],
          },
          ...Object.fromEntries(
            CONVERT_SWITCHES.map((key) => [
              key,
              {
                description:
                  key === 'fonts' ? '`false` is as --no-fonts.' : `As --${key.replace(/[A-Z]/, '-$&').toLowerCase()}.`,
                type: 'boolean',
              },
            ]),
          ),
        },
      },
    },
    overrides: {
      description: 'Values for some files only. A later entry wins.',
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['files'],
        properties: { files: globs('The files that this is for, as patterns in .gitignore syntax.'), ...values },
      },
    },
  },
  definitions: {
    dialect: { description: 'The GTK version that reads the files.', enum: DIALECTS, default: 'auto' },
    rules: {
      description: "Each rule's severity.",
      type: 'object',
      additionalProperties: false,
      properties: Object.fromEntries(
        ruleSelectors(RULES).map((selector) => {
          const { summary = 'Each rule of this group that is not named itself.', severity } = RULES.get(selector) ?? {};
          return [selector, { description: summary, enum: [...LEVELS, 'warn'], default: severity }];
        }),
      ),
    },
  },
};

const TYPO = 'gtk-cursor-blnk = 0\n';

describe('the schema', () => {
  const accepts = new Ajv({ keywords: ['allowComments'] }).compile(SCHEMA);

  // `npm run docs` writes the file.
  test('is shipped as schema.json', async () => {
    await expect(`${JSON.stringify(SCHEMA, undefined, 2)}\n`).toMatchFileSnapshot(path.join(ROOT, 'schema.json'));
  });

  test.each([
    {},
    { $schema: './schema.json', dialect: 'gtk1', ignore: ['build/'], rules: { 'unused-style': 'off' } },
    { baseline: 'gtkrc-baseline.json', maxWarnings: 0, rules: { 'engine/*': 'warn', 'convert/*': 'off' } },
    { convert: [{ input: 'a', outDir: 'b', dark: 'c', scheme: { bg_color: 'red' }, windowBorder: 'none' }] },
    { convert: [{ input: 'a', output: 'b.css', scheme: ['bg_color=red'], noFonts: true, partial: false }] },
    { overrides: [{ files: ['*.rc'], dialect: 'auto', rules: { 'xeno/no-effect': 'error' } }] },
  ])('accepts %j, as the linter does', (config) => {
    expect(accepts(config)).toBe(true);
    expect(() => assertConfig(config, RULES)).not.toThrow();
  });

  test.each([
    [[], 'must be an object'],
    [{ rule: {} }, 'Did you mean `rules`?'],
    [{ rules: { 'unused-styles': 'off' } }, 'Did you mean `unused-style`?'],
    [{ rules: { constructor: 'off' } }, 'unknown rule `constructor`'],
    [{ rules: { 'unused-style': 'on' } }, '`rules.unused-style` must be `error`, `warning`, `info` or `off`'],
    [{ rules: { 'engines/*': 'off' } }, 'Did you mean `engine/*`?'],
    [{ maxWarnings: -1 }, '`maxWarnings` must be a whole number from 0 up'],
    [{ maxWarnings: '0' }, '`maxWarnings` must be a whole number from 0 up'],
    [{ convert: [{ outDir: 'b' }] }, '`convert[0]` needs `input`'],
    [{ convert: [{ input: 'a' }] }, '`convert[0]` needs `outDir`'],
    [{ convert: [{ input: 'a', outDir: 'b', output: 'c' }] }, 'has both `outDir` and `output`'],
    [{ convert: [{ input: 'a', 'out-dir': 'b' }] }, 'Did you mean `outDir`?'],
    [{ convert: [{ input: 'a', outDir: 'b', strict: 'yes' }] }, '`convert[0].strict` must be `true` or `false`'],
    [{ convert: [{ input: 'a', outDir: 'b', scheme: ['red'] }] }, '`convert[0].scheme` must be colours by name'],
    [{ dialect: 'gtk3' }, '`dialect` must be'],
    [{ baseline: '' }, '`baseline` must be the name of a file'],
    [{ ignore: 'build' }, '`ignore` must be a list'],
    [{ overrides: [{ rules: {} }] }, '`overrides[0]` needs `files`'],
    [{ overrides: [{ files: [1] }] }, '`overrides[0].files[0]` must be a string'],
  ])('refuses %j, as the linter does', (config, message) => {
    expect(accepts(config)).toBe(false);
    expect(() => assertConfig(config, RULES)).toThrow(message);
  });
});

describe('a config', () => {
  const withConfig = (config: object, files: Record<string, string>) =>
    folderWith({ '.gtkrc-tools.json': JSON.stringify(config), ...files });

  test('sets severities, and switches rules off and on', () => {
    expect(diagnosticsOf(TYPO, { config: { rules: { 'misspelled-setting': 'error' } } })).toMatchObject([
      { severity: 'error', fatal: false },
    ]);
    expect(rulesOf(TYPO, { config: { rules: { 'misspelled-setting': 'off' } } })).toEqual([]);
    expect(
      rulesOf(styled('GtkMenuBar::window-dragging = 1'), { config: { rules: { 'unknown-property': 'info' } } }),
    ).toEqual(['unknown-property']);
  });

  test('sets a group of rules, but a rule by its name first, and an override last', () => {
    const rules = { 'engine/missing-file': 'warn', 'engine/*': 'off' } as const;
    const overrides = [{ files: ['b.rc'], rules: { 'engine/*': 'info' } as const }];
    const configuration = new Configuration(RULES, { rules, overrides });
    expect(configuration.of('a.rc').rules).toMatchObject({
      'engine/missing-file': 'warning',
      'engine/older-name': 'off',
    });
    expect(configuration.of('a.rc').rules).not.toHaveProperty('xeno/older-name');
    expect(configuration.of('b.rc').rules).toMatchObject({ 'engine/missing-file': 'info' });
  });

  test('has conversions whose paths start at its own folder, also for a command in a folder below', () => {
    const convert = [
      { input: '.', outDir: '../out', dark: 'dark', scheme: ['bg_color=#fff'], strict: true, baseline: 'b.json' },
    ];
    const folder = withConfig({ convert }, { 'below/gtkrc': '' });
    const from = (name: string) => path.relative('.', path.join(folder, name));
    expect(new Configuration(RULES).conversions(path.join(folder, 'below'))).toEqual({
      source: path.join(folder, '.gtkrc-tools.json'),
      entries: [
        {
          input: from('.'),
          outDir: from('../out'),
          dark: from('dark'),
          scheme: { bg_color: '#fff' },
          strict: true,
          baseline: from('b.json'),
        },
      ],
    });
  });

  test('makes a fatal error that it turns into a warning no longer fatal', () => {
    expect(diagnosticsOf('7', { config: { rules: { 'syntax-error': 'warning' } } })).toMatchObject([
      { severity: 'warning', fatal: false },
    ]);
  });

  test('is the nearest one above each file, unless there is to be none', () => {
    const folder = withConfig(
      { rules: { 'misspelled-setting': 'off' } },
      { 'a/gtkrc': TYPO, 'b/gtkrc': TYPO, 'b/.gtkrc-tools.json': '{}' },
    );
    expect(placesIn(folder, ['.'])).toEqual(['b/gtkrc:1 misspelled-setting']);
    expect(placesIn(folder, ['.'], { config: false })).toHaveLength(2);
  });

  test('ignores a file even when it is named, and still reads what it defines', () => {
    const folder = withConfig(
      { ignore: ['vendor/'] },
      { gtkrc: 'include "vendor/base.rc"\nclass "GtkButton" style "base"', 'vendor/base.rc': `${TYPO}style "base" {}` },
    );
    expect(placesIn(folder, ['gtkrc', 'vendor/base.rc'])).toEqual([]);
  });

  test('applies overrides by path, the later one last', () => {
    const overrides = [
      { files: ['*.rc'], rules: { 'misspelled-setting': 'off' } },
      { files: ['/b.rc'], rules: { 'misspelled-setting': 'info' } },
    ];
    const files = { gtkrc: 'include "a.rc"\ninclude "b.rc"', 'a.rc': TYPO, 'b.rc': 'gtk-error-bel = 0' };
    expect(placesIn(withConfig({ overrides }, files), ['gtkrc'])).toEqual(['b.rc:1 misspelled-setting']);
  });

  test('chooses the dialect, and the option wins over it', () => {
    const folder = withConfig({ dialect: 'gtk1' }, { gtkrc: styled('xthickness = 1') });
    expect(placesIn(folder, ['gtkrc'])).toEqual(['gtkrc:2 gtk2-only']);
    expect(placesIn(folder, ['gtkrc'], { dialect: 'gtk2' })).toEqual([]);
  });

  test('that is not JSON is refused at its line', () => {
    const folder = folderWith({ '.gtkrc-tools.json': '{\n "rules": {},\n}', gtkrc: '' });
    expect(() => lint(folder)).toThrow(Refusal);
    expect(() => lint(folder)).toThrow(/\.gtkrc-tools\.json:3:1: This is not JSON/);
  });
});

describe('a config as people save it', () => {
  const OFF = '{ "rules": { "misspelled-setting": "off" } }';
  const lintWith = (config: string | Uint8Array) =>
    placesIn(folderWith({ '.gtkrc-tools.json': config, gtkrc: TYPO }), ['.']);

  test.each(['utf8', 'utf16le'] as const)('is read in %s with a byte-order mark', (encoding) => {
    expect(lintWith(Buffer.from(`\uFEFF${OFF}\r\n`, encoding))).toEqual([]);
  });

  test('may have comments, and their marks in a string', () => {
    expect(lintWith(`// "ours\n{ "$schema": "a//b/*", /* one\ntwo */ ${OFF.slice(1)} // end`)).toEqual([]);
  });

  test.each([
    [`\n  # ours\n${OFF}`, '.gtkrc-tools.json:2: This is not JSON: start a comment with `//`'],
    [`${OFF}\n/* open`, '.gtkrc-tools.json:2:1: This is not JSON'],
    ['/* a\nb */ { "ignore": [],\n  "rule": {} }', '.gtkrc-tools.json:3:3: The configuration has the unknown key'],
    ['{ "convert": [\n{ "input": "a", "output": "{" },\n { "input": "b" }\n] }', '.json:3:2: `convert[1]` needs'],
    ['{ "overrides": [{ "files": [] },\n{ "files": ["a", 2] }] }', '.json:2:18: `overrides[1].files[1]` must'],
    [OFF.replace('off', 'Off '), 'or `off`, not "Off ".'],
  ])('is refused with the cause: %j', (config, says) => expect(() => lintWith(config)).toThrow(says));
});
