import { alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, downwards, fill, ring, row, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { CLEARLOOKS_BOXES, focusColor, isColumnHeader, rangeBoxes, tabGap } from '../common/cairo.js';
import { separators } from '../common/flat.js';
import { focusLine } from '../stock/painter.js';
import { button, columnHeader, entry, spinButton } from './buttons.js';
import { frame, menuBar, menuItem, notebook, selectedRow, separator, tab, toolbar } from './frames.js';
import { arrow, check, option } from './marks.js';
import { corners, isShiny, lookOf, tone } from './palette.js';
import * as ranges from './ranges.js';

const BOXES: Partial<Record<string, (call: DrawCall) => Drawing>> = {
  ...CLEARLOOKS_BOXES,
  button: (call) => (isColumnHeader(call) ? columnHeader(call) : button(call)),
  spinbutton: spinButton,
  menubar: menuBar,
  toolbar,
  handlebox_bin: toolbar,
  menu: ({ widget }) => [ring(tone(widget, 5))],
  menuitem: menuItem,
  ...rangeBoxes(ranges, ranges.stepperBox),
};

function shadow(call: DrawCall): Drawing {
  const { widget, detail } = call;
  if (detail === 'entry' || widget.parent?.isA('GtkComboBox')) return entry(call);
  if (widget.parent?.isA('GtkStatusbar')) return [row(tone(widget, 3), 0), row(shade(tone(widget, 3), 1.35), 1)];
  if (detail === 'scrolled_window')
    return [ring(lookOf(widget) === 'CLASSIC' ? shade(widget.bg('NORMAL'), 0.78) : tone(widget, 5))];
  return detail === 'frame' || detail === 'calendar'
    ? frame(call, tone(widget, 4))
    : frame(call, tone(widget, 5), corners(widget));
}

function flatBox(call: DrawCall): Drawing | undefined {
  const { widget, detail, state } = call;
  if (detail === 'tooltip') return [fill(widget.bg(state)), ring(shade(widget.bg(state), 0.6))];
  if (detail === 'checkbutton' && isShiny(widget)) return [];
  return detail.startsWith('cell_') && state === 'SELECTED' ? selectedRow(call) : undefined;
}

function handle({ widget, state, detail, orientation }: DrawCall): Drawing {
  return [
    ...(state === 'PRELIGHT' ? [fill(widget.bg(state))] : []),
    ...within(
      area({ left: 1, top: 1 }),
      oriented(orientation, ranges.gripDots(widget, detail === 'paned' ? 16 : 6, 2)),
    ),
  ];
}

function focus(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (widget.options.flag('disable_focus')) return [];
  if (lookOf(widget) !== 'GUMMY') return focusLine(widget, focusColor(widget, alpha(widget.fg(state), 0.7)));
  const color = focusColor(widget, widget.bg('SELECTED'));
  const dark = shade(color, 0.65);
  if (call.detail !== 'button' || isColumnHeader(call))
    return [ring(mix(widget.parentBg, dark, 0.64), 0, corners(widget, -1))];
  // A button's ring takes the place of its border, and all inside it is tinted.
  const tint = fill(downwards(alpha(color, 0.08), alpha(color, 0.18)), inset(1));
  const border = ring(mix(widget.parentBg, dark, 0.9), 0, corners(widget));
  return within(inset(-2 - widget.number('focus-padding')), [tint, border]);
}

function text({ widget, state, useText }: TextCall): Ink {
  const color = useText ? widget.text(state) : widget.fg(state);
  return state === 'INSENSITIVE' ? { color, shadow: { x: 1, y: 1, color: shade(widget.parentBg, 1.2) } } : { color };
}

export const clearlooksPainter: Painter = {
  box: (call) => BOXES[call.detail]?.(call),
  slider: (call) => (call.detail === 'slider' ? ranges.scrollbarSlider(call) : ranges.scaleSlider(call)),
  ...separators(separator),
  boxGap: notebook,
  gap: (call) => tabGap(call, tone(call.widget, 5)),
  extension: tab,
  shadow,
  flatBox,
  handle,
  check,
  option,
  arrow,
  focus,
  text,
};
