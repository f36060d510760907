import { BLACK, type Color, alpha, fromHex, mix, shade } from '../../gtk/color.js';
import { type Drawing, type Paint, downwards, fill, ring, within } from '../../paint/drawing.js';
import { WHOLE, area, edges, inset } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { innerShadow, isColumnHeader, spinSeam } from '../common/cairo.js';
import { lifted } from '../common/hsl.js';
import { RADIUS } from './relief.js';

/** The engine has these colours built in, whatever the theme's are. */
export const INK = fromHex(0x363436);
const ENTRY_SURROUND = downwards(fromHex(0xb9bdb6), fromHex(0xeeeeec));

/** How far an entry's frame reaches in. */
const FRAME_DEPTH = 3;

function face({ widget, state, shadow }: DrawCall): Drawing {
  const body = widget.bg(state);
  const isPressed = shadow === 'in';
  const rounded = (paint: Paint): Drawing => [fill(paint, WHOLE, RADIUS)];
  if (state === 'INSENSITIVE')
    return [...rounded(body), ...(isPressed ? innerShadow(BLACK, 0.13, 2) : []), ring(widget.fg(state), 0, RADIUS)];
  const outline = ring(lifted(body, -0.52), 0, RADIUS);
  if (isPressed) {
    const hollow = downwards([0.3, lifted(body, -0.05)], [0.92, lifted(body, -0.21)]);
    return [...rounded(hollow), ...innerShadow(BLACK, 0.27, 2), outline];
  }
  const dome = downwards([0.15, lifted(body, 0.12)], [0.88, lifted(body, -0.12)]);
  const lining = downwards([0.18, lifted(body, 0.135)], [0.85, lifted(body, -0.055)]);
  return [...rounded(lining), fill(dome, inset(2)), outline];
}

export const accent = ({ widget }: DrawCall): Color => alpha(widget.bg('SELECTED'), 0.6);

export const defaultMark = (call: DrawCall): Drawing => [fill(accent(call), WHOLE, RADIUS + 1)];

/** A spin button's frame runs on around its buttons. */
export function entry(call: DrawCall): Drawing {
  const open = spinSeam(call);
  const { widget, focused, disabled } = call;
  const base = widget.base(disabled ? 'INSENSITIVE' : 'NORMAL');
  const frame = [
    fill(focused ? shade(widget.bg('SELECTED'), 1.3) : ENTRY_SURROUND),
    fill(disabled ? widget.fg('INSENSITIVE') : INK, inset(1)),
    fill(mix(base, BLACK, 0.12), inset(2)),
    fill(base, area({ ...edges(2), top: 3, left: 3 })),
  ];
  return open ? within(area({ [open]: -FRAME_DEPTH }), frame) : frame;
}

export function button(call: DrawCall): Drawing {
  const inner = within(inset(1), face(call));
  if (isColumnHeader(call)) return [ring(call.widget.base('NORMAL'), 0, RADIUS + 1), ...inner];
  return [ring(alpha(BLACK, call.state === 'INSENSITIVE' ? 0.05 : 0.1), 0, RADIUS + 1), ...inner];
}

export const spinPanel = (call: DrawCall): Drawing => [
  ...entry(call),
  fill(call.widget.bg('NORMAL'), area({ ...edges(FRAME_DEPTH), left: 0 })),
];

export function spinHalf(call: DrawCall): Drawing {
  const ends = call.detail === 'spinbutton_up' ? { top: FRAME_DEPTH } : { top: 1, bottom: FRAME_DEPTH };
  return within(area({ ...ends, right: FRAME_DEPTH }), face(call));
}
