import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import {
  type Drawing,
  ERASE,
  type Fill,
  downwards,
  fill,
  ring,
  stamp,
  stripes,
  tile,
  within,
} from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import { circle, mark, polygon } from '../../paint/mark.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { marginOf, rounding, slantedStripes } from '../common/cairo.js';
import { ridges } from '../common/flat.js';
import { button } from './buttons.js';
import {
  type Finish,
  bodyColor,
  contrasted,
  darkSpot,
  finishOf,
  hasGradients,
  pairOf,
  roundnessOf,
  spot,
} from './finish.js';
import { edgeFor, glazePaint, groove, panel, trough } from './surfaces.js';

/** Upright lines side by side, by `handlestyle`: plain, each with a light line after it, or those packed tight. */
export function grip(widget: Widget, count: number, length: number, dark: Color, light: Color): Drawing {
  const style = widget.options.number('handlestyle');
  return ridges(count, length, dark, style ? light : undefined, style === 2 ? 2 : 3);
}

export const diagonalStripes = (call: DrawCall, body: Color): Fill =>
  slantedStripes(breadthOf(call), alpha(contrasted(call.widget, body, 0.65), 0.15));

/** Sliders and steppers have a border of one colour all round. */
function evenFinish(call: DrawCall): Finish {
  const finish = finishOf(call);
  const mean = (finish.borderShades[0] + finish.borderShades[1]) / 2;
  return { ...finish, borderShades: [mean, mean] };
}

const hasStepperBoxes = (widget: Widget): boolean => widget.options.number('stepperstyle') % 2 === 0;

export function scrollbarTrough(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  const isUnified = widget.options.number('stepperstyle') === 1;
  const body = shade(widget.parentBg, isUnified ? 1.026 : 0.97);
  const edge = contrasted(widget, widget.parentBg, isUnified ? 0.8 : 0.86);
  const ends = hasStepperBoxes(widget) ? 2 : 0;
  return oriented(orientation, within(inset(ends, 0), trough(widget, body, edge, rounding(roundnessOf(widget)))));
}

export function stepperBox(call: DrawCall): Drawing {
  const { widget, state, last, orientation } = call;
  if (!hasStepperBoxes(widget)) return [];
  const finish = evenFinish(call);
  const body = bodyColor(finish, widget.bg(state));
  const roundness = widget.options.number('stepperstyle') === 2 ? 0 : roundnessOf(widget);
  const innerSide = last ? 'left' : 'right';
  const radius = rounding(roundness, roundness > 1 ? innerSide : undefined);
  return oriented(orientation, panel(finish, body, edgeFor(widget, body), breadthOf(call), radius));
}

/** By `scrollbarstyle`: dots, diagonal stripes, or bands across. */
function sliderPattern(style: number, body: Color, breadth: number): Drawing {
  const ink = shade(body, 0.55);
  const [faint, clear] = [alpha(ink, 0.08), alpha(ink, 0)];
  if (style === 1) {
    const dot = mark(9, breadth, [{ path: circle(2, breadth >> 1, 2), fill: alpha(ink, 0.15) }]);
    return [fill(tile(dot), area({ left: 5, right: 3 }))];
  }
  if (style === 3 || style === 4) return [fill(stripes([1, 1], [5, faint], [3.5, clear]), inset(1))];
  return style >= 5 ? [fill(stripes([1, 0], [4, clear], [7, faint], [1, clear]), inset(1))] : [];
}

export function scrollbarSlider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const { options } = widget;
  const finish = evenFinish(call);
  const breadth = breadthOf(call);
  const style = options.number('scrollbarstyle');
  const hasGrip = style > 0 && style % 2 === 0;
  const isColored = options.flag('colorize_scrollbar');
  const plain = bodyColor(finish, isColored ? spot(widget) : widget.bg(state));
  const body = isColored && state === 'PRELIGHT' ? shade(plain, options.number('prelight_shade')) : plain;
  const edge = edgeFor(widget, body);
  const isRound =
    widget.number('trough-border') > 0 ||
    !widget.flag('trough-under-steppers') ||
    options.number('stepperstyle') > 1 ||
    roundnessOf(widget) === 1;
  return oriented(orientation, [
    ...panel(finish, body, edge, breadth, rounding(isRound ? roundnessOf(widget) : 0)),
    ...sliderPattern(style, body, breadth),
    ...(hasGrip ? grip(widget, 3, breadth - 10, edge, shade(body, 1.08)) : []),
  ]);
}

/** A scale's groove is this thick, whatever the size of its slider. */
const GROOVE = 7;

export function scaleTrough(call: DrawCall): Drawing {
  const { widget, detail, state, orientation } = call;
  const radius = rounding(Math.min(roundnessOf(widget), 2));
  const isDisabled = state === 'INSENSITIVE';
  const filled = mix(spot(widget), widget.parentBg, isDisabled ? 0.25 : 0);
  const light = isDisabled ? 1 : widget.options.number('lightborder_shade');
  const face =
    detail === 'trough-lower'
      ? [
          fill(filled, WHOLE, radius),
          ...(light === 1 ? [] : [ring({ top: alpha(shade(filled, light), 0.75) }, 1)]),
          ring(contrasted(widget, filled, 0.65), 0, radius),
        ]
      : trough(widget, widget.bg('ACTIVE'), contrasted(widget, widget.bg('ACTIVE'), 0.82), radius);
  const around = widget.options.number('reliefstyle')
    ? [groove(widget, rounding(Math.min(roundnessOf(widget), 3)))]
    : [];
  return oriented(
    orientation,
    within(area({ top: (breadthOf(call) >> 1) - 3, height: GROOVE }), [...around, ...within(inset(1), face)]),
  );
}

/** A slider that points at the scale's marks. */
function pointer(call: DrawCall, length: number, breadth: number): Drawing {
  const { widget, state } = call;
  const finish = finishOf(call);
  const body = bodyColor(finish, widget.bg(state));
  const edge = mix(contrasted(widget, body, state === 'INSENSITIVE' ? 0.75 : 0.475), body, 0.2);
  const near = marginOf(widget) + 0.5;
  const [right, bottom] = [length - near, breadth - near];
  const shoulder = bottom - (right - near) / 2;
  const path = polygon([near, near + 1], [right, near + 1], [right, shoulder], [length / 2, bottom], [near, shoulder]);
  return [stamp(mark(length, breadth, [{ path, fill: glazePaint(finish, body), stroke: edge, round: true }]))];
}

export function scaleSlider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const style = widget.options.number('sliderstyle');
  const [length, breadth] = orientation === 'vertical' ? [call.height, call.width] : [call.width, call.height];
  const long = Math.max(length, breadth);
  const short = Math.min(length, breadth);
  // The glaze runs along the longer side, whichever way the scale lies.
  const lengthwise = call.height > call.width ? 'vertical' : 'horizontal';
  const face =
    style < 2
      ? oriented(lengthwise, button({ ...call, shadow: state === 'ACTIVE' ? 'in' : 'out', height: short }))
      : oriented(orientation, pointer(call, length, breadth));
  if (style % 2 === 0) return face;
  const body = widget.bg(state);
  const lines = grip(widget, long % 2 ? 3 : 2, short - 10, edgeFor(widget, body), shade(body, 1.08));
  return [...face, ...oriented(lengthwise, lines)];
}

export function progressTrough(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  const edge = contrasted(widget, widget.bg('ACTIVE'), 0.82);
  const radius = rounding(Math.min(roundnessOf(widget), (breadthOf(call) - 2) >> 1));
  const dusk = [0.18, 0].map((opacity) => alpha(shade(edge, 0.94), opacity));
  const isShaded = hasGradients(widget) && pairOf(widget, 'trough_shades').every((factor) => factor === 1);
  const shadow = isShaded ? [fill(downwards(...dusk), area({ top: 1, height: 3 }))] : [];
  return [ERASE, ...oriented(orientation, [...trough(widget, widget.bg('ACTIVE'), edge, radius), ...shadow])];
}

/** By `progressbarstyle`: none, diagonal stripes, or lines that part the bar into cells. */
function progressPattern(call: DrawCall, finish: Finish, body: Color): Drawing {
  const style = call.widget.options.number('progressbarstyle');
  if (style === 1) return [diagonalStripes(call, body)];
  if (style !== 2) return [];
  const light = alpha(shade(body, finish.lightBorder * finish.highlight), 0.5);
  const dark = alpha(contrasted(call.widget, body, 0.65), 0.25);
  return [fill(stripes([1, 0], [16, alpha(dark, 0)], [1, light], [1, dark]), area({ right: share(0, 3) }))];
}

export function progressBar(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  const finish = finishOf(call);
  const breadth = breadthOf(call);
  const body = bodyColor(finish, spot(widget));
  const radius = rounding(Math.min(roundnessOf(widget) - widget.xthickness, breadth >> 1));
  return oriented(orientation, [
    ...panel(finish, body, mix(darkSpot(widget), body, 0.28), breadth, radius),
    ...progressPattern(call, finish, body),
  ]);
}
