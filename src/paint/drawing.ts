import type { Color } from '../gtk/color.js';
import { type Picture, bordersWithin } from '../images/picture.js';
import type { Area, Edges, Length, Offset, Side, Sides } from './geometry.js';
import {
  CORNER_SIDES,
  WHOLE,
  area,
  bySide,
  depthOf,
  edges,
  inset,
  isSideways,
  nest,
  share,
  spansBox,
} from './geometry.js';
import type { Mark } from './mark.js';

export interface Stop {
  at: Offset;
  color: Color;
}

export interface LinearGradient {
  kind: 'linear';
  /** As a vector, with y downwards. */
  direction: readonly [number, number];
  /** Runs from corner to corner, whatever the shape of the area. */
  toCorner?: boolean;
  repeating?: boolean;
  stops: Stop[];
}

export interface RadialGradient {
  kind: 'radial';
  center: readonly [Offset, Offset];
  radius: readonly [Length, Length];
  stops: Stop[];
}

/** Repeats at its own size, along each axis on which its area grows with the box. */
export interface Tile {
  kind: 'tile';
  of: Mark | Picture;
  /** Which point of a tile lies on the same point of the box, each from 0 to 1. */
  align?: readonly [number, number];
  /** Repeats across only, and is stretched to the height of its area. */
  fillsHeight?: boolean;
}

/** A mark or a picture is stretched over its area. */
export type Paint = Color | LinearGradient | RadialGradient | Mark | Picture | Tile;

/** Clockwise from the top left, measured at the outer edge of the shape. */
export type Corners = readonly [number, number, number, number];

export interface Fill {
  kind: 'fill';
  area: Area;
  paint: Paint;
  radius?: Corners;
}

/** The outermost pixels of an area. */
export interface Ring {
  kind: 'ring';
  area: Area;
  colors: Partial<Sides<Color>>;
  radius?: Corners;
  dashed?: boolean;
}

/** A picture whose corners keep their size while its edges and centre stretch. */
export interface NineSlice {
  kind: 'nine-slice';
  area: Area;
  picture: Picture;
  border: Edges;
  hollow: boolean;
  radius?: undefined;
}

/** The engine halves a picture that its borders do not fit in. Where they meet, one pixel is left over to stretch. */
export function fittedBorder({ picture: { width, height }, border }: NineSlice): Edges {
  const fit = (first: number, second: number, size: number): [number, number] => {
    const [near, far] = bordersWithin(first, second, size);
    if (near + far < size) return [near, far];
    return near ? [near - 1, far] : [0, far - 1];
  };
  const [[left, right], [top, bottom]] = [
    fit(border.left, border.right, width),
    fit(border.top, border.bottom, height),
  ];
  return { top, right, bottom, left };
}

/** Takes back all that came before, so that the parent shows. */
export interface Erase {
  kind: 'erase';
  area: Area;
  radius?: undefined;
}

export type Shape = Fill | Ring | NineSlice | Erase;

/**
 * Shapes from the bottom up. CSS gives a box one rounded outline, so the outermost radius clips the whole drawing, and
 * only the two outermost rings follow it. Rings stay above translucent and partial fills that come after them.
 */
export type Drawing = readonly Shape[];

export const ERASE: Shape = { kind: 'erase', area: WHOLE };

export const isColor = (paint: Paint): paint is Color => !('kind' in paint);

export const isTint = (shape: Shape): boolean =>
  shape.kind === 'fill' && (isColor(shape.paint) || shape.paint.kind === 'linear');

export const hasImages = (drawing: Drawing): boolean => drawing.some(({ kind }) => kind === 'nine-slice');

const corners = (radius: number | Corners | undefined): Corners | undefined =>
  typeof radius === 'number' ? [radius, radius, radius, radius] : radius;

export const fill = (paint: Paint, where: Area = WHOLE, radius?: number | Corners): Fill => ({
  kind: 'fill',
  area: where,
  paint,
  radius: corners(radius),
});

/** `where` is an area, or the number of pixels between the ring and the edge. */
export const ring = (
  colors: Color | Partial<Sides<Color>>,
  where: Area | number = 0,
  radius?: number | Corners,
): Ring => ({
  kind: 'ring',
  area: typeof where === 'number' ? inset(where) : where,
  colors: 'red' in colors ? bySide(() => colors) : colors,
  radius: corners(radius),
});

export const bevel = (
  topLeft?: Color,
  bottomRight?: Color,
  where: Area | number = 0,
  radius?: number | Corners,
): Ring => ring({ top: topLeft, left: topLeft, bottom: bottomRight, right: bottomRight }, where, radius);

/** The colours of a ring's lit and shaded sides. A list of them starts with the outermost ring. */
export type Bevel<Tone = Color> = readonly [topLeft: Tone, bottomRight: Tone];

export const bevels = (pairs: readonly Bevel<Color | undefined>[]): Ring[] =>
  pairs.map(([topLeft, bottomRight], depth) => bevel(topLeft, bottomRight, depth));

/** A horizontal line one pixel thick; a negative `y` counts from the bottom, -1 being the last row. */
export const row = (color: Paint, y: number, left = 0, right = left): Fill =>
  fill(color, area({ left, right, height: 1, ...(y < 0 ? { bottom: -y - 1 } : { top: y }) }));

/** A vertical line one pixel thick; a negative `x` counts from the right. */
export const column = (color: Paint, x: number, top = 0, bottom = top): Fill =>
  fill(color, area({ top, bottom, width: 1, ...(x < 0 ? { right: -x - 1 } : { left: x }) }));

/** A colour alone is spaced evenly; in a pair, a number is a fraction of the way. */
export type StopSpec = Color | readonly [number | Offset, Color];

const toStops = (specs: StopSpec[]): Stop[] =>
  specs.map((spec, index) => {
    const [at, color] = 'red' in spec ? [index / (specs.length - 1), spec] : spec;
    return { at: typeof at === 'number' ? share(at) : at, color };
  });

export const gradient = (direction: readonly [number, number], ...stops: StopSpec[]): LinearGradient => ({
  kind: 'linear',
  direction,
  stops: toStops(stops),
});

export const downwards = (...stops: StopSpec[]): LinearGradient => gradient([0, 1], ...stops);
export const rightwards = (...stops: StopSpec[]): LinearGradient => gradient([1, 0], ...stops);

export const radial = (
  center: RadialGradient['center'],
  radius: RadialGradient['radius'],
  ...stops: StopSpec[]
): RadialGradient => ({
  kind: 'radial',
  center,
  radius,
  stops: toStops(stops),
});

/** Bands of the given widths in pixels, over and over. */
export function stripes(direction: readonly [number, number], ...bands: (readonly [number, Color])[]): LinearGradient {
  let at = 0;
  const stops = bands.flatMap(([width, color]) => [
    { at: share(0, at), color },
    { at: share(0, (at += width)), color },
  ]);
  return { kind: 'linear', direction, repeating: true, stops };
}

export const tile = (of: Mark | Picture, align?: readonly [number, number]): Tile => ({ kind: 'tile', of, align });

/** A mark or a picture at its own size; centred along each axis for which `at` names no edge. */
export const stamp = (image: Mark | Picture, at: Partial<Sides<Length>> = {}): Fill =>
  fill(image, area({ ...at, width: image.width, height: image.height }));

export const nineSlice = (picture: Picture, border: Edges = edges(0), hollow = false): NineSlice => ({
  kind: 'nine-slice',
  area: WHOLE,
  picture,
  border,
  hollow,
});

/** Moves a drawing into a part of the box. What reaches past the box is cut off. */
export const within = (where: Area, drawing: Drawing): Drawing =>
  drawing.map((shape) => ({ ...shape, area: nest(where, shape.area) }));

/** Lets a drawing run out through one side, so that no edge or rounded corner shows there: the gap of a tab. */
export const openTowards = (side: Side, drawing: Drawing): Drawing =>
  drawing.map((shape) => {
    const depth = depthOf(shape.area, side);
    if (depth === undefined || (shape.kind !== 'ring' && !spansBox(shape.area))) return shape;
    const past = shape.kind === 'ring' ? 1 : 0;
    const [axis, end] = [isSideways(side) ? 'x' : 'y', side === 'top' || side === 'left' ? 'from' : 'to'] as const;
    const edge = end === 'from' ? share(0, -past) : share(1, past);
    const radius = shape.radius?.map((size, corner) => (CORNER_SIDES[corner]?.includes(side) ? 0 : size));
    const opened = { ...shape, radius, area: { ...shape.area, [axis]: { ...shape.area[axis], [end]: edge } } } as Shape;
    return opened.kind === 'ring' ? { ...opened, colors: { ...opened.colors, [side]: undefined } } : opened;
  });
