import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { explainCommand } from '../../src/cli/explain.js';
import { readXenoEnvironment } from '../../src/engines/xeno/environment.js';
import { convert } from '../../src/index.js';
import { diagnosticsOf, fixed, folderWith, ROOT, rulesOf, styled } from './helpers.js';

const xeno = (options: string) => styled(`engine "xeno" { ${options} }`);
const style = (name: string, options: string) => `style ${name} { engine "xeno" { ${options} } }\n`;
const messagesOf = (text: string) => diagnosticsOf(text).map(({ message }) => message);

test.each([
  'shine = 1  shade = 1  white = 1  black = 1',
  'shine = 2.0  shade = 0.0',
  'shine[PRELIGHT] = 1.8  shine[ACTIVE] = 1.1',
  'shine = 1.2  shine[PRELIGHT] = 1.8',
  'shine[INSENSITIVE] = 1.1  shine = 1.4',
  'shine[INSENSITIVE] = 1.8',
  'thickness = 0  scrollbar_width = 1',
  'gradient = diagonal interlaced 2.0',
  'label = none  in = thin out  out[INSENSITIVE] = etched in',
])('`%s` is fine', (options) => expect(diagnosticsOf(xeno(options))).toEqual([]));

test.each([
  ['thickness = 1;', 'xeno/syntax-error', 'fatal', ';'],
  ['thickness 1', 'xeno/syntax-error', 'fatal', '='],
  ['shyne = 1.2', 'xeno/unknown-option', 'error', '`shine`'],
  ['shine[HOVER] = 1.2', 'xeno/invalid-value', 'error', 'PRELIGHT'],
  ['thickness[NORMAL] = 1', 'xeno/invalid-value', 'error', 'state'],
  ['handle_knob = dimple', 'xeno/invalid-value', 'error', 'buds'],
  ['thickness = 4', 'xeno/out-of-range', 'error', 'from 0 to 3, so 4 is clamped to 3'],
  ['thickness = -1', 'xeno/out-of-range', 'error', 'clamped to 0'],
  ['scrollbar_width = 0', 'xeno/out-of-range', 'error', 'from 1 up'],
  ['XENO_THEME_PATCH = NONE', 'xeno/environment-variable', 'error', 'environment'],
  ['gradient = vertical 2.5', 'xeno/clamped-value', 'warning', 'clamped to 2'],
  ['thickness = 1  thickness = 2', 'xeno/no-effect', 'warning', 'no effect'],
  ['shine[ACTIVE] = 1.1  shine = 1.2', 'xeno/no-effect', 'warning', 'shine[ACTIVE]'],
  ['align = 0.5 0.5', 'xeno/no-effect', 'warning', 'bg_pixmap'],
])('`%s` is %s', (options, rule, severity, says) => {
  expect(diagnosticsOf(xeno(options))).toMatchObject([
    {
      rule,
      severity: severity === 'fatal' ? 'error' : severity,
      fatal: severity === 'fatal',
      message: expect.stringContaining(says),
    },
  ]);
});

test.each([
  ['engine "xeno" { shine = 1.2 }', 'The engine block at line 3 replaces this one'],
  ['font = "Sans 9"', 'GTK 1.2 knows only X font names'],
])('`%s` before the block is a warning', (line, says) => {
  const message = expect.stringContaining(says);
  expect(diagnosticsOf(styled(`${line}\nengine "xeno" { }`))).toMatchObject([
    { severity: 'warning', line: 2, message },
  ]);
});

describe('clamping', () => {
  test.each([
    ['shine[ACTIVE] = 0.8', '`shine[ACTIVE]` runs from 1 to 2, so 0.8 becomes 1.'],
    ['shade[SELECTED] = 1.2', '`shade[SELECTED]` runs from 0 to 1, so 1.2 becomes 1.'],
    ['white[PRELIGHT] = 2.5', '`white[PRELIGHT]` runs from 1 to 2, so 2.5 becomes 2.'],
    ['black[ACTIVE] = -0.5', '`black[ACTIVE]` runs from 0 to 1, so -0.5 becomes 0.'],
    [
      'black[ACTIVE] = 0.7',
      'above `shade` (0.66667 by default), so 0.7 becomes 0.66667 in ACTIVE. Write `shade[ACTIVE] = 0.7`',
    ],
    ['shine[ACTIVE] = 1.9\nwhite[ACTIVE] = 1.6', 'below `shine` (line 2), so 1.6 becomes 1.9 in ACTIVE.'],
    ['white = 1.3', '1.3 becomes 1.5 in NORMAL, ACTIVE, PRELIGHT and SELECTED. Write `shine = 1.3`'],
    ['white = 1.8  shine[INSENSITIVE] = 1.6', '1.4, half way from NORMAL to 1, becomes 1.6 in INSENSITIVE'],
    ['shine = 150', '150 becomes 2. Did you mean `1.5`?'],
  ])('of `%s` gives the state, the effective value and the bound', (options, says) => {
    expect(messagesOf(xeno(options))).toEqual([expect.stringContaining(says)]);
  });

  test('of `align` gives both numbers', () => {
    const text = styled('bg_pixmap[NORMAL] = "knob.png"\nengine "xeno" { align = 1.5 0.5 }');
    expect(messagesOf(text)).toEqual([expect.stringContaining('is clamped to 1 0.5')]);
  });

  const [low, dim] = [style('"low"', 'shine = 1.2'), style('"dim"', 'white = 1.3')];

  test.each([
    'class "GtkWidget" style "low"  class "GtkButton" style "dim"',
    'class "GtkButton" style "low"  widget_class "*GtkToggleButton" style "dim"',
    'widget "*panel*" style "low"  widget "*panel*" style "dim"',
  ])('takes `shine` from another style that matches: %s', (patterns) => {
    expect(rulesOf(low + dim + patterns)).toEqual([]);
  });

  test('does not take it from a style for other widgets, or from a parent', () => {
    const apart = `${low}${dim}class "GtkEntry" style "low"  class "GtkButton" style "dim"`;
    const child = `${low}${style('"dim" = "low"', 'white = 1.3')}class "GtkButton" style "dim"`;
    for (const text of [apart, child])
      expect(diagnosticsOf(text).at(-1)).toMatchObject({ rule: 'xeno/clamped-value', line: 2 });
  });

  test('names the widget where only some are clamped', () => {
    const text = `${style('"all"', 'white = 1.6')}${style('"bright"', 'shine = 1.9')}`;
    expect(messagesOf(`${text}class "GtkWidget" style "all"  class "GtkButton" style "bright"`)).toEqual([
      expect.stringMatching(/^For a `Gtk\w*Button`, `white` cannot be below .* 1.6 becomes 1.9/),
    ]);
  });

  test('is judged for a style that is not attached yet', () => expect(rulesOf(dim)).toContain('xeno/clamped-value'));
});

test.each([
  ['thin = true', 'thickness = 1'],
  ['thin = false', 'thickness = 2'],
  ['scrollbar_dimple  =  true', 'scrollbar_knob  =  dimple'],
  ['scrollbar_dimple = false', 'scrollbar_knob = none'],
  ['paned_knob = normal', 'paned_knob = none'],
])('the older `%s` becomes `%s`', (older, current) => {
  expect(rulesOf(xeno(older))).toEqual(['xeno/older-name']);
  expect(fixed(xeno(older))).toBe(xeno(current));
});

test('the older name of the engine is fixed', () => expect(fixed(styled('engine "Xenophilia" {  }'))).toBe(xeno('')));

describe("a parent's engine block", () => {
  const parent = style('"flat"', 'thickness = 1  shine = 1.5');
  const [child, attached] = ['style "warm" = "flat" { }\n', 'class "GtkButton" style "warm"\n'];
  const everywhere = (name: string) => `class "GtkWidget" style "${name}"\n`;

  test.each([
    [parent + child + attached, 'a `GtkButton` is drawn without Xenophilia'],
    [parent + style('"warm" = "flat"', 'shade = 0.5') + attached, 'a `GtkButton` lacks its `thickness`.'],
    [`${parent}style "mid" = "flat" { }\nstyle "warm" = "mid" { }\n${attached}`, 'the engine block of `flat`'],
    [parent + child + style('"all"', 'shine = 1.2') + everywhere('all') + attached, '`thickness` and `shine`'],
  ])('is noted as lost in %j', (text, says) => {
    expect(diagnosticsOf(text)).toMatchObject([
      { rule: 'xeno/not-inherited', severity: 'info', message: expect.stringContaining(says) },
    ]);
  });

  test.each([
    parent + child + everywhere('flat') + attached,
    parent + style('"warm" = "flat"', 'thickness = 3') + attached,
    `${parent}style "warm" = "flat" { engine "notif" { } }\n${attached}`,
  ])('is not missed in %j', (text) => expect(rulesOf(text)).toEqual([]));
});

describe('a line of GTK 2 beside Xenophilia', () => {
  const FONT = 'font = "-*-courier-medium-r-*-*-12-*-*-*-*-*-*-*"';
  const text = styled(`${FONT}\nxthickness = 1\nengine "xeno" { }`);

  test('names both lines where no folder decides, and gives no advice for GTK 2', () => {
    expect(diagnosticsOf(text)).toMatchObject([
      {
        severity: 'warning',
        message: expect.stringMatching(/^No GTK.*Xenophilia \(line 4\).*`xthickness` \(line 3\)/),
      },
    ]);
  });

  test('does not cost the conversion its font', () => {
    expect(convert(path.join(folderWith({ gtkrc: text }), 'gtkrc')).css).toMatch(/font-family: "?courier/);
  });
});

test("the guide's theme is clean", () => {
  const [, theme] = fs.readFileSync(path.join(ROOT, 'docs/xeno.md'), 'utf8').split(/^```\n/m);
  expect(theme).toContain('engine "xeno"');
  expect(diagnosticsOf(theme)).toEqual([]);
});

test('`explain` knows each option', () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  for (const name of ['shine', 'xeno']) explainCommand(name);
  const [one, all] = write.mock.calls.map(([text]) => text);
  write.mockRestore();
  expect(one).toMatch(/How light the lit edge.*Range: 1 to 2.*Default: `1.5`/);
  expect(all).toMatch(/^stepper_ends +Puts one arrow/m);
  expect(() => explainCommand('shyne')).toThrow('Did you mean `shine`?');
});

describe('the environment', () => {
  test.each([
    [undefined, 8],
    ['ALL', 8],
    ['DEFAULT', 8],
    ['NOT NONE', 8],
    ['NONE', 0],
    ['NOT ALL', 0],
    ['SCALE  PANED', 2],
    ['NOT SCROLLBAR', 7],
  ])('XENO_THEME_PATCH=%s leaves %i patches on', (XENO_THEME_PATCH, size) => {
    expect(readXenoEnvironment({ XENO_THEME_PATCH, XENO_THEME_CMAP: 'TEST' }).size).toBe(size);
  });

  test.each([{ XENO_THEME_PATCH: 'ALL SCALE' }, { XENO_THEME_PATCH: 'SCALE NOT' }, { XENO_THEME_CMAP: 'yes' }])(
    '%j is refused',
    (environment) => expect(() => readXenoEnvironment(environment)).toThrow(Object.keys(environment)[0]),
  );
});
