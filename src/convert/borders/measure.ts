// What can be told from the pixels of a border.
import type { Color } from '../../gtk/color.js';
import { crop, meanColor } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import type { Corners } from '../../paint/drawing.js';
import { type Edges, OPPOSITE, bySide, isSideways } from '../../paint/geometry.js';
import { LEVELS } from '../../paint/thresholds.js';

export const cut = (raster: Raster, x: number, y: number, width: number, height: number): Raster =>
  crop(raster, { x, y, width, height }) as Raster;

export const without = (raster: Raster, { top = 0, right = 0, bottom = 0, left = 0 }: Partial<Edges>): Raster =>
  cut(raster, left, top, raster.width - left - right, raster.height - top - bottom);

export const opaqueMean = (raster: Raster): Color => ({ ...meanColor(raster), alpha: 1 });

const isClear = ({ pixels, width }: Raster, x: number, y: number): boolean => !pixels[4 * (y * width + x) + 3];

/** The most that two pixels differ in any channel: 0 if they are equal, 255 for black and white. */
export function difference(a: Raster, ax: number, ay: number, b: Raster, bx: number, by: number): number {
  const [first, second] = [4 * (ay * a.width + ax), 4 * (by * b.width + bx)];
  let most = 0;
  for (let channel = 0; channel < 4; channel++)
    most = Math.max(most, Math.abs((a.pixels[first + channel] ?? 0) - (b.pixels[second + channel] ?? 0)));
  return most;
}

/** The clear rows and columns around a picture. Borders have them to be easier to grab. */
export function clearMargin(raster: Raster): Edges {
  return bySide((side) => {
    const depths = isSideways(side) ? raster.width : raster.height;
    const isClearLine = (depth: number): boolean =>
      !meanColor(without(raster, { [side]: depth, [OPPOSITE[side]]: depths - depth - 1 })).alpha;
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

/** A number for each column or each row, which is the same for those of the same pixels. */
export function keysOf({ width, height, pixels }: Raster, lines: 'columns' | 'rows'): Int32Array {
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, width * height);
  const keys = new Int32Array(lines === 'columns' ? width : height);
  for (let at = 0; at < words.length; at++) {
    const line = lines === 'columns' ? at % width : Math.floor(at / width);
    keys[line] = Math.imul(keys[line] as number, 0x01000193) + (words[at] as number) + 1;
  }
  return keys;
}

/** After how many columns or rows a stretch of them repeats, if it does so at least once. */
export function periodOf(keys: Int32Array): number | undefined {
  for (let period = 1; 2 * period <= keys.length; period++)
    if (keys.subarray(period).every((key, at) => key === keys[at])) return period;
  return undefined;
}

/** The rows that repeat down a striped picture. The stripes may end a little short of its bottom. */
export function stripesOf(raster: Raster): Raster | undefined {
  const keys = keysOf(raster, 'rows');
  const period = periodOf(keys.subarray(0, Math.ceil(0.75 * keys.length))) ?? 1;
  const isStriped = period > 1 && keys.every((key) => keys.indexOf(key) < period);
  return isStriped ? cut(raster, 0, 0, raster.width, period) : undefined;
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
