// Firefox and wxWidgets do not draw a node's background. They take one pixel of its topmost image, whatever that
// image's size, and so would fill a whole title bar with the colour of a thin line in it.
import { type Color, TRANSPARENT } from '../../gtk/color.js';
import { colorAt } from '../../images/edit.js';
import { type Drawing, type Paint, isColor } from '../../paint/drawing.js';
import { colorOfPaint, isTakenFor, seenColor } from '../palette/seen-color.js';

/** What they may find: Firefox looks in the middle, and wxWidgets half way down the left edge. */
function samplesOf(paint: Paint): Color[] {
  if (isColor(paint)) return [paint];
  if ('stops' in paint) {
    const isEvenAcross = paint.kind === 'linear' && !paint.direction[0] && !paint.repeating;
    return isEvenAcross ? [colorOfPaint(paint)] : paint.stops.map(({ color }) => color);
  }
  const image = paint.kind === 'tile' ? paint.of : paint;
  if (image.kind !== 'raster') return [colorOfPaint(image)];
  return [0, image.width >> 1].map((x) => colorAt(image, x, image.height >> 1));
}

const standsFor = (sample: Color, seen: Color): boolean =>
  Math.abs(sample.alpha - seen.alpha) < 0.1 && (!seen.alpha || isTakenFor(sample, seen));

/**
 * The colour of a layer of no size to put above `top`, if that would mislead them. It is that of the whole drawing, or
 * clear if they can go by the `background-color`, which is `under`. After a layer of `none`, GTK 4 would draw no others.
 */
export function sampledLayer(drawing: Drawing, top: Paint, under: Color): Color | undefined {
  const seen = seenColor(drawing);
  if (samplesOf(top).every((sample) => standsFor(sample, seen))) return undefined;
  return !seen.alpha || standsFor(under, seen) ? TRANSPARENT : seen;
}
