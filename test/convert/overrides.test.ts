import { expect, test } from 'vitest';
import { converted, ruleFor, selectorsWith } from './helpers.js';

const overrides = (type: string, items: string, options = {}) =>
  converted(`style "s" { ${items} } class "${type}" style "s"`, { overridesOnly: true, ...options }).css;
const propertiesIn = (css: string) => [...new Set(css.match(/(?<=^ {2})[\w-]+(?=:)/gm))].sort();

test.each(['gtk3', 'gtk4'])('a file that sets nothing gives no rule in %s', (target) => {
  expect(overrides('GtkWidget', '', { target })).toMatch(/^\/\*.*\*\/\n$/);
});

test.each([
  ['GtkButton', 'bg[NORMAL] = "red"', ['background-color', 'background-image']],
  ['GtkWidget', 'fg[PRELIGHT] = "red"', ['color']],
  ['GtkLabel', 'font_name = "Serif Bold"', ['font-family', 'font-weight']],
  ['GtkWidget', 'font_name = "Serif 17"', ['font-family', 'font-size']],
  ['GtkEntry', 'GtkWidget::cursor-color = "red"', ['caret-color']],
  ['GtkPaned', 'GtkPaned::handle-size = 12', ['min-height', 'min-width']],
  ['GtkMenuItem', 'ythickness = 5', ['min-height', 'padding-bottom', 'padding-top']],
])('%s with %s sets only that', (type, item, properties) => {
  const css = overrides(type, item);
  expect(propertiesIn(css)).toEqual(properties);
  expect(css).not.toContain('gtk_default');
});

test.each([
  [
    'GtkScrollbar',
    'GtkScrollbar::slider-width = 14',
    'scrollbar.vertical:not(.overlay-indicator) slider',
    { 'min-width': '10px' },
  ],
  [
    'GtkScrollbar',
    'GtkScrollbar::has-forward-stepper = 1',
    'scrollbar.vertical',
    { '-GtkScrollbar-has-forward-stepper': 'true' },
  ],
  ['GtkEntry', 'xthickness = 2', 'entry', { 'padding-left': '3px', 'padding-right': '3px' }],
  ['GtkEntry', 'xthickness = 2 ythickness = 2', 'entry', { padding: '3px', 'min-height': '16px' }],
  ['GtkEntry', 'text[NORMAL] = "#000000"', 'entry:not(:disabled)', { color: '#000000' }],
])("%s with %s is written, although that is GTK 2's default", (type, item, selector, declarations) => {
  expect(ruleFor(overrides(type, item), selector)).toEqual(declarations);
});

test('a colour keeps out of the states that the file does not set', () => {
  const [selector] = selectorsWith(overrides('GtkButton', 'bg[NORMAL] = "#ff0000"'), '#ff0000');
  for (const state of [':hover', ':active', ':checked', ':disabled', '.flat'])
    expect(selector).toContain(`:not(${state})`);
});

test("a view's colour keeps out of its selection", () => {
  const views = selectorsWith(overrides('GtkTreeView', 'base[NORMAL] = "#ff0000"'), '#ff0000').filter((selector) =>
    /^(treeview)?\.view[^ ]*$/.test(selector),
  );
  expect(views.length).toBeGreaterThan(0);
  for (const selector of views) expect(selector).toContain(':not(:selected)');
});

test("a tooltip's background brings GTK 2's text colour with it, down to the label", () => {
  const { css } = converted('style "s" { bg[NORMAL] = "#ffffc8" } widget "gtk-tooltip*" style "s"', {
    overridesOnly: true,
  });
  expect(ruleFor(css, 'tooltip.background')).toMatchObject({ 'background-color': '#ffffc8', color: '#000000' });
  for (const node of ['box', 'label']) expect(ruleFor(css, `tooltip.background ${node}`)).toEqual({ color: 'inherit' });
});

test("a window's colour keeps out of the clear box around a GTK 4 popover", () => {
  const css = overrides('GtkWindow', 'bg[NORMAL] = "#ff0000"', { target: 'gtk4' });
  expect(ruleFor(css, 'popover.background')).toEqual({ 'background-color': 'transparent' });
});

test("sizes never move a spin button's halves", () => {
  expect(overrides('GtkSpinButton', 'xthickness = 6 ythickness = 6')).not.toMatch(/button\.(up|down)/);
});

// Adwaita's border adds two pixels to each size.
test.each([
  ['GtkScale::slider-length = 12', { 'min-width': '10px', 'margin-left': '-5px', 'margin-right': '-5px' }],
  ['GtkRange::slider-width = 10', { 'min-width': '8px', 'min-height': '8px', margin: '-4px' }],
  ['GtkRange::trough-border = 0', {}],
])("%s changes no more of a scale than its slider's size", (item, declarations) => {
  const css = overrides('GtkScale', item);
  expect(ruleFor(css, 'scale.horizontal:not(.marks-before):not(.marks-after) slider')).toEqual(declarations);
  expect(css).not.toMatch(/trough|highlight/);
});

test.each([
  [0, '0'],
  [5, '4px'],
])("a menu bar's padding of %i is what it adds to GTK 2's", (padding, written) => {
  const css = overrides('GtkMenuBar', `GtkMenuBar::internal-padding = ${padding}`);
  expect(ruleFor(css, 'menubar')).toEqual({ padding: written });
});

test.each([
  ['#ff0000', '#ff0000'],
  ['#303030', '#0000ff'],
])('a progress bar of %s on a dark trough is filled with %s', (own, shown) => {
  const css = overrides('GtkProgressBar', `bg[NORMAL] = "#202020" bg[PRELIGHT] = "${own}" bg[SELECTED] = "#0000ff"`);
  expect(ruleFor(css, 'progressbar.horizontal:not(.osd) > trough > progress')['background-color']).toBe(shown);
});

test.each([
  ['GtkHSeparator', 'bg[NORMAL] = "red"', ['1 convert/left-to-theme']],
  ['GtkScale', 'GtkRange::trough-border = 3', ['1 convert/style-property']],
  ['GtkMenuItem', 'GtkMenuItem::selected-shadow-type = in', ['1 convert/style-property']],
  // It has no effect in a whole theme either.
  ['GtkHSeparator', 'text[NORMAL] = "red"', []],
  ['GtkWidget', 'bg[NORMAL] = "red"', []],
])('%s with %s is reported as %j', (type, item, places) => {
  expect(converted(`style "s" { ${item} } class "${type}" style "s"`, { overridesOnly: true }).places).toEqual(places);
});

test('a widget that has an engine is drawn whole, and no other', () => {
  const css = overrides('GtkEntry', 'engine "murrine" { roundness = 6 }');
  expect(ruleFor(css, 'entry')).toHaveProperty('border-radius');
  expect(css).not.toContain('scrollbar');
});

test('four colours for all widgets fit on three screens', () => {
  const items = 'bg[NORMAL] = "#c0d0e0" fg[NORMAL] = "#102030" base[NORMAL] = "#ffffe0" base[SELECTED] = "#a03030"';
  const css = overrides('GtkWidget', items);
  expect(css.split('\n').length).toBeLessThan(180);
  expect(css).not.toContain('gtk_default');
});

test('selectors fill their lines up to 120 columns', () => {
  const lines = overrides('GtkWidget', 'fg[NORMAL] = "red" bg[NORMAL] = "blue"').split('\n');
  const shared = lines.filter((line) => /^[^ /].*, /.test(line));
  expect(shared.length).toBeGreaterThan(2);
  expect(shared.filter((line) => line.length > 120)).toEqual([]);
});
