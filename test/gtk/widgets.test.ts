// The widgets that GTK 2 never had: all text can be read on every ground, and every state shows.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { contrast, rgb } from '../../src/gtk/color.js';
import { block, xfwm4 } from '../borders/helpers.js';
import { distance } from './harness/compare.js';
import { install } from './harness/photo.js';
import { ROOT } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { debianTheme } from './harness/themes.js';
import { STATE, widget, widgetPainter } from './harness/widgets.js';

const desktop = await desktopForSuite();
const painters = { 3: await widgetPainter(desktop, 3), 4: await widgetPainter(desktop, 4) };

/** A dark window with light lists, whose checked labels have a colour of their own, and a red selection. */
const awkward = path.join(desktop.newFolder(), 'gtkrc');
fs.writeFileSync(
  awkward,
  `style "all" {
    bg[NORMAL] = "#303030" bg[PRELIGHT] = "#404040" bg[ACTIVE] = "#303030" bg[SELECTED] = "#c00000"
    fg[NORMAL] = "#f0f0f0" fg[PRELIGHT] = "#ffffff" fg[ACTIVE] = "#ffffc0" fg[SELECTED] = "#ffffff"
    base[NORMAL] = "#f8f8f0" base[SELECTED] = "#c00000" base[ACTIVE] = "#d0d0d0" text[ACTIVE] = "#000000"
    engine "murrine" { roundness = 3 }
  }
  class "GtkWidget" style "all"`,
);

/** A light theme with see-through buttons, a dark title bar, and a colour of its own for labels in expanders. */
const flat = desktop.newFolder({
  'gtk-2.0/gtkrc': `style "all" { engine "pixmap" { image { function = BOX detail = "button" file = "clear.xpm" } } }
    style "muted" { fg[NORMAL] = "#506070" }
    class "GtkWidget" style "all"
    widget_class "*<GtkExpander>*<GtkLabel>" style "muted"`,
  'gtk-2.0/clear.xpm': block('c None'),
  ...xfwm4({ 'close-active.xpm': block('c #ff6000', 16, 16) }, 'active_text_color=#ffffff'),
});

const THEMES = sampled(
  [
    ['a dark theme with light lists', awkward],
    ['Xenophilia', path.join(ROOT, 'samples/xenophilia/gtk/gtkrc')],
    ...['Arc-Dark', 'Redmond', 'DarkBlood'].map((name) => [name, debianTheme(name)]),
    ['a flat theme with a dark title bar', path.join(flat, 'gtk-2.0/gtkrc')],
  ],
  5,
);

const SLOT = { 'width-request': 96, 'height-request': 56 };
const CENTRED = { halign: 'center', valign: 'center', hexpand: true };

/** Its middle is ink, and its left end is whatever lies under it. */
const blot = (id, properties = {}) => widget('Label', { id, label: '  ███  ', ...properties });
const titled = (label) => `<child type="label">${label}</child>`;

const check = (version, properties, child) =>
  version === 3
    ? widget('CheckButton', { ...CENTRED, ...properties }, child)
    : widget('CheckButton', { ...CENTRED, ...properties, child });

const TEXTS = {
  label: (id) => blot(id, CENTRED),
  dim: (id) => blot(id, { ...CENTRED, classes: 'dim-label' }),
  error: (id) => blot(id, { ...CENTRED, classes: 'error' }),
  warning: (id) => blot(id, { ...CENTRED, classes: 'warning' }),
  success: (id) => blot(id, { ...CENTRED, classes: 'success' }),
  link: (id) => widget('LinkButton', { ...CENTRED, uri: 'about:blank' }, blot(id)),
  check: (id, version) => check(version, { active: true }, blot(id)),
  'lit-check': (id, version) => check(version, { state: STATE.hover }, blot(id)),
  expander: (id) => widget('Expander', CENTRED, titled(blot(id))),
  flat: (id) => widget('Button', { ...CENTRED, classes: 'flat' }, blot(id)),
  button: (id) => widget('Button', CENTRED, blot(id)),
  'lit-button': (id) => widget('Button', { ...CENTRED, state: STATE.hover }, blot(id)),
  suggested: (id) => widget('Button', { ...CENTRED, classes: 'suggested-action' }, blot(id)),
  destructive: (id) => widget('Button', { ...CENTRED, classes: 'destructive-action' }, blot(id)),
};

function grounds(version) {
  const box = (classes) => (child) => widget('Box', { ...SLOT, classes }, child);
  const row = (state) => (child) => widget('ListBox', SLOT, widget('ListBoxRow', { state }, child));
  const content = (child) =>
    version === 3 ? `<child internal-child="content_area">${widget('Box', {}, child)}</child>` : child;
  const bar = (type) => (child) => widget('InfoBar', { ...SLOT, 'message-type': type }, content(child));
  const header = (child) => widget('HeaderBar', SLOT, `<child type="title">${child}</child>`);
  // A real popover is a window of its own, which the probe cannot photograph.
  const popover = (child) =>
    widget('Box', { 'css-name': 'popover', classes: 'background' }, widget('Box', { 'css-name': 'contents' }, child));
  return {
    window: box(''),
    view: box('view'),
    row: row(),
    selected: row(STATE.selected),
    'selected-in-background': row(STATE.selected | STATE.backdrop),
    overlay: box('osd'),
    notification: box('app-notification'),
    'title-bar': header,
    ...(version === 4 && { popover: (child) => header(popover(child)) }),
    ...Object.fromEntries(['info', 'warning', 'question', 'error'].map((type) => [`${type}-bar`, bar(type)])),
  };
}

/** A widget, and the properties before and after a change that has to show. */
const CHANGES = {
  suggested: ['Button', { label: 'A' }, { classes: 'suggested-action' }],
  destructive: ['Button', { label: 'A', classes: 'suggested-action' }, { classes: 'destructive-action' }],
  'flat suggested': ['Button', { label: 'A', classes: 'flat' }, { classes: 'flat suggested-action' }],
  'lit destructive': ['Button', { label: 'A', state: STATE.hover }, { classes: 'destructive-action' }],
  'disabled suggested': ['Button', { label: 'A', classes: 'suggested-action' }, { sensitive: false }],
  'flat toggle': ['ToggleButton', { label: 'A', classes: 'flat' }, { active: true }],
  'button under a drag': ['Button', { label: 'A' }, { state: STATE.drop }],
  'empty entry with an error': ['Entry', { 'width-chars': 4, 'max-width-chars': 4 }, { classes: 'error' }],
  'warning and error': ['Entry', { 'width-chars': 4, 'max-width-chars': 4, classes: 'error' }, { classes: 'warning' }],
  "entry's progress": ['Entry', { 'width-chars': 4, 'max-width-chars': 4 }, { 'progress-fraction': 0.8 }],
  'entry under a drag': ['Entry', { 'width-chars': 4, 'max-width-chars': 4 }, { state: STATE.drop }],
  'mixed check': ['CheckButton', {}, { inconsistent: true }],
  switch: ['Switch', {}, { active: true }],
  'disabled switch': ['Switch', { active: true }, { sensitive: false }],
  'full level': ['LevelBar', { 'width-request': 80, value: 0.74 }, { value: 1 }],
  'disabled level': ['LevelBar', { 'width-request': 80, value: 0.5 }, { sensitive: false }],
  overlay: ['Box', { 'width-request': 40, 'height-request': 20 }, { classes: 'osd' }],
};

const toColor = (pixel) => rgb(...pixel.map((channel) => channel / 255));

function contrastIn(pixels) {
  const middle = pixels[pixels.length >> 1];
  // A block's edges are smoothed, so the strongest of a few pixels is the ink.
  const inks = middle.slice((middle.length >> 1) - 2, (middle.length >> 1) + 3);
  return Math.max(...inks.map((ink) => contrast(toColor(ink), toColor(middle[2]))));
}

describe.each(THEMES)('%s', async (_, gtkrc) => {
  const env = await install(desktop, gtkrc);

  test.each([3, 4])('keeps all text readable on every ground in GTK %i', async (version) => {
    const rows = Object.entries(grounds(version)).map(([ground, around]) =>
      Object.entries(TEXTS).map(([name, text]) => around(text(`${name}/${ground}`, version))),
    );
    const { pixelsOf, complaints } = await painters[version](rows, env);
    const faint = Object.keys(grounds(version)).flatMap((ground) =>
      Object.keys(TEXTS).flatMap((name) => {
        // Nothing is held to more than the theme's own text on that ground.
        const least = name === 'dim' ? 1.8 : Math.min(2.8, contrastIn(pixelsOf(`label/${ground}`)) - 0.2);
        const found = contrastIn(pixelsOf(`${name}/${ground}`));
        return found < Math.max(1.8, least) ? `${name} on ${ground}: ${found.toFixed(1)}` : [];
      }),
    );
    expect([...complaints, ...faint]).toEqual([]);
  });

  test.each([3, 4])('shows each change of state in GTK %i', async (version) => {
    const rows = Object.values(CHANGES).map(([type, before, after], index) =>
      [before, { ...before, ...after }].map((properties, side) =>
        widget('Box', { ...SLOT, id: `${index}/${side}` }, widget(type, { ...CENTRED, ...properties })),
      ),
    );
    const { pixelsOf, complaints } = await painters[version](rows, env);
    const unseen = Object.keys(CHANGES).filter((_, index) => {
      const [before, after] = [0, 1].map((side) => pixelsOf(`${index}/${side}`).flat());
      return before.filter((pixel, at) => distance(pixel, after[at]) > 24).length < 16;
    });
    expect([...complaints, ...unseen]).toEqual([]);
  });
});

test.each([3, 4])("a combo box's entry and button are mirrored from right to left in GTK %i", async (version) => {
  const env = await install(desktop, debianTheme('Clearlooks'));
  const combo = [[widget('ComboBoxText', { id: 'combo', 'has-entry': true })]];
  const usual = (await painters[version](combo, env)).pixelsOf('combo');
  const mirrored = (await painters[version](combo, env, ['rtl'])).pixelsOf('combo').map((row) => row.toReversed());
  const dark = (pixels) => pixels.flatMap((row) => row.flatMap((pixel, x) => (pixel[0] < 80 ? x : [])));
  const extent = (columns) => Math.max(...columns) - Math.min(...columns);
  expect([mirrored.length, mirrored[0].length]).toEqual([usual.length, usual[0].length]);
  // Only the arrow is dark, and that of a combo box without an entry is narrower.
  expect(extent(dark(mirrored))).toBe(extent(dark(usual)));
});

test.each([3, 4])("GTK %i's own icon stays hidden on a window button, also without the focus", async (version) => {
  const env = await install(desktop, path.join(flat, 'gtk-2.0/gtkrc'));
  const icon = widget('Image', { 'icon-name': 'window-close-symbolic' });
  const close = (id) =>
    version === 3
      ? widget('Button', { id, ...CENTRED, classes: 'titlebutton close' }, icon)
      : widget('Box', { 'css-name': 'windowcontrols' }, widget('Button', { id, ...CENTRED, classes: 'close' }, icon));
  const states = { focused: 0, unfocused: STATE.backdrop };
  const bars = Object.entries(states).map(([id, state]) => widget('HeaderBar', { state }, close(id)));
  const { pixelsOf } = await painters[version]([bars], env);
  for (const id of Object.keys(states)) {
    const pixels = pixelsOf(id);
    const middle = pixels[pixels.length >> 1];
    expect(middle[middle.length >> 1], id).toEqual([255, 96, 0]);
  }
});

test('a window button stays in the middle of a tall bar where GTK 4 stretches it, as 4.22 does', async () => {
  const env = await install(desktop, path.join(flat, 'gtk-2.0/gtkrc'));
  const close = widget('Button', { classes: 'close' }, widget('Image', CENTRED));
  const controls = widget('Box', { id: 'controls', 'css-name': 'windowcontrols', 'height-request': 60 }, close);
  const { pixelsOf } = await painters[4]([[controls]], env);
  const rows = pixelsOf('controls').flatMap((row, y) => (String(row[row.length >> 1]) === '255,96,0' ? y : []));
  expect([rows[0], rows.at(-1)]).toEqual([22, 37]);
});

test.each([3, 4])('linked buttons with round ends join into one in GTK %i', async (version) => {
  const rows = [4, 3, 3, 0, 0, 0, 3, 3, 4].map(
    (clear) => `"${' '.repeat(clear)}${'a'.repeat(13 - 2 * clear)}${' '.repeat(clear)}"`,
  );
  const theme = desktop.newFolder({
    gtkrc: `style "all" { engine "pixmap" { image { function = BOX detail = "button" file = "pill.xpm" border = { 6, 6, 4, 4 } } } }
      class "GtkWidget" style "all"`,
    'pill.xpm': `/* XPM */ static char *a[] = { "13 9 2 1", "a c #ff6000", "  c None", ${rows.join(', ')} };`,
  });
  const buttons = Array(3).fill(widget('Button', { 'width-request': 40 }));
  const group = widget('Box', { id: 'group', classes: 'linked', ...CENTRED }, ...buttons);
  const { pixelsOf } = await painters[version]([[group]], await install(desktop, path.join(theme, 'gtkrc')));
  const top = pixelsOf('group')[0].map((pixel) => (distance(pixel, [255, 96, 0]) < 60 ? '#' : ' '));
  expect(top.join('')).toMatch(/^ {4}#+ #+ #+ {4}$/);
});
