import path from 'node:path';
import { PNG } from 'pngjs';
import { BorderSource } from '../../src/convert/borders/source.js';
import { fromHex, toHex } from '../../src/gtk/color.js';
import { colorAt } from '../../src/images/edit.js';
import { RULES } from '../../src/lint/rules/index.js';
import { Configuration } from '../../src/project/config.js';
import { toResult } from '../../src/project/diagnostic.js';
import { folderWith } from '../lint/helpers.js';

const WINDOW = {
  bg: { NORMAL: 0xd0d0d0, SELECTED: 0x204080, INSENSITIVE: 0xc0c0c0, ACTIVE: 0x008000 },
  fg: { NORMAL: 0x101010, SELECTED: 0xffe000, INSENSITIVE: 0x707070 },
  base: { NORMAL: 0xffffff },
};

export const COLORS = {
  own: (slot, state) => fromHex(WINDOW[slot][state]),
  ofAnyWindow: (slot) => fromHex(WINDOW[slot].NORMAL),
  named: (name) => (name === 'own_color' ? fromHex(0x123456) : undefined),
};

/** Reads the border of the theme in a folder. Findings are `file:line severity message`. */
export function borderIn(folder: string, choice = 'auto') {
  const source = new BorderSource(folder, choice, { files: [{ path: 'gtkrc', text: '' }] });
  const border = source.read(() => COLORS);
  const findings = source
    .reports(new Configuration(RULES, false))
    .map(toResult)
    .flatMap(({ file, diagnostics }) =>
      diagnostics.map(({ line, severity, message }) => `${path.basename(file)}:${line} ${severity} ${message}`),
    );
  return { border, findings, sources: source.sources };
}

export const borderWith = (files, choice?) => borderIn(folderWith(files), choice);

/** Rows of letters. Each letter has an XPM's definition of a colour. */
export function xpm(rows: string[], colors: Record<string, string>) {
  const lines = Object.entries(colors).map(([letter, definition]) => `${letter} ${definition}`);
  const strings = [`${rows[0].length} ${rows.length} ${lines.length} 1`, ...lines, ...rows];
  return `/* XPM */ static char *image[] = {\n${strings.map((line) => `"${line}"`).join(',\n')}};\n`;
}

export const block = (definition: string, width = 2, height = 20) =>
  xpm(Array(height).fill('a'.repeat(width)), { a: definition });

export function plainPng(pixel: number[], width = 2, height = 20) {
  const image = new PNG({ width, height });
  image.data.fill(Buffer.from(pixel));
  return PNG.sync.write(image);
}

/** A blue bar, with more files and lines of themerc. */
export const xfwm4 = (files = {}, themerc = '') =>
  Object.fromEntries(
    Object.entries({ themerc, 'title-3-active.xpm': block('c #0000a0'), ...files }).map(([name, contents]) => [
      `xfwm4/${name}`,
      contents,
    ]),
  );

/** A bar of 20 pixels with buttons of 10. `definitions` start on line 2, and `style` is within the one style. */
export const metacityXml = (definitions: string, style: string) => `<metacity_theme>
${definitions}
<frame_geometry name="g">
  <distance name="title_vertical_pad" value="3"/>
  <distance name="button_width" value="10"/><distance name="button_height" value="10"/>
</frame_geometry>
<frame_style name="s" geometry="g">${style}</frame_style>
<frame_style_set name="set">
  <frame focus="yes" state="normal" resize="both" style="s"/><frame focus="no" state="normal" resize="both" style="s"/>
</frame_style_set>
<window type="normal" style_set="set"/>
</metacity_theme>`;

export const metacity = (definitions: string, style = '<piece position="titlebar" draw_ops="ops"/>') => ({
  'metacity-1/metacity-theme-1.xml': metacityXml(definitions, style),
});

export const filled = (color: string) =>
  `<rectangle color="${color}" x="0" y="0" width="width" height="height" filled="true"/>`;

/** `#rrggbb`, or `clear`. */
export function hexAt(raster, x: number, y: number) {
  const color = colorAt(raster, x, y);
  return color.alpha ? toHex(color) : 'clear';
}

/** A picture as text: `#` where it is mostly opaque. */
export const shapeOf = (raster) =>
  Array.from({ length: raster.height }, (_, y) =>
    Array.from({ length: raster.width }, (_, x) => (colorAt(raster, x, y).alpha > 0.5 ? '#' : '.')).join(''),
  );
