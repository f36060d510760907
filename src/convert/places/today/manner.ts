import { type Color, contrast } from '../../../gtk/color.js';
import type { Corners, Drawing } from '../../../paint/drawing.js';
import { depthOf, spansBox } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { over } from '../../palette/seen-color.js';
import { buttonDrawing } from '../gtk/buttons.js';

export const cornersOf = (drawing: Drawing): Corners | undefined =>
  drawing.find(({ radius }) => radius?.some(Boolean))?.radius;

export const hasImages = (drawing: Drawing): boolean => drawing.some(({ kind }) => kind === 'nine-slice');

/** Larger corners would cut into a row's text. */
const MOST_RADIUS = 6;

/** Whatever GTK 2 never had is as round as the theme's buttons. */
export function radiusOf(container: Widget): number {
  const corners = cornersOf(buttonDrawing(container.child('GtkButton'), { shadow: 'out' }));
  return Math.min(MOST_RADIUS, Math.max(0, ...(corners ?? [])));
}

/** How far in a control's outline lies. Many engines keep the outermost pixel for a faint shadow. */
export function outlineDepth(drawing: Drawing, behind: Color): number | undefined {
  const rings = drawing.flatMap((shape) =>
    shape.kind === 'ring' && shape.colors.left && spansBox(shape.area)
      ? { depth: depthOf(shape.area, 'left') ?? 0, strength: contrast(over(shape.colors.left, behind), behind) }
      : [],
  );
  return rings.filter(({ depth }) => depth === 0 || depth === 1).sort((a, b) => b.strength - a.strength)[0]?.depth;
}
