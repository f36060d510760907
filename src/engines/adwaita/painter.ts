import { alpha, fromHex } from '../../gtk/color.js';
import { ring } from '../../paint/drawing.js';
import type { Painter } from '../../paint/painter.js';

const OUTLINE = alpha(fromHex(0x575754), 0.5);

/** The engine changes one thing: a menu gets a plain outline in place of a bevel. */
export const adwaitaPainter: Painter = {
  box: ({ detail }) => (detail === 'menu' ? [ring(OUTLINE)] : undefined),
};
