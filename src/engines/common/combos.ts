// For the engines that draw a combo box as a pop-up menu, or set a field's buttons inside its frame.
import { type Drawing, within } from '../../paint/drawing.js';
import { OPPOSITE, type Side, area } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { joinedSide } from './cairo.js';

/** How thick the frame of a field is. */
const FRAME = 2;

/** The entry's frame runs on under its buttons. */
export const embeddedEntry = (call: DrawCall, frame: Drawing): Drawing =>
  within(area({ [joinedSide(call) as Side]: -FRAME }), frame);

/** The part of the entry's frame that lies around its button, with the button's `face` in it. */
export function embeddedButton(call: DrawCall, frame: Drawing, face: Drawing): Drawing {
  const joined = joinedSide(call) as Side;
  return [
    ...within(area({ [joined]: -FRAME }), frame),
    ...within(area({ top: FRAME, bottom: FRAME, [OPPOSITE[joined]]: FRAME }), face),
  ];
}

export const embeddedSpinHalf = ({ side }: DrawCall, face: Drawing): Drawing =>
  within(area({ right: FRAME, [side]: FRAME }), face);

/** With a longer shift, the arrows would leave the room that GTK keeps for them. */
const LONGEST_SHIFT = 4;

/** GTK keeps a combo box's line and arrow clear of the focus, where these engines count from the button's edge. */
export function towardsButtonEdge({ widget }: DrawCall, drawing: Drawing): Drawing {
  const combo = widget.ancestor('GtkComboBox') ?? widget;
  const shift = Math.min(LONGEST_SHIFT, combo.number('focus-line-width') + combo.number('focus-padding'));
  return within(area({ left: shift, right: -shift }), drawing);
}
