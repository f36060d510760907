import { oncePer } from '../../core/memo.js';
import type { Picture, Raster } from '../../images/picture.js';
import { type Drawing, ERASE, fill, nineSlice, stamp, tile } from '../../paint/drawing.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import type { OptionGroup } from '../../theme/model.js';
import type { Slot } from './painter.js';

/** GTK 1.2 cannot blend, so each pixel becomes either opaque or clear. */
const withMask = oncePer((raster: Raster): Raster => {
  const isAlpha = (index: number): boolean => index % 4 === 3;
  if (raster.pixels.every((value, index) => !isAlpha(index) || value === 0 || value === 255)) return raster;
  const pixels = raster.pixels.map((value, index) => (isAlpha(index) ? 255 * (value >> 7) : value));
  return { ...raster, pixels, source: undefined };
});

export function pictureIn(widget: Widget, { options }: OptionGroup, slot: Slot): Picture | undefined {
  const file = options.get(`${slot}file`)?.value;
  const picture = typeof file === 'string' ? widget.resources.picture(file) : undefined;
  return picture?.kind === 'raster' ? withMask(picture) : picture;
}

/** One of the block's files, stretched over the box. */
export function stretchedLayer(widget: Widget, image: OptionGroup, slot: Slot, hollow = false): Drawing {
  const picture = pictureIn(widget, image, slot);
  const [left = 0, right = 0, top = 0, bottom = 0] = (image.options.get(`${slot}border`)?.value ?? []) as number[];
  return picture ? [nineSlice(picture, { left, right, top, bottom }, hollow)] : [];
}

function fileLayer(widget: Widget, image: OptionGroup, isWindow: boolean): Drawing {
  const picture = pictureIn(widget, image, '');
  if (!picture) return [];
  const repeated = isWindow ? fill(tile(picture)) : stamp(picture, { left: 0, top: 0 });
  const drawing = image.options.get('stretch')?.value === false ? [repeated] : stretchedLayer(widget, image, '');
  return isWindow ? [ERASE, ...drawing] : drawing;
}

function overlayLayer({ widget, detail, orientation, width, height }: DrawCall, image: OptionGroup): Drawing {
  // A menu's items have windows of their own, which show its file and hide its overlay.
  const isCovered = detail === 'menu';
  if (image.options.get('overlay_stretch')?.value === true) return stretchedLayer(widget, image, 'overlay_', isCovered);
  const picture = pictureIn(widget, image, 'overlay_');
  if (!picture || isCovered) return [];
  if (!widget.isA('GtkRange')) return [stamp(picture)];
  // We know how broad a scrollbar or a scale is, and so whether the overlay reaches over the file's borders.
  const [left, top] = [Math.trunc((width - picture.width) / 2), Math.trunc((height - picture.height) / 2)];
  return [stamp(picture, orientation === 'vertical' ? { left } : { top })];
}

/**
 * The file and its overlay. The file of a box that is a whole window becomes that window's background: it repeats, and
 * the parent shows where it is clear. Any other is drawn once.
 */
export const layers = (call: DrawCall, image: OptionGroup, isWindow: boolean): Drawing => [
  ...fileLayer(call.widget, image, isWindow),
  ...overlayLayer(call, image),
];
