// Turns a bar of one size into a drawing for any size.
import { type Color, clamp, named } from '../../gtk/color.js';
import { isConstantAlong, meanColor } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import { type Drawing, type NineSlice, type Shape, fill, nineSlice, tile } from '../../paint/drawing.js';
import { type Area, type Edges, area } from '../../paint/geometry.js';
import type { TitleBar } from './border.js';
import { windowButtons } from './buttons.js';
import { BrokenBorder } from './folder.js';
import { clearMargin, columnKeys, cornerRadii, cut, difference, edgeLines, periodOf, without } from './measure.js';
import { type BarSketch, type Stretch, TITLE_WIDTH } from './sketch.js';

/** The most that the decoration around a title or at the end of its room is taken to reach. */
const REACH = 32;
/** So many ordinary columns in a row end a cap or a plate. */
const SETTLED = 8;
/** Of 255. */
const [NOISE, VISIBLE] = [2, 12];
/** A mark that is made for one of two colours this far apart, in some channel, may be lost on the other. */
const APART = 0.2;

/** The columns that repeat along a bar, and a test of whether they go on at some place. */
interface Pattern {
  sample: Raster;
  goesOn(x: number): boolean;
}

/** Looks at the wider of the two stretches beside the title, or under the title if the bar is only a tab around it. */
function patternOf(picture: Raster, room: Stretch, text: Stretch): Pattern | undefined {
  const before = { from: room.from, to: text.from };
  const beside = before.to - before.from > room.to - text.to ? before : { from: text.to, to: room.to };
  const isBare = !meanColor(cut(picture, (beside.from + beside.to) >> 1, 0, 1, picture.height)).alpha;
  const stretch = isBare ? text : beside;
  const from = Math.max(0, stretch.from + REACH);
  const keys = columnKeys(picture);
  const period = periodOf(keys.subarray(from, Math.max(0, stretch.to - REACH)));
  if (!period) return undefined;
  return {
    sample: cut(picture, from, 0, period, picture.height),
    goesOn: (x) => keys[x] === keys[from + ((((x - from) % period) + period) % period)],
  };
}

/** How far it is from `start`, in a direction, until the pattern settles. Nothing if that is more than `most`. */
function distanceToPattern({ goesOn }: Pattern, start: number, direction: number, most: number): number | undefined {
  for (let distance = 0, run = 0; distance <= most + SETTLED; distance++) {
    run = goesOn(start + direction * distance) ? run + 1 : 0;
    if (run === SETTLED) return distance + 1 - SETTLED;
  }
  return undefined;
}

const opaqueMean = (raster: Raster): Color => ({ ...meanColor(raster), alpha: 1 });

/** The rows between `top` and `bottom` stretch. Across, they repeat if they are a texture, and stretch otherwise. */
function bands(sample: Raster, { top, bottom }: Pick<Edges, 'top' | 'bottom'>, repeats: boolean): Drawing {
  const { width, height } = sample;
  const stretched = (y: number, rows: number, where: Area): Shape[] =>
    rows ? [{ ...nineSlice(cut(sample, 0, y, width, rows)), area: where }] : [];
  const [middle, between] = [cut(sample, 0, top, width, height - top - bottom), area({ top, bottom })];
  const lines = [
    ...stretched(0, top, area({ top: 0, height: top })),
    ...stretched(height - bottom, bottom, area({ bottom: 0, height: bottom })),
  ];
  if (!isConstantAlong(middle, 'x', NOISE) && repeats)
    return [fill({ ...tile(middle), fillsHeight: true }, between), ...lines];
  // The bar's own colour lies under all.
  const isEven = isConstantAlong(middle, 'x', NOISE) && isConstantAlong(middle, 'y', 1);
  return isEven ? lines : [...stretched(top, middle.height, between), ...lines];
}

/** The two ends, side by side with one clear column between them. */
function capsOf(picture: Raster, slices: Edges): NineSlice | undefined {
  const { left, right } = slices;
  if (!left && !right) return undefined;
  const [width, height] = [left + 1 + right, picture.height];
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const [start, end] = [4 * y * picture.width, 4 * (y + 1) * picture.width];
    pixels.set(picture.pixels.subarray(start, start + 4 * left), 4 * y * width);
    pixels.set(picture.pixels.subarray(end - 4 * right, end), 4 * ((y + 1) * width - right));
  }
  return nineSlice({ kind: 'raster', name: 'title-bar-ends', width, height, pixels }, slices, true);
}

function plateOf(picture: Raster, text: Stretch, pattern: Pattern, slices: Edges): TitleBar['plate'] {
  const [height, middle] = [picture.height - slices.top - slices.bottom, (text.from + text.to) >> 1];
  if (text.from < 0 || text.to > picture.width || distanceToPattern(pattern, middle, 1, 0) === 0) return undefined;
  const rows = Array.from({ length: height }, (_, index) => slices.top + index);
  if (!rows.some((y) => difference(picture, middle, y, pattern.sample, 0, y) > VISIBLE)) return undefined;
  const left = distanceToPattern(pattern, text.from - 1, -1, REACH) ?? 0;
  const right = distanceToPattern(pattern, text.to, 1, REACH) ?? 0;
  const plate = cut(picture, text.from - left, slices.top, left + text.to - text.from + right, height);
  const color = opaqueMean(cut(picture, text.from, slices.top, text.to - text.from, height));
  return { drawing: [nineSlice(plate, { left, right, top: 0, bottom: 0 })], fill: color, height, left, right };
}

/** `name` is for the bar's colour in the stylesheet. */
export function titleBarOf(sketch: BarSketch, name: string): TitleBar {
  const margin = clearMargin(sketch.picture);
  const picture = without(sketch.picture, margin);
  const { width, height } = picture;
  if (width < TITLE_WIDTH) throw new BrokenBorder('The title bar is nearly all transparent.');
  const moved = ({ from, to }: Stretch): Stretch => ({ from: from - margin.left, to: to - margin.left });
  const [room, text] = [moved(sketch.room), moved(sketch.text)];
  const ends = { left: sketch.ends.left - margin.left, right: sketch.ends.right - margin.right };
  const pattern = patternOf(picture, room, text);

  const [leftRadius, rightRadius] = cornerRadii(picture);
  const cap = (start: number, direction: number, most: number, radius: number, end: number): number =>
    clamp(
      (pattern && distanceToPattern(pattern, start, direction, most)) ?? Math.min(REACH, end + 1),
      radius,
      width / 3,
    ) | 0;
  const left = cap(0, 1, Math.min(text.from, room.from + REACH), leftRadius, ends.left);
  const right = cap(width - 1, -1, Math.min(width - text.to, width - room.to + REACH), rightRadius, ends.right);
  const sample = pattern?.sample ?? cut(picture, left, 0, width - left - right, height);
  const lines = edgeLines(sample, sample.width >> 1);
  const top = Math.max(lines.top, Math.min(Math.max(leftRadius, rightRadius), (height >> 1) - 1));
  const slices = { top, bottom: lines.bottom, left, right };

  const inner = height - lines.top - lines.bottom;
  const color = named(name, opaqueMean(cut(sample, 0, lines.top, sample.width, inner)));
  const close = sketch.buttons.close?.box;
  const behind = close && opaqueMean(cut(sketch.picture, close.x, margin.top + lines.top, close.width, inner));
  const isApart =
    behind && (['red', 'green', 'blue'] as const).some((key) => Math.abs(behind[key] - color[key]) > APART);
  return {
    drawing: [fill(color), ...bands(sample, slices, Boolean(pattern))],
    caps: capsOf(picture, slices),
    fill: color,
    height,
    ends,
    gap: sketch.gap,
    title: sketch.ink,
    plate: pattern && plateOf(picture, text, pattern, { ...slices, ...lines }),
    backing: pattern && isApart ? behind : undefined,
    buttons: windowButtons(sketch, { top: margin.top, height, lines }),
  };
}
