import { type Color, WHITE, alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, bevels, downwards, fill, rightwards, ring, row, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { mark, pixelArt } from '../../paint/mark.js';
import { type DrawCall, type Ink, type Painter, type TextCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { joinedSide } from '../common/cairo.js';
import { embeddedButton, embeddedEntry, embeddedSpinHalf } from '../common/combos.js';
import { defaultCorner } from '../common/default-button.js';
import { arrowEtching, filled, isPlainCombo, notebookWith, separators, solidArrow } from '../common/flat.js';
import { grid, pixelShape, tickIn } from '../common/pixel-shapes.js';
import { bevelledDisc, discs, pill } from '../common/shapes.js';
import { focusLine, isSpinHalf } from '../stock/painter.js';
import { USUAL_GLOSS, darkOf, glossy, glossyBox, lightOf, pressedRings, ringsOf } from './surfaces.js';

const border = ({ widget, state, shadow }: DrawCall): Drawing => bevels(ringsOf(widget.bg(state), shadow));

/** The frame of a field or a trough, which is the same in every state. */
const well = (call: DrawCall): Drawing => border({ ...call, state: 'NORMAL', shadow: 'in' });

function button(call: DrawCall): Drawing {
  const { widget, state, shadow, isDefault } = call;
  const color = widget.bg(state);
  if (joinedSide(call)) return embeddedButton(call, well(call), glossyBox(call));
  const body = shadow === 'in' ? glossy(color, pressedRings(widget.bg('NORMAL')), 'horizontal') : glossyBox(call);
  return isDefault ? [...body, ...defaultCorner(darkOf(color), widget.bg('SELECTED'), lightOf(color))] : body;
}

const GROOVE_BREADTH = 6;

function scaleGroove(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  const color = mix(widget.bg(detail === 'trough-lower' ? 'SELECTED' : state), WHITE, 0.29);
  const where = area({ left: 1, right: 1, top: (breadthOf(call) - GROOVE_BREADTH) >> 1, height: GROOVE_BREADTH });
  return oriented(orientation, within(where, [fill(color), ...well(call)]));
}

function progress({ widget, orientation }: DrawCall): Drawing {
  const color = widget.bg('SELECTED');
  const gloss = downwards(...[1, 0.5, 1].map((part) => alpha(WHITE, part * USUAL_GLOSS)));
  return within(
    inset(1),
    oriented(orientation, [fill(rightwards(shade(color, 1.05), shade(color, 0.95))), fill(gloss)]),
  );
}

function box(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  const color = widget.bg(state);
  if (isSpinHalf(call)) return embeddedSpinHalf(call, glossyBox(call));
  if (detail.startsWith('trough')) return widget.isA('GtkScale') ? scaleGroove(call) : filled(call, well(call));
  switch (detail) {
    case 'button':
      return button(call);
    case 'buttondefault':
      return glossy(color, [], 'horizontal');
    case 'spinbutton':
      return embeddedButton(call, filled(call, well(call)), []);
    case 'bar':
      return progress(call);
    case 'menuitem':
      return glossy(color, [[darkOf(color), darkOf(color)]], 'horizontal', 0.5);
    case 'menubar':
    case 'toolbar':
    case 'handlebox_bin':
      return filled(call, border(call));
    default:
      return glossyBox(call, detail === 'vscrollbar' ? 'vertical' : 'horizontal');
  }
}

function grip({ widget, state, orientation }: DrawCall): Drawing {
  const color = widget.bg(state);
  const [dark, light] = [darkOf(color), lightOf(color)].map((tone) => mix(tone, WHITE, 0.1)) as [Color, Color];
  const dent = pixelArt(['ddm', 'd l', 'mll'], { d: dark, m: mix(dark, light, 0.5), l: light });
  return within(area({ left: 3, top: 1 }), oriented(orientation, [stamp(grid(dent, 3, 1, 5))]));
}

function slider(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  if (widget.isA('GtkScale')) return glossyBox(call, orientation === 'horizontal' ? 'vertical' : 'horizontal');
  return [...glossyBox(call, orientation), ...grip(call)];
}

const inkOf = ({ widget, state }: DrawCall): Color =>
  state === 'INSENSITIVE' ? darkOf(widget.bg(state)) : widget.text(state);

/** The engine's tick has soft edges, and so looks a little translucent. */
const TICK_OPACITY = 0.85;

function check(call: DrawCall): Drawing {
  const { widget, state, detail, shadow, width } = call;
  const growth = detail === 'checkbutton' ? 0 : 1;
  const size = Math.max(6, width + 2 * growth - 6);
  const frame = state === 'PRELIGHT' ? border({ ...call, shadow: 'in' }) : well(call);
  const drawing = [fill(widget.base(state)), ...frame];
  if (shadow === 'in') drawing.push(stamp(pixelShape(size, size, tickIn(size), alpha(inkOf(call), TICK_OPACITY))));
  if (shadow === 'etched-in') drawing.push(fill(inkOf(call), area({ width: size, height: 2 })));
  return within(inset(-growth), drawing);
}

/** The circle reaches one pixel out of its box. */
function option(call: DrawCall): Drawing {
  const { widget, state, detail, shadow, width } = call;
  const radius = Math.max(2, (width >> 1) + (detail === 'cellradio' ? 2 : 1));
  const dot = (radius - 1) / 2;
  const figures = ringsOf(widget.bg(state), 'in').map((tones, depth) => bevelledDisc(radius, radius - depth, tones));
  figures.push(...discs(radius, [radius - 2, widget.base(state)]));
  if (shadow === 'in') figures.push(...discs(radius, [dot, inkOf(call)]));
  if (shadow === 'etched-in') figures.push(pill(inkOf(call), [radius, radius], radius, dot));
  const start = (width >> 1) - radius;
  return [stamp(mark(2 * radius, 2 * radius, figures), { left: start, top: start })];
}

function arrowSize(call: DrawCall): Pick<DrawCall, 'width' | 'height'> {
  const { widget, width, height } = call;
  if (widget.isA('GtkSpinButton')) return { width: 6, height: 6 };
  if (widget.isA('GtkScrollbar')) return { width: width + 1, height: height + 1 };
  return isPlainCombo(call) ? { width: 8, height: 8 } : call;
}

function arrow(call: DrawCall): Drawing {
  const { widget, state } = call;
  const { width, height } = arrowSize(call);
  const sized = { ...call, width, height };
  if (state !== 'INSENSITIVE') return solidArrow(sized, widget.fg(state));
  return [...arrowEtching(sized, lightOf(widget.bg(state))), ...solidArrow(sized, darkOf(widget.bg(state)))];
}

function line({ widget, state }: DrawCall): Drawing {
  const color = widget.bg(state);
  return [row(darkOf(color), 0, 1, 2), row(lightOf(color), 1, 1, 2)];
}

function text({ widget, state }: TextCall): Ink | undefined {
  if (state === 'INSENSITIVE') return { color: widget.dark(state), shadow: { x: 1, y: 1, color: widget.light(state) } };
  return widget.isA('GtkCellView') && widget.ancestor('GtkComboBox') ? { color: widget.fg(state) } : undefined;
}

export const glidePainter: Painter = {
  box,
  slider,
  check,
  option,
  arrow,
  shadow: (call) => (call.detail === 'entry' && joinedSide(call) ? embeddedEntry(call, border(call)) : border(call)),
  handle: (call) => [
    ...glossyBox({ ...call, shadow: call.detail === 'paned' ? 'none' : 'out' }, call.orientation),
    ...grip(call),
  ],
  ...notebookWith(border),
  flatBox: (call) => (call.detail === 'tooltip' ? filled(call, [ring(darkOf(call.widget.bg(call.state)))]) : undefined),
  text,
  focus: ({ widget }) => (widget.flag('interior-focus') ? undefined : focusLine(widget, widget.bg('SELECTED'))),
  ...separators(line),
};
