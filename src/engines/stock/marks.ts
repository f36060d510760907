// The sizes and outlines here are measured from GTK 2's pixels. test/gtk/marks.test.ts holds them against it.
import { type Color, WHITE } from '../../gtk/color.js';
import { type Drawing, fill, ring, stamp, within } from '../../paint/drawing.js';
import { area, isSideways } from '../../paint/geometry.js';
import { type Figure, type Point, block, circle, mark, polygon } from '../../paint/mark.js';
import { type DrawCall, isInMenu } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { discs, expanderSide, inSquare } from '../common/shapes.js';

const nearestOdd = (length: number): number => 2 * Math.floor(length / 2) + 1;

/** A check box or a radio button. It has a middle pixel, so an even box leaves its last row and column empty. */
interface Indicator {
  size: number;
  /** The size, less the style's thickness. The tick or dot grows with it. */
  room: number;
  /** Missing in a menu, where only the sign shows. */
  frame?: Color;
  ink: Color;
}

function indicator(call: DrawCall): Indicator {
  const { widget, state, detail, width, height } = call;
  const size = nearestOdd(Math.min(width, height) - 1);
  const room = size - 2 * widget.xthickness;
  if (isInMenu(call)) return { size, room, ink: widget.fg(state) };
  const frame = detail.startsWith('cell') ? widget.text(state) : widget.fg(state);
  return { size, room, frame, ink: widget.text(state) };
}

/** A sign is this wide where there is too little room, even if it then covers the frame. */
const CRAMPED_SIGN = 7;

const tickWidth = ({ room }: Indicator): number => Math.max(CRAMPED_SIGN, nearestOdd(0.78 * room + 0.9));
const dotWidth = ({ room }: Indicator): number => (room < CRAMPED_SIGN ? CRAMPED_SIGN : nearestOdd(0.56 * room + 0.8));

/** Where a centred sign starts. */
const startOf = ({ size }: Indicator, length: number): number => Math.max(0, (size - length) / 2);

/** A short stroke down, and a long one up that curves outwards. */
const TICK: Point[] = [
  [4, 49],
  [20, 55],
  [43.5, 68],
  [61, 40],
  [99.5, 0.5],
  [107, 11],
  [70, 44.5],
  [50, 97.5],
  [29, 75],
  [0, 65.5],
];

function tick(parts: Indicator): Figure {
  const width = tickWidth(parts);
  return { path: polygon(...inSquare(TICK, width, startOf(parts, width))), fill: parts.ink };
}

/** The sign for "neither on nor off", as wide as a tick. A check box has it on whole rows, a radio button centred. */
function dash(parts: Indicator, isOnWholeRows: boolean): Figure {
  const width = tickWidth(parts);
  const height = Math.round(0.29 * width);
  const top = startOf(parts, height);
  return block(parts.ink, startOf(parts, width), isOnWholeRows ? Math.ceil(top) : top, width, height);
}

export function check(call: DrawCall): Drawing {
  const { widget, state, shadow } = call;
  const parts = indicator(call);
  const { size, frame } = parts;
  const drawing = frame ? [fill(widget.base(state)), ring(frame)] : [];
  if (shadow === 'in') drawing.push(stamp(mark(size, size, [tick(parts)])));
  if (shadow === 'etched-in') drawing.push(stamp(mark(size, size, [dash(parts, true)])));
  return within(area({ left: 0, top: 0, width: size, height: size }), drawing);
}

export function option(call: DrawCall): Drawing {
  const { widget, state, shadow } = call;
  const parts = indicator(call);
  const { size, frame, ink } = parts;
  const middle = size / 2;
  const figures: Figure[] = [];
  if (frame) figures.push({ path: circle(middle, middle, middle - 0.5), fill: widget.base(state), stroke: frame });
  if (shadow === 'in') figures.push(...discs(middle, [dotWidth(parts) / 2, ink]));
  if (shadow === 'etched-in') figures.push(dash(parts, false));
  return figures.length ? [stamp(mark(size, size, figures), { left: 0, top: 0 })] : [];
}

/** A right-angled triangle that points down, from the middle of its base. */
const wedge = (color: Color, [x, y]: Point, length: number): Figure => ({
  path: polygon([x - length, y], [x + length, y], [x, y + length]),
  fill: color,
});

/**
 * Each row of an arrow is two pixels shorter than the last, down to one. Its middle row lies on that of the box. Where
 * two share the middle, it is the arrow's wider one, on the box's upper or left one.
 */
export function arrow({ widget, state, side, width, height }: DrawCall): Drawing {
  const [across, along] = isSideways(side) ? [height, width] : [width, height];
  const rows = Math.min(Math.ceil(across / 2), along);
  if (rows < 1) return [];
  const base = 2 * rows - 1;
  const startsWithBase = side === 'bottom' || side === 'right';
  const rowsBeforeMiddle = startsWithBase ? (rows - 1) >> 1 : rows >> 1;
  const ahead = Math.max(0, ((along - 1) >> 1) - rowsBeforeMiddle);
  const aside = (across - base) >> 1;

  const triangle = (color: Color, shift: number): Drawing => {
    const where = isSideways(side)
      ? area({ left: ahead + shift, top: aside + shift, width: rows, height: base })
      : area({ left: aside + shift, top: ahead + shift, width: base, height: rows });
    const shape = mark(base, rows, [{ path: polygon([0, 0], [base, 0], [base / 2, rows]), fill: color }]);
    return within(where, facing(side, [fill(shape)]));
  };
  const etching = state === 'INSENSITIVE' ? triangle(WHITE, 1) : [];
  return [...etching, ...triangle(widget.fg(state), 0)];
}

/** How thick an expander's outline is, and by how much its corners fall short of the box's sides. */
const THIN_OUTLINE = { thickness: 1, shortfall: 0.8 };
const THICK_OUTLINES = [
  { fromSize: 27, thickness: 3, shortfall: 1.4 },
  { fromSize: 18, thickness: 2, shortfall: 1.1 },
];
const SHORTEST_EXPANDER = 2.2;

function expanderInside({ widget, state }: DrawCall): Color {
  if (state === 'PRELIGHT') return widget.fg(state);
  return state === 'ACTIVE' ? widget.light(state) : widget.base('NORMAL');
}

/** An expander's triangle: its outline, and its inside on top. The tips lie mid-pixel, and the bases on whole rows. */
export function expander(call: DrawCall): Drawing {
  const { widget, state, width: size } = call;
  const { thickness, shortfall } = THICK_OUTLINES.find(({ fromSize }) => size >= fromSize) ?? THIN_OUTLINE;
  const length = Math.max(SHORTEST_EXPANDER, Math.ceil(size / 2) - shortfall);
  const middle = size >> 1;
  const top = middle - Math.round(length / 2 + 0.15);
  const figures = [wedge(widget.fg(state), [middle - 0.5, top], length)];
  // The outline takes its thickness at the base, and √2 times that at the tip.
  const innerLength = length - thickness * (1 + Math.SQRT2);
  if (innerLength > 0) figures.push(wedge(expanderInside(call), [middle - 0.5, top + thickness], innerLength));
  return facing(expanderSide(call), [stamp(mark(size, size, figures))]);
}
