import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, type Fill, fill, within } from '../../paint/drawing.js';
import { OPPOSITE, type Side, area, inset, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { asSpinButton, innerShadow, joinedSide, marginOf, rounding } from '../common/cairo.js';
import { type ButtonLook, buttonLook } from './button-looks.js';
import { type Finish, bodyColor, finishOf, roundnessOf, spot, sunken, withoutOwnColors } from './finish.js';
import { edgeFor, panel, relief, roundingAround } from './surfaces.js';

export interface ButtonShape {
  color?: Color;
  finish?: Finish;
  square?: Side;
  margin?: number;
  /** The glaze runs from left to right. */
  isUpright?: boolean;
}

/** Whether a button lies level with the window, casts a shadow on it, or sits in a groove. */
function seatOf(call: DrawCall, margin: number): 'level' | 'raised' | 'grooved' {
  const style = call.widget.options.number('reliefstyle');
  if (!margin || !style) return 'level';
  const canRise = call.shadow !== 'in' && call.state !== 'INSENSITIVE' && !joinedSide(call);
  return canRise && style > 1 ? 'raised' : 'grooved';
}

const TRANSPOSED = { top: 'left', left: 'top', right: 'bottom', bottom: 'right' } as const;

/** A pressed face has a shadow inside its edge, in place of the light line. */
function face(
  { widget, shadow }: DrawCall,
  { body, outline, finish }: ButtonLook,
  height: number,
  square?: Side,
  isUpright = false,
): Drawing {
  const radius = rounding(roundnessOf(widget), square && isUpright ? TRANSPOSED[square] : square);
  const glazed = (own: Finish): Drawing =>
    oriented(isUpright ? 'vertical' : 'horizontal', panel(own, body, mix(outline, body, 0.4), height, radius));
  if (shadow !== 'in') return glazed(finish);
  return [...glazed({ ...finish, lightBorder: 1 }), ...innerShadow(shade(body, 0.94), 0.58)];
}

export function button(call: DrawCall, shape: ButtonShape = {}): Drawing {
  const { widget, state, width, height } = call;
  const { color = widget.bg(state), finish = finishOf(call), square, margin = marginOf(widget), isUpright } = shape;
  const look = buttonLook(call, bodyColor(finish, color), finish);
  const inside = (own: ButtonLook): Drawing =>
    within(inset(margin), face(call, own, (isUpright ? width : height) - 2 * margin, square, isUpright));
  const around = (shadowColor?: Color): Drawing =>
    relief(widget, shadowColor, roundingAround(roundnessOf(widget), square));
  switch (seatOf(call, margin)) {
    case 'level':
      return inside(look);
    case 'raised':
      return [...around(look.outline), ...inside(look)];
    case 'grooved':
      return [...around(), ...inside({ ...look, finish: sunken(look.finish) })];
  }
}

const ARROW_BOX_WIDTH = 21;

/** `comboboxstyle = 1` gives the arrow a box of its own, in the selection's colour. */
function arrowBox(call: DrawCall, shape: ButtonShape): Drawing {
  const { widget, state } = call;
  const colors: Partial<Record<DrawCall['state'], Color>> = {
    NORMAL: spot(widget),
    PRELIGHT: shade(spot(widget), widget.options.number('prelight_shade')),
  };
  return button(call, { color: colors[state], ...shape });
}

/** The glaze turns in a button that is twice as high as wide, and a curved one as soon as it is higher at all. */
function isNarrow({ widget: { options }, width, height }: DrawCall): boolean {
  const isCurved = options.number('glazestyle') > 0 && options.number('highlight_shade') !== 1;
  return (isCurved ? width : 2 * width) < height;
}

export function anyButton(call: DrawCall): Drawing {
  const { widget, rtl } = call;
  const square = joinedSide(call);
  if (square)
    return within(
      area({ [square]: widget.xthickness > 1 ? -1 : 0 }),
      button(call, { square, isUpright: isNarrow(call) }),
    );
  if (!widget.parent?.isA('GtkComboBox') || widget.options.number('comboboxstyle') !== 1) return button(call);
  if (widget.parent.flag('appears-as-list')) return arrowBox(call, {});
  const [margin, end] = [marginOf(widget), rtl ? 'left' : 'right'] as const;
  const where = area({ [end]: margin, top: margin, bottom: margin, width: ARROW_BOX_WIDTH + 2 * margin });
  const shape = { square: OPPOSITE[end], margin: 0, finish: withoutOwnColors(finishOf(call)) };
  // The glaze's round ends and its glow stop at the box.
  const rest = button(call).flatMap((each) =>
    each.kind === 'fill' && 'center' in each.paint ? within(area({ [end]: ARROW_BOX_WIDTH + margin }), [each]) : each,
  );
  return [...rest, ...within(where, arrowBox(call, shape))];
}

/** `spinbuttonstyle = 1` parts the halves with a dark line over a light one. */
export function spinButton(given: DrawCall): Drawing {
  const call = asSpinButton(given);
  const { widget, state } = call;
  if (widget.options.number('spinbuttonstyle') !== 1) return anyButton(call);
  const body = widget.bg(state);
  const light = alpha(shade(body, finishOf(call).lightBorder), 0.5);
  const line = (color: Color, y: number, ends: number): Fill =>
    fill(color, area({ top: share(0.5, y), height: 1, left: ends - 1, right: ends + 1 }));
  return [...anyButton(call), line(edgeFor(widget, body), -0.5, 2), line(light, 0.5, 3)];
}
