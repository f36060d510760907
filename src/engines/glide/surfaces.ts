import { type Color, WHITE, mix, shade } from '../../gtk/color.js';
import { type Bevel, type Drawing, downwards, fill, ring } from '../../paint/drawing.js';
import type { Orientation } from '../../paint/geometry.js';
import type { DrawCall, Shadow } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { etched } from '../common/flat.js';

export const lightOf = (color: Color): Color => shade(color, 1.2);

/** The dark colour of lines, grips and outlines. Bevels use a fainter one. */
export const darkOf = (color: Color): Color => shade(color, 0.667);

/** The two rings around a box of this colour, outermost first. */
export function ringsOf(color: Color, shadow: Shadow): Bevel[] {
  const [light, dark] = [lightOf(color), shade(color, 0.8)];
  const middle = mix(light, dark, 0.5);
  if (shadow === 'none') return [];
  if (shadow !== 'in' && shadow !== 'out') return etched(shadow, dark, light);
  const [outer, inner] = shadow === 'in' ? [light, dark] : [dark, light];
  return [
    [middle, outer],
    [inner, color],
  ];
}

/** A button that is down has more contrast. */
export function pressedRings(color: Color): Bevel[] {
  const [light, dark] = [shade(color, 1.5), darkOf(color)];
  const middle = mix(light, dark, 0.5);
  return [
    [middle, light],
    [dark, middle],
  ];
}

/** How much white lies over the edges of a bar. Its middle has half of that. */
export const USUAL_GLOSS = 0.18;

/** A box whose gloss also lies over its rings. */
export function glossy(color: Color, rings: readonly Bevel[], orientation: Orientation, gloss = USUAL_GLOSS): Drawing {
  const ground = downwards(
    mix(shade(color, 1.05), WHITE, gloss),
    mix(color, WHITE, gloss / 2),
    mix(shade(color, 0.95), WHITE, gloss),
  );
  const edges = rings.map(([near, far], depth) => {
    const [left, right] = [near, far].map((side) => mix(side, WHITE, 0.75 * gloss));
    return ring({ top: mix(near, WHITE, gloss), bottom: mix(far, WHITE, gloss), left, right }, depth);
  });
  return oriented(orientation, [fill(ground), ...edges]);
}

export function glossyBox({ widget, state, shadow }: DrawCall, orientation: Orientation = 'horizontal'): Drawing {
  const color = widget.bg(state);
  return glossy(color, ringsOf(color, shadow), orientation);
}
