// pngjs, which reads all other kinds of PNG, is the reference here.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { BadImage } from '../../src/images/picture.js';
import { unfiltered } from '../../src/images/png-rows.js';
import { decodePng, encodePng } from '../../src/images/png.js';
import { randomSource } from '../convert/helpers.js';

const { below } = randomSource(7);
const [width, height] = [9, 7];
const pixels = Uint8Array.from({ length: 4 * width * height }, () => below(256));

test.each([0, 1, 2, 3, 4])('rows with filter %i are read', (filterType) => {
  const file = PNG.sync.write({ width, height, data: Buffer.from(pixels) }, { filterType });
  expect(decodePng(file).pixels).toEqual(pixels);
});

test('a filter that does not exist is damage', () => {
  expect(() => unfiltered(Uint8Array.of(5, 0, 0, 0, 0), { width: 1, height: 1 })).toThrow(BadImage);
});

test('what is written is read back', () => {
  expect([...PNG.sync.read(encodePng({ width, height, pixels })).data]).toEqual([...pixels]);
});
