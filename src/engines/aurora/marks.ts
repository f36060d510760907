import { type Color, alpha, mix } from '../../gtk/color.js';
import { type Drawing, downwards, stamp } from '../../paint/drawing.js';
import { type Figure, type Point, mark } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { lightnessOf, relit } from '../common/hsl.js';
import { discs } from '../common/shapes.js';
import { ramp, split, tint } from './palette.js';
import { INDICATOR_SIZE as SIZE, type Kind, contour, indicators, triangle } from './signs.js';

function hollow(kind: Kind, { widget, state }: DrawCall): Figure[] {
  const isDisabled = state === 'INSENSITIVE';
  const face = isDisabled ? widget.bg(state) : tint(widget.base(state), state === 'PRELIGHT' ? 1.09 : 1);
  const edge = (factor: number, amount: number): Color =>
    isDisabled ? relit(widget.bg('NORMAL'), factor + 0.24) : mix(relit(widget.bg('NORMAL'), factor), face, amount);
  const rim = downwards(
    edge(0.3, 0.17),
    edge(0.4, 0.18),
    [0.9, edge(0.48, 0.2)],
    alpha(edge(0.5, 0.22), kind === 'check' ? 0.4 : 1),
  );
  return [
    { path: contour(kind, SIZE, 2, 2), fill: downwards(relit(face, 0.85), [0.14, face]) },
    { path: contour(kind, SIZE, 1.5), stroke: rim },
  ];
}

/** Below this lightness of the background, the outline darkens with it. */
const DARK_GROUND = 0.4;

function accentOutline({ widget, state }: DrawCall): Color {
  const ground = widget.bg('NORMAL');
  if (state === 'INSENSITIVE') return relit(ground, 0.78);
  return relit(widget.bg('SELECTED'), Math.min(1, lightnessOf(ground) / DARK_GROUND));
}

function filled(kind: Kind, call: DrawCall): Figure[] {
  const { widget, state } = call;
  const body =
    state === 'INSENSITIVE' ? widget.bg(state) : relit(widget.bg('SELECTED'), state === 'PRELIGHT' ? 1.12 : 1);
  const edge = accentOutline(call);
  return [
    { path: contour(kind, SIZE, 1), fill: alpha(relit(edge, 0.7), 0.22), transform: 'translate(0 1)' },
    {
      path: contour(kind, SIZE, 1.5),
      fill: ramp(body, ...split(1.19, 1.04, 0.95, 0.88)),
      stroke: ramp(edge, 0.98, 0.75, 0.64),
    },
  ];
}

export const checksAndOptions = indicators({ hollow, filled, menuShift: [-1, 0], signScale: 1 });

/** The pixel on which an arrow is centred. One that points down or to the right lies a pixel further that way. */
function middleOf({ side, width, height }: DrawCall): Point {
  return [(width >> 1) + Number(side === 'right'), (height >> 1) + Number(side === 'bottom')];
}

/** An arrow that is a widget of its own, as in a combo box. The old style puts it on a disc. */
function freeArrow(call: DrawCall): Drawing {
  const { widget, state, side, width, height } = call;
  const diameter = Math.max(Math.min(width, height), 11 + 2 * Math.min(widget.options.number('arrowsize'), 10));
  const base = 2 * Math.floor(0.34 * diameter) + 1;
  const shape = { base, length: base - 1, at: middleOf(call) };
  if (!widget.options.flag('old_arrowstyle')) return triangle(side, widget.text(state), shape);
  const isDisabled = state === 'INSENSITIVE';
  const size = 2 * Math.ceil(diameter / 2) + 1;
  const disc = mark(size, size, discs(size / 2, [diameter / 2, relit(widget.bg(state), isDisabled ? 0.86 : 0.74)]));
  return [
    stamp(disc, { left: (width >> 1) - (size >> 1), top: (height >> 1) - (size >> 1) }),
    ...triangle(side, relit(widget.text('SELECTED'), isDisabled ? 0.9 : 1), shape),
  ];
}

/**
 * How far an arrow is off centre: a pixel to the left in a menu, and a pixel inwards if it points up or left on a
 * stepper.
 */
function shiftOf({ detail, side }: DrawCall): Point {
  if (detail === 'menuitem') return [-1, 0];
  return detail === 'spinbutton' ? [0, 0] : [Number(side === 'left'), Number(side === 'top')];
}

export function arrow(call: DrawCall): Drawing {
  const { widget, state, side, detail, width, height } = call;
  if (detail === 'arrow') return freeArrow(call);
  const size = 2 * (Math.max(width, height) >> 1);
  const [x, y] = shiftOf(call);
  const at = [(width >> 1) + x, (height >> 1) + y] as const;
  return triangle(side, relit(widget.text(state), 1.05), { base: size, length: size, at });
}
