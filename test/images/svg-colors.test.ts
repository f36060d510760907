import { expect, test } from 'vitest';
import { colorOfMiddle } from '../../src/convert/palette/seen-color.js';
import { toHex } from '../../src/gtk/color.js';
import { decodePicture } from '../../src/images/read.js';
import { convert } from '../../src/index.js';
import { nineSlice } from '../../src/paint/drawing.js';
import { edges } from '../../src/paint/geometry.js';
import { folderWith, styled } from '../lint/helpers.js';

const svg = (content: string, size = 'width="20" height="20"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;
const middleOf = (text: string) => colorOfMiddle(nineSlice(decodePicture(Buffer.from(text), 'a.svg'), edges(4)));

test.each([
  ['without its frame', svg('<rect width="20" height="20"/><rect x="4" y="4" width="12" height="12" fill="#2040a0"/>')],
  [
    'through its view box',
    svg('<path d="M5 5h1v1h-1z" fill="#2040a0"/>', 'width="3000" height="3000" viewBox="5 5 1 1"'),
  ],
])("an SVG's colour is that of its middle, %s", (_, text) => {
  expect([toHex(middleOf(text)), middleOf(text).alpha]).toEqual(['#2040a0', 1]);
});

test('an SVG that is too laborious to draw counts as clear', () => {
  expect(middleOf(svg('<rect width="20" height="20"/>'.repeat(3000))).alpha).toBe(0);
});

test('a selection that is an SVG gives the accent its colour', () => {
  const image = 'image { function = FLAT_BOX state = SELECTED file = "row.svg" stretch = TRUE }';
  const theme = folderWith({
    'gtk-2.0/gtkrc': styled(`engine "pixmap" { ${image} }`),
    'gtk-2.0/row.svg': svg('<rect width="20" height="20" fill="#2040a0"/>'),
  });
  expect(convert(theme, { target: 'gtk4' }).css).toContain('@define-color theme_selected_bg_color #2040a0;');
});
