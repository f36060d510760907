import { remember } from '../../core/memo.js';
import { type Color, TRANSPARENT, alpha, mix } from '../../gtk/color.js';
import { crop, meanColor, wholeOf } from '../../images/edit.js';
import type { Picture, Raster, Vector } from '../../images/picture.js';
import {
  type Drawing,
  type NineSlice,
  type Paint,
  type Shape,
  type Stop,
  fittedBorder,
  isColor,
} from '../../paint/drawing.js';
import { type Span, resolve } from '../../paint/geometry.js';
import { DISTANCE } from '../../paint/thresholds.js';
import { svgColor } from '../borders/svg-pixels.js';

/** The largest difference in any channel, from 0 to 1. */
export const distance = (a: Color, b: Color): number =>
  Math.max(Math.abs(a.red - b.red), Math.abs(a.green - b.green), Math.abs(a.blue - b.blue));

export const isNear = (a: Color, b: Color): boolean => distance(a, b) <= DISTANCE.texture;

/** Whether a change from one colour to the other would go unnoticed. */
export const isTakenFor = (a: Color, b: Color): boolean => distance(a, b) < DISTANCE.noticed;

const opaque = (color: Color): Color =>
  color.recipe?.kind === 'alpha' && color.recipe.color.alpha === 1
    ? color.recipe.color
    : { ...color, alpha: 1, recipe: undefined };

export function over(top: Color, under: Color | undefined): Color {
  if (!under?.alpha || top.alpha >= 1) return top;
  if (top.alpha <= 0) return under;
  const opacity = top.alpha + under.alpha * (1 - top.alpha);
  return alpha(mix(opaque(under), opaque(top), top.alpha / opacity), opacity);
}

const svgColors = new WeakMap<Vector, Map<string, Color>>();

function colorOfPicture(picture: Picture, view = wholeOf(picture)): Color {
  if (picture.kind === 'raster') return meanColor(crop(picture, view) as Raster);
  const known = remember(svgColors, picture, () => new Map<string, Color>());
  return remember(known, Object.values(view).join(), () => svgColor(picture, view));
}

const USUAL_SIZE = 100;

function middleStop(stops: readonly Stop[]): Color {
  const offCentre = ({ at }: Stop): number => Math.abs(resolve(at, USUAL_SIZE) - USUAL_SIZE / 2);
  const [first, second] = stops.toSorted((a, b) => offCentre(a) - offCentre(b)) as [Stop, Stop?];
  return second && offCentre(first) > USUAL_SIZE / 4 ? mix(first.color, second.color, 0.5) : first.color;
}

/** One colour that stands for a paint. */
export function colorOfPaint(paint: Paint): Color {
  if (isColor(paint)) return paint;
  if (paint.kind === 'linear' || paint.kind === 'radial') return middleStop(paint.stops);
  const image = paint.kind === 'tile' ? paint.of : paint;
  return image.kind === 'mark' ? TRANSPARENT : colorOfPicture(image);
}

export function colorOfMiddle(slices: NineSlice): Color {
  const { picture, hollow } = slices;
  const { left, right, top, bottom } = fittedBorder(slices);
  const size = { width: picture.width - left - right, height: picture.height - top - bottom };
  return hollow ? TRANSPARENT : colorOfPicture(picture, { x: left, y: top, ...size });
}

const coversMost = ({ from, to }: Span): boolean =>
  resolve(to, USUAL_SIZE) - resolve(from, USUAL_SIZE) > USUAL_SIZE / 2;

function colorOfShape(shape: Shape): Color {
  if (!coversMost(shape.area.x) || !coversMost(shape.area.y)) return TRANSPARENT;
  if (shape.kind === 'fill') return colorOfPaint(shape.paint);
  return shape.kind === 'nine-slice' ? colorOfMiddle(shape) : TRANSPARENT;
}

/** The colour that a person would say a drawing has, where `behind` shows through it. */
export const seenColor = (drawing: Drawing, behind: Color = TRANSPARENT): Color =>
  drawing.reduce((under, shape) => (shape.kind === 'erase' ? behind : over(colorOfShape(shape), under)), behind);
