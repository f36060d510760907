import { type Rectangle, isOpaque, withPixels } from '../../images/edit.js';
import type { Picture, Raster } from '../../images/picture.js';
import { type Drawing, fill } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { LEVELS } from '../../paint/thresholds.js';
import type { TitleBar, WindowButton } from './border.js';
import { difference } from './measure.js';
import type { BarSketch, ButtonSketch, Layer } from './sketch.js';

/** The rows of a sketch that the bar fills, and how many of those are lines along its edges. */
interface Rows {
  top: number;
  height: number;
  lines: { top: number; bottom: number };
}

/** A stylesheet that can only link to images gets GTK's icons in all states, and no path into the theme. */
const unlinked = <Kind extends Picture>(picture: Kind): Kind => ({ ...picture, source: undefined });

/** Many buttons have a piece of the bar around them, which would not match a bar that is stretched. So it is cleared. */
export function withoutBar(button: Raster, bar: Raster, { x: left, y: top }: Rectangle): Raster {
  const { width, height } = button;
  let pixels: Uint8Array | undefined;
  for (let y = Math.max(0, -top); y < Math.min(height, bar.height - top); y++) {
    for (let x = 0; x < width; x++)
      if (difference(button, x, y, bar, left + x, top + y) <= LEVELS.samePixel)
        (pixels ??= Uint8Array.from(button.pixels)).fill(0, 4 * (y * width + x), 4 * (y * width + x + 1));
  }
  return pixels ? withPixels(button, pixels) : unlinked(button);
}

export function hidesItsGround({ box, faces }: ButtonSketch, bar: Raster): boolean {
  const picture = faces.rest[0]?.picture;
  return picture?.kind === 'raster' && isOpaque(withoutBar(picture, bar, box));
}

function buttonOf({ box, faces }: ButtonSketch, bar: Raster, rows: Rows): WindowButton {
  // Nothing can be cleared in an SVG, so the bar's lines are cut off one that reaches over them.
  const isTall = faces.rest.some(({ picture, box: own }) => picture.kind === 'vector' && own.height >= rows.height);
  const lines = isTall ? rows.lines : { top: 0, bottom: 0 };
  const top = Math.max(box.y, rows.top + lines.top);
  const bottom = Math.max(top, Math.min(box.y + box.height, rows.top + rows.height - lines.bottom));
  const drawing = (layers: readonly Layer[]): Drawing =>
    layers.map(({ picture, box: { x, y, width, height } }, index) =>
      fill(
        picture.kind === 'raster' && !index ? withoutBar(picture, bar, box) : unlinked(picture),
        area({ left: x, top: box.y + y - top, width, height }),
      ),
    );
  const rest = drawing(faces.rest);
  const other = (layers: readonly Layer[]): Drawing => (layers === faces.rest ? rest : drawing(layers));
  return {
    width: box.width,
    height: bottom - top,
    drop: top + bottom - (2 * rows.top + rows.height),
    faces: { rest, hover: other(faces.hover), pressed: other(faces.pressed) },
  };
}

export function windowButtons({ buttons, picture }: BarSketch, rows: Rows): TitleBar['buttons'] {
  return Object.fromEntries(Object.entries(buttons).map(([name, button]) => [name, buttonOf(button, picture, rows)]));
}
