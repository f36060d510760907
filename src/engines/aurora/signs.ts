// The ticks, dots and triangles that aurora and equinox have in common. None grows with its box.
import { BLACK, type Color, mix } from '../../gtk/color.js';
import { type Drawing, fill, stamp, within } from '../../paint/drawing.js';
import { type Side, area, isSideways } from '../../paint/geometry.js';
import { type Figure, type Point, block, circle, mark, polygon, rectangle } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { relit } from '../common/hsl.js';
import { discs, expanderSide, pill } from '../common/shapes.js';

export type Kind = 'check' | 'option';

const TICK: Point[] = [
  [-0.2, 7.5],
  [1.5, 5.6],
  [4, 7.7],
  [8.2, 0.9],
  [9.5, 1.7],
  [4.1, 10.7],
];

const tick = (color: Color, [left, top]: Point, scale = 1): Figure => ({
  path: polygon(...TICK.map(([x, y]): Point => [left + scale * x, top + scale * y])),
  fill: color,
});

/** What shows that a check box or a radio button is on, or in between. `middle` is that of its square. */
function sign(kind: Kind, { shadow }: DrawCall, color: Color, middle: number, scale = 1): Figure[] {
  if (shadow === 'out') return [];
  if (shadow !== 'in')
    return [kind === 'option' ? pill(color, [middle, middle], 7, 3) : block(color, middle - 3.5, middle - 1.5, 7, 3)];
  if (kind === 'option') return discs(middle, [3.2 * scale, color]);
  return [tick(color, [middle - 4.6 * scale, middle - 5.3 * scale], scale)];
}

/** The path of a line `depth` pixels inside a square or a circle of this size. */
export function contour(kind: Kind, size: number, depth: number, radius = 2.5): string {
  const middle = size / 2;
  if (kind === 'option') return circle(middle, middle, middle - depth);
  return rectangle(depth, depth, size - 2 * depth, size - 2 * depth, radius);
}

const inkOf = ({ widget, state }: DrawCall): Color => widget.text(state === 'INSENSITIVE' ? state : 'SELECTED');

const SMALL = 13;

function cellColors({ widget, state, shadow }: DrawCall): Record<'fill' | 'stroke', Color> {
  if (state === 'INSENSITIVE') return { fill: widget.bg(state), stroke: relit(widget.bg('NORMAL'), 0.7) };
  if (shadow === 'out') return { fill: relit(widget.base('NORMAL'), 1.18), stroke: widget.text('NORMAL') };
  const accent = widget.bg('SELECTED');
  return { fill: mix(accent, BLACK, 0.17), stroke: relit(accent, 0.39) };
}

/** In a list's cell, a check box or a radio button is flat. */
function cellIndicator(kind: Kind, call: DrawCall): Drawing {
  const box = { path: contour(kind, SMALL, 0.5), ...cellColors(call) };
  return [stamp(mark(SMALL, SMALL, [box, ...sign(kind, call, inkOf(call), SMALL / 2)]), { left: 0, top: 0 })];
}

/** In a menu, a check box has only its sign. `shift` moves a radio button to the right and down. */
function menuIndicator(kind: Kind, call: DrawCall, [left, top]: Point): Drawing {
  const color = call.widget.text(call.state);
  if (kind === 'option') {
    const figures = [{ path: contour(kind, SMALL, 0.5), stroke: color }, ...sign(kind, call, color, SMALL / 2, 1.1)];
    return [stamp(mark(SMALL, SMALL, figures), { left, top })];
  }
  if (call.shadow === 'out') return [];
  const figure = call.shadow === 'in' ? tick(color, [0, 0]) : block(color, 4, 6, 7, 3);
  return [stamp(mark(SMALL, SMALL, [figure]), { left: 0, top: 0 })];
}

export interface Triangle {
  base: number;
  length: number;
  at: Point;
}

/** A triangle whose base lies on whole pixels. `at` is the pixel in its middle. */
export function triangle(side: Side, color: Color, { base, length, at: [x, y] }: Triangle): Drawing {
  const across = 2 * Math.ceil((base - 1) / 2) + 1;
  const margin = (across - base) / 2;
  const path = polygon([margin, 0], [across - margin, 0], [across / 2, length]);
  const [width, height] = isSideways(side) ? [length, across] : [across, length];
  const where = area({ left: x - (width >> 1), top: y - (height >> 1), width, height });
  return within(where, facing(side, [fill(mark(across, length, [{ path, fill: color }]))]));
}

/** `half` is half of the triangle's base. `shut` and `open` say how far that base lies before the box's middle. */
export function expanderTriangle(call: DrawCall, half: number, shut: number, open: number): Drawing {
  const { widget, state, expanded, width: size } = call;
  const middle = size >> 1;
  // The engine turns the triangle about a point that is off the middle, so opening also moves it sideways.
  const [x, y] = expanded ? [middle + open - shut - 0.5, middle - open] : [middle - 0.5, middle - shut];
  const wedge = (color: Color, top: number, reach: number): Figure => ({
    path: polygon([x - reach, top], [x + reach, top], [x, top + 2 * reach]),
    fill: color,
  });
  const inside = state === 'PRELIGHT' ? widget.base('NORMAL') : widget.fg('PRELIGHT');
  const figures = [wedge(widget.fg(state), y, half), wedge(inside, y + 1, half - 1.6)];
  return facing(expanderSide(call), [stamp(mark(size, size, figures))]);
}

/** The side of the square that a button's indicator takes. */
export const INDICATOR_SIZE = 15;

interface IndicatorManner extends Record<'hollow' | 'filled', (kind: Kind, call: DrawCall) => Figure[]> {
  /** How far a menu's radio button lies to the right of its box's corner, and below it. */
  menuShift: Point;
  signScale: number;
}

/** Check boxes and radio buttons: `hollow` when they are off, and else `filled` with a sign on top. */
export function indicators({ hollow, filled, menuShift, signScale }: IndicatorManner): Painter {
  const draw = (kind: Kind, call: DrawCall): Drawing => {
    if (call.detail === kind) return menuIndicator(kind, call, menuShift);
    if (call.detail.startsWith('cell')) return cellIndicator(kind, call);
    const body = call.shadow === 'out' ? hollow(kind, call) : filled(kind, call);
    const figures = [...body, ...sign(kind, call, inkOf(call), INDICATOR_SIZE / 2, signScale)];
    return [stamp(mark(INDICATOR_SIZE, INDICATOR_SIZE, figures), { left: 0, top: 0 })];
  };
  return { check: (call) => draw('check', call), option: (call) => draw('option', call) };
}
