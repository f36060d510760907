import { type Color, WHITE, alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, downwards, fill, gradient, ring, stamp, within } from '../../paint/drawing.js';
import { WHOLE, area, isSideways } from '../../paint/geometry.js';
import { type Figure, type Point, block, circle, mark, pixelArt, polygon, polyline } from '../../paint/mark.js';
import { type DrawCall, breadthOf, isInMenu } from '../../paint/painter.js';
import { facing, oriented } from '../../paint/turn.js';
import { discs, inSquare } from '../common/shapes.js';
import { DUSK, LIGHT, RADIUS, outlineOf } from './relief.js';

const TICK: Point[] = [
  [19, 44],
  [45, 60],
  [100, 18],
];

/** A sign in the selection's colour casts a shadow. A disabled one is flat. */
function signOf({ widget, state }: DrawCall, draw: (color: Color, drop: number) => Figure): Figure[] {
  return state === 'INSENSITIVE' ? [draw(widget.fg(state), 0)] : [draw(DUSK, 1), draw(widget.bg('SELECTED'), 0)];
}

const tick = (call: DrawCall): Figure[] =>
  signOf(call, (stroke, drop) => ({
    path: polyline(...inSquare(TICK, call.width).map(([x, y]): Point => [x, y + drop])),
    stroke,
    width: 2,
  }));

function dash(call: DrawCall): Figure[] {
  const size = call.width;
  const [width, height] = [size >> 1, size >> 2];
  return signOf(call, (color, drop) => block(color, size >> 2, Math.floor(size / 3) + drop, width, height));
}

function checkBox({ widget, state }: DrawCall): Drawing {
  if (state === 'INSENSITIVE') return [fill(widget.bg(state), WHOLE, RADIUS), ring(widget.fg(state), 0, RADIUS)];
  const color = widget.bg('NORMAL');
  const stops = [WHITE, shade(color, 0.9)];
  if (state === 'ACTIVE') stops.reverse();
  return [fill(downwards(...stops), WHOLE, RADIUS), ring(LIGHT, 1), ring(outlineOf(color), 0, RADIUS)];
}

export function check(call: DrawCall): Drawing {
  const box = isInMenu(call) ? [] : checkBox(call);
  if (call.shadow === 'out') return box;
  return [...box, stamp(mark(call.width, call.width, call.shadow === 'in' ? tick(call) : dash(call)))];
}

function bowl({ widget, state }: DrawCall, middle: number): Figure[] {
  const rim = circle(middle, middle, middle - 0.5);
  if (state === 'INSENSITIVE') return [{ path: rim, fill: widget.bg(state), stroke: widget.fg(state) }];
  const color = widget.bg('NORMAL');
  const stops = [WHITE, mix(shade(color, 0.7), WHITE, 0.22)];
  if (state === 'ACTIVE') stops.reverse();
  return [
    { path: rim, fill: gradient([1, 1], ...stops), stroke: outlineOf(color) },
    { path: circle(middle, middle, middle - 1.5), stroke: alpha(WHITE, 0.5) },
  ];
}

function bead({ widget, state }: DrawCall, middle: number, radius: number): Figure[] {
  if (state === 'INSENSITIVE') return discs(middle, [radius, widget.fg(state)]);
  const color = widget.bg('SELECTED');
  return discs(middle, [radius, shade(color, 0.7)], [radius - 1, shade(color, 1.3)]);
}

export function option(call: DrawCall): Drawing {
  const { shadow, width: size } = call;
  const middle = size >> 1;
  const figures = isInMenu(call) ? [] : bowl(call, middle);
  if (shadow === 'in') figures.push(...bead(call, middle, isInMenu(call) ? middle : middle / 2 + 0.2));
  if (shadow === 'etched-in') figures.push(...dash(call));
  return figures.length ? [stamp(mark(size, size, figures))] : [];
}

/** Every arrow has this size, whatever its box. */
const ARROW = { base: 5, length: 4 };

/** The arrows of steppers and spin buttons lie a pixel off the middle. */
function shiftOf({ detail, side }: DrawCall): Point {
  if (detail === 'spinbutton') return [-1, side === 'top' ? 1 : 0];
  return detail.endsWith('scrollbar') ? [Number(side === 'right'), Number(side === 'bottom')] : [0, 0];
}

export function arrow(call: DrawCall): Drawing {
  const { widget, state, side, width, height } = call;
  const [x, y] = shiftOf(call);
  const { base, length } = ARROW;
  const path = polygon([0, 0], [base, 0], [base / 2, length]);
  const [across, down] = isSideways(side) ? [length, base] : [base, length];
  const where = area({ left: (width >> 1) - 2 + x, top: (height >> 1) - 2 + y, width: across, height: down });
  return within(where, facing(side, [fill(mark(base, length, [{ path, fill: widget.fg(state) }]))]));
}

/** Four short ridges across a handle box's grip. A pane's handle is bare. */
export function handle(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  if (detail === 'paned') return [];
  const length = Math.max(1, breadthOf(call) - 2 * widget.xthickness - 2);
  const ridges = pixelArt(Array<string>(length).fill('dldldldl'), { d: widget.dark(state), l: widget.light(state) });
  return oriented(orientation, [stamp(ridges)]);
}
