import { RecentCache, identityOf, remember } from '../../core/memo.js';
import type { Drawing } from '../../paint/drawing.js';
import type { Pen } from './backgrounds.js';
import { type BoxLimits, type PaintedBox, paintBox } from './box.js';

interface Painted {
  drawing: Drawing;
  limits: BoxLimits;
  box: PaintedBox;
}

/** A few times what one surrounding draws. */
const BOXES_KEPT = 600;

/** A hash need not tell all apart, so this bounds the search among those that share one. */
const MOST_ALIKE = 16;

/** A picture is read once, so it is known by its identity. */
const isPicture = (value: object): boolean => {
  const { kind } = value as { kind?: string };
  return kind === 'raster' || kind === 'vector';
};

function hashOf(value: unknown): number {
  if (typeof value === 'number') return (value * 4099) | 0;
  if (typeof value !== 'object' || !value) return 0;
  if (isPicture(value)) return identityOf(value);
  let hash = 1;
  if (Array.isArray(value)) for (const item of value) hash = (hash * 31 + hashOf(item)) & 0xffffff;
  else
    for (const key in value) if (key !== 'recipe') hash = (hash * 31 + hashOf(value[key as keyof object])) & 0xffffff;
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

/** Paints each drawing once: both targets draw the same, and so do most styles that differ in something else. */
export class BoxPainter {
  private readonly painted = new RecentCache<number, Painted[]>(BOXES_KEPT);

  constructor(private readonly pen: Pen) {}

  paint(drawing: Drawing, limits: BoxLimits): PaintedBox {
    const alike = remember(this.painted, hashOf(drawing) + hashOf(limits), () => []);
    const known = alike.find((each) => isSame(each.limits, limits) && isSame(each.drawing, drawing));
    if (known) return known.box;
    const box = paintBox(drawing, limits, this.pen);
    if (alike.unshift({ drawing, limits, box }) > MOST_ALIKE) alike.pop();
    return box;
  }
}
