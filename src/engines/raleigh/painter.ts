import { BLACK, type Color, mix } from '../../gtk/color.js';
import type { TypedValue } from '../../gtk/convert-value.js';
import { type Bevel, type Drawing, bevels, fill, ring, stamp, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { type Mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { flatArrow, lowered } from '../common/flat.js';
import { disc, dot } from '../stock/gtk1-marks.js';
import { defaultBorder } from '../stock/gtk1-metrics.js';
import { spinFace, stockPainter } from '../stock/painter.js';

const METRICS: Readonly<Record<string, TypedValue>> = {
  'handle-size': 5,
  'slider-width': 14,
  'stepper-size': 14,
  'stepper-spacing': 0,
  'tab-margin': 5,
  'tab-width': 7,
  'trough-border': 1,
};

function metric(widget: Widget, name: string): TypedValue | undefined {
  if (name === 'default-border') return defaultBorder(widget, 6);
  if (name === 'indicator-size' && widget.isA('GtkCheckButton')) return 13;
  if (name === 'shadow-type' && widget.isA('GtkSpinButton')) return 'in';
  return METRICS[name];
}

/** Spin buttons are drawn by GTK 2's painter, which took them over from this engine. */
function shadow(call: DrawCall): Drawing | undefined {
  const { widget, detail } = call;
  if (call.shadow !== 'in') return undefined;
  if (detail === 'buttondefault' || detail === 'trough') return [lowered(call)];
  return widget.isA('GtkSpinButton') ? stockPainter.shadow(call) : undefined;
}

function spinHalves(call: DrawCall): Drawing {
  const { widget, state, height } = call;
  const face = ring({ top: widget.light(state), bottom: widget.dark(state) });
  return (['top', 'bottom'] as const).flatMap((side) => {
    const half = area({ [side]: 0, height: (height + (side === 'top' ? 0 : 1)) >> 1 });
    return within(half, within(spinFace({ ...call, side }), [face]));
  });
}

/** From an option menu's far edge to the line before its arrows. */
const DIVIDER_DEPTH = 19;

function box(call: DrawCall): Drawing | undefined {
  const { widget, detail, rtl } = call;
  if (detail === 'spinbutton') return [...stockPainter.box(call), ...spinHalves(call)];
  if (detail !== 'optionmenu') return undefined;
  const line = area({ [rtl ? 'left' : 'right']: DIVIDER_DEPTH, width: 2, top: 3, bottom: 3 });
  return [...stockPainter.box(call), ...within(line, widget.draw('vline', call))];
}

const tick = (x: Color, o: Color): Mark =>
  pixelArt(['      xo', '     xx ', '    xx  ', 'oo ox   ', 'xxoxo   ', ' oxx    ', '   x    '], { x, o });

const wellRings = ({ widget, state }: DrawCall): Bevel[] => [
  [widget.dark(state), widget.light(state)],
  [BLACK, widget.mid(state)],
];

function check(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  const isOn = call.shadow === 'in';
  if (detail === 'check') return isOn ? [stamp(tick(BLACK, widget.dark(state)), { left: 0, top: 0 })] : [];
  const [base, text] = [widget.color('base', state), widget.color('text', state)];
  const sign = stamp(tick(text, mix(text, base, 0.5)), { left: 3, top: 3 });
  return [fill(base), ...bevels(wellRings(call)), ...(isOn ? [sign] : [])];
}

function option(call: DrawCall): Drawing {
  const { widget, state, detail, width } = call;
  const isOn = call.shadow === 'in';
  if (detail === 'option') return isOn ? [stamp(dot(5, BLACK), { left: 1, top: 1 })] : [];
  const well = stamp(disc(width, wellRings(call), widget.color('base', state)));
  return isOn ? [well, stamp(dot(5, widget.color('text', state)))] : [well];
}

const ARROW_ROWS = [7, 7, 5, 3, 1];

function arrow(call: DrawCall): Drawing {
  const { widget, detail, side } = call;
  const button = detail.endsWith('scrollbar') ? widget.draw('box', call) : [];
  return [...button, ...flatArrow(side, detail === 'spinbutton' ? ARROW_ROWS.slice(1) : ARROW_ROWS, BLACK)];
}

/** The up and down arrows of an option menu. They reach past the box that GTK gives them. */
const tab = (): Drawing =>
  (['top', 'bottom'] as const).flatMap((side) =>
    within(area({ top: side === 'top' ? -3 : 5, height: ARROW_ROWS.length }), flatArrow(side, ARROW_ROWS, BLACK)),
  );

export const raleighPainter: Painter = {
  shadow,
  box,
  check,
  option,
  arrow,
  tab,
  handle: (call) => (call.detail === 'paned' ? stockPainter.handle(call) : undefined),
  metric,
};
