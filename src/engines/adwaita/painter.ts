import { BLACK, alpha } from '../../gtk/color.js';
import { ring } from '../../paint/drawing.js';
import type { Painter } from '../../paint/painter.js';

/** The engine changes one thing: a menu gets a plain outline in place of a bevel. */
export const adwaitaPainter: Painter = {
  box: ({ detail }) => (detail === 'menu' ? [ring(alpha(BLACK, 0.5))] : undefined),
};
