import { type Color, clamp } from '../../../gtk/color.js';
import { reframed, wholeOf } from '../../../images/edit.js';
import type { Raster, Vector } from '../../../images/picture.js';

/** How much red, green and blue count for a pixel's brightness. */
const WEIGHTS = [0.3, 0.59, 0.11] as const;

/** Black and white stay, and middle grey becomes the colour. */
export function colorized({ name, width, height, pixels: from }: Raster, { red, green, blue }: Color): Raster {
  const pixels = Uint8Array.from(from);
  const middles = [red, green, blue];
  for (let at = 0; at < pixels.length; at += 4) {
    const brightness = WEIGHTS.reduce((sum, weight, channel) => sum + weight * (from[at + channel] ?? 0), 0) / 255;
    const [towardsMiddle, towardsWhite] = [clamp(2 * brightness), clamp(2 * brightness - 1)];
    middles.forEach((middle, channel) => {
      pixels[at + channel] = 255 * (middle * towardsMiddle + (1 - middle) * towardsWhite);
    });
  }
  return { kind: 'raster', name, width, height, pixels };
}

/** The same as `colorized`, and an opacity, by a filter around the SVG. */
export function filtered(vector: Vector, color: Color | undefined, opacity: number): Vector {
  if (!color && opacity === 1) return vector;
  const grey = `<feColorMatrix values="${`${WEIGHTS.join(' ')} 0 0 `.repeat(3)}0 0 0 1 0"/>`;
  const tables = Object.entries(color ? { R: color.red, G: color.green, B: color.blue } : {}).map(
    ([channel, middle]) => `<feFunc${channel} type="table" tableValues="0 ${middle.toFixed(4)} 1"/>`,
  );
  const element =
    `<filter id="colorize" color-interpolation-filters="sRGB">${color ? grey : ''}<feComponentTransfer>` +
    `${tables.join('')}<feFuncA type="linear" slope="${opacity}"/></feComponentTransfer></filter>`;
  return reframed(vector, wholeOf(vector), vector, { id: 'colorize', element });
}
