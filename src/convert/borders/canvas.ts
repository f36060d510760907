import { type Color, clamp } from '../../gtk/color.js';
import { type Rectangle, wholeOf } from '../../images/edit.js';
import type { Raster } from '../../images/picture.js';
import type { Point } from '../../paint/mark.js';

/** Red, green, blue and opacity from 0 to 255. */
type Pixel = ArrayLike<number>;

/** Gives the colour at a place. The result holds only until the next call. */
export interface Shader {
  (x: number, y: number): Pixel;
  /** The colour does not depend on `x`. */
  isLevel?: boolean;
}

export const level = (shader: Shader): Shader => Object.assign(shader, { isLevel: true });

export type Polygon = readonly Point[];

const pixelOf = ({ red, green, blue, alpha }: Color): number[] => [255 * red, 255 * green, 255 * blue, 255 * alpha];

export function solid(color: Color): Shader {
  const pixel = pixelOf(color);
  return level(() => pixel);
}

/** `position` says how far along the gradient a point is, from 0 to 1. */
export function blending(
  stops: readonly (readonly [at: number, color: Color])[],
  position: (x: number, y: number) => number,
): Shader {
  const pixels = stops.map(([, color]) => pixelOf(color));
  const result = [0, 0, 0, 0];
  return (x, y) => {
    const at = position(x + 0.5, y + 0.5);
    let next = Math.min(1, stops.length - 1);
    while (next < stops.length - 1 && (stops[next]?.[0] ?? 0) < at) next++;
    const previous = Math.max(0, next - 1);
    const start = stops[previous]?.[0] ?? 0;
    const share = clamp((at - start) / ((stops[next]?.[0] ?? 0) - start) || 0);
    for (let channel = 0; channel < 4; channel++)
      result[channel] = (1 - share) * (pixels[previous]?.[channel] ?? 0) + share * (pixels[next]?.[channel] ?? 0);
    return result;
  };
}

/** A picture over and over, with one copy at `left` and `top`. */
export function repeating({ width, height, pixels }: Raster, left = 0, top = 0): Shader {
  const result = [0, 0, 0, 0];
  return (x, y) => {
    const at = 4 * (((y - top) % height) * width + ((x - left) % width));
    for (let channel = 0; channel < 4; channel++) result[channel] = pixels[at + channel] ?? 0;
    return result;
  };
}

/** Empty if the far edge comes before the near one. */
export function between(left: number, top: number, right: number, bottom: number): Rectangle {
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return between(Math.max(a.x, b.x), Math.max(a.y, b.y), right, bottom);
}

/** The outline of a straight stroke, which reaches `cap` past both points. */
export function strokeBetween([x1, y1]: Point, [x2, y2]: Point, width: number, cap = 0): Polygon {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = length ? [(x2 - x1) / length, (y2 - y1) / length] : [1, 0];
  const corner = (x: number, y: number, along: number, across: number): Point => [
    x + along * dx - across * dy,
    y + along * dy + across * dx,
  ];
  const half = width / 2;
  return [
    corner(x1, y1, -cap, -half),
    corner(x2, y2, cap, -half),
    corner(x2, y2, cap, half),
    corner(x1, y1, -cap, half),
  ];
}

export const strokeAlong = (points: Polygon, width: number): Polygon[] =>
  points.slice(1).map((point, index) => strokeBetween(points[index] as Point, point, width));

/** How many lines across each row of pixels a polygon is measured on. */
const SCANLINES = 8;

/** The stretches of a horizontal line that lie within the polygons, by the non-zero rule. */
function spansAt(y: number, polygons: readonly Polygon[]): Point[] {
  const crossings: Point[] = [];
  for (const points of polygons) {
    points.forEach(([x1, y1], index) => {
      const [x2, y2] = points[(index + 1) % points.length] as Point;
      if (y1 <= y !== y2 <= y) crossings.push([x1 + ((y - y1) * (x2 - x1)) / (y2 - y1), Math.sign(y2 - y1)]);
    });
  }
  crossings.sort((a, b) => a[0] - b[0]);
  let winding = 0;
  return crossings.flatMap(([x, turn], index) => {
    winding += turn;
    return winding ? [[x, crossings[index + 1]?.[0] ?? x]] : [];
  });
}

/** Pixels to paint on. `spend` is told of all work, so that it can put an end to it. */
export class Canvas implements Raster {
  readonly kind = 'raster';
  readonly pixels: Uint8Array;
  readonly bounds: Rectangle;

  constructor(
    readonly name: string,
    readonly width: number,
    readonly height: number,
    readonly spend: (pixels: number) => void,
  ) {
    spend(width * height);
    this.pixels = new Uint8Array(4 * width * height);
    this.bounds = wholeOf(this);
  }

  /** `opacity` scales that of the shader. */
  paint(box: Rectangle, shader: Shader, opacity?: (x: number, y: number) => number): void {
    const { x: left, y: top, width, height } = intersection(box, this.bounds);
    const { pixels } = this;
    const words = new Int32Array(pixels.buffer);
    const isLevel = shader.isLevel && !opacity;
    this.spend(width * height);
    for (let y = top; y < top + height; y++) {
      for (let x = left, before = 0, at = 4 * (y * this.width + left); x < left + width; x++, at += 4) {
        // Most of a bar is the same all along, and so comes out the same.
        if (isLevel && x > left && words[at >> 2] === before) {
          words[at >> 2] = words[(at >> 2) - 1] as number;
          continue;
        }
        before = words[at >> 2] as number;
        const pixel = shader(x, y);
        const own = (pixel[3] ?? 0) * (opacity ? opacity(x, y) : 1);
        if (!own) continue;
        const under = (pixels[at + 3] ?? 0) * (1 - own / 255);
        for (let channel = 0; channel < 3; channel++)
          pixels[at + channel] =
            0.5 + (own * (pixel[channel] ?? 0) + under * (pixels[at + channel] ?? 0)) / (own + under);
        pixels[at + 3] = 0.5 + own + under;
      }
    }
  }

  /** With smooth edges. */
  fill(polygons: readonly Polygon[], shader: Shader, clip = this.bounds): void {
    const points = polygons.flat();
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const least = (values: number[]): number => Math.floor(values.reduce((a, b) => Math.min(a, b), Infinity));
    const most = (values: number[]): number => Math.ceil(values.reduce((a, b) => Math.max(a, b), -Infinity));
    const box = intersection(between(least(xs), least(ys), most(xs), most(ys)), intersection(clip, this.bounds));
    this.spend(points.length);
    if (!(box.width > 0 && box.height > 0)) return;
    this.spend(box.height * SCANLINES * (points.length + box.width));
    for (let y = box.y; y < box.y + box.height; y++) {
      const covered = new Float32Array(box.width);
      for (let line = 0.5; line < SCANLINES; line++) {
        for (const [from, to] of spansAt(y + line / SCANLINES, polygons)) {
          for (let x = Math.max(box.x, Math.floor(from)); x < Math.min(to, box.x + box.width); x++)
            covered[x - box.x] = (covered[x - box.x] ?? 0) + (Math.min(to, x + 1) - Math.max(from, x)) / SCANLINES;
        }
      }
      this.paint({ ...box, y, height: 1 }, shader, (x) => Math.min(1, covered[x - box.x] ?? 0));
    }
  }

  /** Puts a picture in place of what is in the box, over and over from its top left corner. */
  tile(picture: Raster, box: Rectangle): void {
    const { x, y: top, width, height } = intersection(box, this.bounds);
    for (let y = top; y < top + height && width; y++) {
      const [to, row] = [4 * (y * this.width + x), 4 * ((y - box.y) % picture.height) * picture.width];
      const first = 4 * Math.min(width, picture.width);
      this.pixels.set(picture.pixels.subarray(row, row + first), to);
      for (let done = first; done < 4 * width; done *= 2)
        this.pixels.copyWithin(to + done, to, to + Math.min(done, 4 * width - done));
    }
  }
}
