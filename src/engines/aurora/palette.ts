// Equinox descends from this engine, and its painter draws with these too.
import type { Color } from '../../gtk/color.js';
import { type Corners, type LinearGradient, downwards } from '../../paint/drawing.js';
import type { Offset, Side } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { rounding } from '../common/cairo.js';
import { relit } from '../common/hsl.js';

/** A lighter or darker colour of the same material. */
export type Tint = (color: Color, factor: number, saturation?: number) => Color;

const MOST_TURN = 8;

/** The hue turns one way as a colour grows lighter, and back as it darkens, by `darkTurn` degrees on the way to black. */
export const tinting =
  (darkTurn: number): Tint =>
  (color, factor, saturation = 1) => {
    const turn = (1 - factor) * (factor > 1 ? 35 : darkTurn);
    return relit(color, factor, { turn: Math.max(-MOST_TURN, Math.min(MOST_TURN, turn)), saturation });
  };

export const tint = tinting(55);

/** A stop of a gradient: a lightness factor, which is spaced evenly, or `[position, factor]`. */
export type Step = number | readonly [at: number | Offset, factor: number];

/** Makes gradients that run downwards through the tints of one colour. */
export const ramps =
  (shading: Tint) =>
  (color: Color, ...steps: Step[]): LinearGradient =>
    downwards(
      ...steps.map((step) =>
        typeof step === 'number' ? shading(color, step) : ([step[0], shading(color, step[1])] as const),
      ),
    );

export const ramp = ramps(tint);

/** A gradient whose hue stays the same. */
export const plainRamp = ramps((color, factor) => relit(color, factor));

/** The steps of a gradient that breaks in the middle. */
export const split = (top: number, upper: number, lower: number, bottom: number): Step[] => [
  top,
  [0.5, upper],
  [0.5, lower],
  bottom,
];

/** The `contrast` option pushes the background's shade factors away from this one. */
const MIDDLE_TONE = 0.7;

export const contrasted = (widget: Widget, factor: number): number =>
  MIDDLE_TONE + (factor - MIDDLE_TONE) * widget.options.number('contrast', 1);

export const tone = (widget: Widget, factor: number): Color => relit(widget.bg('NORMAL'), contrasted(widget, factor));

export const curvatureOf = (widget: Widget): number => Math.max(0, widget.options.number('curvature'));

/** The corners of what lies `more` pixels outside an outline. */
export const corners = (widget: Widget, more = 0, ...square: (Side | undefined)[]): Corners =>
  rounding(curvatureOf(widget) && curvatureOf(widget) + more, ...square);

/** A button's own colour. A pressed one darkens under the pointer. */
export const bodyOf = ({ widget, state, shadow }: DrawCall): Color =>
  relit(widget.bg(state), state === 'PRELIGHT' && shadow === 'in' ? 0.78 : 1);
