import { BLACK, type Color, TRANSPARENT, WHITE, alpha, clamp, fromHex, shade } from '../../gtk/color.js';
import {
  type Drawing,
  type Fill,
  type Paint,
  bevel,
  column,
  downwards,
  fill,
  rightwards,
  ring,
  row,
  within,
} from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { mirrored, oriented } from '../../paint/turn.js';
import { innerShadow } from '../common/cairo.js';
import { RADIUS, outlineOf, plainBox, relief } from './relief.js';

const TRACK = fromHex(0xeeeeee);
const END_SHADOW = 25;

const tube = (color: Color, top: number, bottom: number, radius?: number): Fill =>
  fill(downwards(shade(color, top), shade(color, bottom)), WHOLE, radius);

/** The shadows at a trough's ends. We leave out the part under the steppers, which GTK 4 lacks, and would lay bare. */
function endShadows({ widget }: DrawCall): Paint {
  const hidden = widget.flag('has-backward-stepper') ? clamp(widget.number('stepper-size'), 0, END_SHADOW) : 0;
  const dusk = alpha(BLACK, 0.5 * (1 - hidden / END_SHADOW));
  return rightwards(
    [share(0, hidden), dusk],
    [share(0, END_SHADOW), TRANSPARENT],
    [share(1, -END_SHADOW), TRANSPARENT],
    [share(1, -hidden), dusk],
  );
}

/** A pale track with a rail along it, which darkens towards both ends. */
export function scrollbarTrough(call: DrawCall): Drawing {
  const color = call.widget.bg(call.state);
  const outline = outlineOf(color);
  const rail = (height: number, paint: Color): Fill =>
    fill(paint, area({ left: 1, right: 1, top: (breadthOf(call) - height) / 2, height }));
  return oriented(call.orientation, [
    fill(outline),
    fill(TRACK, inset(2)),
    rail(3, outline),
    rail(1, shade(color, 0.7)),
    fill(endShadows(call), inset(1)),
    bevel(shade(color, 1.2), WHITE),
  ]);
}

export function scaleTrough({ widget, orientation }: DrawCall): Drawing {
  const color = widget.bg('NORMAL');
  const side = alpha(WHITE, 0.68);
  return oriented(
    orientation,
    within(area({ top: 1, bottom: 0 }), [
      fill(downwards([share(0, 2), shade(color, 1.1)], [share(1, -3), shade(color, 0.7)]), area({ bottom: 1 })),
      ring(
        { top: alpha(WHITE, 0.93), left: side, right: side, bottom: alpha(WHITE, 0.46) },
        area({ top: 1, left: 1, right: 1, bottom: 2 }),
      ),
      ring(outlineOf(color), area({ bottom: 1 }), RADIUS),
      row(shade(color, 0.8), -1, 2),
    ]),
  );
}

export function slider({ widget, state, detail, orientation }: DrawCall): Drawing {
  const color = widget.bg('SELECTED');
  const radius = detail === 'slider' ? 0 : RADIUS;
  return oriented(orientation, [
    tube(color, state === 'PRELIGHT' ? 1.85 : 1.5, 0.9, radius),
    ring(alpha(WHITE, 0.15), 1),
    ring(shade(color, 0.9), 0, radius),
  ]);
}

export const stepperBox = (call: DrawCall): Drawing => [
  ...oriented(call.orientation, [tube(call.widget.bg(call.state), 1.3, 0.7)]),
  ...relief({ ...call, shadow: 'out' }),
];

export const progressTrough = (call: DrawCall): Drawing => [
  ...plainBox(call),
  ...within(inset(1), innerShadow(BLACK, 0.27)),
];

/** A line closes the end at which the bar grows: the right, or the top. */
export function progressBar({ widget, detail, orientation }: DrawCall): Drawing {
  const color = detail === 'bar' ? widget.base('SELECTED') : widget.bg('SELECTED');
  const bar = [tube(color, 1.5, 0.9), ring(alpha(WHITE, 0.17), area({ right: 1 })), column(shade(color, 0.9), -1)];
  return orientation === 'vertical' ? oriented(orientation, mirrored(bar)) : bar;
}
