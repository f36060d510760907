import path from 'node:path';
import { expect, test } from 'vitest';
import { toHex } from '../../src/gtk/color.js';
import { block, borderWith, hexAt, plainPng, shapeOf, xfwm4, xpm } from './helpers.js';
import { XFWM4_FLAWS } from './observed.js';

const barOf = (files = {}, themerc = '') => borderWith(xfwm4(files, themerc)).border.bar;
const fillOf = (files, themerc?) => toHex(barOf(files, themerc).focused.fill);
const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="2" height="20">${content}</svg>`;

test.each([
  ['c #010203 s active_color_1', '', '#204080'],
  ['s active_color_2 c #010203', '', '#d0d0d0'],
  ['c #010203 s active_shadow_2', '', '#929292'],
  ['c #010203 s inactive_color_1', '', '#c0c0c0'],
  ['c #010203 s inactive_text_color_2', '', '#707070'],
  ['c #010203 s no_such_name', '', '#010203'],
  ['c #010203 s active_color_1', 'active_color_1=#a00000', '#a00000'],
  ['c #010203 s active_color_1', 'active_color_1=active_color_2', '#d0d0d0'],
])('the colour `%s` with the themerc `%s` is %s', (definition, themerc, wanted) => {
  expect(fillOf({ 'title-3-active.xpm': block(definition) }, themerc)).toBe(wanted);
});

test.each(Object.entries(XFWM4_FLAWS))('as in xfwm4, a border is drawn with %s', (_, files) => {
  expect(toHex(borderWith(files).border.bar.focused.fill)).toBe('#ff0000');
});

test("a mistyped colour is the gtkrc's, and `None` is clear", () => {
  const { title } = barOf(
    {},
    'active_text_color=#eeee8d5\nactive_text_shadow_color=None\ntitle_shadow_active=true',
  ).focused;
  expect([toHex(title.color), title.shadows[0].color.alpha]).toEqual(['#ffe000', 0]);
});

test('the stretched images of xfwm4 4.20 take the place of the others', () => {
  const colors = { r: 'c red', m: 'c #800080', b: 'c blue' };
  const { bar, frame } = borderWith(
    xfwm4({
      'title-active-stretch.xpm': xpm(Array(24).fill('rmb'), colors),
      'title-inactive-stretch.xpm': block('c #808080', 2, 24),
      'top-left-active.xpm': block('c black', 9),
      'top-left-active-stretch.xpm': block('c yellow', 3, 24),
      'left-active.xpm': block('c black', 9),
      'left-active-stretch.xpm': xpm(['rrr', 'bbb'], colors),
    }),
  ).border;
  const { picture } = bar.focused.drawing[1];
  expect([0, picture.width - 1].map((x) => hexAt(picture, x, 0))).toEqual(['#ff0000', '#0000ff']);
  expect([bar.focused.height, toHex(bar.unfocused.fill)]).toEqual([24, '#808080']);
  expect(hexAt(bar.focused.caps.picture, 0, 5)).toBe('#ffff00');
  const side = frame.focused.picture.picture;
  expect(frame.focused.sides.left).toBe(3);
  expect([24, 25, side.height - 2, side.height - 1].map((y) => hexAt(side, 0, y))).toEqual([
    '#ff0000',
    '#ff0000',
    '#0000ff',
    '#0000ff',
  ]);
});

test('a PNG lies over the XPM of its name, and an SVG takes its place', () => {
  const overlay = { 'title-3-active.png': plainPng([255, 255, 255, 51]) };
  expect(fillOf(overlay)).toBe('#3333b3');
  expect(fillOf({ ...overlay, 'title-3-active.svg': svg('<rect width="2" height="20" opacity=".5"/>') })).toBe(
    '#000050',
  );
});

test.each([
  ['<path d="m0 0h2v20h-2z" style="fill:rgb(0,128,0)"/>', '#008000'],
  ['<style>.a{fill:#008000}</style><rect class="a" width="2" height="20"/>', '#008000'],
  ['<g fill="red" transform="scale(2)"><rect width="1" height="10"/></g>', '#ff0000'],
  ['<path d="M1 0V20" stroke="red" stroke-width="2"/>', '#ff0000'],
  [
    '<linearGradient id="g" x2="0" y2="1"><stop stop-color="#202020"/><stop offset="1" stop-color="#606060"/></linearGradient><rect width="2" height="20" fill="url(#g)"/>',
    '#404040',
  ],
])('the SVG %s comes to %s', (content, wanted) => {
  expect(fillOf({ 'title-3-active.svg': svg(content) })).toBe(wanted);
});

test("the title has the selection's text colour unless the themerc sets one, and its shadow", () => {
  const { focused, unfocused } = barOf({}, 'title_shadow_active=true\ntitle_shadow_inactive=frame\r\n');
  expect([focused, unfocused].map(({ title }) => toHex(title.color))).toEqual(['#ffe000', '#707070']);
  expect(focused.title.shadows).toMatchObject([{ x: 1, y: 1 }]);
  expect(unfocused.title.shadows).toHaveLength(4);
  expect(toHex(barOf({}, '#active_text_color=#111111\nactive_text_color=#00ffff').focused.title.color)).toBe('#00ffff');
});

test('a button loses the piece of the bar around it, and keeps its place', () => {
  const close = xpm(['bbbb', 'bxxb', 'bbbb', 'bbbb'], { b: 'c #0000a0', x: 'c white' });
  const bar = barOf({ 'close-active.xpm': close }, 'button_offset=3\nbutton_spacing=2').focused;
  expect(shapeOf(bar.buttons.close.faces.rest[0].paint)).toEqual(['....', '.##.', '....', '....']);
  expect(bar).toMatchObject({ gap: 2, ends: { right: 3 }, buttons: { close: { width: 4, height: 4, drop: 0 } } });
  expect(Object.keys(bar.buttons)).toEqual(['close']);
});

// The first is held against xfwm4 in test/gtk/window-managers.test.ts.
test.each([
  [20, 5, 1],
  [21, 4, 1],
  [21, 5, 0],
])('in a bar of %i pixels, a button of %i is %i half pixels below the middle', (bar, button, drop) => {
  const files = { 'title-3-active.xpm': block('c blue', 2, bar), 'close-active.xpm': block('c red', 10, button) };
  expect(barOf(files).focused.buttons.close).toMatchObject({ height: button, drop });
});

test('each end of the bar keeps its own width and colour', () => {
  const files = { 'top-left-active.xpm': block('c red', 3), 'top-right-active.xpm': block('c yellow', 7) };
  const { picture, border } = barOf(files).focused.caps;
  expect(border).toMatchObject({ left: 3, right: 7 });
  expect([2, 3, 4, 10].map((x) => hexAt(picture, x, 5))).toEqual(['#ff0000', 'clear', '#ffff00', '#ffff00']);
});

test('each state of a button has its own image, or else the plain one', () => {
  const colors = { active: 'red', prelight: 'yellow', inactive: 'gray50', 'toggled-active': 'cyan' };
  const files = Object.entries(colors).map(([state, color]) => [`maximize-${state}.xpm`, block(`c ${color}`, 4, 4)]);
  const { focused, unfocused } = barOf(Object.fromEntries(files));
  const faces = ({ faces }) => Object.values(faces).map(([{ paint }]) => hexAt(paint, 0, 0));
  expect(faces(focused.buttons.maximize)).toEqual(['#ff0000', '#ffff00', '#ff0000']);
  expect(faces(focused.buttons.restore)).toEqual(['#00ffff', '#00ffff', '#00ffff']);
  expect(faces(unfocused.buttons.maximize)).toEqual(['#7f7f7f', '#7f7f7f', '#7f7f7f']);
});

test('the frame has the sides, less what is clear around them, and the corners give its radius', () => {
  const colors = { '.': 'c None', a: 'c #0000a0', r: 'c red' };
  const { frame } = borderWith(
    xfwm4({
      'top-left-active.xpm': xpm(['....aa', '...aaa', ...Array(18).fill('..aaaa')], colors),
      'left-active.xpm': xpm(['..raa'], colors),
      'right-active.xpm': block('c red', 1),
      'bottom-active.xpm': xpm(['a', 'r'], colors),
      'bottom-left-active.xpm': xpm(['..raaa', '..rrrr'], colors),
    }),
  ).border;
  expect(frame.focused).toMatchObject({ sides: { left: 3, right: 1, bottom: 2 }, radius: [4, 0, 0, 0] });
  expect(toHex(frame.focused.outline)).toBe('#ff0000');
});

test('a title on a plate of its own keeps the plate, and the bar has the colour beside it', () => {
  const beside = { 'title-1-active.xpm': block('c #c0c0c0'), 'title-5-active.xpm': block('c #c0c0c0') };
  const { fill, plate } = barOf(beside, 'full_width_title=false').focused;
  expect([fill, plate.fill].map(toHex)).toEqual(['#c0c0c0', '#0000a0']);
  expect(barOf(beside).focused.plate).toBeUndefined();
});

test('a bar that is only a tab around the title gives its colour to the whole header bar', () => {
  const beside = { 'title-1-active.xpm': block('c None'), 'title-5-active.xpm': block('c None') };
  expect(fillOf(beside, 'full_width_title=false')).toBe('#0000a0');
});

test('buttons on another ground than the title take that ground with them', () => {
  const files = { 'title-5-active.xpm': block('c #e0e0e0'), 'close-active.xpm': block('c black', 10, 10) };
  expect(toHex(barOf(files).focused.backing)).toBe('#e0e0e0');
});

test('a texture repeats across the bar', () => {
  const stripes = xpm(Array(20).fill('aab'), { a: 'c #0000a0', b: 'c #4040ff' });
  const { drawing } = barOf({ 'title-3-active.xpm': stripes }).focused;
  expect(drawing[1].paint).toMatchObject({ kind: 'tile', fillsHeight: true, of: { width: 3 } });
});

test('what a header bar cannot show is a loss, and its images are not read', () => {
  const { findings, sources } = borderWith(xfwm4({ 'shade-active.png': 'no image' }, '\ntitle_alignment=left'));
  expect(findings).toEqual([
    'themerc:1 info A header bar has no button for `shade`.',
    'themerc:2 info A header bar centres its title.',
  ]);
  expect(sources.map((file) => path.basename(file))).toEqual(['themerc', 'title-3-active.xpm']);
});
