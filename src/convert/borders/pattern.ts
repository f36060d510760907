// Tells what runs along a whole bar from what belongs to its ends or to its title.
import { meanColor } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import { nineSlice } from '../../paint/drawing.js';
import type { Edges } from '../../paint/geometry.js';
import { LEVELS } from '../../paint/thresholds.js';
import type { TitleBar } from './border.js';
import { cut, difference, keysOf, opaqueMean, periodOf } from './measure.js';
import type { Stretch } from './sketch.js';

/** The most that the decoration around a title or at the end of its room is taken to reach. */
export const REACH = 32;
/** So many ordinary columns in a row end a cap or a plate. */
const SETTLED = 8;

/** The columns that repeat along a bar, and a test of whether they go on at some place. */
interface Pattern {
  sample: Raster;
  goesOn(x: number): boolean;
}

/** Looks at the wider of the two stretches beside the title, or under the title if the bar is only a tab around it. */
export function patternOf(picture: Raster, room: Stretch, text: Stretch): Pattern | undefined {
  const before = { from: room.from, to: text.from };
  const beside = before.to - before.from > room.to - text.to ? before : { from: text.to, to: room.to };
  const isBare = !meanColor(cut(picture, (beside.from + beside.to) >> 1, 0, 1, picture.height)).alpha;
  const stretch = isBare ? text : beside;
  const from = Math.max(0, stretch.from + REACH);
  const keys = keysOf(picture, 'columns');
  const period = periodOf(keys.subarray(from, Math.max(0, stretch.to - REACH)));
  if (period) {
    const goesOn = (x: number): boolean => keys[x] === keys[from + ((((x - from) % period) + period) % period)];
    return { sample: cut(picture, from, 0, period, picture.height), goesOn };
  }
  // A gradient along the bar is stretched whole, unless a plate would be stretched with it. Then one column stands for it.
  const differenceAt = (x: number, other: number): number =>
    difference(picture, x, picture.height >> 1, picture, other, picture.height >> 1);
  const near = stretch === before ? text.from - 3 * REACH : text.to + 3 * REACH;
  if (differenceAt((text.from + text.to) >> 1, near) < LEVELS.abrupt) return undefined;
  const middle = (stretch.from + stretch.to) >> 1;
  return { sample: cut(picture, middle, 0, 1, picture.height), goesOn: (x) => differenceAt(x, middle) < LEVELS.abrupt };
}

/** How far it is from `start`, in a direction, until the pattern settles. Nothing if that is more than `most`. */
export function distanceToPattern(
  { goesOn }: Pattern,
  start: number,
  direction: number,
  most: number,
): number | undefined {
  for (let distance = 0, run = 0; distance <= most + SETTLED; distance++) {
    run = goesOn(start + direction * distance) ? run + 1 : 0;
    if (run === SETTLED) return distance + 1 - SETTLED;
  }
  return undefined;
}

export function plateOf(
  picture: Raster,
  text: Stretch,
  pattern: Pattern,
  lines: Pick<Edges, 'top' | 'bottom'>,
): TitleBar['plate'] {
  const [height, middle] = [picture.height - lines.top - lines.bottom, (text.from + text.to) >> 1];
  if (text.from < 0 || text.to > picture.width || distanceToPattern(pattern, middle, 1, 0) === 0) return undefined;
  const rows = Array.from({ length: height }, (_, index) => lines.top + index);
  if (!rows.some((y) => difference(picture, middle, y, pattern.sample, 0, y) > LEVELS.plate)) return undefined;
  const left = distanceToPattern(pattern, text.from - 1, -1, REACH) ?? 0;
  const right = distanceToPattern(pattern, text.to, 1, REACH) ?? 0;
  const plate = cut(picture, text.from - left, lines.top, left + text.to - text.from + right, height);
  const color = opaqueMean(cut(picture, text.from, lines.top, text.to - text.from, height));
  return { drawing: [nineSlice(plate, { left, right, top: 0, bottom: 0 })], fill: color, left, right };
}
