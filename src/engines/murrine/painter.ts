import { alpha, shade } from '../../gtk/color.js';
import { type Drawing, fill, ring, within } from '../../paint/drawing.js';
import { inset, area } from '../../paint/geometry.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import {
  CLEARLOOKS_BOXES,
  type Draw,
  TEXT_SHADOWS,
  focusColor,
  isColumnHeader,
  rangeBoxes,
  rounding,
  tabGap,
} from '../common/cairo.js';
import { focusLine, rowColor } from '../stock/painter.js';
import { bar, columnLine, menu, menuItem, selectedRow, statusBar, tooltip } from './bars.js';
import { anyButton, spinButton } from './buttons.js';
import { columnHeader } from './column-header.js';
import { entry } from './entry.js';
import { roundnessOf, spot, tone } from './finish.js';
import { frame, frameRadius, notebook, separator, tab } from './frames.js';
import { check, option } from './indicators.js';
import { arrow, expander } from './marks.js';
import * as ranges from './ranges.js';

const toolbar: Draw = (call) => bar(call, call.widget.options.number('toolbarstyle'), true);

/** The line in a combo box's button is left out. */
const vline: Draw = (call) => (call.widget.ancestor('GtkComboBox') ? [] : separator(call, 'vertical'));

const BOXES: Partial<Record<string, Draw>> = {
  ...CLEARLOOKS_BOXES,
  button: (call) => (isColumnHeader(call) ? columnHeader(call) : anyButton(call)),
  spinbutton: spinButton,
  menubar: (call) => bar(call, call.widget.options.number('menubarstyle'), false),
  toolbar,
  handlebox_bin: toolbar,
  menu,
  menuitem: menuItem,
  ...rangeBoxes(ranges, ranges.stepperBox),
};

function shadow(call: DrawCall): Drawing {
  const { widget, detail } = call;
  if (detail === 'entry') return entry(call);
  if (widget.parent?.isA('GtkStatusbar')) return statusBar(call);
  if (detail === 'scrolled_window') return [ring(tone(widget, 5))];
  const isSquare = detail === 'frame' || detail === 'calendar';
  return frame(call, tone(widget, 4), rounding(isSquare ? 0 : frameRadius(call)));
}

function flatBox(call: DrawCall): Drawing | undefined {
  if (call.detail === 'tooltip') return tooltip(call);
  if (!call.detail.startsWith('cell_')) return undefined;
  const cell = call.state === 'SELECTED' ? selectedRow(call) : [fill(rowColor(call))];
  return [...cell, ...columnLine(call)];
}

function focus({ widget, state, detail }: DrawCall): Drawing {
  const style = widget.options.number('focusstyle');
  if (!style) return [];
  if (style === 1 || detail === 'treeview' || detail === 'label')
    return focusLine(widget, focusColor(widget, alpha(widget.fg(state), 0.7)));
  const color = focusColor(widget, spot(widget));
  const reach = detail === 'button' && style === 3 ? widget.number('focus-padding') + 2 : 0;
  const tint = detail === 'button' && style === 2 ? [fill(alpha(color, 0.18))] : [];
  return [...tint, ring(alpha(color, 0.72), inset(-reach), rounding(roundnessOf(widget)))];
}

function text({ widget, state, detail, useText }: TextCall): Ink {
  const color = useText ? widget.text(state) : widget.fg(state);
  const isCell = detail === 'cellrenderertext';
  const isDisabled = state === 'INSENSITIVE';
  const [offset, factor] = isDisabled
    ? [TEXT_SHADOWS[3], 1.24]
    : [TEXT_SHADOWS[widget.options.number('textstyle')], widget.options.number('text_shade')];
  if (!offset || state === 'PRELIGHT' || (isCell && state === 'NORMAL')) return { color };
  const ground = isCell ? widget.base(state) : widget.parentBg;
  return { color, shadow: { x: offset[0], y: offset[1], color: alpha(shade(ground, factor), 0.5) } };
}

/** The lines start one pixel past where centring would put them. */
function handle({ widget, orientation }: DrawCall): Drawing {
  const lines = ranges.grip(widget, 3, 4, tone(widget, 4), tone(widget, 0));
  return oriented(orientation, within(area({ left: 1, right: -1 }), lines));
}

export const murrinePainter: Painter = {
  box: (call) => BOXES[call.detail]?.(call),
  slider: (call) => (call.detail === 'slider' ? ranges.scrollbarSlider(call) : ranges.scaleSlider(call)),
  handle,
  hline: (call) => separator(call, 'horizontal'),
  boxGap: notebook,
  extension: tab,
  shadow,
  flatBox,
  gap: (call) => tabGap(call, tone(call.widget, 5)),
  vline,
  check,
  option,
  arrow,
  expander,
  focus,
  text,
};
