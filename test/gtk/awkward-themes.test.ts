// Small themes that each have one trait of a real theme, which a plain translation would draw badly.
import path from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { contrast, rgb } from '../../src/gtk/color.js';
import { block, xfwm4, xpm } from '../borders/helpers.js';
import { distance } from './harness/compare.js';
import { install } from './harness/photo.js';
import { desktopForSuite } from './harness/suite.js';
import { widget, widgetPainter } from './harness/widgets.js';

const desktop = await desktopForSuite();
const painters = { 3: await widgetPainter(desktop, 3), 4: await widgetPainter(desktop, 4) };

/** `files` have their paths within the theme. */
function themeWith(style: string, files = {}) {
  const gtkrc = `style "all" { ${style} }\nclass "GtkWidget" style "all"`;
  return install(desktop, path.join(desktop.newFolder({ 'gtk-2.0/gtkrc': gtkrc, ...files }), 'gtk-2.0/gtkrc'));
}

/** The pixels of each widget, in a box that it fills. */
async function draw(version: number, env, ...widgets: string[]) {
  const rows = widgets.map((each, index) => [widget('Box', { id: `box${index}`, homogeneous: true }, each)]);
  const { pixelsOf, complaints } = await painters[version](rows, env);
  expect(complaints).toEqual([]);
  return widgets.map((_, index) => pixelsOf(`box${index}`));
}

function pngOf(width: number, height: number, pixelAt: (x: number, y: number) => number[]) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) image.data.set(pixelAt(at % width, Math.floor(at / width)), 4 * at);
  return PNG.sync.write(image);
}

const middleOf = (items) => items[items.length >> 1];
const toColor = (pixel) => rgb(...pixel.map((channel) => channel / 255));

describe('a separator whose image is clear at its ends', async () => {
  const env = await themeWith('bg[NORMAL] = "#c0c0c0" engine "pixmap" { image { function = HLINE file = "l.png" } }', {
    'gtk-2.0/l.png': pngOf(20, 1, (x) => (x < 2 || x >= 18 ? [0, 0, 0, 0] : [255, 255, 255, 255])),
  });

  test.each([3, 4])('has no dark specks in GTK %i', async (version) => {
    const [line] = await draw(version, env, widget('Separator', { 'width-request': 300 }));
    const greys = line[0].map(([red]) => red);
    expect([Math.min(...greys), Math.max(...greys)]).toEqual([0xc0, 0xff]);
  });
});

describe('a dark entry under a shade that fades out', async () => {
  const colors = 'bg[NORMAL] = "#444" fg[NORMAL] = "#fff" base[NORMAL] = "#333" text[NORMAL] = "#fff"';
  const image = 'image { function = FLAT_BOX detail = "entry_bg" file = "e.png" }';
  const env = await themeWith(`${colors} engine "pixmap" { ${image} }`, {
    'gtk-2.0/e.png': pngOf(8, 8, (_, y) => [0, 0, 0, 23 * (7 - y)]),
  });

  test.each([3, 4])('has a readable error in GTK %i', async (version) => {
    const [entry] = await draw(version, env, widget('Entry', { classes: 'error', text: '███', 'can-focus': false }));
    const row = middleOf(entry);
    const [ink, page] = [row[10], row.at(-12)];
    expect(ink[0] - ink[1]).toBeGreaterThan(80);
    expect(contrast(toColor(ink), toColor(page))).toBeGreaterThan(3);
  });
});

describe('a frame that is one pixel thick', async () => {
  const env = await themeWith('xthickness = 1 ythickness = 1 bg[NORMAL] = "#c8c8c8"');

  test.each([3, 4])('has all four lines in GTK %i', async (version) => {
    const [frame] = await draw(version, env, widget('Frame', { 'width-request': 40, 'height-request': 40 }));
    const sides = [middleOf(frame[0]), middleOf(frame).at(-1), middleOf(frame.at(-1)), middleOf(frame)[0]];
    // GTK 2's dark colour is 0.7 of the background.
    expect(sides).toEqual(Array(4).fill([140, 140, 140]));
  });
});

describe('a check box with one picture for disabled, ticked or not', async () => {
  const image = (when: string, file: string) =>
    `image { function = CHECK ${when} overlay_file = "${file}.xpm" overlay_stretch = FALSE }`;
  const images = [
    image('state = INSENSITIVE shadow = IN', 'disabled-on'),
    image('state = INSENSITIVE', 'disabled-off'),
    image('shadow = IN', 'on'),
    image('', 'off'),
  ];
  const colors = { 'disabled-on': '#e0e0e0', 'disabled-off': '#e0e0e0', on: '#002080', off: '#ffffff' };
  const files = Object.entries(colors).map(([name, color]) => [`gtk-2.0/${name}.xpm`, block(`c ${color}`, 13, 13)]);
  const env = await themeWith(`engine "pixmap" { ${images.join(' ')} }`, Object.fromEntries(files));

  test.each([3, 4])('shows both that it is ticked and that it is disabled in GTK %i', async (version) => {
    const states = [{ active: true, sensitive: false }, { sensitive: false }, { active: true }];
    const boxes = await draw(version, env, ...states.map((state) => widget('CheckButton', state)));
    const [both, unticked, enabled] = boxes.map((pixels) => middleOf(pixels)[8]);
    expect([unticked, enabled]).toEqual([
      [0xe0, 0xe0, 0xe0],
      [0, 0x20, 0x80],
    ]);
    expect(Math.min(distance(both, unticked), distance(both, enabled))).toBeGreaterThan(50);
  });
});

describe.each([
  ['blue', '#3070c0'],
  ['white', '#ffffff'],
])('a dark theme that selects in dark grey, with %s text', async (_, text) => {
  const selection = `bg[SELECTED] = "#202020" fg[SELECTED] = "${text}"`;
  const env = await themeWith(`bg[NORMAL] = "#404040" fg[NORMAL] = "#ffffff" ${selection}`);

  test.each([3, 4])('has a switch whose well changes colour in GTK %i', async (version) => {
    const [on, off] = await draw(version, env, widget('Switch', { active: true }), widget('Switch'));
    expect(distance(middleOf(on)[4], middleOf(off).at(-5))).toBeGreaterThan(45);
  });
});

describe('a title bar with pinstripes', async () => {
  const rows = [...'t', ...'aaab'.repeat(5), ...'t'].map((letter) => letter.repeat(2));
  const bar = xpm(rows, { t: 'c #606060', a: 'c #ffffff', b: 'c #c0c0c0' });
  const env = await themeWith('', xfwm4({ 'title-3-active.xpm': bar }));

  test.each([3, 4])('gets more of them in a tall header bar in GTK %i', async (version) => {
    const [header] = await draw(version, env, widget('HeaderBar', { 'width-request': 300, 'height-request': 46 }));
    const letters = { 0x60: 't', 0xff: 'a', 0xc0: 'b' };
    expect(header.map((row) => letters[row[20][0]]).join('')).toBe(`t${'aaab'.repeat(11)}t`);
  });
});
