// Check boxes and radio buttons. Their signs are measured from the engine's pixels.
import { BLACK, type Color, WHITE, alpha, shade, toHsl } from '../../gtk/color.js';
import { type Corners, type Drawing, fill, stamp, within } from '../../paint/drawing.js';
import { inset } from '../../paint/geometry.js';
import { type Figure, type Point, block, mark, polygon } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { marginOf, rounding } from '../common/cairo.js';
import { discs, inSquare, pill } from '../common/shapes.js';
import { type Finish, darkSpot, finishOf, roundnessOf, softened, spot, sunken, tone } from './finish.js';
import { border, panel, relief, roundingAround } from './surfaces.js';

interface Look {
  body: Color;
  edge: Color;
  finish: Finish;
  /** Missing if the indicator sits in a groove, and so casts no shadow. */
  dropShadow?: Color;
}

function lookOf(call: DrawCall): Look {
  const { widget, state, shadow } = call;
  const finish = finishOf(call);
  if (state === 'INSENSITIVE')
    return { body: widget.bg('NORMAL'), edge: tone(widget, 3), finish: softened(finish, 3, 3) };
  if (shadow === 'out') return { body: widget.base('NORMAL'), edge: tone(widget, 5), finish };
  return { body: spot(widget), edge: darkSpot(widget), finish, dropShadow: shade(darkSpot(widget), 0.9) };
}

/** An indicator that is off is a flat hollow. Any other looks like a small button. */
function face({ shadow, height }: DrawCall, { body, edge, finish }: Look, radius: Corners): Drawing {
  if (shadow !== 'out') return panel(finish, body, edge, height - 2, radius);
  return [fill(body, inset(1)), border({ ...sunken(finish), borderColors: undefined }, edge, 0, radius)];
}

const isInMenu = ({ widget }: DrawCall): boolean => Boolean(widget.parent?.isA('GtkMenu'));

/** In a menu the sign stands alone. */
function onFace(call: DrawCall, roundness: number, sign: Figure[]): Drawing {
  const { widget, shadow, width, height } = call;
  const signs = shadow === 'out' ? [] : [stamp(mark(width, height, sign))];
  if (isInMenu(call)) return signs;
  const look = lookOf(call);
  const around = marginOf(widget) ? relief(widget, look.dropShadow, roundingAround(roundness)) : [];
  return [...around, ...within(inset(1), face(call, look, rounding(roundness))), ...signs];
}

const inkOf = ({ widget, state }: DrawCall): Color => (state === 'INSENSITIVE' ? tone(widget, 3) : widget.text(state));

/** What sets a sign off from the face: white, or black behind a light ink. */
function haloOf(call: DrawCall, opacity: number): Color {
  const color = toHsl(inkOf(call)).lightness < 0.8 ? WHITE : BLACK;
  return alpha(color, call.state === 'INSENSITIVE' ? opacity / 5 : opacity);
}

/** The tick's outline, in hundredths of the box. Its long stroke leaves the box at the top right. */
const TICK: Point[] = [
  [22.5, 45],
  [27.5, 38.5],
  [50, 61],
  [101.5, 9.5],
  [106.5, 15.5],
  [56, 77.5],
  [44.5, 78],
  [22, 55.5],
];
const TICK_HALO: Point[] = [
  [16, 44],
  [27, 31],
  [50, 53],
  [89, 14],
  [89, 46.5],
  [59, 84],
  [42.5, 84],
  [17, 59],
];
/** In a menu, all of the tick is within the box. */
const MENU_TICK = TICK.map(([x, y]): Point => [x - 11, y + 5.5]);

function tick(call: DrawCall): Figure[] {
  const shape = (points: Point[], color: Color): Figure => ({
    path: polygon(...inSquare(points, call.width)),
    fill: color,
  });
  if (isInMenu(call)) return [shape(MENU_TICK, inkOf(call))];
  return [shape(TICK_HALO, haloOf(call, 0.5)), shape(TICK, inkOf(call))];
}

export function check(call: DrawCall): Drawing {
  const { widget, shadow, width, height } = call;
  // The engine leaves an inconsistent box empty, which could be taken for one that is on.
  const thickness = height % 2 ? 1 : 2;
  const dash = block(inkOf(call), 4, (height - thickness) / 2, Math.max(0, width - 8), thickness);
  return onFace(call, Math.min(2, roundnessOf(widget)), shadow === 'in' ? tick(call) : [dash]);
}

/** A radio button's dot, which with its halo keeps four pixels from the box's sides. In a menu the halo is ink too. */
function dot(call: DrawCall): Figure[] {
  const middle = call.width / 2;
  const radius = Math.max(1, middle - 4);
  if (isInMenu(call)) return discs(middle, [radius, inkOf(call)]);
  return discs(middle, [radius, haloOf(call, 0.3)], [Math.max(1, radius - 1), inkOf(call)]);
}

export function option(call: DrawCall): Drawing {
  const { shadow, width } = call;
  const middle = width / 2;
  const dash = pill(inkOf(call), [middle, middle], Math.max(2, width - 8), 2);
  return onFace(call, middle - 1, shadow === 'in' ? dot(call) : [dash]);
}
