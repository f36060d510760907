import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import { type Corners, type Paint, type Ring, bevel, downwards, ring } from '../../paint/drawing.js';
import type { Side } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { rounding } from '../common/cairo.js';

export type Look = 'CLASSIC' | 'GLOSSY' | 'INVERTED' | 'GUMMY';

/** With `disable_focus`, an entry and a selected row look the same with the focus as without. */
export const showsFocus = ({ widget, focused }: DrawCall): boolean =>
  Boolean(focused) && !widget.options.flag('disable_focus');

export const lookOf = (widget: Widget): Look => (widget.options.word('style') ?? 'CLASSIC') as Look;

/** The two looks whose surfaces are split across the middle. */
export const isShiny = (widget: Widget): boolean => lookOf(widget) === 'GLOSSY' || lookOf(widget) === 'GUMMY';

/** The value for the widget's look; a look that is left out is as the classic one. */
export const byLook = <Value>(widget: Widget, values: Partial<Record<Look, Value>> & { CLASSIC: Value }): Value =>
  values[lookOf(widget)] ?? values.CLASSIC;

const TONES = [1.15, 0.95, 0.896, 0.82, 0.7, 0.665, 0.475, 0.45, 0.4] as const;

/** The engine's shades of the background, from lighter than the background (0) to darkest (8). */
export function tone(widget: Widget, step: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8): Color {
  const contrast = Math.max(0.01, widget.options.number('contrast', 1));
  return shade(widget.bg('NORMAL'), step ? TONES[step] / contrast : TONES[step] * contrast);
}

const SPOTS = { light: 1.25, plain: 1.05, dark: 0.65 };

/** The selection's colour, which the engine uses as its accent. */
export const spot = (widget: Widget, which: keyof typeof SPOTS = 'plain'): Color =>
  shade(widget.bg('SELECTED'), SPOTS[which]);

export const radiusOf = (widget: Widget): number => Math.max(0, widget.options.number('radius', 3));

export const corners = (widget: Widget, more = 0, ...square: (Side | undefined)[]): Corners =>
  rounding(radiusOf(widget) && radiusOf(widget) + more, ...square);

type Shades = readonly [top: number, upper: number, lower: number, bottom: number];

/** A gradient that breaks in the middle. */
export const split = (color: Color, [top, upper, lower, bottom]: Shades): Paint =>
  downwards(shade(color, top), [0.5, shade(color, upper)], [0.5, shade(color, lower)], shade(color, bottom));

/** The surface of a raised thing. */
export function surface(widget: Widget, color: Color, isDisabled = false): Paint {
  switch (lookOf(widget)) {
    case 'GLOSSY':
      return split(color, isDisabled ? [1.06, 1.02, 0.98, 1.02] : [1.16, 1.08, 1, 1.08]);
    case 'GUMMY':
      return split(color, isDisabled ? [1.04, 1.01, 0.99, 0.96] : [1.08, 1.02, 1, 0.94]);
    case 'INVERTED':
      return downwards(shade(color, 0.95), shade(color, 1.05));
    default:
      return downwards(shade(color, 1.05), [0.3, shade(color, 1.01)], [0.7, shade(color, 0.98)], shade(color, 0.91));
  }
}

export const sheenOf = (widget: Widget, color: Color): Color =>
  alpha(shade(color, 1.3), byLook(widget, { CLASSIC: 0.6, GUMMY: 0.4, INVERTED: 0.7 }));

/** The light line inside the top and the left of a border. */
export const sheen = (widget: Widget, color: Color): Ring => bevel(sheenOf(widget, color), undefined, 1);

/** A border that grows lighter towards the bottom. */
export function fadingBorder(color: Color, factor: number, radius?: Corners): Ring {
  const bottom = shade(color, factor);
  const side = mix(color, bottom, 0.5);
  return ring({ top: color, bottom, left: side, right: side }, 0, radius);
}

/** The groove that a widget sits in. */
export function groove(widget: Widget, radius?: Corners): Ring {
  const depth = lookOf(widget) === 'GLOSSY' ? 0.07 : 0.06;
  return bevel(shade(widget.parentBg, 1 - depth), shade(widget.parentBg, 1 + depth), 0, radius);
}
