// Figures that several engines' marks are made of.
import type { Color } from '../../gtk/color.js';
import { type Bevel, gradient } from '../../paint/drawing.js';
import { type Figure, type Point, circle, rectangle } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Side } from '../../paint/geometry.js';

/** Discs around the point `middle`, `middle`, from the largest to the smallest. */
export const discs = (middle: number, ...layers: (readonly [radius: number, color: Color])[]): Figure[] =>
  layers.filter(([radius]) => radius > 0).map(([radius, fill]) => ({ path: circle(middle, middle, radius), fill }));

/** A disc whose upper left half has one colour, and its lower right half another. */
export const bevelledDisc = (middle: number, radius: number, [upper, lower]: Bevel): Figure => ({
  path: circle(middle, middle, radius),
  fill: gradient([1, 1], [0.5, upper], [0.5, lower]),
});

/** The vector of a gradient, by the word that smooth and xfce have for it. */
export const DIRECTIONS: Partial<Record<string, Point>> = {
  horizontal: [1, 0],
  vertical: [0, 1],
  northern_diagonal: [1, 1],
  southern_diagonal: [-1, 1],
};

/** A horizontal bar with round ends, around a point. */
export const pill = (fill: Color, [x, y]: Point, length: number, thickness: number): Figure => ({
  path: rectangle(x - length / 2, y - thickness / 2, length, thickness, thickness / 2),
  fill,
});

/** Puts points that are given in hundredths of a square's side into that square. */
export const inSquare = (points: readonly Point[], side: number, offset = 0): Point[] =>
  points.map(([x, y]) => [offset + (x * side) / 100, offset + (y * side) / 100]);

/** Where an expander's triangle points. */
export function expanderSide({ expanded, rtl }: DrawCall): Side {
  if (expanded) return 'bottom';
  return rtl ? 'left' : 'right';
}
