import { RecentCache, identityOf, remember } from '../../core/memo.js';
import type { Color } from '../../gtk/color.js';
import { type Drawing, type Paint, type Shape, isColor } from '../../paint/drawing.js';
import type { Span } from '../../paint/geometry.js';
import type { Pen } from './backgrounds.js';
import { type BoxLimits, type PaintedBox, paintBox } from './box.js';

interface Painted {
  drawing: Drawing;
  limits: BoxLimits;
  box: PaintedBox;
}

/** A few times what one surrounding draws. */
const BOXES_KEPT = 600;

/** The hash is rough, so this bounds the search among the drawings that share one. */
const MOST_ALIKE = 16;

/** A picture is read once, so it is known by its identity. */
const isPicture = (value: object): boolean => {
  const { kind } = value as { kind?: string };
  return kind === 'raster' || kind === 'vector';
};

const toneOf = (color?: Color): number =>
  color ? color.red * 4099 + color.green * 257 + color.blue * 17 + color.alpha : 0;

function hashOfPaint(paint: Paint): number {
  if (isColor(paint)) return toneOf(paint);
  if (paint.kind === 'linear' || paint.kind === 'radial') return toneOf(paint.stops[0]?.color);
  if (paint.kind === 'tile') return hashOfPaint(paint.of);
  if (paint.kind !== 'mark') return identityOf(paint);
  return paint.figures.reduce((sum, { fill }) => sum + (fill ? hashOfPaint(fill) : 1), paint.width);
}

function hashOf(drawing: Drawing, { width = 0, height = 0 }: BoxLimits): number {
  let hash = width * 31 + height;
  for (const shape of drawing) {
    const { x, y } = shape.area;
    if (shape.kind === 'ring') hash += toneOf(shape.colors.top);
    else if (shape.kind !== 'erase') hash += hashOfPaint(shape.kind === 'fill' ? shape.paint : shape.picture);
    hash = (hash * 31 + x.from.px + 3 * x.to.px + 7 * y.from.px + 13 * y.to.px) & 0xffffff;
  }
  return hash;
}

/** Node's `isDeepStrictEqual` would take longer than painting again. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || isPicture(a)) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  let surplus = 0;
  for (const key in a) {
    if (!(key in b) || !isSame(a[key as keyof object], b[key as keyof object])) return false;
    surplus++;
  }
  return surplus === Object.keys(b).length;
}

const isSameSpan = (a: Span, b: Span): boolean =>
  a.from.px === b.from.px &&
  a.to.px === b.to.px &&
  a.from.fraction === b.from.fraction &&
  a.to.fraction === b.to.fraction;

/** Spells out the commonest shapes, since `isSame` is slow on objects of so many kinds. */
function isSameShape(a: Shape, b: Shape | undefined): boolean {
  if (a === b) return true;
  if (!b || !isSameSpan(a.area.x, b.area.x) || !isSameSpan(a.area.y, b.area.y)) return false;
  if (a.kind === 'fill' && b.kind === 'fill') return isSame(a.radius, b.radius) && isSame(a.paint, b.paint);
  if (a.kind !== 'ring' || b.kind !== 'ring') return isSame(a, b);
  return a.dashed === b.dashed && isSame(a.radius, b.radius) && isSame(a.colors, b.colors);
}

/** Paints each drawing once: both targets draw the same, and so do most styles that differ in something else. */
export class BoxPainter {
  private readonly painted = new RecentCache<number, Painted[]>(BOXES_KEPT);

  /** Some box lacks an image, because the stylesheet has no way to hold it. */
  lacksImages = false;

  constructor(private readonly pen: Pen) {}

  paint(drawing: Drawing, limits: BoxLimits): PaintedBox {
    const alike = remember(this.painted, hashOf(drawing, limits), () => []);
    const known = alike.find(
      (each) =>
        isSame(each.limits, limits) &&
        each.drawing.length === drawing.length &&
        drawing.every((shape, at) => isSameShape(shape, each.drawing[at])),
    );
    if (known) return known.box;
    const box = paintBox(drawing, limits, this.pen);
    this.lacksImages ||= !box.complete;
    if (alike.unshift({ drawing, limits, box }) > MOST_ALIKE) alike.pop();
    return box;
  }
}
