import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import {
  type Corners,
  type Drawing,
  ERASE,
  type Fill,
  type Paint,
  bevel,
  downwards,
  fill,
  ring,
  within,
} from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { mirrored } from '../../paint/turn.js';
import { asSpinButton, focusColor, innerShadow, joinedSide, marginOf } from '../common/cairo.js';
import {
  byLook,
  corners,
  fadingBorder,
  groove,
  isShiny,
  lookOf,
  sheen,
  sheenOf,
  showsFocus,
  split,
  spot,
  surface,
  tone,
} from './palette.js';

/** The classic and the inverted button. */
function matteFace({ widget, state, shadow, isDefault }: DrawCall, radius: Corners): Drawing {
  const body = widget.bg(state);
  const isDisabled = state === 'INSENSITIVE';
  const isInverted = lookOf(widget) === 'INVERTED';
  const edge = shade(tone(widget, 6), 1.04);
  const faded = ring(shade(tone(widget, 4), isInverted ? 1 : 1.08), 0, radius);
  if (shadow === 'in') {
    const dusk = shade(edge, 0.94);
    const deepening = downwards([0.4, alpha(dusk, 0)], alpha(dusk, 0.2));
    const solid = ring(shade(edge, isInverted ? 1 : 1.08), 0, radius);
    const border = isDisabled ? faded : solid;
    return [fill(body, WHOLE, radius), fill(deepening), ...innerShadow(dusk, isDisabled ? 0.125 : 0.32, 2), border];
  }
  const isMarked = isDefault && !isInverted;
  const fading = isMarked ? fadingBorder(shade(edge, 0.74), 1.1, radius) : fadingBorder(edge, 1.3, radius);
  const inner = isDefault && isInverted ? [ring(tone(widget, 4), 1), ring(tone(widget, 4), 2)] : [sheen(widget, body)];
  return [fill(surface(widget, body), WHOLE, radius), ...inner, isDisabled ? faded : fading];
}

/** What lies just inside the border of a glossy or gummy button. */
function shinyLining({ widget, state, shadow, isDefault }: DrawCall): Drawing {
  const body = widget.bg(state);
  if (shadow === 'in') return innerShadow(shade(body, 0.92), 0.58);
  if (lookOf(widget) === 'GUMMY') return [sheen(widget, body)];
  const glows = isDefault && state !== 'INSENSITIVE';
  return glows ? [1, 2].map((depth) => ring(spot(widget, 'light'), depth)) : [];
}

function shinyFace(call: DrawCall, radius: Corners, hasShadow: boolean): Drawing {
  const { widget, state, isDefault } = call;
  const body = widget.bg(state);
  const isDisabled = state === 'INSENSITIVE';
  const isLit = isDefault || (lookOf(widget) === 'GLOSSY' && hasShadow && state === 'PRELIGHT');
  const outline = isLit ? spot(widget, 'dark') : tone(widget, 6);
  const edge = isDisabled ? tone(widget, 4) : mix(outline, body, 0.2);
  return [fill(surface(widget, body, isDisabled), WHOLE, radius), ...shinyLining(call), ring(edge, 0, radius)];
}

function castsShadow({ widget, state, shadow }: DrawCall, hasShadow: boolean): boolean {
  if (shadow === 'in') return false;
  if (lookOf(widget) === 'GLOSSY') return hasShadow || state === 'PRELIGHT';
  return lookOf(widget) === 'GUMMY' && hasShadow && state !== 'INSENSITIVE';
}

/** The outermost ring of a thick button: a groove, a drop shadow, or a halo around the default one. */
function surround(call: DrawCall, radius: Corners, hasShadow: boolean): Drawing {
  const { widget, isDefault } = call;
  if (!castsShadow(call, hasShadow)) return [groove(widget, radius)];
  if (isDefault && lookOf(widget) === 'GUMMY') return [ring(mix(widget.parentBg, spot(widget), 0.5), 0, radius)];
  return [bevel(shade(widget.parentBg, 0.965), shade(widget.parentBg, 0.925), 0, radius)];
}

export function button(call: DrawCall): Drawing {
  const { widget } = call;
  const square = joinedSide(call);
  const margin = marginOf(widget);
  const hasShadow = !square && widget.options.number('reliefstyle') !== 0;
  const radius = corners(widget, 0, square);
  const face = isShiny(widget) ? shinyFace(call, radius, hasShadow) : matteFace(call, radius);
  const drawing = [
    ...(margin ? surround(call, corners(widget, 1, square), hasShadow) : []),
    ...within(inset(margin), face),
  ];
  return square ? within(area({ [square]: -margin }), drawing) : drawing;
}

export function spinButton(given: DrawCall): Drawing {
  const call = asSpinButton(given);
  const { widget, disabled } = call;
  const line = (color: Color, y: number): Fill =>
    fill(color, area({ top: share(0.5, y), height: 1, left: widget.xthickness - 1, right: widget.xthickness }));
  return [...button(call), line(tone(widget, disabled ? 3 : 5), 0), line(sheenOf(widget, widget.bg('NORMAL')), 1)];
}

export function columnHeader(call: DrawCall): Drawing {
  const { widget, state } = call;
  const body = widget.bg(state);
  const [paint, light] = byLook<[Paint, Color]>(widget, {
    CLASSIC: [body, sheenOf(widget, body)],
    GLOSSY: [split(body, [1.08, 1.04, 1, 1.04]), alpha(shade(body, 1.2), 0.5)],
    GUMMY: [split(body, [1.06, 1.02, 1, 0.96]), shade(body, 1.11)],
    INVERTED: [surface(widget, body), shade(tone(widget, 4), 1.5)],
  });
  const grip = call.last ? [] : within(area({ right: 0, width: 2, top: 4, bottom: 4 }), widget.draw('vline', call));
  return [fill(paint), ...grip, ring({ top: light, left: light, bottom: tone(widget, 4) })];
}

export function entry(call: DrawCall): Drawing {
  const { widget, disabled } = call;
  const focused = showsFocus(call);
  const isGummy = lookOf(widget) === 'GUMMY';
  const base = widget.base(disabled ? 'INSENSITIVE' : call.state);
  const faded = tone(widget, isGummy ? 4 : 3);
  const resting = disabled ? faded : tone(widget, 6);
  const edge = focused ? focusColor(widget, spot(widget, 'dark')) : resting;
  const square = joinedSide(call) && 'right';
  const margin = marginOf(widget);
  const radius = corners(widget, 0, square);
  const dusk = alpha(shade(edge, 0.925), (isGummy ? 0.18 : 0.1) / (disabled ? 2 : 1));
  const face = [
    fill(base, WHOLE, radius),
    focused ? ring(mix(base, shade(edge, 1.61), 0.5), 1) : bevel(dusk, undefined, 1),
    focused || disabled || isGummy ? ring(edge, 0, radius) : fadingBorder(edge, 1.32, radius),
  ];
  const drawing = within(area({ right: square ? -widget.xthickness : 0 }), [
    ...(margin ? [groove(widget, corners(widget, 1, square))] : []),
    ...within(inset(margin), face),
  ]);
  return [ERASE, ...(call.rtl ? mirrored(drawing) : drawing)];
}
