// What the engines that draw with single lines of `light` and `dark` have in common.
import type { Color } from '../../gtk/color.js';
import {
  type Bevel,
  type Drawing,
  type Ring,
  bevel,
  fill,
  openTowards,
  stamp,
  tile,
  within,
} from '../../paint/drawing.js';
import { type Side, area } from '../../paint/geometry.js';
import { type Mark, block, mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall, Ink, Painter, Shadow, TextCall } from '../../paint/painter.js';
import { facing, transposed } from '../../paint/turn.js';
import { grid } from './pixel-shapes.js';

export const filled = (call: DrawCall, edges: Drawing): Drawing => [...call.widget.draw('background', call), ...edges];

/** Two colours on alternate pixels. */
export const hatched = (first: Color, second: Color): Drawing => [
  fill(first),
  fill(tile(pixelArt(['x ', ' x'], { x: second }))),
];

export const raised = ({ widget, state }: DrawCall): Ring => bevel(widget.light(state), widget.dark(state));
export const lowered = ({ widget, state }: DrawCall): Ring => bevel(widget.dark(state), widget.light(state));

/** The two rings of an `etched-in` or `etched-out` shadow. */
export function etched(shadow: Shadow, dark: Color, light: Color): [Bevel, Bevel] {
  const [first, second] = shadow === 'etched-in' ? [dark, light] : [light, dark];
  return [
    [first, second],
    [second, first],
  ];
}

/** A notebook whose page and tabs have the same edge. */
export const notebookWith = (edge: (call: DrawCall) => Drawing): Required<Pick<Painter, 'boxGap' | 'extension'>> => ({
  boxGap: (call) => filled(call, edge(call)),
  extension: (call) => filled(call, openTowards(call.side, edge(call))),
});

export const thinNotebook = notebookWith((call) => [raised(call)]);

/** Both kinds of separator from the horizontal one. `thickness` is the style's, across the line. */
export const separators = (
  line: (call: DrawCall, thickness: number) => Drawing,
): Required<Pick<Painter, 'hline' | 'vline'>> => ({
  hline: (call) => line(call, call.widget.ythickness),
  vline: (call) => transposed(line(call, call.widget.xthickness)),
});

/** A line with a dark half above a light one. */
export const groove = (dark: Color, light: Color, thickness = 2): Drawing => [
  fill(dark, area({ top: 0, height: (thickness + 1) >> 1 })),
  fill(light, area({ top: (thickness + 1) >> 1, height: thickness >> 1 })),
];

export const etchedLine = ({ widget, state }: DrawCall): Drawing => groove(widget.dark(state), widget.light(state));

/** Text without GTK's white shadow when it is insensitive. */
export const plainInk = ({ widget, state, useText }: TextCall): Ink => ({
  color: useText ? widget.text(state) : widget.fg(state),
});

/** A horizontal row of small dents, `step` pixels apart. */
export function dents(count: number, step: number, upper: Color, lower: Color): Drawing {
  const rows = ['uu ', 'u l', ' ll'].map((dent) =>
    dent
      .padEnd(step)
      .repeat(count)
      .slice(0, step * (count - 1) + 3),
  );
  return [stamp(pixelArt(rows, { u: upper, l: lower }))];
}

/** Lines across a lying bar, `step` pixels apart, each with a light one after it if `light` is given. */
export function ridges(count: number, length: number, dark: Color, light?: Color, step = 3): Drawing {
  if (count < 1 || length < 1) return [];
  const line = mark(2, length, [block(dark, 0, 0, 1, length), ...(light ? [block(light, 1, 0, 1, length)] : [])]);
  return [stamp(grid(line, count, 1, step))];
}

/** A flat arrow in the middle of its box. `rows` has the width of each, from the base to the tip. */
export function flatArrow(side: Side, rows: readonly number[], color: Color): Drawing {
  const [base = 0] = rows;
  const blocks = rows.map((width, y) => block(color, (base - width) / 2, y, width));
  return facing(side, [stamp(mark(base, rows.length, blocks))]);
}

/** The rows of a right-angled arrow. */
export const rowsDownFrom = (count: number): number[] => Array.from({ length: count }, (_, y) => 2 * (count - y) - 1);

/** A triangle of whole pixels that fits the call's box, and is at least five across. */
export const solidArrow = ({ side, width, height }: DrawCall, color: Color): Drawing =>
  flatArrow(side, rowsDownFrom(Math.max(3, ((Math.min(width, height) + 1) >> 1) - (height % 2))), color);

/** The light copy behind an insensitive arrow, one pixel down and to the right. */
export const arrowEtching = (call: DrawCall, color: Color): Drawing =>
  within(area({ left: 1, top: 1, right: -1, bottom: -1 }), solidArrow(call, color));

export const isPlainCombo = ({ widget }: DrawCall): boolean =>
  Boolean(widget.ancestor('GtkComboBox') && !widget.ancestor('GtkComboBoxEntry'));

export const pixelTick = (x: Color): Mark =>
  pixelArt(['      x', '     xx', 'x   xxx', 'xx xxx ', 'xxxxx  ', ' xxx   ', '  x    '], { x });
