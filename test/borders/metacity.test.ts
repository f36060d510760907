import path from 'node:path';
import { expect, test } from 'vitest';
import { BorderFolder } from '../../src/convert/borders/folder.js';
import { amountOf, evaluate } from '../../src/convert/borders/metacity/expression.js';
import { readMetacity } from '../../src/convert/borders/metacity/read.js';
import { toHex } from '../../src/gtk/color.js';
import { folderWith } from '../lint/helpers.js';
import { COLORS, block, borderWith, filled, hexAt, metacity, metacityXml, shapeOf, xfwm4 } from './helpers.js';
import { MARCO_LISTS, MARCO_ROWS } from './observed.js';

const ops = (content: string, name = 'ops') => `<draw_ops name="${name}">${content}</draw_ops>`;
const barOf = (...args) => borderWith(metacity(...args)).border.bar.focused;
const fillOf = (...args) => toHex(barOf(...args).fill);

/** The layers of a close button of 10 × 10 pixels. */
const buttonLayers = (content: string, definitions = '', files = {}) =>
  borderWith({
    ...metacity(definitions + ops(content), '<button function="close" state="normal" draw_ops="ops"/>'),
    ...files,
  }).border.bar.focused.buttons.close.faces.rest.map(({ paint }) => paint);

const topLeft = (raster) =>
  shapeOf(raster)
    .slice(0, 4)
    .map((row) => row.slice(0, 5))
    .join(' ');

test.each([
  ['1 + 2 * 3', 7],
  ['(1 + 2) * 3', 9],
  ['7 / 2 * 2', 6],
  ['7 / 2.0 * 2', 7],
  ['10 - 3 - 2', 5],
  ['7 % 4', 3],
  ['2 `max` 1 + 3', 4],
  ['9 `min` Half * 5', 2],
  ['1 / 0', 0],
])('%s is %i', (text, value) => {
  expect(evaluate(text, () => amountOf('0.5'))).toBe(value);
});

test.each([
  ['dark red', '#8b0000'],
  ['rgb(1, 2, 3)', '#010203'],
  ['gtk:bg[SELECTED]', '#204080'],
  ['gtk:fg[insensitive]', '#707070'],
  ['gtk:bg[ACTIVE]', '#008000'],
  ['gtk:bg[BACKDROP]', '#d0d0d0'],
  ['gtk:base[NORMAL]', '#d0d0d0'],
  ['gtk:dark[NORMAL]', '#929292'],
  ['shade/gtk:bg[NORMAL]/0.5', '#686868'],
  ['blend/#000000/gtk:bg[NORMAL]/0.25', '#343434'],
  ['shade/Grey_1/0.5', '#404040'],
  ['gtk:custom(own_color,red)', '#123456'],
  ['gtk:custom(no_color,shade/Grey_1/0.5)', '#404040'],
])('the colour %s is %s', (spec, wanted) => {
  expect(fillOf(`<constant name="Grey_1" value="#808080"/>${ops(filled(spec))}`)).toBe(wanted);
});

test('a wm_* colour that the border looks up is defined as its fallback, so that marco draws the same', () => {
  const { colors } = borderWith(metacity(ops(filled('shade/gtk:custom(wm_bg,#808080)/0.5')))).border;
  expect(['wm_bg', 'wm_bg_a'].map((name) => toHex(colors.get(name)))).toEqual(['#808080', '#404040']);
});

test('that holds beside an xfwm4 border too, and a name with two fallbacks stays undefined', () => {
  const specs = [
    'blend/gtk:custom(wm_bg,#202020)/gtk:custom(wm_own,rgb(1,2,3))/0.5',
    'gtk:custom(wm_bg,#202020)',
    'gtk:custom(wm_border,shade/gtk:bg[NORMAL]/0.5)',
    'gtk:custom(wm_title,white)',
    'gtk:custom(wm_title,black)',
    'gtk:custom(wm_title,white)',
  ];
  const unused = `<!-- ${filled('gtk:custom(wm_bg_a,red)')} -->`;
  const { bar, colors } = borderWith({ ...metacity(unused + ops(specs.map(filled).join(''))), ...xfwm4() }).border;
  const defined = ['wm_bg', 'wm_own', 'wm_border', 'wm_bg_a'].map((name) => toHex(colors.get(name)));
  expect(defined).toEqual(['#202020', '#010203', '#686868', '#0000a0']);
  expect([colors.has('wm_title'), toHex(bar.focused.fill)]).toEqual([false, '#0000a0']);
});

test('a colour that marco can no longer be given is a loss', () => {
  expect(borderWith(metacity(ops(filled('shade/gtk:base[NORMAL]/0.9')))).findings).toEqual([
    'metacity-theme-1.xml:2 info marco and header bars draw `gtk:base[NORMAL]` in #d0d0d0, where GTK 2 gave marco #ffffff.',
  ]);
});

test.each(MARCO_ROWS)('as in marco, %s paints %s', (content, wanted) => {
  const lists = MARCO_LISTS + ops(content, 'row') + ops('<include name="row" x="2"/>');
  const theme = folderWith(metacity(lists));
  const folder = new BorderFolder(theme, path.join(theme, 'metacity-1'));
  const { picture } = readMetacity(folder, COLORS).bar.focused;
  const row = Array.from({ length: 10 }, (_, x) => (hexAt(picture, x, 0) === '#ff0000' ? '#' : '.'));
  expect(row.join('')).toBe(wanted);
});

test.each([
  ['<line color="red" x1="1" y1="1" x2="3" y2="1"/>', '..... .###. ..... .....'],
  ['<line color="red" x1="1" y1="2" x2="3" y2="2" width="2"/>', '..... .##.. .##.. .....'],
  ['<line color="red" x1="0" y1="0" x2="3" y2="3"/>', '#.... .#... ..#.. ...#.'],
  [
    '<line color="red" x1="0" y1="0" x2="9" y2="0" width="1" dash_on_length="1" dash_off_length="1"/>',
    '#.#.# ..... ..... .....',
  ],
  ['<rectangle color="red" x="0" y="0" width="3" height="2"/>', '####. #..#. ####. .....'],
  ['<rectangle color="red" x="0" y="0" width="3" height="2" filled="true"/>', '###.. ###.. ..... .....'],
  [`<clip x="1" y="1" width="2" height="1"/>${filled('red')}`, '..... .##.. ..... .....'],
  ['<include name="dot" x="width - 8" y="Two"/>', '..... ..... ..#.. .....'],
  ['<tile name="dot" tile_width="2" tile_height="3"/>', '#.#.# ..... ..... #.#.#'],
  ['<tint color="red" alpha="1:0" x="0" y="0" width="4" height="1"/>', '##... ..... ..... .....'],
])('%s draws %s', (op, wanted) => {
  const dot = ops('<line color="red" x1="0" y1="0" x2="0" y2="0"/>', 'dot');
  expect(topLeft(buttonLayers(op, `<constant name="Two" value="2"/>${dot}`)[0])).toBe(wanted);
});

test('an arc starts at the top and runs clockwise', () => {
  const quarter = '<arc color="red" x="0" y="0" width="9" height="9" start_angle="0" extent_angle="90" filled="true"/>';
  const [layer] = buttonLayers(quarter);
  expect([hexAt(layer, 6, 3), hexAt(layer, 3, 3), hexAt(layer, 6, 6)]).toEqual(['#ff0000', 'clear', 'clear']);
});

test('an image is scaled and coloured, and an SVG in a button stays one', () => {
  const image = (name: string) =>
    `<image filename="${name}" colorize="#00ff00" x="0" y="0" width="2 * object_width" height="1"/>`;
  const files = {
    'metacity-1/a.xpm': block('c #404040', 2, 2),
    'metacity-1/b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
  };
  const [raster, vector] = buttonLayers(image('a.xpm') + image('b.svg'), '', files);
  expect([topLeft(raster), hexAt(raster, 0, 0)]).toEqual(['####. ..... ..... .....', '#008000']);
  expect(vector.svg).toContain('<feFuncG type="table" tableValues="0.0000 1.0000 1.0000"/>');
});

test('the last title is the text, and those before it are its shadows', () => {
  const titles = '<title color="black" x="5" y="3"/><title color="white" x="4" y="2"/>';
  const { title } = barOf(ops(titles), '<piece position="title" draw_ops="ops"/>');
  expect(toHex(title.color)).toBe('#ffffff');
  expect(title.shadows).toMatchObject([{ x: 1, y: 1, color: { red: 0 } }]);
});

test('styles, geometries and sets take what they lack from their parents', () => {
  const more = `${ops(filled('red'))}
    <frame_geometry name="tall" parent="g"><distance name="title_vertical_pad" value="13"/>
      <aspect_ratio name="button" value="2"/></frame_geometry>
    <frame_style name="max" parent="s" geometry="tall"/>
    <frame_style_set name="child" parent="set">
      <frame focus="yes" state="maximized" style="max"/><frame focus="no" state="maximized" style="max"/>
    </frame_style_set>`;
  const xml = metacityXml(more, '<piece position="titlebar" draw_ops="ops"/>').replace('set="set"', 'set="child"');
  const { bar, maximized, tiled } = borderWith({ 'metacity-1/metacity-theme-2.xml': xml }).border;
  expect([bar.focused.height, toHex(maximized.focused.fill), tiled]).toEqual([20, '#ff0000', undefined]);
  expect(maximized.focused).toMatchObject({ height: 30, buttons: { close: { width: 15, height: 30 } } });
});

test('the newest format counts, unless it asks for a later one than there is', () => {
  const xml = (color: string) => metacityXml(ops(filled(color)), '<piece position="titlebar" draw_ops="ops"/>');
  const fillWith = (root: string) => {
    const newest = xml('blue').replace('<metacity_theme>', root);
    const files = { 'metacity-1/metacity-theme-1.xml': xml('red'), 'metacity-1/metacity-theme-3.xml': newest };
    return toHex(borderWith(files).border.bar.focused.fill);
  };
  expect(fillWith('<metacity_theme version=">= 3.1">')).toBe('#0000ff');
  expect(fillWith('<metacity_theme version="> 3.5">')).toBe('#ff0000');
});

test('what GLib takes and XML does not is read, and later lines keep their numbers', () => {
  const old = filled('blue').replace('color', 'version="< 3.1"color');
  const { border, findings } = borderWith(
    metacity(`<!-- a -- b 🙂 -->${ops(`${filled('red')}${old}\n<icon x="0" y="0" width="1" height="1"/>`)}`),
  );
  expect(toHex(border.bar.focused.fill)).toBe('#ff0000');
  expect(findings).toEqual(["metacity-theme-1.xml:3 info A header bar's title has no icon beside it."]);
});

test('a plate behind the title is not stretched with a gradient along the bar', () => {
  const gradient = `<gradient type="horizontal" x="0" y="0" width="width" height="height">
    <color value="#000040"/><color value="#0000c0"/></gradient>`;
  const title = `<rectangle color="white" x="0" y="0" width="title_width" height="height" filled="true"/>
    <title color="black" x="0" y="0"/>`;
  const { fill, plate } = barOf(ops(gradient + title));
  expect([fill.red, toHex(plate.fill)]).toEqual([0, '#ffffff']);
});

test('the edges of a plate keep their own widths', () => {
  const box = (color: string, x: string, width: string) =>
    `<rectangle color="${color}" x="${x}" y="0" width="${width}" height="height" filled="true"/>`;
  const plateOps = box('red', '97', '3') + box('white', '100', 'title_width') + box('lime', '100 + title_width', '7');
  const { plate } = barOf(ops(`${filled('blue')}${plateOps}<title color="black" x="100" y="0"/>`));
  const [{ picture, border }] = plate.drawing;
  expect([plate, border]).toMatchObject([
    { left: 3, right: 7 },
    { left: 3, right: 7 },
  ]);
  const columns = [0, 2, 3, picture.width - 8, picture.width - 7, picture.width - 1].map((x) => hexAt(picture, x, 0));
  expect(columns).toEqual(['#ff0000', '#ff0000', '#ffffff', '#ffffff', '#00ff00', '#00ff00']);
});

test('what the buttons hide is no part of the bar', () => {
  const xml = metacityXml(
    ops(filled('blue')),
    [
      '<piece position="title"',
      ...['close', 'maximize', 'minimize'].map((name) => `<button function="${name}" state="normal"`),
    ]
      .map((start) => `${start} draw_ops="ops"/>`)
      .join(''),
  ).replace('"button_height" value="10"', '"button_height" value="20"');
  const { caps, backing } = borderWith({ 'metacity-1/metacity-theme-1.xml': xml }).border.bar.focused;
  expect([caps.border.right, backing]).toEqual([1, undefined]);
});
