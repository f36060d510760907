import type { Color } from '../../gtk/color.js';
import { type Drawing, fill, ring, stamp, within } from '../../paint/drawing.js';
import { OPPOSITE, area } from '../../paint/geometry.js';
import { mark, polyline } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { facing, oriented, transposed } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { dents, filled, notebookWith, plainInk, solidArrow } from '../common/flat.js';
import { joinedSide } from '../common/cairo.js';
import { discs, pill } from '../common/shapes.js';

/** Where the option is not set, a line is as thick as the style. */
const edgeOf = (widget: Widget): number =>
  widget.options.has('edge_thickness')
    ? widget.options.number('edge_thickness')
    : Math.min(25, widget.xthickness, widget.ythickness);

const outline = (color: Color, thickness: number): Drawing =>
  Array.from({ length: thickness }, (_, depth) => ring(color, depth));

/** Every shadow is the same plain line, even `none`. */
function shadow(call: DrawCall): Drawing {
  const { widget, detail, state, disabled } = call;
  const square = detail === 'button' || detail.startsWith('spinbutton') ? joinedSide(call) : undefined;
  const drawing = outline(widget.fg(disabled ? 'INSENSITIVE' : state), edgeOf(widget));
  return square ? within(area({ [square]: -edgeOf(widget) }), drawing) : drawing;
}

const box = (call: DrawCall): Drawing => filled(call, shadow(call));

function gap({ widget, side }: DrawCall): Drawing {
  const edge = edgeOf(widget);
  return facing(OPPOSITE[side], [fill(widget.bg('NORMAL'), area({ left: edge, right: edge, top: 0, height: edge }))]);
}

function slider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const notch = widget.isA('GtkScale') ? [fill(widget.fg(state), area({ width: edgeOf(widget) >> 1 }))] : [];
  return [...box(call), ...oriented(orientation, notch)];
}

function check(call: DrawCall): Drawing {
  const { widget, state, width: size } = call;
  const cross = polyline([0, 0], [size, size]) + polyline([0, size], [size, 0]);
  const dash = polyline([0, size / 2], [size, size / 2]);
  const figure = { path: call.shadow === 'in' ? cross : dash, stroke: widget.fg(state), width: Math.ceil(size / 5) };
  const sign = call.shadow === 'out' ? [] : [stamp(mark(size, size, [figure]))];
  return [fill(widget.base(state)), ...sign, ...outline(widget.fg(state), Math.ceil(edgeOf(widget) / 2))];
}

/** A target of three discs. The outermost reaches past the box. */
function option({ widget, state, shadow: value, width }: DrawCall): Drawing {
  const half = width >> 1;
  const middle = Math.ceil(1.15 * half);
  const figures = discs(middle, [1.15 * half, widget.fg(state)], [0.845 * half, widget.bg(state)]);
  if (value === 'in') figures.push(...discs(middle, [0.53 * half, widget.text(state)]));
  if (value === 'etched-in')
    figures.push(pill(widget.text(state), [middle, middle], 1.35 * half, 2 * Math.max(1, Math.round(0.29 * half))));
  return [stamp(mark(2 * middle, 2 * middle, figures), { left: half - middle, top: half - middle })];
}

/** A style that is one pixel thick has no lines. */
const line = ({ widget, state }: DrawCall, thickness: number, ends: number): Drawing => [
  fill(widget.fg(state), area({ top: 1, height: Math.max(0, 2 * (thickness >> 1) - 1), left: ends, right: ends })),
];

export const hcenginePainter: Painter = {
  shadow,
  box,
  gap,
  slider,
  check,
  option,
  flatBox: (call) => (call.detail === 'tooltip' ? box(call) : undefined),
  ...notebookWith(shadow),
  handle: (call) => [
    ...box(call),
    ...oriented(
      call.orientation,
      dents(call.detail === 'paned' ? 7 : 4, 5, call.widget.dark(call.state), call.widget.light(call.state)),
    ),
  ],
  arrow: (call) => solidArrow({ ...call, width: call.width + 1, height: call.height + 1 }, call.widget.fg(call.state)),
  hline: (call) => line(call, call.widget.ythickness, 3),
  vline: (call) => transposed(line(call, call.widget.xthickness, 0)),
  text: plainInk,
};
