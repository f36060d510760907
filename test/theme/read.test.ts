import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { toHex } from '../../src/gtk/color.js';
import { lint } from '../../src/index.js';
import { findingsOf, folderWith, png, read, styled } from '../syntax/helpers.js';

const hexOf = (style, key = 'bg[NORMAL]') => style.colors.get(key) && toHex(style.colors.get(key).value);
const messagesOf = (text, options?) => findingsOf(text, options).map(({ message }) => message);

/** All that a style sets, but for its engine. */
const valuesOf = ({ xthickness, ythickness, fontName, colors, pixmaps, properties }) => ({
  xthickness: xthickness?.value,
  ythickness: ythickness?.value,
  font: fontName?.value,
  ...Object.fromEntries([...colors].map(([key, { value }]) => [key, toHex(value)])),
  ...Object.fromEntries([...pixmaps].map(([state, { value }]) => [state, value])),
  ...Object.fromEntries([...properties].map(([key, { value }]) => [key, value.number])),
});

describe('colours', () => {
  test.each([
    ['"#f80"', '#ff8800'],
    ['"green"', '#008000'],
    ['"dark green"', '#006400'],
    ['{ 1, 1.0, 0x8080 }', '#00ff80'],
    ['{ 2.0, 0.0, 0.0 }', '#ff0000'],
    ['mix (0.2, "#ffffff", "#000000")', '#333333'],
    ['shade (0.5, "#c8c8c8")', '#646464'],
    ['lighter ("#646464")', '#828282'],
    ['darker ("#646464")', '#464646'],
    // GTK computes in C's integers, which wrap around.
    ['mix (1.5, "#c0c0c0", "#000000")', '#212121'],
    ['mix (-0.5, "#404040", "#000000")', '#dfdfdf'],
    ['{ 40000.0, 0x100008080, 70000 }', '#0080ff'],
  ])('%s is %s', (color, hex) => expect(hexOf(read(styled(`bg[NORMAL] = ${color}`)).styles.get('s'))).toBe(hex));

  test("schemes add up, and a style's own name comes first", () => {
    const schemes = 'gtk-color-scheme = "one:#111\\ntwo:#222"\ngtk-color-scheme = "three:#333"\n';
    const items = 'color["two"] = "#aaa" bg[NORMAL] = @one bg[ACTIVE] = @two bg[SELECTED] = @three';
    const style = read(schemes + styled(items)).styles.get('s');
    expect([...style.colors.keys()].map((key) => hexOf(style, key))).toEqual(['#111111', '#aaaaaa', '#333333']);
  });

  test.each([
    ['bg_color:#fff', 'There is no colour `@bg_colr`. Did you mean `bg_color`?'],
    ['bg_color:#fff;base:red', 'There is no colour `@bg_colr`. Did you mean `bg_color`? There is also `base`.'],
    ['base:red', 'There is no colour `@bg_colr`. So far there is `base`.'],
    ['bg_colr=#fff', 'There is no colour `@bg_colr`: its entry in `gtk-color-scheme` has no `:`.'],
  ])('an undefined one is explained, with the scheme %s', (scheme, message) => {
    expect(messagesOf(`gtk-color-scheme = "${scheme}"\n${styled('bg[NORMAL] = @bg_colr')}`).at(-1)).toBe(message);
  });
});

describe('styles', () => {
  const PARENT = 'style "a" { bg[NORMAL] = "#111" engine "murrine" { roundness = 3 } }\n';

  test('a child copies its parent as it is then, but for the engine', () => {
    const child = read(`${PARENT}style "b" = "a" {}\nstyle "a" { bg[NORMAL] = "#222" }`).styles.get('b');
    expect([hexOf(child), child.engine]).toEqual(['#111111', undefined]);
  });

  test('a child gets each kind of value', () => {
    const parent = `style "a" { xthickness = 3 ythickness = 5 font_name = "Serif 7" bg_pixmap[NORMAL] = "<parent>"
      GtkWidget::focus_padding = 4 color["tint"] = "#111" }`;
    expect(valuesOf(read(`${parent} style "b" = "a" { bg[NORMAL] = @tint }`).styles.get('b'))).toEqual({
      xthickness: 3,
      ythickness: 5,
      font: 'Serif 7',
      NORMAL: '<parent>',
      'GtkWidget::focus-padding': 4,
      'bg[NORMAL]': '#111111',
    });
  });

  test('a style that is reopened with a parent keeps only its font, its names and the properties not replaced', () => {
    const { styles } = read(`style "a" { GtkWidget::focus-padding = 4 color["tint"] = "#111" }
      style "b" { xthickness = 7 font_name = "Serif 7" bg[ACTIVE] = "#333" GtkWidget::focus-padding = 9 color["tint"] = "#222" }
      style "b" = "a" { bg[NORMAL] = @tint }`);
    expect(valuesOf(styles.get('b'))).toEqual({
      font: 'Serif 7',
      'GtkWidget::focus-padding': 4,
      'bg[NORMAL]': '#222222',
    });
  });

  test('a thickness is cut to 32 bits, and is unset if that makes it negative', () => {
    const { styles } = read(styled('xthickness = 4294967299 ythickness = 4294967295'));
    expect(valuesOf(styles.get('s'))).toEqual({ xthickness: 3 });
  });

  // Real GTK 2 crashes when it uses such a style, so it cannot vouch for this.
  test('a fatal error in a reopened style undoes what was set from its engine on', () => {
    const text = `style "b" { bg[ACTIVE] = "#111" }
      style "b" { bg[NORMAL] = "#222" engine "mist" { } bg[ACTIVE] = "#333" xthickness = 7 ; }`;
    const style = read(text, { recover: false }).styles.get('b');
    expect([valuesOf(style), style.engine]).toEqual([{ 'bg[NORMAL]': '#222222', 'bg[ACTIVE]': '#111111' }, undefined]);
  });

  test('in GTK 1.2 a second block for an engine replaces the first', () => {
    const { styles } = read(styled('engine "xeno" { thickness = 1 } engine "xeno" { flat_windows = true }'), {
      dialect: 'gtk1',
    });
    expect([...styles.get('s').engine.options.keys()]).toEqual(['flat_windows']);
  });

  test('reopening adds to a style and to its engine block', () => {
    const style = read(`${PARENT}style "a" { engine "murrine" { contrast = 0.5 } }`).styles.get('a');
    expect([hexOf(style), ...style.engine.options.keys()]).toEqual(['#111111', 'roundness', 'contrast']);
  });

  test('a fatal error drops the style that it is in and the rest of its file, and no more', () => {
    const files = { 'part.rc': 'style "a" {}\nstyle "b" { ; }\nstyle "c" {}' };
    const { styles } = read('include "part.rc"\nstyle "d" {}', { files, recover: false });
    expect([...styles.keys()]).toEqual(['a', 'd']);
  });
});

describe('an include', () => {
  test('is looked for beside its own file, then beside those that led there', () => {
    const files = {
      'apps/panel.rc': 'include "near.rc"\ninclude "far.rc"',
      'apps/near.rc': 'style "inner" {}',
      'near.rc': 'style "outer" {}',
      'far.rc': 'style "far" {}',
    };
    expect([...read('include "apps/panel.rc"', { files }).styles.keys()]).toEqual(['inner', 'far']);
  });

  test('may exist in memory only', () => {
    const folder = folderWith({});
    const results = lint([
      { path: path.join(folder, 'gtkrc'), contents: 'include "new.rc"\nclass "*" style "s"' },
      { path: path.join(folder, 'new.rc'), contents: 'style "s" { xthickness = 1 }' },
    ]);
    expect(results.map(({ diagnostics }) => diagnostics)).toEqual([[], []]);
  });

  test('is not found beside its file by GTK 1.2', () => {
    const messages = messagesOf('include "part.rc"', { files: { 'part.rc': '' }, dialect: 'gtk1' });
    expect(messages).toEqual([expect.stringContaining('working directory')]);
  });
});

test('an image is looked for along `pixmap_path`, and only then beside its file', () => {
  const other = folderWith({ 'art/knob.png': png(1, 1) });
  const { styles } = read(`pixmap_path "/nowhere:${other}"\n${styled('bg_pixmap[NORMAL] = "art/knob.png"')}`);
  expect(styles.get('s').pixmaps.get('NORMAL').value).toBe(path.join(other, 'art/knob.png'));
});

test.each([
  ['art/knbo.png', 'Did you mean `art/knob.png`?'],
  ['art/knob', 'Did you mean `art/knob.png`?'],
  ['art/knob.svg', 'Did you mean `art/knob.png`?'],
  ['art/Knob.PNG', 'Write `art/knob.png`.'],
  ['knob.png', 'is at `art/knob.png`.'],
  ['art\\knob.png', 'write `art/knob.png`.'],
  ['art\\\\new.png', 'write `art/new.png`.'],
  ['<parnet>', 'Did you mean `<parent>`?'],
])('the missing image %s gets a hint', (name, hint) => {
  const messages = messagesOf(styled(`bg_pixmap[NORMAL] = "${name}"`), { files: { 'art/new.png': png(1, 1) } });
  expect(messages).toEqual([expect.stringContaining(hint)]);
});

test("a missing include's hint names the file that the variants of a theme share", () => {
  const folder = folderWith({ 'dark/gtkrc': 'include "main.rc"', 'main.rc': '' });
  expect(lint(path.join(folder, 'dark'))[0].diagnostics[0].message).toContain('is at `../main.rc`.');
});

test.each([
  ['clearlooks', 'radius = 99.0', 'radius', 10],
  ['murrine', 'hilight_ratio = 1.0', 'highlight_shade', 1.1],
  ['xfce', 'grip_style = smooth', 'grip_style', 'rough'],
  ['xeno', 'thin = true', 'thickness', 1],
  ['xeno', 'shine = 1.2 shine[ACTIVE] = 1.4', 'shine[PRELIGHT]', 1.2],
  ['xeno', 'shine = 1.2', 'shine[INSENSITIVE]', undefined],
  ['xeno', 'label = none\nout = thin in', 'out[NORMAL]', ['thin', 'in']],
])('%s reads %j', (name, options, key, value) => {
  const { engine } = read(styled(`engine "${name}" { ${options} }`)).styles.get('s');
  expect(engine.options.get(key)?.value).toEqual(value);
});

test.each([
  ['murrine', 'border_colors = { @nope, "red" }', 'error', false],
  ['murrine', 'border_colors = { "no colour", "red" }', 'error', false],
  ['murrine', 'border_colors = { 1.0, "red" }', 'warning', false],
  ['murrine', 'border_colors = { shade (1.0, @nope), "red" }', 'error', true],
  ['hcengine', 'edge_thickness = -1.0', 'warning', false],
])('%s gets past a bad value only where the real one does: %s', (engine, option, severity, stops) => {
  const findings = findingsOf(styled(`engine "${engine}" { ${option} }`));
  expect(findings.map((finding) => [finding.severity, Boolean(finding.fatal)])).toEqual([[severity, stops]]);
});
