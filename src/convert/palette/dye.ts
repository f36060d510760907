import { remember } from '../../core/memo.js';
import { type Color, rgb } from '../../gtk/color.js';
import { reframed } from '../../images/edit.js';
import type { Picture } from '../../images/picture.js';
import { type Drawing, type Paint, type Shape, isColor } from '../../paint/drawing.js';
import { bySide } from '../../paint/geometry.js';

/** How much of its own light and shade a dyed drawing keeps. */
const RELIEF = 0.7;
const WEIGHTS = [0.3 * RELIEF, 0.59 * RELIEF, 0.11 * RELIEF] as const;

const brightness = (red: number, green: number, blue: number): number =>
  WEIGHTS[0] * red + WEIGHTS[1] * green + WEIGHTS[2] * blue;

/** What black becomes. Every other colour becomes this, plus its brightness in each channel. */
type Dye = readonly [red: number, green: number, blue: number];

function dyedColor(color: Color, [red, green, blue]: Dye): Color {
  const own = brightness(color.red, color.green, color.blue);
  return rgb(red + own, green + own, blue + own, color.alpha);
}

function dyedCopy(picture: Picture, dye: Dye): Picture {
  const { name, width, height } = picture;
  if (picture.kind === 'vector') {
    const matrix = dye.map((offset) => [...WEIGHTS, 0, offset].map((value) => value.toFixed(3)).join(' ')).join(' ');
    const element = `<filter id="dye" color-interpolation-filters="sRGB"><feColorMatrix values="${matrix} 0 0 0 1 0"/></filter>`;
    return reframed(picture, { x: 0, y: 0, width, height }, picture, { id: 'dye', element });
  }
  const pixels = new Uint8ClampedArray(picture.pixels);
  for (let at = 0; at < pixels.length; at += 4) {
    const own = brightness(pixels[at] as number, pixels[at + 1] as number, pixels[at + 2] as number);
    for (let channel = 0; channel < 3; channel++) pixels[at + channel] = 255 * (dye[channel] as number) + own;
  }
  return { kind: 'raster', name, width, height, pixels: new Uint8Array(pixels.buffer) };
}

const copies = new WeakMap<Picture, Map<string, Picture>>();

/** A picture is known by its identity, so each copy is made once, and is then cut and packed once too. */
const dyedPicture = (picture: Picture, dye: Dye): Picture =>
  remember(
    remember(copies, picture, () => new Map()),
    dye.join(),
    () => dyedCopy(picture, dye),
  );

/** Marks keep their colours, since they are what lies on a face. */
function dyedPaint(paint: Paint, dye: Dye): Paint {
  if (isColor(paint)) return dyedColor(paint, dye);
  if ('stops' in paint)
    return { ...paint, stops: paint.stops.map(({ at, color }) => ({ at, color: dyedColor(color, dye) })) };
  if (paint.kind === 'tile') return paint.of.kind === 'mark' ? paint : { ...paint, of: dyedPicture(paint.of, dye) };
  return paint.kind === 'mark' ? paint : dyedPicture(paint, dye);
}

/** The same shapes and images, with `to` wherever they had `from`, and lighter or darker wherever they were. */
export function dyed(drawing: Drawing, from: Color, to: Color): Drawing {
  const own = brightness(from.red, from.green, from.blue);
  const dye: Dye = [to.red - own, to.green - own, to.blue - own];
  return drawing.map((shape): Shape => {
    if (shape.kind === 'fill') return { ...shape, paint: dyedPaint(shape.paint, dye) };
    if (shape.kind === 'nine-slice') return { ...shape, picture: dyedPicture(shape.picture, dye) };
    if (shape.kind === 'erase') return shape;
    return { ...shape, colors: bySide((side) => shape.colors[side] && dyedColor(shape.colors[side], dye)) };
  });
}
