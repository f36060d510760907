// Gives a picture other colours, which depend only on the brightness of each pixel.
import { reframed, wholeOf, withPixels } from './edit.js';
import type { Raster, Vector } from './picture.js';

/** How much red, green and blue count for a pixel's brightness. */
const WEIGHTS = [0.3, 0.59, 0.11] as const;

export const brightness = (red: number, green: number, blue: number): number =>
  WEIGHTS[0] * red + WEIGHTS[1] * green + WEIGHTS[2] * blue;

/** For each of red, green and blue, its values at even steps from black to white. `[0, 1]` thrice makes a picture grey. */
export type Ramps = readonly (readonly number[])[];

export function tonedRaster(raster: Raster, ramps: Ramps): Raster {
  const pixels = new Uint8ClampedArray(raster.pixels);
  for (let at = 0; at < pixels.length; at += 4) {
    const own = brightness(pixels[at] as number, pixels[at + 1] as number, pixels[at + 2] as number) / 255;
    ramps.forEach((ramp, channel) => {
      const position = own * (ramp.length - 1);
      const [from = 0, to = from] = [ramp[Math.floor(position)], ramp[Math.ceil(position)]];
      pixels[at + channel] = 255 * (from + (position % 1) * (to - from));
    });
  }
  return withPixels(raster, new Uint8Array(pixels.buffer));
}

/** The same, and an opacity, by a filter around the SVG. Without ramps it keeps its colours. */
export function tonedVector(vector: Vector, ramps?: Ramps, opacity = 1): Vector {
  if (!ramps && opacity === 1) return vector;
  const grey = ramps ? `<feColorMatrix values="${`${WEIGHTS.join(' ')} 0 0 `.repeat(3)}0 0 0 1 0"/>` : '';
  const tables = (ramps ?? []).map(
    (ramp, channel) =>
      `<feFunc${'RGB'[channel]} type="table" tableValues="${ramp.map((at) => at.toFixed(4)).join(' ')}"/>`,
  );
  const element =
    `<filter id="tone" color-interpolation-filters="sRGB">${grey}<feComponentTransfer>` +
    `${tables.join('')}<feFuncA type="linear" slope="${opacity}"/></feComponentTransfer></filter>`;
  return reframed(vector, wholeOf(vector), vector, { id: 'tone', element });
}
