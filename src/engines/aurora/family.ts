// Equinox descends from aurora. The two answer GTK's calls with the same kinds of drawing, each in its own manner.
import type { Color } from '../../gtk/color.js';
import { readStyleProperty } from '../../gtk/style-properties.js';
import { type Drawing, fill } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { type Draw, type Ranges, isColumnHeader, nothing, rangeBoxes } from '../common/cairo.js';

export interface Manner {
  frame: Draw;
  buttons: Record<'button' | 'columnHeader', Draw>;
  ranges: Ranges & Record<'scaleSlider' | 'scrollbarSlider', Draw>;
  /** The colour of a spin button's half that is pressed or under the pointer. */
  litSpinHalf(call: DrawCall): Color;
  /** The other boxes, by their detail. */
  boxes: Record<string, Draw>;
}

/** If the theme asks for both sides of a scale's trough, the engine knows neither, and draws plain boxes. */
const asksForSides = ({ style, step }: Widget): boolean =>
  Boolean(readStyleProperty(style.properties, step.type, 'trough-side-details'));

export function boxesAndSliders({ frame, buttons, ranges, litSpinHalf, boxes }: Manner): Painter {
  const plainBox: Draw = (call) => [fill(call.widget.bg(call.state)), ...frame(call)];
  const scale: Draw = (call) => (asksForSides(call.widget) ? plainBox(call) : ranges.scaleTrough(call));
  const spinHalf = (call: DrawCall): Drawing =>
    call.state === 'ACTIVE' || call.state === 'PRELIGHT'
      ? [fill(litSpinHalf(call), area({ left: 1, right: 2, [call.side]: 2 }))]
      : [];
  const byDetail: Partial<Record<string, Draw>> = {
    button: (call) => (isColumnHeader(call) ? buttons.columnHeader(call) : buttons.button(call)),
    buttondefault: nothing,
    spinbutton_up: spinHalf,
    spinbutton_down: spinHalf,
    handlebox_bin: boxes.toolbar,
    ...rangeBoxes({ ...ranges, scaleTrough: scale }, nothing),
    ...boxes,
  };
  return {
    box: (call) => (byDetail[call.detail] ?? plainBox)(call),
    slider: (call) => (call.detail === 'slider' ? ranges.scrollbarSlider(call) : ranges.scaleSlider(call)),
    // The engines fill a scale's groove up to the slider by themselves. We draw that part only under this property.
    metric: (widget, name) => (name === 'trough-side-details' && widget.isA('GtkScale') ? true : undefined),
  };
}
