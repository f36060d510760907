import { BLACK, type Color, WHITE, alpha, shade } from '../../gtk/color.js';
import { type Drawing, bevel, bevels, fill, ring } from '../../paint/drawing.js';
import type { DrawCall } from '../../paint/painter.js';
import { etched } from '../common/flat.js';

/** The radius of every rounded outline. */
export const RADIUS = 2.5;

export const LIGHT = alpha(WHITE, 0.7);
export const DUSK = alpha(BLACK, 0.2);

export const outlineOf = (color: Color): Color => shade(color, 0.5);

/** An outline with a bevel inside it when raised, and outside it when sunken. */
export function relief({ widget, state, shadow }: DrawCall): Drawing {
  const outline = outlineOf(widget.bg(state));
  if (shadow === 'in') return [bevel(DUSK, LIGHT), ring(outline, 1)];
  if (shadow === 'out') return [ring(outline), bevel(LIGHT, DUSK, 1)];
  return shadow === 'none' ? [] : bevels(etched(shadow, DUSK, LIGHT));
}

export const plainBox = (call: DrawCall): Drawing => [fill(call.widget.bg(call.state)), ...relief(call)];
