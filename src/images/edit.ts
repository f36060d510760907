import { type Color, rgb } from '../gtk/color.js';
import { oncePer, remember } from '../core/memo.js';
import type { Picture, Raster, Size, Vector } from './picture.js';

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const wholeOf = ({ width, height }: Size): Rectangle => ({ x: 0, y: 0, width, height });

/** A changed copy, which no file holds. */
export const withPixels = (raster: Raster, pixels: Uint8Array): Raster => ({ ...raster, pixels, source: undefined });

const parts = new WeakMap<Picture, Map<string, Picture>>();

/** A part of a picture. Where the rectangle reaches past the picture, it is clear. */
export function crop(picture: Picture, rectangle: Rectangle): Picture {
  const { x, y, width, height } = rectangle;
  if (!x && !y && width === picture.width && height === picture.height) return picture;
  const known = remember(parts, picture, () => new Map<string, Picture>());
  return remember(known, [x, y, width, height].join(), () => cutOut(picture, rectangle));
}

/** An SVG of this size, which shows the part `view` of another. It is drawn through `filter`, if there is one. */
export function reframed(
  vector: Vector,
  view: Rectangle,
  { width, height }: Size,
  filter?: { id: string; element: string },
): Vector {
  const whole = `data:image/svg+xml;base64,${Buffer.from(vector.svg).toString('base64')}`;
  const through = filter ? ` filter="url(#${filter.id})"` : '';
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" ` +
    `height="${height}" viewBox="${view.x} ${view.y} ${view.width} ${view.height}" preserveAspectRatio="none">` +
    `${filter?.element ?? ''}<image width="${vector.width}" height="${vector.height}"${through} xlink:href="${whole}"/></svg>\n`;
  return { kind: 'vector', name: vector.name, width, height, svg };
}

function cutOut(picture: Picture, { x, y, width, height }: Rectangle): Picture {
  const { name } = picture;
  if (picture.kind === 'vector') return reframed(picture, { x, y, width, height }, { width, height });
  const pixels = new Uint8Array(4 * width * height);
  const [left, right] = [Math.max(x, 0), Math.min(x + width, picture.width)];
  for (let row = Math.max(y, 0); row < Math.min(y + height, picture.height) && left < right; row++) {
    const start = 4 * row * picture.width;
    pixels.set(picture.pixels.subarray(start + 4 * left, start + 4 * right), 4 * ((row - y) * width + left - x));
  }
  return { kind: 'raster', name, width, height, pixels };
}

export function colorAt({ pixels, width }: Raster, x: number, y: number): Color {
  const [red = 0, green = 0, blue = 0, opacity = 0] = pixels.subarray(4 * (y * width + x));
  return opacity ? rgb(red / 255, green / 255, blue / 255, opacity / 255) : rgb(0, 0, 0, 0);
}

/** Whether each pixel is within `tolerance` of the first of its row (`x`) or of its column (`y`). */
export function isConstantAlong({ pixels, width, height }: Raster, axis: 'x' | 'y', tolerance: number): boolean {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [at, first] = [4 * (y * width + x), 4 * (axis === 'x' ? y * width : x)];
      const bothClear = !pixels[at + 3] && !pixels[first + 3];
      for (let channel = 0; channel < 4 && !bothClear; channel++) {
        if (Math.abs((pixels[at + channel] ?? 0) - (pixels[first + channel] ?? 0)) > tolerance) return false;
      }
    }
  }
  return true;
}

/** Hundreds of places can ask this of one large picture. */
const hasNoClearPixel = oncePer(({ pixels }: Raster) => {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 255) return false;
  return true;
});

export const isOpaque = (picture: Picture): boolean => picture.kind === 'raster' && hasNoClearPixel(picture);

/** Stretches one axis by linear interpolation, holding the colour at the ends. */
export function stretch(raster: Raster, axis: 'x' | 'y', size: number): Raster {
  const [width, height] = axis === 'x' ? [size, raster.height] : [raster.width, size];
  const [length, step] = axis === 'x' ? [raster.width, 4] : [raster.height, 4 * raster.width];
  const from = raster.pixels;
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      const position = Math.max(0, Math.min(length - 1, (((axis === 'x' ? x : y) + 0.5) * length) / size - 0.5));
      const index = Math.floor(position);
      const near = 4 * (axis === 'x' ? y * raster.width : x) + index * step;
      const far = index + 1 < length ? near + step : near;
      // Weighted by opacity, so that the colour of a clear pixel does not show.
      const farWeight = (position - index) * (from[far + 3] ?? 0);
      const nearWeight = (1 - position + index) * (from[near + 3] ?? 0);
      const opacity = nearWeight + farWeight;
      for (let channel = 0; channel < 3 && opacity; channel++) {
        pixels[to + channel] =
          0.5 + (nearWeight * (from[near + channel] ?? 0) + farWeight * (from[far + channel] ?? 0)) / opacity;
      }
      pixels[to + 3] = 0.5 + opacity;
    }
  }
  return { kind: 'raster', name: raster.name, width, height, pixels };
}

export function scaled(raster: Raster, { width, height }: Size): Raster {
  const wide = width === raster.width ? raster : stretch(raster, 'x', width);
  return height === raster.height ? wide : stretch(wide, 'y', height);
}

/** The mean of the visible pixels, with the opacity of the strongest. */
export const meanColor = oncePer(({ pixels }: Raster): Color => {
  const sums = [0, 0, 0];
  let [weight, strongest] = [0, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    const opacity = pixels[at + 3] ?? 0;
    for (let channel = 0; channel < 3; channel++)
      sums[channel] = (sums[channel] ?? 0) + opacity * (pixels[at + channel] ?? 0);
    weight += opacity;
    strongest = Math.max(strongest, opacity);
  }
  const [red = 0, green = 0, blue = 0] = sums.map((sum) => sum / (255 * weight || 1));
  return rgb(red, green, blue, strongest / 255);
});
