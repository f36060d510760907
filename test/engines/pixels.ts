// Works out single pixels of a drawing, for tests that hold a painter against values from its engine and need no GTK.
// It knows straight edges, colours, and gradients along an axis. Marks and stripes are left out.
import { over } from '../../src/convert/palette/seen-color.js';
import { clamp, mix } from '../../src/gtk/color.js';
import { isColor } from '../../src/paint/drawing.js';
import { resolve } from '../../src/paint/geometry.js';

function colorAlong(stops, distance: number, length: number) {
  const next = stops.findIndex(({ at }) => resolve(at, length) > distance);
  if (next <= 0) return stops.at(next).color;
  const [from, to] = [stops[next - 1], stops[next]];
  const [start, end] = [resolve(from.at, length), resolve(to.at, length)];
  return mix(from.color, to.color, clamp((distance - start) / (end - start)));
}

/** `gaps` are the distances from the middle of the pixel to each side of the shape. */
function colorOf(shape, gaps) {
  if (shape.kind === 'ring') return shape.colors[['top', 'bottom', 'left', 'right'].find((side) => gaps[side] < 1)];
  if (shape.kind !== 'fill') return undefined;
  const { paint } = shape;
  if (isColor(paint)) return paint;
  if (paint.kind !== 'linear' || paint.repeating) return undefined;
  const [x, y] = paint.direction;
  const ends = y ? [gaps.top, gaps.bottom] : [gaps.left, gaps.right];
  return colorAlong(paint.stops, ends[x + y > 0 ? 0 : 1], ends[0] + ends[1]);
}

export function pixelOf(drawing, { width, height }, [x, y], ground) {
  return drawing.reduce((under, shape) => {
    const gaps = {
      left: x + 0.5 - resolve(shape.area.x.from, width),
      right: resolve(shape.area.x.to, width) - x - 0.5,
      top: y + 0.5 - resolve(shape.area.y.from, height),
      bottom: resolve(shape.area.y.to, height) - y - 0.5,
    };
    const color = Object.values(gaps).every((gap) => gap > 0) && colorOf(shape, gaps);
    return color ? over(color, under) : under;
  }, ground);
}
