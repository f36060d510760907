import { type Color, TRANSPARENT, alpha, mix } from '../../gtk/color.js';
import { type Drawing, type Fill, type Paint, downwards, fill, openTowards, ring } from '../../paint/drawing.js';
import { OPPOSITE, area, inset } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { relit } from '../common/hsl.js';
import { type Box, outlined, page, shaded } from './boxes.js';
import { corners, plainRamp, tint } from './palette.js';

/** Draws `box` as a tab. Describe it as if the tab stood on top of its page, and it is turned to the call's side. */
export const tabBox = ({ widget, side }: DrawCall, box: Box): Drawing =>
  facing(side, openTowards('bottom', outlined(widget, box)));

/** The current tab's outline runs down to that of the page, one pixel in, and its face covers the page's light line. */
export function tabOpening({ widget, side }: DrawCall, outline: Color): Drawing {
  const strip = (paint: Paint, depth: number, height: number): Fill =>
    fill(paint, area({ left: depth, right: depth, top: 0, height }));
  return facing(OPPOSITE[side], [strip(outline, 1, 2), strip(widget.bg('NORMAL'), 2, 3)]);
}

export function notebook(call: DrawCall): Drawing {
  const color = call.widget.bg('NORMAL');
  return page(call, shaded(relit(color, 0.7), tint(color, 0.62), relit(color, 0.7)));
}

/** The current tab's tip takes on the selection's colour. */
function currentTab({ widget, side }: DrawCall): Drawing {
  const [color, accent] = [widget.bg('NORMAL'), widget.bg('SELECTED')];
  const box = [
    ring(alpha(relit(color, 0.6), 0.17), 0, corners(widget, 1)),
    fill(downwards(accent, relit(color, 0.7)), inset(1)),
    fill(downwards(mix(relit(color, 1.1), relit(accent, 1.3), 0.1), color), inset(2)),
    ring({ top: accent }, 1),
  ];
  return facing(side, openTowards('bottom', box));
}

export function tab(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (state === 'NORMAL') return currentTab(call);
  const color = widget.bg('NORMAL');
  const outline = shaded(relit(color, 0.64), relit(color, 0.53));
  return tabBox(call, { surround: TRANSPARENT, outline, face: plainRamp(widget.bg(state), 1.06, 1) });
}
