import { expect, test } from 'vitest';
import { cellsOf } from '../../src/convert/declare/nine-slice.js';
import { fittedBorder } from '../../src/paint/drawing.js';
import { toHex } from '../../src/gtk/color.js';
import { nineSlice } from '../../src/paint/drawing.js';
import { edges, resolve } from '../../src/paint/geometry.js';

const greys = (width: number, height: number, greyAt: (x: number, y: number) => number) => ({
  kind: 'raster',
  name: 'greys',
  width,
  height,
  pixels: Uint8Array.from({ length: 4 * width * height }, (_, at) =>
    at % 4 === 3 ? 255 : greyAt((at >> 2) % width, Math.floor((at >> 2) / width)),
  ),
});

const stretched = (picture, box = {}) => cellsOf(nineSlice(picture, edges(0)), 'all', box)[0].paint;
const stopsOf = ({ stops }, length: number) => stops.map(({ at, color }) => [resolve(at, length), toHex(color)]);

test('a picture of one colour, noise aside, is that colour', () => {
  expect(toHex(stretched(greys(4, 4, (x, y) => 16 + 2 * ((x + y) % 2))))).toBe('#101010');
});

test.each([
  ['down', greys(3, 8, (_, y) => 16 * y), [0, 1]],
  ['across', greys(8, 3, (x) => 16 * x), [1, 0]],
])('an even ramp %s is a gradient between the middles of its end pixels', (_, picture, direction) => {
  const paint = stretched(picture);
  expect(paint).toMatchObject({ kind: 'linear', direction });
  expect(stopsOf(paint, 8)).toEqual([
    [0.5, '#000000'],
    [7.5, '#707070'],
  ]);
});

test('a ramp that turns has a stop where it does', () => {
  expect(stopsOf(stretched(greys(1, 8, (_, y) => 160 - 32 * Math.abs(y - 3))), 8)).toEqual([
    [0.5, '#404040'],
    [3.5, '#a0a0a0'],
    [7.5, '#202020'],
  ]);
});

test('stripes stay an image, which is enlarged only along the sides that may grow', () => {
  const stripes = greys(4, 16, (_, y) => 200 * (y % 2));
  expect(stretched(stripes)).toMatchObject({ kind: 'raster', width: 640, height: 160 });
  expect(stretched(stripes, { height: 16 })).toMatchObject({ kind: 'raster', width: 640, height: 16 });
});

test.each([
  ['that fit stay', [2, 3], [2, 3]],
  ['that meet leave a pixel to stretch', [3, 4], [2, 4]],
  ['that meet at the start leave it too', [0, 7], [0, 6]],
  ['that overlap halve the picture', [6, 6], [2, 4]],
])('borders %s', (_, [left, right], fitted) => {
  const picture = greys(7, 7, () => 0);
  const border = fittedBorder(nineSlice(picture, { left, right, top: left, bottom: right }));
  expect([border.left, border.right, border.top, border.bottom]).toEqual([...fitted, ...fitted]);
});
