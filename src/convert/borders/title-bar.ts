// Turns a bar of one size into a drawing for any size.
import { clamp, named } from '../../gtk/color.js';
import { isConstantAlong } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import { type Drawing, type NineSlice, type Shape, fill, nineSlice, tile } from '../../paint/drawing.js';
import { type Area, type Edges, area } from '../../paint/geometry.js';
import { DISTANCE, LEVELS } from '../../paint/thresholds.js';
import type { TitleBar } from './border.js';
import { hidesItsGround, windowButtons, withoutBar } from './buttons.js';
import { Canvas } from './canvas.js';
import { BrokenBorder } from './folder.js';
import { clearMargin, cornerRadii, cut, edgeLines, opaqueMean, stripesOf, without } from './measure.js';
import { REACH, distanceToPattern, patternOf, plateOf } from './pattern.js';
import { type BarSketch, type Stretch, TITLE_WIDTH } from './sketch.js';

/** The rows between `top` and `bottom` stretch, or are `stripes`. Across, they repeat if they are a texture. */
function bands(sample: Raster, { top, bottom }: Edges, repeats: boolean, stripes?: Raster): Drawing {
  const { width, height } = sample;
  const stretched = (y: number, rows: number, where: Area): Shape[] =>
    rows ? [{ ...nineSlice(cut(sample, 0, y, width, rows)), area: where }] : [];
  const [middle, between] = [without(sample, { top, bottom }), area({ top, bottom })];
  const lines = [
    ...stretched(0, top, area({ top: 0, height: top })),
    ...stretched(height - bottom, bottom, area({ bottom: 0, height: bottom })),
  ];
  if (stripes) return [fill(tile(stripes), between), ...lines];
  if (!isConstantAlong(middle, 'x', LEVELS.noise) && repeats)
    return [fill({ ...tile(middle), fillsHeight: true }, between), ...lines];
  // The bar's own colour lies under all.
  const isEven = isConstantAlong(middle, 'x', LEVELS.noise) && isConstantAlong(middle, 'y', 1);
  return isEven ? lines : [...stretched(top, middle.height, between), ...lines];
}

/** The two ends, side by side with one clear column between them. They stretch, so they leave stripes to the bar. */
function capsOf(picture: Raster, slices: Edges, stripes?: Raster): NineSlice | undefined {
  const { left, right } = slices;
  if (!left && !right) return undefined;
  const { width, height } = picture;
  const ends = new Canvas('title-bar-ends', left + 1 + right, height, () => {});
  ends.tile(picture, { x: 0, y: 0, width: left, height });
  ends.tile(cut(picture, width - right, 0, right, height), { x: left + 1, y: 0, width: right, height });
  const bar = stripes && cut(picture, left, 0, ends.width, height);
  return nineSlice(bar ? withoutBar(ends, bar, ends.bounds) : ends, slices, true);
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
    clamp((pattern && distanceToPattern(pattern, start, direction, most)) ?? clamp(end, 1, REACH), radius, width / 3) |
    0;
  const left = cap(0, 1, Math.min(text.from, room.from + REACH), leftRadius, ends.left);
  // Where the buttons hide all that is behind them, a border need not have drawn anything there.
  const close = sketch.buttons.close;
  const isHidden = close && close.box.height > 0.8 * height && hidesItsGround(close, sketch.picture);
  const reach = isHidden ? 0 : Math.min(width - text.to, width - room.to + REACH);
  const right = cap(width - 1, -1, reach, rightRadius, ends.right);
  const sample = pattern?.sample ?? without(picture, { left, right });
  const lines = edgeLines(sample, sample.width >> 1);
  const top = Math.max(lines.top, Math.min(Math.max(leftRadius, rightRadius), (height >> 1) - 1));
  const slices = { top, bottom: lines.bottom, left, right };
  const stripes = pattern && stripesOf(without(sample, { top, bottom: lines.bottom }));

  const inner = height - lines.top - lines.bottom;
  const color = named(name, opaqueMean(without(sample, lines)));
  const behind = close && opaqueMean(cut(sketch.picture, close.box.x, margin.top + lines.top, close.box.width, inner));
  const isApart =
    behind && (['red', 'green', 'blue'] as const).some((key) => Math.abs(behind[key] - color[key]) > DISTANCE.distinct);
  return {
    drawing: [fill(color), ...bands(sample, slices, Boolean(pattern), stripes)],
    caps: capsOf(picture, slices, stripes),
    fill: color,
    height,
    ends,
    gap: sketch.gap,
    title: sketch.title,
    plate: pattern && plateOf(picture, text, pattern, lines),
    backing: pattern && isApart && !isHidden ? behind : undefined,
    buttons: windowButtons(sketch, { top: margin.top, height, lines }),
  };
}
