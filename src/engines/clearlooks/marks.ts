// The sizes and outlines here are measured from the engine's pixels. test/gtk/marks.test.ts holds them against it.
import { type Color, TRANSPARENT, alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, fill, gradient, ring, stamp, within } from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import { type Figure, type Point, block, circle, mark, polyline } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { chevron, marginOf } from '../common/cairo.js';
import { isPlainCombo } from '../common/flat.js';
import { discs, inSquare, pill } from '../common/shapes.js';
import { groove, isShiny, radiusOf, spot, tone } from './palette.js';

function colorsOf({ widget, state }: DrawCall): Record<'edge' | 'inside' | 'ink', Color> {
  if (state === 'INSENSITIVE') return { edge: tone(widget, 5), inside: TRANSPARENT, ink: tone(widget, 6) };
  const [base, ink] = [widget.base('NORMAL'), widget.text('NORMAL')];
  const isLit = state === 'PRELIGHT' && isShiny(widget);
  return isLit
    ? { edge: spot(widget, 'dark'), inside: mix(base, spot(widget), 0.5), ink }
    : { edge: tone(widget, 6), inside: base, ink };
}

/** The points of the tick, in hundredths of the box. Its stroke is equally broad at any size. */
const TICK: Point[] = [
  [16, 46],
  [40, 70],
  [48, 52],
  [57, 38],
  [74, 20.5],
];
const TICK_PEN = 1.7;

export function check(call: DrawCall): Drawing {
  const { widget, shadow, width: size } = call;
  const { edge, inside, ink } = colorsOf(call);
  const margin = marginOf(widget);
  const radius = Math.min(1, radiusOf(widget));
  const box = [
    ...(margin ? [groove(widget)] : []),
    ...within(inset(margin), [fill(inside, WHOLE, radius), ring(edge, 0, radius)]),
  ];
  if (shadow === 'out') return box;
  const tick = { path: polyline(...inSquare(TICK, size)), stroke: ink, width: TICK_PEN, transform: 'translate(.5)' };
  const dash = block(ink, 3, size / 2 - 1, Math.max(0, size - 6), 2);
  return [...box, stamp(mark(size, size, [shadow === 'in' ? tick : dash]))];
}

const SMALLEST_GLINTING = 12;
const SMALLEST_WITH_THICK_EDGE = 24;

/** A radio button's dot, half as wide as the button, with a glint at its upper left. */
function dot(size: number, middle: number, ink: Color, light: Color): Figure[] {
  const body = discs(middle, [size >> 2, ink]);
  if (size < SMALLEST_GLINTING) return body;
  return [...body, ...discs(middle - 1 - (size % 2), [1, alpha(light, 0.5)])];
}

/** A radio button: a groove, and the edge inside it. Its centre lies between pixels, so an odd size grows by one. */
export function option(call: DrawCall): Drawing {
  const { widget, shadow, width: size } = call;
  const { edge, inside, ink } = colorsOf(call);
  const middle = Math.ceil(size / 2);
  const ringAt = (depth: number): string => circle(middle, middle, Math.max(1, middle - depth - 0.5));
  const ground = (factor: number): Color => shade(widget.parentBg, factor);
  const grooveShades = gradient([1, 1], ground(0.9), [0.5, ground(0.95)], [0.5, ground(1.05)], ground(1.1));

  const figures: Figure[] = [
    // The groove reaches under the edge, so that no seam shows between them.
    { path: ringAt(0.25), stroke: grooveShades, width: 1.5 },
    { path: ringAt(1), stroke: edge, fill: inside, width: size < SMALLEST_WITH_THICK_EDGE ? 1 : 2 },
  ];
  if (shadow === 'in') figures.push(...dot(size, middle, ink, ground(1.1)));
  if (shadow === 'etched-in')
    figures.push(pill(ink, [size / 2, middle], size - 2 * Math.round(size / 5), Math.floor(size / 3)));
  return [stamp(mark(2 * middle, 2 * middle, figures), { left: 0, top: 0 })];
}

function single(call: DrawCall): Drawing {
  const { widget, state } = call;
  const etching = state === 'INSENSITIVE' ? chevron(call, tone(widget, 0), 0.5) : [];
  return [...etching, ...chevron(call, widget.fg(state))];
}

/** A combo box without an entry has a pair of small arrows. */
export function arrow(call: DrawCall): Drawing {
  const { height } = call;
  if (!isPlainCombo(call)) return single(call);
  const width = Math.round((2 * height) / 3);
  const half = (side: 'top' | 'bottom'): Drawing =>
    within(area({ [side]: share(0.5, -width), height: width }), single({ ...call, side, width, height: width }));
  return [...half('top'), ...half('bottom')];
}
