import { BLACK, type Color, WHITE, alpha, mix } from '../../gtk/color.js';
import { type Drawing, type Paint, downwards, fill, ring, row, stamp, within } from '../../paint/drawing.js';
import { type Sides, WHOLE, area, inset, share } from '../../paint/geometry.js';
import { circle, mark } from '../../paint/mark.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { dropShadow, shaded } from '../aurora/boxes.js';
import { type Step, corners, curvatureOf, plainRamp, split } from '../aurora/palette.js';
import { grooveArea, roundEnded } from '../aurora/ranges.js';
import { slantedStripes } from '../common/cairo.js';
import { relit } from '../common/hsl.js';
import { isGlassy, ramp, tint } from './palette.js';

const FLAT_SCROLLBAR = 4;

/** A small round dent, in the middle of a handle or a slider. */
export function dimple(color: Color): Drawing {
  const rim = downwards(alpha(relit(color, 0.4), 0.8), alpha(relit(color, 1.3), 0.8));
  return [stamp(mark(6, 6, [{ path: circle(3, 3, 2), fill: alpha(relit(color, 0.82), 0.85), stroke: rim }]))];
}

export function scrollbarTrough({ widget, orientation }: DrawCall): Drawing {
  const color = widget.options.number('scrollbartrough') === 1 ? widget.base('NORMAL') : widget.parentBg;
  if (widget.options.number('scrollbarstyle') === FLAT_SCROLLBAR) return [fill(color)];
  return oriented(orientation, [fill(plainRamp(color, 0.92, [0.3, 0.99], [0.7, 0.99], 0.92))]);
}

/** A thin line along the middle third of the bar. */
function flatSlider(call: DrawCall, color: Color): Drawing {
  const margin = Math.floor(breadthOf(call) / 3);
  return [fill(color, inset(0, margin), curvatureOf(call.widget))];
}

/** `scrollbarstyle` 1 and 3 are glassy, and 2 and 3 have a dent. */
export function scrollbarSlider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const color = widget.bg(state === 'PRELIGHT' ? state : 'ACTIVE');
  const style = widget.options.number('scrollbarstyle');
  if (style === FLAT_SCROLLBAR) return oriented(orientation, flatSlider(call, color));
  const lower: Step[] = style % 2 ? [[0.47, 1.02], [0.47, 0.84], 0.98] : [[0.65, 0.98], 0.93];
  const face = plainRamp(color, [share(0, 0.5), 1.22], [share(0, 1.5), 1.1], ...lower);
  const outline = shaded(tint(color, 0.5), tint(color, 0.5), relit(color, 0.63));
  const body = within(inset(1, 0), [fill(face, inset(1)), ring(outline, 0, corners(widget))]);
  return [...oriented(orientation, body), ...(style >= 2 ? dimple(color) : [])];
}

export function scaleTrough(call: DrawCall): Drawing {
  const { widget, detail, orientation } = call;
  const ground = widget.parentBg;
  const accent = (factor: number): Color => relit(widget.base('SELECTED'), factor, { saturation: 0.75 });
  const rims = [row(alpha(relit(ground, 0.82), 0.32), 0), row(alpha(relit(ground, 1.12), 0.66), -1)];
  const groove =
    detail === 'trough-lower'
      ? roundEnded(downwards(accent(0.65), accent(1.12)), accent(0.85))
      : [...within(inset(1, -1), rims), ...roundEnded(plainRamp(ground, 0.51, 0.77), relit(ground, 0.68))];
  return oriented(orientation, within(grooveArea(call, 4), groove));
}

function knobFace({ widget, state }: DrawCall, size: number): Drawing {
  const color = widget.bg(state);
  if (isGlassy(widget, 'scalesliderstyle')) return [fill(plainRamp(color, [0.4, 1.03], 1.14))];
  const face = fill(plainRamp(color, 1.3, [0.15, 1.13], [0.45, 1.07], 0.79));
  if (widget.options.number('scalesliderstyle') < 2) return [face];
  const hollow = circle(size / 2, size / 2, Math.max(0.5, size / 2 - 4));
  return [
    face,
    stamp(mark(size, size, [{ path: hollow, fill: relit(color, 0.84), stroke: plainRamp(color, 0.6, 1) }])),
  ];
}

/** A round knob, as large as fits. A disabled scale has none. */
export function scaleSlider(call: DrawCall): Drawing {
  const { widget, state, width, height } = call;
  if (state === 'INSENSITIVE') return [];
  const size = Math.min(width, height);
  const edge = (factor: number): Color => relit(widget.parentBg, factor);
  // CSS rounds only the two outermost rings, and a longer slider needs one of them for its margin.
  const shadow = width === height ? [ring(dropShadow(edge(0.63), 0.45), 0, size / 2)] : [];
  const knob = [
    ...shadow,
    ...within(inset(2), knobFace(call, size)),
    ring(shaded(edge(0.72), edge(0.41), edge(0.52)), 1, size / 2 - 1),
  ];
  return within(inset((width - size) >> 1, (height - size) >> 1), knob);
}

export function progressTrough({ widget, orientation }: DrawCall): Drawing {
  const color = widget.bg('NORMAL');
  const edge = (amount: number): Color => mix(widget.parentBg, relit(color, 0.3), amount);
  const steps = isGlassy(widget, 'progressbarstyle') ? split(1.17, 1.19, 0.87, 0.99) : [1.12, 0.9];
  const where = area({ top: 2, left: 2, right: 2, bottom: 1 });
  return oriented(orientation, [
    ring({ bottom: alpha(BLACK, 0.1) }, area({ top: 2, left: 2, right: 2 })),
    ...within(where, [
      fill(plainRamp(color, ...steps), inset(1)),
      ring(shaded(edge(0.12), edge(0.45), edge(0.35)), 0, corners(widget)),
    ]),
  ]);
}

function barLook({ widget }: DrawCall): { face: Paint; stripe: Color; outline: Color | Sides<Color> } {
  const color = widget.bg('SELECTED');
  if (!isGlassy(widget, 'progressbarstyle'))
    return {
      face: ramp(color, 1.07, [0.5, 0.97], 0.8),
      stripe: alpha(BLACK, 0.1),
      outline: shaded(tint(color, 0.95), tint(color, 0.74)),
    };
  const dull = relit(color, 1, { saturation: 0.88 });
  return {
    face: ramp(dull, ...split(1.09, 1.06, 0.95, 1.19)),
    stripe: alpha(tint(dull, 0.9), 0.3),
    outline: mix(relit(color, 0.88), WHITE, 0.11),
  };
}

export function progressBar(call: DrawCall): Drawing {
  const { face, stripe, outline } = barLook(call);
  const radius = corners(call.widget);
  const bar = [fill(face, WHOLE, radius), slantedStripes(breadthOf(call), stripe), ring(outline, 0, radius)];
  return oriented(call.orientation, within(area({ top: 1, left: 1, right: 1 }), bar));
}
