import { type Color, alpha, mix } from '../../gtk/color.js';
import { type Drawing, downwards } from '../../paint/drawing.js';
import type { Figure, Point } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { type Step, plainRamp, split } from '../aurora/palette.js';
import { INDICATOR_SIZE as SIZE, type Kind, contour, indicators, triangle } from '../aurora/signs.js';
import { lightnessOf, relit } from '../common/hsl.js';
import { groove } from './buttons.js';
import { isGlassy, ramp } from './palette.js';

const RADIUS = 2;

function hollow(kind: Kind, { widget, state }: DrawCall): Figure[] {
  const isDisabled = state === 'INSENSITIVE';
  const face = isDisabled ? widget.bg(state) : relit(widget.base(state), state === 'PRELIGHT' ? 1.09 : 1);
  const edge = (factor: number): Color => (isDisabled ? relit(face, factor + 0.14) : relit(widget.parentBg, factor));
  const { top, bottom } = groove(widget);
  const bottomEdge = alpha(edge(0.72), kind === 'check' ? 0.78 : 1);
  return [
    { path: contour(kind, SIZE, 0.5, RADIUS + 1), stroke: downwards(top, alpha(top, 0), alpha(bottom, 0), bottom) },
    {
      path: contour(kind, SIZE, 2, RADIUS),
      fill: downwards(mix(face, edge(0.4), 0.42), [0.15, relit(face, 0.94)], [0.23, face]),
    },
    {
      path: contour(kind, SIZE, 1.5, RADIUS),
      stroke: downwards(edge(0.42), edge(0.52), [0.9, edge(0.62)], bottomEdge),
    },
  ];
}

function stepsOf({ widget, state }: DrawCall): Step[] {
  if (isGlassy(widget, 'checkradiostyle')) return split(1.25, 1.03, 0.93, 0.9);
  return state === 'INSENSITIVE' ? [1.27, [0.2, 1.09], [0.75, 0.93]] : [1.3, [0.17, 1.12], [0.5, 0.95], [0.75, 0.84]];
}

function filled(kind: Kind, call: DrawCall): Figure[] {
  const { widget, state } = call;
  const isDisabled = state === 'INSENSITIVE';
  const body = isDisabled ? widget.bg(state) : relit(widget.base('SELECTED'), state === 'PRELIGHT' ? 1.09 : 1);
  const blend = mix(widget.parentBg, body, 0.5);
  const edge = lightnessOf(blend) < lightnessOf(widget.parentBg) ? blend : widget.parentBg;
  const stroke = isDisabled ? plainRamp(body, 0.79, 0.67, 0.57) : plainRamp(edge, 0.6, 0.52, 0.43);
  return [
    {
      path: contour(kind, SIZE, 0.5, RADIUS + 1),
      fill: alpha(relit(widget.parentBg, 0.46), 0.28),
      transform: 'translate(0 0.5)',
    },
    { path: contour(kind, SIZE, 1.5, RADIUS), fill: ramp(body, ...stepsOf(call)), stroke },
  ];
}

export const checksAndOptions = indicators({ hollow, filled, menuShift: [-2, -1], signScale: 0.87 });

/** Every arrow has this size, whatever its box. */
const ARROW = 6;

/** How far an arrow lies from the middle pixel of its box. */
function shiftOf({ widget, detail, side, width, height }: DrawCall): Point {
  if (detail === 'hscrollbar') return [Number(side === 'right'), height % 2];
  if (detail === 'vscrollbar') return [width % 2, Number(side === 'bottom')];
  if (detail === 'spinbutton') return [1, 1];
  if (side === 'right') return [1, 0];
  const isAlone = detail === 'arrow' && !widget.ancestor('GtkComboBox');
  return [isAlone ? -1 : 0, Number(side === 'bottom')];
}

export function arrow(call: DrawCall): Drawing {
  const { widget, state, side, width, height } = call;
  const [x, y] = shiftOf(call);
  const at = [(width >> 1) + x, (height >> 1) + y] as const;
  return triangle(side, relit(widget.text(state), 1.05), { base: ARROW, length: ARROW, at });
}
