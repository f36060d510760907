// Arrows and expanders.
import { type Color, alpha, contrast, mix } from '../../gtk/color.js';
import { type Drawing, downwards, rightwards, stamp, within } from '../../paint/drawing.js';
import { type Area, area, share } from '../../paint/geometry.js';
import { type Figure, type Point, block, mark, polygon, rectangle } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { CONTRAST } from '../../paint/thresholds.js';
import { facing, mirrored, upsideDown } from '../../paint/turn.js';
import { chevron } from '../common/cairo.js';
import { isPlainCombo } from '../common/flat.js';
import { discs } from '../common/shapes.js';
import { finishOf, roundnessOf, tone } from './finish.js';
import { glazePaint } from './surfaces.js';

/** The values of `arrowstyle`. */
const [CHEVRON, BLUNT_TRIANGLE] = [0, 2];

/** A triangle that points down, in the middle of a square. `reach` is half its base. */
function triangle(color: Color, size: number, reach: number, depth: number): Drawing {
  const x = (size >> 1) + 0.5;
  const y = x - Math.ceil(depth / 2);
  const path = polygon([x - reach, y], [x + reach, y], [x, y + depth]);
  return [stamp(mark(size, size, [{ path, fill: downwards(alpha(color, 0.6), alpha(color, 0.8)), stroke: color }]))];
}

const PAIRED_SIZE = 7;

/** The lower arrow of a pair, and how far it is from the middle. */
function pairedArrow(call: DrawCall, color: Color, style: number): [Drawing, number] {
  const small = { width: 3, height: 3 };
  if (style === CHEVRON) return [within(area(small), chevron({ ...call, ...small }, color)), 2];
  if (style === BLUNT_TRIANGLE) return [triangle(color, PAIRED_SIZE, 2, 2), 4];
  return [triangle(color, PAIRED_SIZE, 2, 4), 5];
}

/** In a combo box, one arrow points up and one down. */
function arrowPair(call: DrawCall, color: Color, style: number): Drawing {
  const [one, apart] = pairedArrow(call, color, style);
  const at = (shift: number): Area => area({ top: share(0.5, shift - PAIRED_SIZE / 2), height: PAIRED_SIZE });
  return [...within(at(-apart), upsideDown(one)), ...within(at(apart), one)];
}

export function arrow(call: DrawCall): Drawing {
  const { widget, state, side, detail, width } = call;
  const color = mix(widget.fg(state), widget.bg(state), 0.2);
  const style = widget.options.number('arrowstyle');
  if (isPlainCombo(call)) return arrowPair(call, color, style);
  if (style === CHEVRON) {
    const etching = state === 'INSENSITIVE' ? chevron(call, tone(widget, 0), 0.5) : [];
    return [...etching, ...chevron(call, color)];
  }
  const reach = detail === 'arrow' ? 3 : 2;
  const depth = style === BLUNT_TRIANGLE ? 2 * reach - 2 : 2 * reach;
  return facing(side, triangle(color, Math.max(width, 2 * reach + 3), reach, depth));
}

/** By a slip, the engine mostly takes a list's colours outside a list too. There they are kept only if they show. */
function expanderColors({ widget, state, detail }: DrawCall): Record<'ink' | 'ground', Color> {
  const shows = detail === 'treeview' || contrast(widget.text(state), widget.bg(state)) >= CONTRAST.borrowedMark;
  return shows
    ? { ink: widget.text(state), ground: widget.base(state) }
    : { ink: widget.fg(state), ground: widget.bg(state) };
}

/** The triangle lies to the right of the middle, so its tip needs this much room beside the box. */
const OVERHANG = 2;

function triangleExpander(call: DrawCall): Drawing {
  const { widget, width: size, expanded } = call;
  const { ink } = expanderColors(call);
  const side = Math.max(5, (size + 5) >> 1);
  const length = widget.options.number('arrowstyle') === BLUNT_TRIANGLE ? side - 1 : side;
  const [base, axis] = [(size >> 1) - (side >> 1) - 0.5, (size >> 1) - 0.5];
  const shift = OVERHANG + Math.ceil(side / 8);
  const point = (across: number, along: number): Point =>
    expanded ? [shift + axis + across, base + along] : [shift + base + along, axis + across];
  const path = polygon(point(-side / 2, 0), point(side / 2, 0), point(0, length));
  const paint = (expanded ? downwards : rightwards)(alpha(ink, 0.6), alpha(ink, 0.8));
  const drawing = [stamp(mark(size + 2 * OVERHANG, size, [{ path, fill: paint, stroke: ink }]))];
  return call.rtl ? mirrored(drawing) : drawing;
}

/** A minus or a plus, an odd number of pixels long and about half as wide as the shape that it lies on. */
function plusOrMinus({ expanded }: DrawCall, color: Color, shapeWidth: number, thickness: number): Figure[] {
  const length = 2 * (shapeWidth >> 2) + 1;
  const [near, far] = [(shapeWidth - length) / 2, (shapeWidth - thickness) / 2];
  const minus = block(color, near, far, length, thickness);
  return expanded ? [minus] : [minus, block(color, far, near, thickness, length)];
}

/** A disc of an even width, with the sign cut out of it. */
function roundExpander(call: DrawCall): Drawing {
  const { ink, ground } = expanderColors(call);
  const width = call.width - (call.width % 2);
  const figures = [...discs(width / 2, [width / 2, ink]), ...plusOrMinus(call, ground, width, 2)];
  return [stamp(mark(width, width, figures), { left: 0, top: 0 })];
}

/** A small button of an odd width, in the bottom right corner of the box. */
function squareExpander(call: DrawCall): Drawing {
  const { widget, state } = call;
  const start = call.width % 2 ? 0 : 1;
  const width = call.width - start;
  const path = rectangle(0.5, 0.5, width - 1, width - 1, roundnessOf(widget) > 1 ? roundnessOf(widget) : 0);
  const square = { path, fill: glazePaint(finishOf(call), widget.bg(state)), stroke: tone(widget, 4) };
  const figures = [{ ...square, round: true }, ...plusOrMinus(call, widget.fg(state), width, 1)];
  return [stamp(mark(width, width, figures), { left: start, top: start })];
}

/** Indexed by the value of `expanderstyle`. */
const EXPANDERS = [triangleExpander, roundExpander, squareExpander];

export function expander(call: DrawCall): Drawing {
  const draw = EXPANDERS[call.widget.options.number('expanderstyle')] ?? squareExpander;
  return draw(call);
}
