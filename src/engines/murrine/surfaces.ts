import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import type { Corners, Drawing, Fill, LinearGradient, Paint, Ring, StopSpec } from '../../paint/drawing.js';
import { bevel, downwards, fill, radial, rightwards, ring, within } from '../../paint/drawing.js';
import { type Side, WHOLE, area, inset, share } from '../../paint/geometry.js';
import type { Widget } from '../../paint/widget.js';
import { rounding } from '../common/cairo.js';
import { type Finish, type Four, type Pair, pairOf, tone } from './finish.js';

/** Where the upper half of a gradient meets the lower. */
const MIDDLE = 0.49;
/** How much of the highlight's colour shows over the surface. */
const HIGHLIGHT_OPACITY = 0.8;

export const stopsOf = ({ shades, colors }: Finish, color: Color, times = 1): Four<Color> =>
  shades.map((factor, index) => shade(colors?.[index] ?? color, factor * times)) as unknown as Four<Color>;

const isSame = (a: Color, b: Color): boolean => a.red === b.red && a.green === b.green && a.blue === b.blue;

/** Two halves, each a gradient of its own, in as few stops as will do. */
export function halves([top, upper, lower, bottom]: Four<Color>, middle = MIDDLE): Paint {
  if ([upper, lower, bottom].every((color) => isSame(color, top))) return top;
  const stops: StopSpec[] = [
    [0, top],
    [middle, upper],
    ...(isSame(upper, lower) ? [] : [[middle, lower] as const]),
    [1, bottom],
  ];
  return downwards(...stops);
}

/** A ring that changes colour from top to bottom. */
export const shadedRing = ([top, bottom]: Pair<Color>, depth: number, radius?: Corners): Ring => {
  const side = isSame(top, bottom) && top.alpha === bottom.alpha ? top : mix(top, bottom, 0.5);
  return ring({ top, bottom, left: side, right: side }, depth, radius);
};

export function border(
  { borderShades, borderColors }: Finish,
  color: Color,
  depth: number,
  radius?: Corners,
  opacity = 1,
): Ring {
  const at = (end: 0 | 1): Color => alpha(shade(borderColors?.[end] ?? color, borderShades[end]), opacity);
  return shadedRing([at(0), at(1)], depth, radius);
}

/** The border of a slider or a stepper, and the line across a spin button. */
export const edgeFor = (widget: Widget, body: Color): Color => mix(shade(tone(widget, 6), 0.95), body, 0.4);

/** The corners of the ring just outside a border of this roundness. */
export const roundingAround = (roundness: number, square?: Side): Corners =>
  rounding(roundness && roundness + 1, square);

/** The groove around a sunken widget. */
export const groove = ({ parentBg }: Widget, radius?: Corners): Ring =>
  bevel(alpha(shade(parentBg, 0.74), 0.16), alpha(shade(parentBg, 1.3), 0.42), 0, radius);

/** How strong a drop shadow is at the top and at the bottom, for each `reliefstyle` in which the two differ. */
const SHADOW_WEIGHTS: Partial<Record<number, Pair<number>>> = { 3: [0.5, 2], 4: [1, 2] };

/** The outermost ring of a widget that is thick enough to have one: a shadow where it is raised, or else a groove. */
export function relief(widget: Widget, shadowColor: Color | undefined, radius: Corners): Drawing {
  const style = widget.options.number('reliefstyle');
  if (!style) return [];
  if (style === 1 || !shadowColor) return [groove(widget, radius)];
  const [color, opacity] = style === 5 ? [widget.parentBg, 0.5] : [shadowColor, 0.08];
  const [top, bottom] = pairOf(widget, 'shadow_shades');
  const [topWeight, bottomWeight] = SHADOW_WEIGHTS[style] ?? [1, 1];
  const above = alpha(shade(color, top), opacity * topWeight);
  const below = alpha(shade(color, bottom), opacity * bottomWeight);
  return [shadedRing([above, below], 0, radius)];
}

function glow({ widget, glow: factor }: Finish, color: Color): Drawing {
  if (factor === 1) return [];
  const bright = alpha(shade(color, factor), 0.5);
  const clear = alpha(shade(color, factor), 0);
  const from = (y: number): Drawing => [fill(radial([share(0.5), share(y)], [share(0.6), share(0.5)], bright, clear))];
  const styles = [
    () => from(0),
    () => from(1),
    () => [...from(0), ...from(1)],
    () => [fill(rightwards(clear, bright, clear))],
    () => from(0.5),
    () => [fill(downwards(bright, [share(0, 6), clear], [share(1, -6), clear], bright))],
  ];
  return styles[widget.options.number('glowstyle')]?.() ?? from(0);
}

/** The opacity of the inner light line at the top, along the sides and at the bottom, for each `lightborderstyle`. */
const LIGHT_BORDERS: readonly (readonly [number, number, number])[] = [
  [0.5, 0.5, 0],
  [0.5, 0.5, 0.5],
  [0.5, 0.3, 0],
  [0.5, 0.3, 0.1],
];

function lightBorder(finish: Finish, color: Color, style: number): Drawing {
  if (finish.lightBorder === 1 || style === 4) return [];
  const [top, upper, lower, bottom] = stopsOf(finish, color, finish.lightBorder * finish.highlight);
  const [atTop, atSide, atBottom] = LIGHT_BORDERS[finish.widget.options.number('lightborderstyle')] ?? [0.5, 0.5, 0];
  const left = alpha(isSame(upper, lower) ? upper : mix(upper, lower, 0.5), atSide);
  const lit = { top: alpha(top, atTop), left };
  if (style === 2) return [ring(lit)];
  return [ring({ ...lit, right: left, bottom: atBottom ? alpha(bottom, atBottom) : undefined })];
}

/** Fills the corner that lies outside a quarter circle, in the upper or lower half of one end of a surface. */
function curvedEnd(color: Color, end: 'left' | 'right', half: 'top' | 'bottom', reach: number): Drawing {
  const center = [share(end === 'left' ? 1 : 0), share(half === 'bottom' ? 1 : 0)] as const;
  const paint = radial(center, [share(1), share(1)], [0.95, alpha(color, 0)], [1, color]);
  return [fill(paint, area({ [end]: 0, width: reach, [half]: 0, height: share(0.5) }))];
}

const WAVE = [
  ['bottom', 'left'],
  ['top', 'right'],
] as const;
const capsule = (half: 'top' | 'bottom') =>
  [
    [half, 'left'],
    [half, 'right'],
  ] as const;
/** Where the highlight curves away from the middle line, for each `glazestyle`. */
const CURVED_CORNERS = [[], WAVE, WAVE, capsule('top'), [...capsule('top'), ...capsule('bottom')]];

/** The engine's surface: a gradient, a highlight over its upper half, a glow, and a light line inside the edge. */
export function glaze(finish: Finish, color: Color, height: number): Drawing {
  const style = finish.widget.options.number('glazestyle');
  const plain = stopsOf(finish, color);
  const hasHighlight = finish.highlight !== 1 && !finish.colors;
  const tinted = (factor: number): Four<Color> =>
    hasHighlight ? stopsOf(finish, mix(color, shade(color, factor), HIGHLIGHT_OPACITY)) : plain;
  const lit = tinted(finish.highlight);
  const lower = style === 4 ? tinted(1 / finish.highlight) : plain;
  // In the concave style it is the lower half that has the highlight.
  const stops: Four<Color> = style === 2 ? [plain[0], plain[1], lit[2], lit[3]] : [lit[0], lit[1], lower[2], lower[3]];
  const ends = (hasHighlight && height >= 16 ? (CURVED_CORNERS[style] ?? []) : []).flatMap(([half, end]) => {
    // A wave takes each half's colour into the other. A capsule leaves the plain colour in its corners.
    const [above, below] = style > 2 ? [plain[1], plain[2]] : style === 2 ? [lit[1], plain[2]] : [plain[1], lit[2]];
    return curvedEnd(half === 'top' ? above : below, end, half, height >> 1);
  });
  return [
    fill(halves(stops, style === 5 ? 0.56 : MIDDLE)),
    ...ends,
    ...glow(finish, color),
    ...lightBorder(finish, color, style),
  ];
}

/** The glaze's gradient alone, for a shape in a mark. */
export const glazePaint = (finish: Finish, color: Color): Color | LinearGradient =>
  (glaze(finish, color, 0)[0] as Fill).paint as Color | LinearGradient;

/** A glazed surface within its border. */
export const panel = (
  finish: Finish,
  color: Color,
  edge: Color,
  height: number,
  radius?: Corners,
  opacity = 1,
): Drawing => [...within(inset(1), glaze(finish, color, height - 2)), border(finish, edge, 0, radius, opacity)];

/** A horizontal trough. */
export function trough(widget: Widget, color: Color, edge: Color, radius?: Corners): Drawing {
  const [top, bottom] = pairOf(widget, 'trough_shades');
  const [edgeTop, edgeBottom] = pairOf(widget, 'trough_border_shades');
  const paint = top === bottom ? shade(color, top) : downwards(shade(color, top), shade(color, bottom));
  return [
    fill(paint, WHOLE, radius),
    shadedRing([shade(edge, top * edgeTop), shade(edge, bottom * edgeBottom)], 0, radius),
  ];
}
