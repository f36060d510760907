import type { Color } from '../../gtk/color.js';
import type { ColorSlot, State } from '../../gtk/states.js';
import { type Drawing, fill, hasImages } from '../../paint/drawing.js';
import { inset } from '../../paint/geometry.js';
import { DISTANCE } from '../../paint/thresholds.js';
import { Widget } from '../../paint/widget.js';
import { dyed } from './dye.js';
import { distance, seenColor } from './seen-color.js';

/** A widget whose style has one `bg` for all states, as if the theme's author had written a style for it. */
class Recolored extends Widget {
  constructor(
    { resources, position, step, parent }: Widget,
    private readonly face: Color,
    private readonly behind: Color,
  ) {
    super(resources, position, step, parent);
  }

  override get parentBg(): Color {
    return this.behind;
  }

  override color(slot: ColorSlot, state: State): Color {
    return slot === 'bg' ? this.face : super.color(slot, state);
  }
}

/**
 * What `draw` gives for a widget, with a face of another colour. The theme's engine draws it where it follows `bg`.
 * Images, and engines with colours of their own, are dyed.
 */
export function recolored(
  widget: Widget,
  face: Color,
  draw: (widget: Widget) => Drawing,
  behind = widget.parentBg,
): Drawing {
  const drawing = draw(new Recolored(widget, face, behind));
  const shown = seenColor(drawing, behind);
  if (!hasImages(drawing) && distance(shown, face) <= DISTANCE.gloss) return drawing;
  const own = seenColor(drawing);
  if (own.alpha > 0.9) return dyed(drawing, shown, face);
  // The face is a mere tint, so it needs something to lie on.
  return [fill(face, inset(2)), ...dyed(drawing, own.alpha ? own : widget.bg('NORMAL'), face)];
}
