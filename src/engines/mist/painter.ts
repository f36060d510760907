import { BLACK, type Color, alpha } from '../../gtk/color.js';
import { type Drawing, fill, ring, row, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { circle, mark } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { dents, filled, hatched, lowered, plainInk, raised, separators, thinNotebook } from '../common/flat.js';
import { discs, pill } from '../common/shapes.js';
import { isSpinHalf } from '../stock/painter.js';

/** Only buttons are in relief. All else has a plain dark line. */
function shadow(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  if ((call.shadow === 'none' && detail !== 'menu') || detail === 'handlebox_bin') return [];
  if (widget.parent?.isA('GtkStatusbar')) return [row(widget.dark('NORMAL'), 0)];
  if (isSpinHalf(call)) return [raised(call)];
  if (detail !== 'button' || state === 'INSENSITIVE') return [ring(widget.dark(state))];
  return [call.shadow === 'in' ? lowered(call) : raised(call)];
}

function box(call: DrawCall): Drawing {
  const { widget, detail } = call;
  if (['menubar', 'toolbar', 'handlebox'].includes(detail))
    return call.shadow === 'none' ? [] : [ring({ bottom: widget.dark('NORMAL') })];
  if (detail === 'bar') return [fill(widget.base('SELECTED')), ring(widget.dark('SELECTED'))];
  if (detail === 'buttondefault') return [ring(widget.fg('NORMAL'))];
  const drawn: DrawCall = detail === 'menuitem' ? { ...call, state: 'SELECTED' } : call;
  return filled(drawn, shadow(drawn));
}

function colorsOf({ widget, state }: DrawCall): Record<'inside' | 'ink', Color> {
  return state === 'INSENSITIVE'
    ? { inside: widget.base(state), ink: widget.dark(state) }
    : { inside: widget.base('NORMAL'), ink: widget.base('SELECTED') };
}

function check(call: DrawCall): Drawing {
  const { inside, ink } = colorsOf(call);
  const square = call.shadow === 'in' ? [fill(ink)] : hatched(inside, ink);
  const sign = call.shadow === 'out' ? [] : within(inset(2), square);
  return within(area({ right: 1, bottom: 1 }), [fill(inside), ring(call.widget.dark(call.state)), ...sign]);
}

/** A circle of an even width, with a grey veil over its rim. */
function option(call: DrawCall): Drawing {
  const { widget, shadow: value, width: size } = call;
  const { inside, ink } = colorsOf(call);
  const middle = size >> 1;
  const figures = discs(middle, [middle, widget.dark('NORMAL')], [middle - 0.5, inside]);
  figures.push({ path: circle(middle, middle, middle - 0.5), stroke: alpha(BLACK, 0.35) });
  if (value === 'in') figures.push(...discs(middle, [Math.ceil(size / 2) - 3, ink]));
  if (value === 'etched-in')
    figures.push(pill(widget.bg('SELECTED'), [middle, middle], size - 3, Math.round(size / 3)));
  return [stamp(mark(size, size, figures))];
}

/** The dents start in the middle of the handle's breadth. */
function handle(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const marks = dents(3, 4, widget.dark(state), widget.light(state));
  return [...box(call), ...oriented(orientation, within(area({ left: 4, top: 3 }), marks))];
}

const line = ({ widget, state }: DrawCall): Drawing => [row(widget.dark(state), 0)];

export const mistPainter: Painter = {
  shadow,
  box,
  check,
  option,
  ...separators(line),
  ...thinNotebook,
  handle,
  focus: ({ widget, state }) => [ring(widget.dark(state))],
  text: plainInk,
};
