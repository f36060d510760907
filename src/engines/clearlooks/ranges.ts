import { type Color, alpha, mix, shade, toHsl } from '../../gtk/color.js';
import { type Drawing, ERASE, bevel, column, downwards, fill, ring, stamp, within } from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import { block, mark } from '../../paint/mark.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { innerShadow, rounding, slantedStripes } from '../common/cairo.js';
import { ridges } from '../common/flat.js';
import {
  byLook,
  corners,
  fadingBorder,
  groove,
  isShiny,
  lookOf,
  radiusOf,
  sheen,
  sheenOf,
  split,
  spot,
  surface,
  tone,
} from './palette.js';

export function gripDots(widget: Widget, across: number, down: number): Drawing {
  const dark = tone(widget, 4);
  const dots = Array.from({ length: across * down }, (_, index) => {
    const [x, y] = [3 * (index % across), 3 * Math.floor(index / across)];
    return [block(alpha(shade(dark, 1.5), 0.9), x, y, 2, 2), block(alpha(dark, 0.9), x, y)];
  });
  return [stamp(mark(3 * across - 1, 3 * down - 1, dots.flat()))];
}

export function scrollbarTrough({ widget, orientation }: DrawCall): Drawing {
  const body = tone(widget, 2);
  const radius = rounding(radiusOf(widget) > 3 ? radiusOf(widget) : 0);
  const hasSteppers = widget.flag('trough-under-steppers') && widget.flag('has-forward-stepper');
  const paint = downwards([share(0, 1), shade(body, 0.95)], [share(0, 3), body]);
  return oriented(
    orientation,
    within(inset(hasSteppers ? 2 : 0, 0), [fill(paint, WHOLE, radius), ring(tone(widget, 5), 0, radius)]),
  );
}

const ownColor = (widget: Widget): Color | undefined =>
  widget.options.color('scrollbar_color') ?? (widget.options.flag('colorize_scrollbar') ? spot(widget) : undefined);

export function stepperBox({ widget, state, last, orientation }: DrawCall): Drawing {
  const body = widget.bg(state);
  const radius = corners(widget, 0, last ? 'left' : 'right');
  const edges = byLook(widget, {
    CLASSIC: () => [sheen(widget, body), fadingBorder(shade(tone(widget, 6), 1.08), 1.1, radius)],
    INVERTED: () => [sheen(widget, body), fadingBorder(shade(tone(widget, 6), 1.05), 1.2, radius)],
    GLOSSY: () => [ring(state === 'PRELIGHT' ? spot(widget, 'dark') : mix(tone(widget, 7), body, 0.2), 0, radius)],
    GUMMY: () => [sheen(widget, body), ring(mix(tone(widget, ownColor(widget) ? 7 : 6), body, 0.2), 0, radius)],
  });
  return oriented(orientation, [fill(surface(widget, body), WHOLE, radius), ...edges()]);
}

/** The gummy slider's border is darker where its colour is close to the window's, or is a light hue. */
function gummySlider(widget: Widget, color: Color | undefined, lift: number, breadth: number): Drawing {
  const plain = color ?? widget.bg('NORMAL');
  const [own, around] = [toHsl(plain), toHsl(widget.bg('NORMAL'))];
  const isClose =
    Math.abs(own.saturation - around.saturation) < 0.3 && Math.abs(own.lightness - around.lightness) < 0.2;
  const isLightHue = color && own.hue > 25 && own.hue < 195;
  const dark = shade(shade(plain, isClose ? 0.475 : 0.575), isLightHue ? 0.85 : 1);
  const body = shade(plain, lift);
  const light = color ? ring(alpha(shade(body, 1.3), 0.2), 1) : sheen(widget, body);
  return [
    fill(surface(widget, body)),
    light,
    ring(mix(dark, plain, color ? 0.3 : 0.2)),
    ...ridges(3, breadth - 10, dark),
  ];
}

function horizontalSlider(call: DrawCall): Drawing {
  const { widget, state } = call;
  const look = lookOf(widget);
  const color = ownColor(widget);
  const breadth = breadthOf(call);
  const isLit = state === 'PRELIGHT';
  if (look === 'GUMMY') return gummySlider(widget, color, isLit ? 1.04 : 1, breadth);
  const body = shade(color ?? widget.bg('NORMAL'), isLit ? 1.1 : 1);
  if (look === 'GLOSSY')
    return [
      fill(surface(widget, body)),
      ...(color ? [ring(alpha(shade(body, 1.25), 0.5), 1)] : []),
      ring(mix(tone(widget, 7), body, color ? 0.4 : 0.2)),
    ];
  const isInverted = look === 'INVERTED';
  if (color) {
    const paint = split(body, isInverted ? [1, 0.98, 1.05, 1.1] : [1.1, 1.05, 0.98, 1]);
    return [fill(paint), ring(alpha(shade(body, 1.3), 0.5), 1), ring(tone(widget, isInverted ? 8 : 7))];
  }
  const border = fadingBorder(shade(tone(widget, 6), isInverted ? 1.05 : 1.08), isInverted ? 1.2 : 1.1);
  return [
    fill(surface(widget, widget.bg(state))),
    sheen(widget, widget.bg(state)),
    border,
    ...ridges(3, breadth - 8, tone(widget, 4), tone(widget, 0)),
  ];
}

export const scrollbarSlider = (call: DrawCall): Drawing => oriented(call.orientation, horizontalSlider(call));

/** A scale's groove is this thick, whatever the size of its slider. */
const GROOVE = 7;

export function scaleTrough(call: DrawCall): Drawing {
  const { widget, detail, orientation } = call;
  const [plain, light, dark] = [spot(widget), spot(widget, 'light'), spot(widget, 'dark')];
  const well = shade(widget.parentBg, 0.896);
  const [top, bottom, edge] =
    detail === 'trough-lower'
      ? byLook(widget, {
          CLASSIC: [plain, light, mix(plain, dark, 0.64)] as const,
          GLOSSY: [plain, light, mix(dark, plain, 0.3)],
          GUMMY: [shade(plain, 1.1), shade(plain, 0.9), mix(dark, plain, 0.2)],
        })
      : byLook(widget, {
          CLASSIC: [shade(tone(widget, 2), 0.96), tone(widget, 2), tone(widget, 4)] as const,
          GLOSSY: [tone(widget, 3), tone(widget, 2), mix(tone(widget, 6), tone(widget, 3), 0.3)],
          GUMMY: [shade(well, 0.95), shade(well, 1.05), mix(tone(widget, 6), well, 0.2)],
        });
  const drawing = [groove(widget), fill(downwards(top, bottom), inset(1)), ring(edge, 1)];
  return oriented(orientation, within(area({ top: (breadthOf(call) >> 1) - 3, height: GROOVE }), drawing));
}

/** A bar with a cap at each end, which lights up under the pointer. */
function matteKnob({ widget, state }: DrawCall, length: number): Drawing {
  const isLit = state === 'PRELIGHT';
  const isDisabled = state === 'INSENSITIVE';
  const resting = tone(widget, isDisabled ? 4 : 6);
  const edge = isLit ? spot(widget, 'dark') : resting;
  const order = (stops: Color[]): Color[] => (lookOf(widget) === 'INVERTED' ? stops.toReversed() : stops);
  const cap = isLit
    ? downwards(...order([shade(spot(widget), 1.3), spot(widget)]))
    : alpha(shade(tone(widget, 2), 1.3), 0.5);
  const seam = alpha(edge, isDisabled ? 0.6 : 0.3);
  const radius = corners(widget);
  return [
    fill(isDisabled ? tone(widget, 2) : downwards(...order([tone(widget, 0), tone(widget, 2)])), WHOLE, radius),
    ...(['left', 'right'] as const).map((end) => fill(cap, area({ [end]: 1, width: 6 }))),
    ...(length > 16 ? [column(seam, 6), column(seam, -7)] : []),
    isLit || isDisabled ? ring(edge, 0, radius) : fadingBorder(edge, 1.2, radius),
    ...(length > 24 ? gripDots(widget, 3, 3) : []),
  ];
}

function shinyKnob({ widget, state }: DrawCall, breadth: number): Drawing {
  const isLit = state === 'PRELIGHT';
  const isGlossy = lookOf(widget) === 'GLOSSY';
  const lift = isGlossy ? 1.1 : 1.04;
  const body = shade(widget.bg(state), isLit ? lift : 1);
  const radius = rounding(2.5);
  return [
    fill(surface(widget, body), WHOLE, radius),
    isGlossy ? ring(alpha(shade(body, 1.25), 0.5), 1) : sheen(widget, body),
    ring(isLit ? spot(widget, 'dark') : mix(tone(widget, 7), body, 0.2), 0, radius),
    ...(isGlossy ? [] : ridges(3, breadth - 10, tone(widget, 7))),
  ];
}

export function scaleSlider(call: DrawCall): Drawing {
  const { widget, orientation, width, height } = call;
  const face = isShiny(widget)
    ? shinyKnob(call, breadthOf(call))
    : matteKnob(call, orientation === 'vertical' ? height : width);
  return oriented(orientation, [
    bevel(undefined, alpha(shade(tone(widget, 6), 0.92), 0.1), 0, corners(widget, 1)),
    ...within(inset(1), face),
  ]);
}

export function progressTrough({ widget, orientation }: DrawCall): Drawing {
  const body = tone(widget, 2);
  const dark = tone(widget, byLook<4 | 6 | 7>(widget, { CLASSIC: 4, GLOSSY: 6, GUMMY: 7 }));
  const shiny = isShiny(widget);
  const radius = corners(widget);
  const drawing = [
    fill(body, WHOLE, radius),
    ...innerShadow(shade(dark, 0.92), shiny ? 0.22 : 0.15),
    ring(shiny ? mix(dark, body, 0.3) : dark, 0, radius),
  ];
  return [ERASE, ...oriented(orientation, drawing)];
}

export function progressBar(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  const body = spot(widget);
  const dark = spot(widget, 'dark');
  const breadth = breadthOf(call);
  const radius = rounding(radiusOf(widget) - widget.xthickness);
  if (lookOf(widget) === 'CLASSIC') {
    const face = [
      fill(shade(body, 1.1), WHOLE, radius),
      slantedStripes(breadth / 2, alpha(dark, 0.12), 2),
      ring({ top: sheenOf(widget, body) }, 1),
    ];
    return oriented(orientation, [...face, ring(mix(shade(body, 1.1), dark, 0.6), 0, radius)]);
  }
  const paint =
    lookOf(widget) === 'INVERTED'
      ? downwards(shade(body, 0.925), shade(body, 1.05), shade(body, 0.925))
      : surface(widget, body);
  const light = alpha(spot(widget, 'light'), byLook(widget, { CLASSIC: 0.5, GLOSSY: 0.3, GUMMY: 0.2 }));
  const edges = ring({ top: light, left: light, bottom: light, right: alpha(dark, 0.55) }, 0, radius);
  return oriented(orientation, [fill(paint, WHOLE, radius), slantedStripes(breadth, alpha(dark, 0.15)), edges]);
}
