// A title bar is measured and cut up, so an SVG in it is needed as pixels. So is one whose colour is asked for.
import type { XmlElement } from '@rgrove/parse-xml';
import { attempt } from '../../core/attempt.js';
import { remember } from '../../core/memo.js';
import { type Color, TRANSPARENT, alpha } from '../../gtk/color.js';
import { type Rectangle, meanColor, wholeOf } from '../../images/edit.js';
import type { Picture, Raster, Size, Vector } from '../../images/picture.js';
import { type DrawnShape, boundsOf, drawnShapes, svgPath } from '../../images/svg-shapes.js';
import { propertyOf, viewBoxOf } from '../../images/svg-size.js';
import { childrenOf, descendantsOf, localName, parseXml } from '../../images/xml.js';
import type { Point } from '../../paint/mark.js';
import { Canvas, type Polygon, type Shader, blending, solid, strokeAlong } from './canvas.js';
import { parseColor } from './colors.js';
import { BrokenBorder } from './folder.js';

type Spend = (pixels: number) => void;

const CURVE_STEPS = 8;

/** A point on a Bézier curve of any degree. */
function pointOn(controls: Polygon, at: number): Point {
  if (controls.length === 1) return controls[0] as Point;
  const between = controls.slice(1).map(([x, y], index): Point => {
    const [fromX, fromY] = controls[index] as Point;
    return [fromX + at * (x - fromX), fromY + at * (y - fromY)];
  });
  return pointOn(between, at);
}

function polygonsOf(outline: string, transform: string): Polygon[] {
  const polygons: Point[][] = [];
  const path = svgPath()(outline).unshort().unarc().transform(transform).abs();
  path.iterate(([command, ...values], _, x, y) => {
    if (command === 'M') polygons.push([]);
    const points = polygons.at(-1) ?? [];
    const [first = 0] = values;
    const pairs = values.flatMap((value, index): Point[] => (index % 2 ? [[values[index - 1] ?? 0, value]] : []));
    if (command === 'H') points.push([first, y]);
    else if (command === 'V') points.push([x, first]);
    else if (pairs.length < 2) points.push(pairs[0] ?? points[0] ?? [x, y]);
    else for (let step = 1; step <= CURVE_STEPS; step++) points.push(pointOn([[x, y], ...pairs], step / CURVE_STEPS));
  });
  return polygons;
}

/** A number or a percentage. */
const amountOf = (text: string | undefined, usual: number): number =>
  text === undefined ? usual : parseFloat(text) / (text.endsWith('%') ? 100 : 1) || 0;

/** A gradient and those that it takes its stops and attributes from. */
function chainOf(reference: string | undefined, elements: readonly XmlElement[]): XmlElement[] {
  const chain: XmlElement[] = [];
  for (let id = reference; chain.length < 8;) {
    const element = elements.find(({ attributes }) => `#${attributes.id}` === id);
    if (!element) break;
    chain.push(element);
    id = element.attributes.href ?? element.attributes['xlink:href'];
  }
  return chain;
}

/** A radial gradient runs from left to right, like a linear one that gives no direction. */
function gradientShader(chain: readonly XmlElement[], shape: DrawnShape, opacity: number): Shader | undefined {
  const stopsOf = (element: XmlElement): XmlElement[] =>
    childrenOf(element).filter((each) => localName(each) === 'stop');
  const stops = (chain.map(stopsOf).find(({ length }) => length) ?? []).flatMap(({ attributes }): [number, Color][] => {
    const color = parseColor(propertyOf(attributes, 'stop-color') ?? 'black');
    const factor = opacity * amountOf(propertyOf(attributes, 'stop-opacity'), 1);
    return color ? [[amountOf(attributes.offset, 0), alpha(color, factor)]] : [];
  });
  if (!stops.length) return undefined;
  const given = (name: string): string | undefined => chain.find((each) => each.attributes[name])?.attributes[name];
  const [left, top, right, bottom] = boundsOf(shape.outline);
  const units =
    given('gradientUnits') === 'userSpaceOnUse' ? '' : `matrix(${right - left} 0 0 ${bottom - top} ${left} ${top})`;
  const ends = ['x1', 'y1', 'x2', 'y2'].map((name) => amountOf(given(name), +(name === 'x2')));
  const transform = `${shape.transform} ${units} ${given('gradientTransform') ?? ''}`;
  const [[x1, y1] = [0, 0], [x2, y2] = [1, 0]] = polygonsOf(`M${ends.join(' ')}`, transform).flat();
  const [dx, dy] = [x2 - x1, y2 - y1];
  return blending(stops, (x, y) => ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy));
}

function shaderOf(shape: DrawnShape, role: 'fill' | 'stroke', elements: readonly XmlElement[]): Shader | undefined {
  const paint = shape.property(role) ?? (role === 'fill' ? 'black' : 'none');
  const opacity = shape.opacity * amountOf(shape.property(`${role}-opacity`), 1);
  const reference = /^url\(\s*["']?([^"')\s]+)/.exec(paint)?.[1];
  if (reference) return gradientShader(chainOf(reference, elements), shape, opacity);
  const color = parseColor(paint === 'currentColor' ? (shape.property('color') ?? 'black') : paint);
  return color && solid(alpha(color, opacity));
}

function viewTransform({ attributes }: XmlElement, { width, height }: Vector): string {
  const [x = 0, y = 0, across = 0, down = 0] = viewBoxOf(attributes);
  return across > 0 && down > 0 ? `scale(${width / across} ${height / down}) translate(${-x} ${-y})` : '';
}

/** The part `view` of a picture, at some size. */
function draw(picture: Vector, view: Rectangle, { width, height }: Size, spend: Spend): Raster {
  const canvas = new Canvas(picture.name, width, height, spend);
  const placing = `scale(${width / view.width} ${height / view.height}) translate(${-view.x} ${-view.y})`;
  const root = parseXml(picture.svg);
  const elements = descendantsOf(root);
  const shapes = drawnShapes(root, `${placing} ${viewTransform(root, picture)}`);
  if (!shapes) throw new BrokenBorder(`The image \`${picture.name}.svg\` repeats its shapes too often.`);
  for (const shape of shapes.filter(({ element, outline }) => outline && localName(element) !== 'image')) {
    spend(elements.length);
    const polygons = polygonsOf(shape.outline, shape.transform);
    const [fill, stroke] = [shaderOf(shape, 'fill', elements), shaderOf(shape, 'stroke', elements)];
    if (fill) canvas.fill(polygons, fill);
    if (!stroke) continue;
    const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = polygonsOf(`M0 0L${shape.strokeWidth} 0`, shape.transform).flat();
    canvas.fill(
      polygons.flatMap((points) => strokeAlong(points, Math.hypot(x2 - x1, y2 - y1))),
      stroke,
    );
  }
  return canvas;
}

const drawn = new WeakMap<Vector, Raster>();

/** Of an SVG, only the fills and strokes of its shapes: no text, images, filters, masks or clipping. */
export function pixelsOf(picture: Picture, spend: Spend): Raster {
  if (picture.kind === 'raster') return picture;
  try {
    return remember(drawn, picture, () => draw(picture, wholeOf(picture), picture, spend));
  } catch (error) {
    // The libraries throw for a path that makes no sense.
    throw error instanceof BrokenBorder ? error : new BrokenBorder(`The image \`${picture.name}.svg\` is damaged.`);
  }
}

const MOST_WORK_FOR_COLOR = 2_000_000;

/** The mean of the part `view`, from a small drawing of it. An SVG that is damaged or too laborious counts as clear. */
export function svgColor(picture: Vector, view: Rectangle): Color {
  let work = 0;
  const spend: Spend = (pixels) => {
    if ((work += pixels) > MOST_WORK_FOR_COLOR) throw new RangeError('The SVG is too laborious.');
  };
  return attempt(() => meanColor(draw(picture, view, { width: 16, height: 16 }, spend)), TRANSPARENT);
}
