import { colorAt, withPixels } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import { nineSlice } from '../../paint/drawing.js';
import { type Edges, bySide } from '../../paint/geometry.js';
import type { Frame } from './border.js';
import { clearMargin, cornerRadii, without } from './measure.js';
import type { FrameSketch } from './sketch.js';

/** So much of each bottom corner keeps its size, with whatever grip it has. */
const CORNER = 40;

/**
 * The sides run up to the rounded top corners, since a window can hold its header bars within its frame, or have none.
 * Of the bar, only those corners and the top row are kept.
 */
function hollowed(frame: Raster, sides: Edges, cornerRows: number): Raster {
  const { width, height } = frame;
  const pixels = Uint8Array.from(frame.pixels);
  const row = 4 * width;
  for (let y = cornerRows; y < sides.top; y++) pixels.copyWithin(y * row, sides.top * row, (sides.top + 1) * row);
  for (let y = 1; y < height - sides.bottom; y++) {
    const [left, right] = [sides.left, sides.right].map((side) => Math.max(side, y < cornerRows ? cornerRows - y : 0));
    pixels.fill(0, y * row + 4 * (left ?? 0), (y + 1) * row - 4 * (right ?? 0));
  }
  return withPixels(frame, pixels);
}

export function frameOf(sketch: FrameSketch): Frame {
  const clear = clearMargin(sketch.picture);
  const margin = bySide((side) => Math.min(clear[side], sketch.sides[side]));
  const picture = without(sketch.picture, margin);
  const sides = bySide((side) => sketch.sides[side] - margin[side]);
  const [topLeft, topRight, bottomRight, bottomLeft] = cornerRadii(picture);
  const top = Math.max(1, Math.min(sides.top, Math.max(topLeft, topRight)));
  const slices = { ...bySide((side) => Math.max(CORNER, sides[side])), top };
  const { width, height } = picture;
  const hasSides = sides.left + sides.right + sides.bottom > 0;
  return {
    sides,
    picture: hasSides ? nineSlice(hollowed(picture, sides, top), slices, true) : undefined,
    outline: sides.left ? colorAt(picture, 0, height >> 1) : colorAt(picture, width >> 1, 0),
    filling:
      sides.left > 1
        ? colorAt(picture, sides.left >> 1, height >> 1)
        : colorAt(picture, width >> 1, Math.trunc(0.8 * sides.top)),
    // Without a bottom, what is clear there is the window's own place.
    radius: sides.bottom ? [topLeft, topRight, bottomRight, bottomLeft] : [topLeft, topRight, 0, 0],
  };
}
