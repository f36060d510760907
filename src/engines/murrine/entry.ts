import { type Color, alpha, shade } from '../../gtk/color.js';
import { type Drawing, ERASE, fill, ring, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { mirrored } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { focusColor, joinedSide, rounding } from '../common/cairo.js';
import { darkSpot, finishOf, hasGradients, roundnessOf, sunken, tone } from './finish.js';
import { border, groove, roundingAround } from './surfaces.js';

/** From the outside in, an entry is a groove, a border, and the field, whose outermost ring is its lining. */
const [BORDER_DEPTH, FIELD_DEPTH] = [1, 2];
const ROUNDEST = 3;

interface EntryLook {
  edge: Color;
  lining: Drawing;
}

function focusedLook(widget: Widget): EntryLook {
  const edge = focusColor(widget, darkSpot(widget));
  return { edge, lining: [ring(alpha(shade(edge, 1.54), 0.5), FIELD_DEPTH)] };
}

/** In a theme with gradients, the border casts a faint shadow into the field. */
function restingLook(widget: Widget, edge: Color, shadowOpacity: number): EntryLook {
  const dusk = alpha(shade(edge, 0.925), shadowOpacity);
  return { edge, lining: hasGradients(widget) ? [ring({ top: dusk, left: dusk }, FIELD_DEPTH)] : [] };
}

function lookOf({ widget, state, focused }: DrawCall): EntryLook {
  if (focused && widget.options.number('focusstyle') !== 0) return focusedLook(widget);
  if (state === 'INSENSITIVE') return restingLook(widget, tone(widget, 4), 0.05);
  return restingLook(widget, tone(widget, 6), 0.15);
}

export function entry(call: DrawCall): Drawing {
  const { widget, rtl } = call;
  const state = call.disabled ? 'INSENSITIVE' : call.state;
  const { edge, lining } = lookOf({ ...call, state });
  const square = joinedSide(call) && 'right';
  const roundness = Math.min(ROUNDEST, roundnessOf(widget));
  const hasGroove = widget.options.number('reliefstyle') !== 0;
  // The text area covers all but the style's thickness, so a thin entry has no border.
  const isThin = Math.max(widget.xthickness, widget.ythickness) <= BORDER_DEPTH;
  const frame = border(sunken(finishOf({ widget, state })), edge, BORDER_DEPTH, rounding(roundness, square));
  const drawing = within(area({ right: square ? -widget.xthickness : 0 }), [
    fill(widget.base(state), inset(FIELD_DEPTH)),
    ...(hasGroove ? [groove(widget, roundingAround(roundness, square))] : []),
    ...(isThin ? [] : [...lining, frame]),
  ]);
  return [ERASE, ...(rtl ? mirrored(drawing) : drawing)];
}
