import { type Color } from '../../gtk/color.js';
import { isOpaque } from '../../images/edit.js';
import {
  type Corners,
  type Drawing,
  type Fill,
  type Paint,
  type Ring,
  type Shape,
  fill,
  isColor,
} from '../../paint/drawing.js';
import { CORNER_SIDES, type Edges, SIDES, type Side, type Sides } from '../../paint/geometry.js';
import { area, bySide, contains, depthOf, extent, isSideways, nest, spansBox, strip } from '../../paint/geometry.js';

import { over } from '../palette/seen-color.js';

/** A drawing sorted into what CSS has: a border, one ring of inset shadows within it, and backgrounds. */
export interface BoxOutline {
  border: Edges;
  borderColors: Partial<Sides<Color>>;
  shadowColors: Partial<Sides<Color>>;
  /** At the edge of the drawing, which `margin` pixels of clear border surround. */
  radius?: Corners;
  margin: Edges;
  /** All the rest, from the bottom up. */
  shapes: Exclude<Shape, { kind: 'ring' | 'erase' }>[];
}

function coversFully(paint: Paint): boolean {
  if (isColor(paint)) return paint.alpha >= 1;
  if (paint.kind === 'linear' || paint.kind === 'radial') return paint.stops.every(({ color }) => color.alpha >= 1);
  const image = paint.kind === 'tile' ? paint.of : paint;
  return image.kind !== 'mark' && isOpaque(image);
}

/** Nothing shows through it. */
export function isSolid(shape: Shape): boolean {
  if (shape.kind === 'nine-slice') return !shape.hollow && isOpaque(shape.picture);
  return shape.kind === 'fill' && coversFully(shape.paint);
}

const isEmpty = (shape: Shape): boolean =>
  [shape.area.x, shape.area.y].some((span) => extent(span).fraction === 0 && extent(span).px <= 0) ||
  (shape.kind === 'fill' && isColor(shape.paint) && shape.paint.alpha <= 0) ||
  (shape.kind === 'ring' && SIDES.every((side) => !shape.colors[side]));

/** The pixels of one side of a ring; the top and the bottom own the corners. */
function sideOf({ area: where, colors }: Ring, side: Side): Fill | undefined {
  const color = colors[side];
  const ends = isSideways(side) ? area({ top: +!!colors.top, bottom: +!!colors.bottom }) : area({});
  return color && fill(color, nest(where, nest(ends, strip(side, 1))));
}

/** Leaves out what later shapes hide, and fills that change nothing. */
function visibleShapes(drawing: Drawing): Exclude<Shape, { kind: 'erase' }>[] {
  let shapes: Exclude<Shape, { kind: 'erase' }>[] = [];
  for (const shape of drawing) {
    if (isEmpty(shape)) continue;
    if (shape.kind === 'erase' || (spansBox(shape.area) && isSolid(shape))) {
      // A rounded fill leaves the corners of what is under it, but CSS rounds those off anyway.
      shapes = shapes.filter((under) => !contains(shape.area, under.area) || (under.radius && !shape.radius));
    }
    if (shape.kind === 'erase') continue;
    const under = shapes.findLast((other) => other.kind !== 'ring');
    const repeats = shape.kind === 'fill' && under?.kind === 'fill' && under.paint === shape.paint && !shape.radius;
    if (!(repeats && isColor(shape.paint) && shape.paint.alpha >= 1 && contains(under.area, shape.area)))
      shapes.push(shape);
  }
  return shapes;
}

/** Whether a picture or a mark is drawn over a ring, which a CSS border would hide. */
function hasImageOverRing(shapes: Shape[]): boolean {
  const firstRing = shapes.findIndex((shape) => shape.kind === 'ring');
  const isImage = (shape: Shape): boolean =>
    shape.kind === 'nine-slice' ||
    (shape.kind === 'fill' && 'kind' in shape.paint && ['raster', 'vector'].includes(shape.paint.kind));
  return firstRing >= 0 && shapes.slice(firstRing).some((shape) => isImage(shape) && spansBox(shape.area));
}

/** `room` is the most that the border may take on each side without moving the content. */
export function outlineOf(drawing: Drawing, room?: Edges): BoxOutline {
  const shapes = visibleShapes(drawing);
  const rings = hasImageOverRing(shapes)
    ? []
    : shapes.filter((shape): shape is Ring => shape.kind === 'ring' && spansBox(shape.area));
  const rounded = shapes.filter((shape) => shape.radius?.some(Boolean) && spansBox(shape.area));
  const depth = (shape: Shape, side: Side): number => depthOf(shape.area, side) ?? 0;
  const clear = bySide((side) => {
    const depths = shapes.flatMap((shape) => depthOf(shape.area, side) ?? []);
    return depths.length ? Math.max(0, Math.min(...depths)) : 0;
  });

  // A border can only be the drawing's own outermost ring if that is at the edge of the box.
  const atEdge = SIDES.every((side) => clear[side] <= 1);
  const hasRingAt = (side: Side, at: number): boolean =>
    rings.some((ring) => ring.colors[side] && depth(ring, side) === at);
  const wanted = bySide((side) =>
    atEdge && hasRingAt(side, 0) ? 1 : rings.length || rounded.length ? clear[side] : 0,
  );
  const border = bySide((side) => Math.floor(Math.max(0, Math.min(wanted[side], room?.[side] ?? Infinity))));

  const outline: BoxOutline = { border, borderColors: {}, shadowColors: {}, margin: bySide(() => 0), shapes: [] };
  const lines: Fill[] = [];
  for (const shape of shapes) {
    if (shape.kind !== 'ring') {
      outline.shapes.push(shape);
      continue;
    }
    for (const side of SIDES) {
      const line = sideOf(shape, side);
      const at = depth(shape, side);
      if (!line || at < 0) continue;
      const reachesEnds = SIDES.every(
        (end) => isSideways(end) === isSideways(side) || depth(shape, end) <= border[end] + 1,
      );
      const fits = rings.includes(shape) && reachesEnds && (at === border[side] || (at === 0 && border[side] === 1));
      const colors = at === border[side] ? outline.shadowColors : outline.borderColors;
      if (fits) colors[side] = over(line.paint as Color, colors[side]);
      else lines.push(line);
    }
    if (!rings.includes(shape)) outline.shapes.push(...lines.splice(0));
  }
  // The inner rings lie above the fills, but below a mark such as a tick.
  const firstMark = outline.shapes.findIndex((shape) => shape.kind === 'fill' && 'figures' in shape.paint);
  outline.shapes.splice(firstMark < 0 ? outline.shapes.length : firstMark, 0, ...lines);

  const outermost = rounded.reduce<Shape | undefined>(
    (best, shape) => (best && contains(best.area, shape.area) ? best : shape),
    undefined,
  );
  if (outermost?.radius) {
    const isCut = (corner: number): boolean =>
      CORNER_SIDES[corner]?.some((side) => depth(outermost, side) < 0) ?? false;
    outline.radius = outermost.radius.map((size, corner) => (isCut(corner) ? 0 : size)) as unknown as Corners;
    outline.margin = bySide((side) => Math.max(0, Math.min(depth(outermost, side), border[side])));
  }
  return outline;
}
