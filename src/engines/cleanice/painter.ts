import type { Color } from '../../gtk/color.js';
import { type Drawing, bevel, fill, ring, stamp, within } from '../../paint/drawing.js';
import { area, inset, isSideways } from '../../paint/geometry.js';
import { type DrawCall, type Painter, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { clippedLine, joinedSide, spinSeam } from '../common/cairo.js';
import { clearDefaultFrame, defaultCorner } from '../common/default-button.js';
import {
  dents,
  etched,
  etchedLine,
  filled,
  flatArrow,
  isPlainCombo,
  lowered,
  plainInk,
  raised,
  rowsDownFrom,
  separators,
  thinNotebook,
} from '../common/flat.js';
import { pixelDisc, pixelMark, pixelShape, rimOf, tickIn } from '../common/pixel-shapes.js';
import { expanderSide } from '../common/shapes.js';
import { isSpinHalf } from '../stock/painter.js';

function shadow(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (call.shadow === 'none') return [];
  if (call.shadow === 'in') return within(area({ right: spinSeam(call) ? -1 : 0 }), [lowered(call)]);
  if (call.shadow === 'out') return [raised(call)];
  // An etched frame leaves its last row and column free.
  const [[first, second]] = etched(call.shadow, widget.dark(state), widget.light(state));
  return [ring(second, area({ left: 1, top: 1, right: 1, bottom: 1 })), ring(first, area({ right: 2, bottom: 2 }))];
}

function box(call: DrawCall): Drawing | undefined {
  const { widget, state, detail, orientation } = call;
  if (detail === 'buttondefault') return clearDefaultFrame(call);
  if (detail === 'menuitem') return filled(call, [ring(widget.dark(state))]);
  if (detail === 'bar') return within(inset(-1), filled(call, []));
  if (detail === 'trough' && widget.isA('GtkScale'))
    return oriented(orientation, within(area({ top: (breadthOf(call) >> 1) - 1 }), etchedLine(call)));
  if (detail === 'trough') return filled({ ...call, state: 'ACTIVE' }, shadow({ ...call, state: 'ACTIVE' }));
  if (detail === 'spinbutton') return filled(call, []);
  if (isSpinHalf(call) && (state === 'NORMAL' || state === 'INSENSITIVE')) return [];
  if (detail === 'button' && joinedSide(call) && call.shadow === 'out')
    return filled(call, [lowered(call), bevel(widget.light(state), widget.dark(state), 1)]);
  const corner = call.isDefault ? defaultCorner(widget.dark(state), widget.bg('PRELIGHT'), widget.light(state)) : [];
  return [...filled(call, shadow(call)), ...corner];
}

/** Moves what is centred by half a pixel, so that a spare one goes above it and to its left. */
const nudged = (drawing: Drawing): Drawing => within(area({ left: 1, top: 1 }), drawing);

const grip = ({ widget, state, orientation }: DrawCall, count: number): Drawing =>
  nudged(oriented(orientation, dents(count, 4, widget.dark(state), widget.light(state))));

function tick(color: Color, size: number, left: number, top: number): Drawing {
  return size > 0 ? [stamp(pixelShape(size, size, tickIn(size), color), { left, top })] : [];
}

/** The frame is three pixels wider than its box. */
function check({ widget, state, detail, shadow: value, width }: DrawCall): Drawing {
  if (detail === 'check') return value === 'in' ? tick(widget.fg(state), width - 1, 1, 1) : [];
  const frame = [fill(widget.base(state)), bevel(widget.dark('NORMAL'), widget.light('NORMAL'))];
  return [
    ...within(area({ left: 0, top: -2, width: width + 3, height: width + 3 }), frame),
    ...(value === 'in' ? tick(widget.text(state), width - 2, 3, 1) : []),
  ];
}

/** The circle is one pixel wider than its box. */
function option({ widget, state, detail, shadow: value, width }: DrawCall): Drawing {
  const size = Math.max(1, width + 1);
  const dotSize = (width >> 1) + (detail === 'option' ? 1 : 2);
  const dotStart = (size - dotSize + 1) >> 1;
  const isOnDot = pixelDisc(dotSize, dotStart);
  if (detail === 'option')
    return value === 'in' ? [stamp(pixelShape(size, size, isOnDot, widget.fg(state)), { left: -2, top: -1 })] : [];

  const isInside = pixelDisc(size);
  const [isOnRim, isOnDotRim] = [rimOf(isInside), rimOf(isOnDot)];
  const [dusk, light] = [widget.mid('NORMAL'), widget.light('NORMAL')];
  const [ground, blur, ink] = [widget.base(state), widget.mid(state), widget.text(state)];
  const circle = pixelMark(size, size, (x, y) => {
    if (isOnRim(x, y)) return x + y < width ? dusk : light;
    if (value === 'in' && isOnDot(x, y)) return isOnDotRim(x, y) ? blur : ink;
    return isInside(x, y) ? ground : undefined;
  });
  return [stamp(circle, { left: 0, top: 0 })];
}

const triangle = ({ widget, state, side }: DrawCall, rows: number): Drawing =>
  flatArrow(side, rowsDownFrom(rows), widget.fg(state));

/** Two arrows, with their bases to each other. */
function doubleArrow(call: DrawCall, rows: number): Drawing {
  const halves = (['top', 'bottom'] as const).flatMap((side) =>
    within(area({ [side]: 0, height: rows }), triangle({ ...call, side }, rows)),
  );
  return within(area({ height: 2 * rows + 1 }), halves);
}

function arrow(call: DrawCall): Drawing {
  const { widget, side, width, height } = call;
  const rows = Math.max(1, ((isSideways(side) ? height : width) + 1) >> 1);
  if (isPlainCombo(call)) return doubleArrow(call, rows);
  if (widget.isA('GtkScrollbar', 'GtkSpinButton')) return nudged(triangle(call, (Math.max(width, height) + 3) >> 1));
  return width % 2 ? nudged(triangle(call, rows)) : triangle(call, rows);
}

const line = (call: DrawCall): Drawing => clippedLine(call, etchedLine(call));

export const cleanicePainter: Painter = {
  shadow,
  box,
  check,
  option,
  arrow,
  tab: (call) => doubleArrow(call, 4),
  expander: (call) => nudged(triangle({ ...call, side: expanderSide(call) }, Math.max(1, call.width >> 1))),
  slider: (call) => [...filled(call, [raised(call)]), ...grip(call, call.widget.isA('GtkScale') ? 1 : 3)],
  handle: (call) =>
    call.detail === 'paned' ? filled(call, grip(call, 5)) : filled(call, [raised(call), ...grip(call, 3)]),
  ...thinNotebook,
  ...separators(line),
  flatBox({ widget, detail, state, focused }) {
    if (detail === 'checkbutton') return [];
    if (!detail.startsWith('cell_')) return undefined;
    return [fill(state === 'SELECTED' ? widget.bg(focused ? state : 'ACTIVE') : widget.base(state))];
  },
  // Nothing lights up behind a check button's label.
  text: (call) =>
    plainInk(call.state === 'PRELIGHT' && call.widget.ancestor('GtkCheckButton') ? { ...call, state: 'NORMAL' } : call),
};
