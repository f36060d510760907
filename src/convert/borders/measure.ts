// What can be told from the pixels of a border.
import type { Color } from '../../gtk/color.js';
import { crop, meanColor } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import type { Corners } from '../../paint/drawing.js';
import { type Edges, type Side, bySide, isSideways } from '../../paint/geometry.js';
import { LEVELS } from '../../paint/thresholds.js';

export const cut = (raster: Raster, x: number, y: number, width: number, height: number): Raster =>
  crop(raster, { x, y, width, height }) as Raster;

export const without = (raster: Raster, { top, right, bottom, left }: Edges): Raster =>
  cut(raster, left, top, raster.width - left - right, raster.height - top - bottom);

export const opaqueMean = (raster: Raster): Color => ({ ...meanColor(raster), alpha: 1 });

const isClear = ({ pixels, width }: Raster, x: number, y: number): boolean => !pixels[4 * (y * width + x) + 3];

/** The most that two pixels differ in any channel, of 255. */
export function difference(a: Raster, ax: number, ay: number, b: Raster, bx: number, by: number): number {
  const [first, second] = [4 * (ay * a.width + ax), 4 * (by * b.width + bx)];
  let most = 0;
  for (let channel = 0; channel < 4; channel++)
    most = Math.max(most, Math.abs((a.pixels[first + channel] ?? 0) - (b.pixels[second + channel] ?? 0)));
  return most;
}

/** The clear rows and columns around a picture. Borders have them to be easier to grab. */
export function clearMargin(raster: Raster): Edges {
  return bySide((side: Side) => {
    const [depths, length] = isSideways(side) ? [raster.width, raster.height] : [raster.height, raster.width];
    const isClearLine = (depth: number): boolean => {
      const line = side === 'top' || side === 'left' ? depth : depths - 1 - depth;
      for (let at = 0; at < length; at++)
        if (!(isSideways(side) ? isClear(raster, line, at) : isClear(raster, at, line))) return false;
      return true;
    };
    let depth = 0;
    while (2 * (depth + 1) < depths && isClearLine(depth)) depth++;
    return depth;
  });
}

const LARGEST_RADIUS = 24;

/** The radius that takes as much from each corner as is clear there. */
export function cornerRadii(raster: Raster): Corners {
  const radius = (isRight: boolean, isLow: boolean): number => {
    let [clear, run] = [0, LARGEST_RADIUS];
    for (let down = 0; down < Math.min(LARGEST_RADIUS, raster.height) && run; down++) {
      const [y, most] = [isLow ? raster.height - 1 - down : down, run];
      for (run = 0; run < most && isClear(raster, isRight ? raster.width - 1 - run : run, y);) run++;
      clear += run;
    }
    return Math.min(LARGEST_RADIUS, Math.round(Math.sqrt(clear / (1 - Math.PI / 4))));
  };
  return [radius(false, false), radius(true, false), radius(true, true), radius(false, true)];
}

/** A number for each column, which is the same for columns of the same pixels. */
export function columnKeys({ width, height, pixels }: Raster): Int32Array {
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, width * height);
  const keys = new Int32Array(width);
  for (let at = 0; at < words.length; at++)
    keys[at % width] = Math.imul(keys[at % width] as number, 0x01000193) + (words[at] as number) + 1;
  return keys;
}

/** After how many columns a stretch of them repeats, if it does so at least once. */
export function periodOf(keys: Int32Array): number | undefined {
  for (let period = 1; 2 * period <= keys.length; period++)
    if (keys.subarray(period).every((key, at) => key === keys[at])) return period;
  return undefined;
}

/** How many rows at the top and the bottom of a bar are lines, which keep their thickness when it is stretched. */
export function edgeLines(bar: Raster, x: number): { top: number; bottom: number } {
  const step = (y: number): number => difference(bar, x, y - 1, bar, x, y);
  const depths = Array.from({ length: Math.min(5, bar.height >> 2) }, (_, index) => index + 1);
  // On an even bar, the faintest line shows.
  const least = step(bar.height >> 1) || step((bar.height >> 1) + 2) ? LEVELS.edge : 0;
  const deepest = (isLine: (depth: number) => boolean): number => depths.findLast(isLine) ?? 0;
  return { top: deepest((depth) => step(depth) > least), bottom: deepest((depth) => step(bar.height - depth) > least) };
}
