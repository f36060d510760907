import { BLACK, type Color, WHITE, alpha, shade } from '../../gtk/color.js';
import { type Drawing, bevel, bevels, fill, ring } from '../../paint/drawing.js';
import type { DrawCall } from '../../paint/painter.js';

/** The radius of every rounded outline. */
export const RADIUS = 2.5;

export const LIGHT = alpha(WHITE, 0.7);
export const DUSK = alpha(BLACK, 0.2);

export const outlineOf = (color: Color): Color => shade(color, 0.5);

/** An outline with a bevel inside it when raised, and outside it when sunken. */
export function relief({ widget, state, shadow }: DrawCall): Drawing {
  const outline = outlineOf(widget.bg(state));
  switch (shadow) {
    case 'in':
      return [bevel(DUSK, LIGHT), ring(outline, 1)];
    case 'out':
      return [ring(outline), bevel(LIGHT, DUSK, 1)];
    case 'etched-in':
      return bevels([
        [DUSK, LIGHT],
        [LIGHT, DUSK],
      ]);
    case 'etched-out':
      return bevels([
        [LIGHT, DUSK],
        [DUSK, LIGHT],
      ]);
    default:
      return [];
  }
}

export const plainBox = (call: DrawCall): Drawing => [fill(call.widget.bg(call.state)), ...relief(call)];
