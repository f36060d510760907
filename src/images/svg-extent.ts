// An SVG that gives no size is as large as what it draws, although the drawing is not moved into view.
import type { XmlElement } from '@rgrove/parse-xml';
import { BadImage, type Size } from './picture.js';
import { type Bounds, type DrawnShape, boundsOf, boxPath, drawnShapes, svgPath } from './svg-shapes.js';
import { inWholePixels } from './svg-size.js';

function inkedBounds({ outline, transform, strokeWidth, property }: DrawnShape): Bounds {
  const [left, top, right, bottom] = boundsOf(outline);
  const reach = (property('stroke') ?? 'none') === 'none' ? 0 : strokeWidth / 2;
  const inked = boxPath([left - reach, top - reach, right + reach, bottom + reach]);
  return boundsOf(svgPath()(inked).transform(transform).toString());
}

/** The corners of strokes, markers and clipping are not taken into account. */
export function drawnSize(root: XmlElement): Size {
  const shapes = drawnShapes(root);
  if (!shapes?.every(({ outline }) => outline))
    throw new BadImage('gives no size, and what it draws cannot be measured');
  if (!shapes.length) return { width: 1, height: 1 };
  const [left, top, right, bottom] = shapes
    .map(inkedBounds)
    .reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);
  return inWholePixels(right - left, bottom - top);
}
