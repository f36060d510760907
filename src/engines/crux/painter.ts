import { WHITE, alpha, shade } from '../../gtk/color.js';
import { type Drawing, bevel, downwards, fill, openTowards, ring } from '../../paint/drawing.js';
import { WHOLE, inset } from '../../paint/geometry.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { outsideFocusLine, rangeBoxes, tabGap } from '../common/cairo.js';
import { groove, plainInk, separators } from '../common/flat.js';
import { INK, accent, button, defaultMark, entry, spinHalf, spinPanel } from './buttons.js';
import { arrow, check, handle, option } from './marks.js';
import * as ranges from './ranges.js';
import { DUSK, LIGHT, RADIUS, outlineOf, plainBox, relief } from './relief.js';

function bar(call: DrawCall): Drawing {
  if (call.shadow === 'none') return [];
  const color = call.widget.bg(call.state);
  return [fill(downwards(shade(color, 1.1), shade(color, 0.9))), ...relief(call)];
}

function menuItem(call: DrawCall): Drawing {
  const color = call.widget.bg(call.state);
  const glow = downwards(shade(color, 0.9), [0.32, shade(color, 1.3)], shade(color, 0.73));
  return [fill(glow, inset(1)), ...relief({ ...call, shadow: 'in' })];
}

const BOXES: Partial<Record<string, (call: DrawCall) => Drawing>> = {
  button,
  buttondefault: defaultMark,
  spinbutton: spinPanel,
  spinbutton_up: spinHalf,
  spinbutton_down: spinHalf,
  menubar: bar,
  toolbar: bar,
  handlebox_bin: bar,
  menu: ({ widget, state }) => [ring(INK), bevel(widget.light(state), widget.dark(state), 1)],
  menuitem: menuItem,
  ...rangeBoxes(ranges, ranges.stepperBox),
  // The engine does not know the two sides of a scale's trough.
  'trough-lower': plainBox,
  'trough-upper': plainBox,
  'entry-progress': ranges.progressBar,
};

/** The outer third of a tab catches the light, or lies in shadow if the tab hangs below its page. */
function tab({ widget, state, side }: DrawCall): Drawing {
  const color = widget.bg(state);
  const tip = downwards(shade(color, side === 'top' ? 0.8 : 1.1), [0.37, color]);
  const lining = state === 'NORMAL' ? bevel(LIGHT, DUSK, 1) : ring(alpha(WHITE, 0.5), 1);
  return openTowards(side, [...facing(side, [fill(tip, WHOLE, RADIUS)]), lining, ring(outlineOf(color), 0, RADIUS)]);
}

const line = ({ widget, state }: DrawCall): Drawing =>
  groove(shade(widget.bg(state), 0.88), shade(widget.bg(state), 1.12));

/** A button shows the focus by its own outermost ring. */
function focus(call: DrawCall): Drawing | undefined {
  const { widget, detail } = call;
  if (detail === 'entry') return [ring(widget.base('SELECTED'))];
  return detail === 'button' ? [ring(accent(call), outsideFocusLine(widget), RADIUS + 1)] : undefined;
}

export const cruxPainter: Painter = {
  box: (call) => (BOXES[call.detail] ?? plainBox)(call),
  shadow: (call) => (call.detail === 'entry' ? entry(call) : relief(call)),
  boxGap: plainBox,
  gap: (call) => tabGap(call, outlineOf(call.widget.bg('NORMAL'))),
  extension: tab,
  ...separators(line),
  text: plainInk,
  slider: ranges.slider,
  handle,
  check,
  option,
  arrow,
  focus,
};
