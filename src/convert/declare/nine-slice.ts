import type { Color } from '../../gtk/color.js';
import { colorAt, crop, isConstantAlong, reframed, stretch } from '../../images/edit.js';
import type { Picture, Raster } from '../../images/picture.js';
import { remember } from '../../core/memo.js';
import { type Fill, type NineSlice, type Paint, type Stop, fill, fittedBorder } from '../../paint/drawing.js';
import { type Span, extent, nest, resolve, share } from '../../paint/geometry.js';
import { LEVELS } from '../../paint/thresholds.js';

const MOST_STOPS = 6;

/** GTK fades a stretched image out over half a source pixel at each edge, so small ones are enlarged first. */
const LEAST_STRETCHED = { varying: 160, constant: 640 };

/** A whole multiple, so that the enlarged pixels stay even. */
const atLeast = (least: number, length: number): number => length * Math.ceil(least / length);

/** GTK blends the hues of two stops whatever their opacity, so white that fades into a clear black would turn grey. */
function withHuesForClear(colors: Color[]): Color[] {
  const visible = colors.flatMap((color, at) => (color.alpha ? at : []));
  const nearestTo = (at: number): number =>
    visible.reduce((best, each) => (Math.abs(each - at) < Math.abs(best - at) ? each : best), visible[0] ?? at);
  return colors.map((color, at) => (color.alpha ? color : { ...(colors[nearestTo(at)] as Color), alpha: 0 }));
}

/** A line of pixels as a gradient, if a few stops can follow it. */
function asGradient(raster: Raster, axis: 'x' | 'y'): Paint | undefined {
  const length = axis === 'x' ? raster.width : raster.height;
  const colors = withHuesForClear(
    Array.from({ length }, (_, at) => (axis === 'x' ? colorAt(raster, at, 0) : colorAt(raster, 0, at))),
  );
  const channels = colors.map(({ red, green, blue, alpha }) => [red, green, blue, alpha]);
  const isStraight = (from: number, to: number): boolean =>
    channels.slice(from, to).every((values, step) =>
      values.every((value, channel) => {
        const [first = 0, last = 0] = [channels[from]?.[channel], channels[to]?.[channel]];
        return Math.abs(first + ((last - first) * step) / (to - from) - value) * 255 <= LEVELS.noise;
      }),
    );
  const bends = [0];
  for (let at = 2; at < length && bends.length < MOST_STOPS; at++)
    if (!isStraight(bends.at(-1) ?? 0, at)) bends.push(at - 1);
  if (bends.length >= MOST_STOPS) return undefined;
  const stops = [...bends, length - 1].map((at) => ({ at: share((at + 0.5) / length), color: colors[at] }) as Stop);
  return { kind: 'linear', direction: axis === 'x' ? [1, 0] : [0, 1], stops };
}

/** The plainest paint that looks like the picture when that is stretched along the axes given. */
function plainest(picture: Picture, stretches: Record<'x' | 'y', boolean>): Paint {
  if (picture.kind === 'vector') {
    const { width, height } = picture;
    const enlarged = (length: number, grows: boolean): number =>
      grows ? atLeast(LEAST_STRETCHED.constant, length) : length;
    const size = { width: enlarged(width, stretches.x), height: enlarged(height, stretches.y) };
    return size.width * size.height > width * height ? reframed(picture, { x: 0, y: 0, width, height }, size) : picture;
  }
  const constant = { x: isConstantAlong(picture, 'x', LEVELS.noise), y: isConstantAlong(picture, 'y', LEVELS.noise) };
  if (constant.x && constant.y) return colorAt(picture, 0, 0);
  const isShort = Math.max(picture.width, picture.height) <= 1024;
  const gradient = isShort && (constant.x || constant.y) ? asGradient(picture, constant.x ? 'y' : 'x') : undefined;
  if (gradient) return gradient;
  return (['y', 'x'] as const).reduce((raster, axis) => {
    const length = axis === 'x' ? raster.width : raster.height;
    const least = LEAST_STRETCHED[constant[axis] ? 'constant' : 'varying'];
    return stretches[axis] && length < least ? stretch(raster, axis, atLeast(least, length)) : raster;
  }, picture);
}

interface Band {
  start: number;
  size: number;
  span: Span;
  stretches: boolean;
}

/** Where the box is known to be too small for both borders, they meet half way and nothing is left between them. */
function bands(near: number, far: number, size: number, box: Span): Band[] {
  const { fraction, px: room } = extent(box);
  const excess = fraction ? 0 : Math.max(0, near + far - room);
  const before = Math.max(0, Math.min(fraction ? near : room, near - (excess >> 1)));
  const after = excess ? room - before : far;
  return [
    { start: 0, size: before && near, span: { from: share(0), to: share(0, before) }, stretches: false },
    {
      start: near,
      size: excess ? 0 : size - near - far,
      span: { from: share(0, near), to: share(1, -far) },
      stretches: true,
    },
    { start: size - far, size: after && far, span: { from: share(1, -after), to: share(1) }, stretches: false },
  ];
}

const cellPaints = new WeakMap<Picture, Map<string, Paint>>();

/** A band that is known not to grow is left as it is, and so stays sharp. */
const mayGrow = ({ stretches, size, span }: Band, within: Span, box?: number): boolean =>
  stretches && (box === undefined || resolve(extent(span), resolve(extent(within), box)) > size);

/** The nine parts as fills of their own, or the middle one alone. `box` has the sizes of the box that are certain. */
export function cellsOf(slices: NineSlice, which: 'all' | 'middle', box: { width?: number; height?: number }): Fill[] {
  const { picture } = slices;
  const border = fittedBorder(slices);
  const paints = remember(cellPaints, picture, () => new Map());
  return bands(border.top, border.bottom, picture.height, slices.area.y).flatMap((y) =>
    bands(border.left, border.right, picture.width, slices.area.x).flatMap((x) => {
      const isMiddle = x.stretches && y.stretches;
      if (!x.size || !y.size || (isMiddle ? slices.hollow : which === 'middle')) return [];
      const grows = { x: mayGrow(x, slices.area.x, box.width), y: mayGrow(y, slices.area.y, box.height) };
      const paint = remember(paints, [x.start, y.start, x.size, y.size, grows.x, grows.y].join(), () =>
        plainest(crop(picture, { x: x.start, y: y.start, width: x.size, height: y.size }), grows),
      );
      return fill(paint, nest(slices.area, { x: x.span, y: y.span }));
    }),
  );
}
