import { remember } from '../../core/memo.js';
import { type Color, rgb } from '../../gtk/color.js';
import type { Picture } from '../../images/picture.js';
import { brightness, tonedRaster, tonedVector } from '../../images/tone.js';
import { type Drawing, type Paint, type Shape, isColor } from '../../paint/drawing.js';
import { bySide } from '../../paint/geometry.js';

/** How much of its own light and shade a dyed drawing keeps. */
const RELIEF = 0.7;

/** What black becomes. Every other colour becomes this, plus its relief in each channel. */
type Dye = readonly [red: number, green: number, blue: number];

const reliefOf = ({ red, green, blue }: Color): number => RELIEF * brightness(red, green, blue);

function dyedColor(color: Color, [red, green, blue]: Dye): Color {
  const own = reliefOf(color);
  return rgb(red + own, green + own, blue + own, color.alpha);
}

const copies = new WeakMap<Picture, Map<string, Picture>>();

/** A picture is known by its identity, so each copy is made once, and is then cut and packed once too. */
function dyedPicture(picture: Picture, dye: Dye): Picture {
  const known = remember(copies, picture, () => new Map<string, Picture>());
  return remember(known, dye.join(), () => {
    const ramps = dye.map((black) => [black, black + RELIEF]);
    return picture.kind === 'vector' ? tonedVector(picture, ramps) : tonedRaster(picture, ramps);
  });
}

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
  const own = reliefOf(from);
  const dye: Dye = [to.red - own, to.green - own, to.blue - own];
  return drawing.map((shape): Shape => {
    if (shape.kind === 'fill') return { ...shape, paint: dyedPaint(shape.paint, dye) };
    if (shape.kind === 'nine-slice') return { ...shape, picture: dyedPicture(shape.picture, dye) };
    if (shape.kind === 'erase') return shape;
    return { ...shape, colors: bySide((side) => shape.colors[side] && dyedColor(shape.colors[side], dye)) };
  });
}
