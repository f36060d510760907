import { BLACK, type Color, WHITE } from '../../gtk/color.js';
import type { TypedValue } from '../../gtk/convert-value.js';
import { type Drawing, bevel, fill, ring, tile, within } from '../../paint/drawing.js';
import { inset } from '../../paint/geometry.js';
import { pixelArt } from '../../paint/mark.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { entryInWindowColor, flatProgress } from '../common/gtk1.js';
import { GREYS } from './greys.js';
import { arrow, check, etchedFrame, option, optionMenuArrow } from './marks.js';
import { gap, page, tab } from './notebook.js';
import { GREY_FRAME, slider, trough } from './ranges.js';

const ETCHED = ['button', 'buttondefault', 'optionmenu', 'handlebox_bin'];

function shadow(call: DrawCall): Drawing | undefined {
  if (call.detail === 'frame') return [ring(call.widget.dark(call.state))];
  return ETCHED.includes(call.detail) ? etchedFrame(call) : undefined;
}

function buttonFace({ widget, state, shadow: kind }: DrawCall): Color {
  if (!widget.isA('GtkToggleButton') || state === 'PRELIGHT') return widget.bg(state);
  return widget.bg(kind === 'in' ? 'SELECTED' : 'NORMAL');
}

/** GTK shrinks a focused button by a pixel for the focus ring. The engine draws it at full size all the same. */
const button = (call: DrawCall): Drawing =>
  within(inset(call.focused ? -1 : 0), [fill(buttonFace(call)), ...etchedFrame(call)]);

function box(call: DrawCall): Drawing | undefined {
  const { widget } = call;
  if (widget.isA('GtkProgressBar')) return flatProgress(call);
  switch (call.detail) {
    case 'button':
    case 'buttondefault':
      return button(call);
    case 'trough':
      return trough(call);
    case 'menubar':
      return widget.draw('background', call);
    case 'menu':
      return [ring(widget.bg('SELECTED')), bevel(WHITE, undefined, 1)];
    case 'menuitem':
      return [fill(widget.bg('SELECTED')), ring({ top: widget.dark('SELECTED'), bottom: widget.light('SELECTED') })];
    default:
      return undefined;
  }
}

function handle({ detail }: DrawCall): Drawing | undefined {
  if (detail === 'paned') return undefined;
  const bumps = pixelArt(['   w  ', 'w   k ', ' k    '], { w: WHITE, k: BLACK });
  return [fill(GREYS.light), fill(tile(bumps), inset(2)), ...GREY_FRAME];
}

/** The engine shows the focus on buttons and tabs only. The rest get the same ring, so that a keyboard can be used. */
function focus({ widget, detail }: DrawCall): Drawing {
  if (detail === 'entry') return [];
  return [ring(widget.bg('SELECTED'), detail === 'button' || detail === 'tab' ? 2 : 0)];
}

/** Labels are black, whatever `fg` is. */
function text({ widget, state }: TextCall): Ink | undefined {
  if (state === 'INSENSITIVE') return { color: GREYS.mid, shadow: { x: 1, y: 1, color: WHITE } };
  return widget.isA('GtkLabel') ? { color: BLACK } : undefined;
}

const RANGE_WIDTH = 17;
const METRICS: Readonly<Record<string, number>> = {
  'min-slider-length': RANGE_WIDTH,
  'slider-width': RANGE_WIDTH,
  'stepper-size': RANGE_WIDTH,
  'stepper-spacing': 0,
};

/** `thickness = 1` leaves no room for a border at all. */
function metric(widget: Widget, name: string): TypedValue | undefined {
  if (name !== 'xthickness' && name !== 'ythickness') return METRICS[name];
  return widget.options.number('thickness') === 1 ? 0 : undefined;
}

export const metalPainter: Painter = {
  shadow,
  box,
  slider,
  handle,
  check,
  option,
  arrow,
  focus,
  gap,
  boxGap: page,
  extension: tab,
  tab: optionMenuArrow,
  flatBox: entryInWindowColor,
  text,
  metric,
};
