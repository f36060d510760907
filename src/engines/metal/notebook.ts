import { WHITE } from '../../gtk/color.js';
import { type Drawing, column, fill, row, stamp, within } from '../../paint/drawing.js';
import { area, isSideways, strip } from '../../paint/geometry.js';
import { pixelArt } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { GREYS } from './greys.js';
import { GREY_FRAME } from './ranges.js';

export const page = (): Drawing => [fill(GREYS.light), ...GREY_FRAME];

/** The window's colour shows under the current tab. */
export function gap({ widget, side }: DrawCall): Drawing {
  const edges = [column(GREYS.dark, 0), column(WHITE, 1), column(GREYS.dark, -1)];
  return facing(side, within(strip('bottom', 2), [fill(widget.bg('NORMAL')), ...edges]));
}

const CUT = 6;
const CORNER = Array.from({ length: CUT + 1 }, (_, y) => `${'o'.repeat(CUT - y)}d${y ? 'w' : ''}`);

/** A tab with one corner cut off. At the left or right of the page, even the current tab looks like the others. */
export function tab({ widget, state, side }: DrawCall): Drawing {
  const isCurrent = state === 'NORMAL' && !isSideways(side);
  return facing(side, [
    fill(isCurrent ? GREYS.light : GREYS.mid),
    fill(widget.bg(state), area({ left: 2, right: 2, bottom: 0, height: 2 })),
    row(GREYS.dark, 0),
    column(GREYS.dark, 0),
    row(WHITE, 1, 1),
    column(WHITE, 1, 1, 0),
    column(GREYS.dark, -1),
    stamp(pixelArt(CORNER, { o: GREYS.light, d: GREYS.dark, w: WHITE }), { left: 0, top: 0 }),
  ]);
}
