import { type Color, contrast } from '../../../gtk/color.js';
import type { Corners, Drawing } from '../../../paint/drawing.js';
import { depthOf, spansBox } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { isTakenFor, over, seenColor } from '../../palette/seen-color.js';
import { buttonDrawing } from '../gtk/buttons.js';

export const cornersOf = (drawing: Drawing): Corners | undefined =>
  drawing.find(({ radius }) => radius?.some(Boolean))?.radius;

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

/** The colours of a control's face, and of the two outermost lines at its top and its bottom. */
function colorsSeen(drawing: Drawing, behind: Color): Color[] {
  const face = seenColor(drawing, behind);
  const lineAt = (side: 'top' | 'bottom', depth: number): Color =>
    drawing.reduce((under, shape) => {
      const line = shape.kind === 'ring' && depthOf(shape.area, side) === depth && shape.colors[side];
      return line ? over(line, under) : under;
    }, face);
  return [face, ...[0, 1].flatMap((depth) => [lineAt('top', depth), lineAt('bottom', depth)])];
}

/** Whether a person would miss the change from one drawing to the other. */
export function isUnnoticedChange(first: Drawing, second: Drawing, behind: Color): boolean {
  const others = colorsSeen(second, behind);
  return colorsSeen(first, behind).every((color, index) => isTakenFor(color, others[index] as Color));
}
