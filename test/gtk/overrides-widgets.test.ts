// Overrides on top of Adwaita: colours leave everything readable, and a tweak that saves room costs none.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { contrast, rgb } from '../../src/gtk/color.js';
import { distance } from './harness/compare.js';
import { tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { STATE, widget, widgetPainter } from './harness/widgets.js';

const desktop = await desktopForSuite();
const painters = { 3: await widgetPainter(desktop, 3), 4: await widgetPainter(desktop, 4) };

/** The environment in which Adwaita has these items on top, for all widgets. */
async function onAdwaita(items: string, variant = '') {
  const config = desktop.newFolder();
  fs.writeFileSync(`${config}/gtkrc`, `style "all" { ${items} } class "GtkWidget" style "all"`);
  expect(await tool(['convert', `${config}/gtkrc`, '--overrides-only', '--out-dir', config])).toMatchObject({
    status: 0,
  });
  return { GTK_THEME: `Adwaita${variant}`, XDG_CONFIG_HOME: config };
}

const STATES = ['NORMAL', 'PRELIGHT', 'ACTIVE', 'SELECTED', 'INSENSITIVE'];
const colors = (slots: Record<string, string>) =>
  Object.entries(slots)
    .flatMap(([slot, list]) => list.split(' ').map((color, state) => `${slot}[${STATES[state]}] = "#${color}"`))
    .join('\n');

const DARK = colors({
  bg: '2b2b2b 3a3a3a 222222 4a6ea0 2b2b2b',
  fg: 'e0e0e0 ffffff e0e0e0 ffffff 808080',
  base: '1c1c1c 1c1c1c 3c4c60 4a6ea0 262626',
  text: 'e0e0e0 e0e0e0 ffffff ffffff 808080',
});
const LIGHT = colors({
  bg: 'e8e0c8 f4eedc d0c8b0 905030 e8e0c8',
  fg: '302010 302010 302010 ffffff 908878',
  base: 'fffcf0 fffcf0 a08070 905030 e8e0c8',
  text: '302010 302010 ffffff ffffff 908878',
});

const CENTRED = { halign: 'center', valign: 'center', hexpand: true };
const SLOT = { 'width-request': 150, 'height-request': 50 };
const BLOT = '███';
const label = (properties = {}) => widget('Label', { label: BLOT, ...CENTRED, ...properties });

/** Each makes a widget with this text. */
const TEXTS = {
  label: (text) => label({ label: text }),
  error: (text) => label({ label: text, classes: 'error' }),
  button: (text) => widget('Button', { ...CENTRED, label: text }),
  flat: (text) => widget('Button', { ...CENTRED, label: text, classes: 'flat' }),
  link: (text) => widget('LinkButton', { ...CENTRED, label: text, uri: 'about:blank' }),
  check: (text) => widget('CheckButton', { ...CENTRED, label: text }),
  expander: (text) => widget('Expander', { ...CENTRED, label: text }),
  frame: (text) => widget('Frame', { ...CENTRED, label: text }),
  entry: (text) => widget('Entry', { ...CENTRED, text, 'width-chars': 6, 'max-width-chars': 6 }),
  progress: (text) => widget('ProgressBar', { ...CENTRED, text, 'show-text': true }),
};

function grounds(version) {
  const row = (state) => (child) => widget('ListBox', { hexpand: true }, widget('ListBoxRow', { state }, child));
  const content = (child) =>
    version === 3 ? `<child internal-child="content_area">${widget('Box', {}, child)}</child>` : child;
  return {
    window: (child) => child,
    row: row(),
    selected: row(STATE.selected),
    'info-bar': (child) => widget('InfoBar', { hexpand: true, 'message-type': 'warning' }, content(child)),
  };
}

const slot = (id, child) => widget('Box', { ...SLOT, id }, child);
const toColor = (pixel) => rgb(...pixel.map((channel) => channel / 255));

let adjustments = 0;

/** GTK 3 takes no object as a property's value, so there the range names one that is built beside it. */
function range(type, version, value, properties = {}) {
  const id = `adjustment-${adjustments++}`;
  const adjustment = widget('Adjustment', { id, upper: 100, value });
  if (version === 4) return widget(type, { ...properties, adjustment });
  return widget('Box', { hexpand: true }, widget(type, { ...properties, adjustment: id }), adjustment);
}
const marked = (scale) => scale.replace('"GtkScale">', '$&<marks><mark value="0" position="bottom"/></marks>');

/** Each makes a widget that shows a value from 0 to 100. */
const GAUGES = {
  progress: (value) => widget('ProgressBar', { ...CENTRED, fraction: value / 100 }),
  level: (value) => widget('LevelBar', { ...CENTRED, 'width-request': 120, value: value / 100 }),
  scale: (value, version) =>
    range('Scale', version, value, { hexpand: true, 'draw-value': false, 'has-origin': false }),
  'marked-scale': (value, version) => marked(GAUGES.scale(value, version)),
  button: (value) => widget('Button', { ...CENTRED, 'width-request': 30 + value }),
  switch: (value) => widget('Switch', { ...CENTRED, active: value > 50 }),
};

const SETS = [
  ['dark colours on Adwaita', DARK, ''],
  ['light colours on dark Adwaita', LIGHT, ':dark'],
  ['light colours on Adwaita', LIGHT, ''],
  ["the grey of Adwaita's borders", `${LIGHT} bg[NORMAL] = "#ccc8c4"`, ''],
  ["no more than a dark window's colours on Adwaita", colors({ bg: '202428', fg: 'ffff00' }), ''],
];

describe.each(sampled(SETS, 4))('%s', async (_, items, variant) => {
  const env = await onAdwaita(items, variant);

  test.each([3, 4])('leave all text readable in GTK %i', async (version) => {
    const cells = Object.entries(grounds(version)).map(([ground, around]) =>
      Object.entries(TEXTS).map(([name, make]) => ({ id: `${name}/${ground}`, make: (text) => around(make(text)) })),
    );
    const draw = (text) =>
      painters[version](
        cells.map((row) => row.map(({ id, make }) => slot(id, make(text)))),
        env,
      );
    // Braille's blank cell takes room as a block does, so what differs between the two pictures is the ink.
    const [inked, blank] = [await draw(BLOT), await draw('⠀⠀⠀')];
    const faint = cells.flat().flatMap(({ id }) => {
      const [after, before] = [inked, blank].map(({ pixelsOf }) => pixelsOf(id).flat());
      const contrasts = after
        .map((pixel, at) => contrast(toColor(pixel), toColor(before[at] ?? pixel)))
        .sort((a, b) => b - a);
      return contrasts[100] >= 2.5 ? [] : `${id}: ${contrasts[100].toFixed(1)}`;
    });
    expect([...inked.complaints, ...faint]).toEqual([]);
  });

  test.each([3, 4])('let each value show in GTK %i', async (version) => {
    const rows = Object.entries(GAUGES).map(([name, make]) =>
      [20, 70].map((value) => slot(`${name}/${value}`, make(value, version))),
    );
    const { pixelsOf } = await painters[version](rows, env);
    const unseen = Object.keys(GAUGES).filter((name) => {
      const [low, high] = [20, 70].map((value) => pixelsOf(`${name}/${value}`).flat());
      return low.filter((pixel, at) => distance(pixel, high[at]) > 24).length < 60;
    });
    expect(unseen).toEqual([]);
  });
});

function sizedWidgets(version) {
  const page = `<child>${label()}</child><child type="tab">${label()}</child>`;
  const all = {
    ...Object.fromEntries(Object.entries(TEXTS).map(([name, make]) => [name, make(BLOT)])),
    ...Object.fromEntries(Object.entries(GAUGES).map(([name, make]) => [name, make(50, version)])),
    toggle: widget('ToggleButton', { label: BLOT }),
    spin: range('SpinButton', version, 5),
    combo: widget('ComboBoxText', {}),
    scrollbar: widget('Scrollbar', {}),
    notebook: widget('Notebook', {}, page),
    statusbar: widget('Statusbar', {}),
    separator: widget('Separator', { 'width-request': 20 }),
    ...(version === 3 && {
      menubar: widget('MenuBar', {}, widget('MenuItem', { label: BLOT })),
      toolbar: widget('Toolbar', { 'show-arrow': false }, widget('ToolButton', { label: BLOT })),
    }),
  };
  return Object.entries(all).map(([id, child]) => [widget('Box', { id, hexpand: false }, child)]);
}

const TIGHTER = [
  'GtkRange::trough-border = 0 GtkMenuBar::internal-padding = 0',
  'GtkWidget::focus-padding = 0 GtkWidget::focus-line-width = 0 GtkButton::inner-border = { 0, 0, 0, 0 }',
  'xthickness = 1 ythickness = 1',
  'GtkRange::slider-width = 6 GtkCheckButton::indicator-size = 11 GtkCheckButton::indicator-spacing = 0',
  'GtkProgressBar::yspacing = 0 GtkProgressBar::xspacing = 0 GtkMenuItem::horizontal-padding = 1 GtkEntry::inner-border = { 0, 0, 0, 0 }',
  'GtkExpander::expander-spacing = 0 GtkNotebook::tab-curvature = 0 GtkNotebook::tab-overlap = 4 GtkScale::value-spacing = 0 GtkComboBox::arrow-size = 10',
];

describe.each([3, 4])('in GTK %i', async (version) => {
  const ids = sizedWidgets(version).map(([cell]) => /id="([^"]+)"/.exec(cell)[1]);
  async function sizes(env) {
    const { pixelsOf } = await painters[version](sizedWidgets(version), env);
    return ids.map((id) => [pixelsOf(id)[0]?.length ?? 0, pixelsOf(id).length]);
  }

  test.each(sampled(TIGHTER, 6))('nothing grows with %s', async (items) => {
    const [usual, tight] = [await sizes({ GTK_THEME: 'Adwaita' }), await sizes(await onAdwaita(items))];
    const grown = ids.flatMap((id, at) =>
      tight[at].some((size, axis) => size > usual[at][axis])
        ? `${id}: ${usual[at].join('x')} to ${tight[at].join('x')}`
        : [],
    );
    expect(grown).toEqual([]);
  });
});

test('a size is that of the whole widget, with the room that Adwaita adds', async () => {
  const env = await onAdwaita(
    'GtkRange::slider-width = 9 GtkCheckButton::indicator-size = 10 GtkProgressBar::min-horizontal-bar-height = 12',
  );
  const widgets = { scrollbar: 'Scrollbar', check: 'CheckButton', progress: 'ProgressBar' };
  const rows = Object.entries(widgets).map(([id, type]) => [widget(type, { id, valign: 'center' })]);
  const { pixelsOf } = await painters[3](rows, env);
  // GTK 2 has a trough of one pixel around the slider.
  expect(Object.keys(widgets).map((id) => pixelsOf(id).length)).toEqual([11, 10, 12]);
});
