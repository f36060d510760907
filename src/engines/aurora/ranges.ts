import { BLACK, type Color, WHITE, alpha, mix } from '../../gtk/color.js';
import { type Drawing, type Paint, downwards, fill, rightwards, ring, within } from '../../paint/drawing.js';
import { type Area, WHOLE, area, inset, share } from '../../paint/geometry.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { slantedStripes } from '../common/cairo.js';
import { ridges } from '../common/flat.js';
import { relit } from '../common/hsl.js';
import { shaded } from './boxes.js';
import { corners, plainRamp, ramp, split, tint } from './palette.js';

const lengthOf = ({ orientation, width, height }: DrawCall): number => (orientation === 'vertical' ? height : width);

export function scrollbarTrough({ widget, state, orientation }: DrawCall): Drawing {
  const color = widget.bg(state);
  const [dusk, clear] = [0.6, 0].map((opacity) => alpha(relit(color, 0.8), opacity)) as [Color, Color];
  const ends = rightwards(dusk, [share(0, 3), clear], [share(1, -3), clear], dusk);
  return oriented(orientation, [fill(plainRamp(color, 0.78, [0.58, 0.95], 0.97)), fill(ends)]);
}

/** The slider is lit from both ends, so its middle is the darkest. */
export function scrollbarSlider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const color = widget.bg(state);
  const glow = alpha(tint(color, 1.15), 0.42);
  const body = [
    fill(ramp(color, ...split(1.12, 1.04, 1.01, 0.86)), WHOLE, corners(widget)),
    fill(rightwards(glow, alpha(glow, 0), glow)),
    ring(shaded(tint(color, 0.52), tint(color, 0.52), tint(color, 0.6)), 0, corners(widget)),
    ...within(area({ left: 2 }), ridges(3, breadthOf(call) - 10, relit(color, 0.54), tint(color, 1.15), 4)),
  ];
  return oriented(orientation, within(area({ top: 1 }), body));
}

/** Where a groove lies. It ends where the middle of the slider does, and its filled part at the slider. */
export function grooveArea(call: DrawCall, thickness: number): Area {
  const left = (call.widget.number('slider-length') >> 1) + 1;
  const right = call.detail === 'trough-lower' ? 0 : left;
  return area({ top: (breadthOf(call) - thickness + 1) >> 1, height: thickness, left, right });
}

/** Fills a groove whose first and last columns are shorter, which makes its ends look round. */
export const roundEnded = (paint: Paint, tip: Color): Drawing => [fill(tip, inset(0, 1)), fill(paint, inset(1, 0))];

/** The filled part grows lighter towards the slider. */
export function scaleTrough(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  const ground = widget.bg(state);
  const accent = (factor: number): Color => tint(widget.bg('SELECTED'), factor, 0.85);
  const rim = relit(ground, 0.55);
  const hollow = downwards(alpha(rim, 0.55), [0.3, alpha(BLACK, 0.08)], [0.7, alpha(WHITE, 0.08)], alpha(rim, 0.3));
  const groove =
    detail === 'trough-lower'
      ? [...roundEnded(rightwards(accent(0.92), accent(1.2)), accent(0.85)), fill(hollow, inset(1, 0))]
      : roundEnded(plainRamp(ground, 0.58, [0.7, 0.86], 0.82), relit(ground, 0.75));
  return oriented(orientation, within(grooveArea(call, 5), groove));
}

/** The slider is lit from above, whichever way the scale lies. A disabled scale has none. */
export function scaleSlider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  if (state === 'INSENSITIVE') return [];
  const color = widget.bg(state);
  const edge = mix(widget.bg('NORMAL'), color, 0.5);
  const body = [
    fill(plainRamp(color, 1.32, 1.15, 0.89), inset(3)),
    fill(plainRamp(color, 1.16, 0.9), inset(4)),
    ring(shaded(relit(edge, 0.59), relit(edge, 0.43), relit(edge, 0.49)), 2, corners(widget)),
  ];
  const grip = ridges((lengthOf(call) - 12) >> 2, breadthOf(call) - 10, relit(edge, 0.52), relit(color, 1.16), 4);
  return [...body, ...oriented(orientation, within(area({ left: 1 }), grip))];
}

export function progressTrough({ widget, orientation }: DrawCall): Drawing {
  const color = widget.bg('NORMAL');
  const edge = (amount: number): Color => mix(widget.parentBg, relit(color, 0.4), amount);
  return oriented(orientation, [
    fill(widget.parentBg),
    fill(edge(0.2), area({ left: 2, right: 2, bottom: 1, height: 1 })),
    fill(plainRamp(color, ...split(1, 0.94, 0.88, 0.96)), inset(2, 3)),
    ring(shaded(edge(0.31), edge(0.42), edge(0.48)), inset(1, 2)),
  ]);
}

export function progressBar(call: DrawCall): Drawing {
  const color = call.widget.bg('SELECTED');
  const shine = relit(color, 2.4, { saturation: 0.6 });
  const gloss = downwards(alpha(shine, 0.52), [0.5, alpha(shine, 0.2)], [0.5, alpha(color, 0.55)], [0.85, color]);
  const outline = downwards([0.35, tint(color, 1.17, 0.35)], relit(color, 0.78));
  const stripes = [fill(relit(color, 0.8, { turn: 4 })), slantedStripes(breadthOf(call) - 2, color), fill(gloss)];
  return oriented(call.orientation, [fill(outline, inset(0, 1)), ...within(inset(1, 2), stripes)]);
}

/** A pane's handle glows around its ridges. */
export function paneHandle({ widget, state, orientation }: DrawCall): Drawing {
  const color = widget.bg(state);
  const glow = relit(color, 1.1);
  return oriented(orientation, [
    fill(rightwards(alpha(glow, 0), glow, alpha(glow, 0))),
    ...ridges(3, 6, relit(color, 0.56), relit(color, 1.25)),
  ]);
}
