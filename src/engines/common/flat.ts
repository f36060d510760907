// What the engines that draw with single lines of `light` and `dark` have in common.
import type { Color } from '../../gtk/color.js';
import { type Drawing, type Ring, bevel, fill, openTowards, row, stamp, tile, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { type Figure, type Mark, block, mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import { facing, transposed } from '../../paint/turn.js';

export const filled = (call: DrawCall, edges: Drawing): Drawing => [...call.widget.draw('background', call), ...edges];

/** Two colours on alternate pixels. */
export const hatched = (first: Color, second: Color): Drawing => [
  fill(first),
  fill(tile(pixelArt(['x ', ' x'], { x: second }))),
];

export const raised = ({ widget, state }: DrawCall): Ring => bevel(widget.light(state), widget.dark(state));
export const lowered = ({ widget, state }: DrawCall): Ring => bevel(widget.dark(state), widget.light(state));

export const thinPage = (call: DrawCall): Drawing => filled(call, [raised(call)]);
export const thinTab = (call: DrawCall): Drawing => filled(call, openTowards(call.side, [raised(call)]));

/** Both kinds of separator from the horizontal one. `thickness` is the style's, across the line. */
export const separators = (
  line: (call: DrawCall, thickness: number) => Drawing,
): Required<Pick<Painter, 'hline' | 'vline'>> => ({
  hline: (call) => line(call, call.widget.ythickness),
  vline: (call) => transposed(line(call, call.widget.xthickness)),
});

export const etchedLine = ({ widget, state }: DrawCall): Drawing => [
  row(widget.dark(state), 0),
  row(widget.light(state), 1),
];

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

/** A triangle of whole pixels that fits the call's box, and is at least five across. */
export function solidArrow({ side, width, height }: DrawCall, color: Color): Drawing {
  const rows = Math.max(3, ((Math.min(width, height) + 1) >> 1) - (height % 2));
  const figures: Figure[] = Array.from({ length: rows }, (_, y) => block(color, y, y, 2 * (rows - y) - 1));
  return facing(side, [stamp(mark(2 * rows - 1, rows, figures))]);
}

/** The light copy behind an insensitive arrow, one pixel down and to the right. */
export const arrowEtching = (call: DrawCall, color: Color): Drawing =>
  within(area({ left: 1, top: 1, right: -1, bottom: -1 }), solidArrow(call, color));

export const isPlainCombo = ({ widget }: DrawCall): boolean =>
  Boolean(widget.ancestor('GtkComboBox') && !widget.ancestor('GtkComboBoxEntry'));

export const pixelTick = (x: Color): Mark =>
  pixelArt(['      x', '     xx', 'x   xxx', 'xx xxx ', 'xxxxx  ', ' xxx   ', '  x    '], { x });
