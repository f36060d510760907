import { type Color, TRANSPARENT, alpha, mix } from '../../gtk/color.js';
import { type Drawing, type Paint, fill, ring } from '../../paint/drawing.js';
import { type Sides, inset, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { type Box, buttonBox, dropShadow, shaded } from '../aurora/boxes.js';
import { asEntry, headerDivider } from '../aurora/buttons.js';
import { type Step, bodyOf, corners, plainRamp, split } from '../aurora/palette.js';
import { lightnessOf, relit } from '../common/hsl.js';
import { isGlassy, isLight, ramp, tint } from './palette.js';

/** The colours of the ring around a widget that is sunk into its surroundings. */
export const groove = ({ parentBg }: Widget): Sides<Color> =>
  shaded(alpha(relit(parentBg, 0.82), 0.32), alpha(relit(parentBg, 1.23), 0.32), TRANSPARENT);

function outlineOf(call: DrawCall, factor: number): Color {
  const { widget, state, isDefault } = call;
  const base = mix(widget.bg('NORMAL'), bodyOf(call), 0.45);
  if (state === 'INSENSITIVE') return tint(base, factor + 0.16);
  const darkening = 0.36 * (widget.options.number('contrast', 1) - 1) + (isDefault ? 0.14 : 0);
  return tint(base, factor * (1 - darkening), 0.9);
}

/** How light the upper half of a glassy button is, at its top and its bottom. */
const glassOf = (body: Color): [number, number] => (lightnessOf(body) < 0.5 ? [1.36, 1.1] : [1.15, 1]);

function surfaces({ widget, state }: DrawCall): Pick<Box, 'lining' | 'face'> {
  const body = widget.bg(state);
  if (isGlassy(widget, 'buttonstyle')) {
    const [top, upper] = glassOf(body);
    return { lining: ramp(body, 1.13 * top, 1.08 * upper, 1.02), face: ramp(body, ...split(top, upper, 0.88, 0.98)) };
  }
  if (state === 'INSENSITIVE') return { lining: ramp(body, 1.1, 0.98), face: ramp(body, 1.04, 0.96) };
  return { lining: ramp(body, 1.19, 0.94), face: ramp(body, 1.07, [0.5, 0.99], 0.9) };
}

function raised(call: DrawCall): Box {
  const bottom = outlineOf(call, 0.5);
  return {
    surround: dropShadow(bottom, call.isDefault ? 0.14 : 0.24),
    outline: shaded(outlineOf(call, 0.68), bottom, outlineOf(call, 0.57)),
    ...surfaces(call),
  };
}

function pressedFace(call: DrawCall): Paint {
  const body = bodyOf(call);
  if (!isGlassy(call.widget, 'buttonstyle')) return ramp(body, 0.86, [share(0, 2.5), 1.04], 0.92);
  const [top, upper] = glassOf(body);
  return ramp(body, 0.82 * top, [share(0, 2.5), 0.98 * top], [0.5, upper], [0.5, 0.88], 0.97);
}

function pressed(call: DrawCall): Box {
  const side = outlineOf(call, call.state === 'INSENSITIVE' ? 0.53 : 0.58);
  return {
    surround: groove(call.widget),
    outline: shaded(relit(side, 0.95), alpha(mix(side, relit(side, 2.4), 0.22), 0.78), alpha(side, 0.95)),
    face: pressedFace(call),
  };
}

export const button = (call: DrawCall): Drawing =>
  buttonBox(call.widget, call.shadow === 'in' ? pressed(call) : raised(call));

export function columnHeader(call: DrawCall): Drawing {
  const { widget, state } = call;
  const color = widget.bg(state);
  const steps: Step[] = isGlassy(widget, 'listviewheaderstyle')
    ? split(1.23, 1.04, 0.9, 1.01)
    : [1.05, [0.65, 0.99], 0.91];
  return [fill(plainRamp(color, ...steps)), ...headerDivider(call), ring({ bottom: relit(widget.bg('NORMAL'), 0.63) })];
}

function entryOutline({ widget, disabled, focused }: DrawCall): Sides<Color> {
  const ground = widget.parentBg;
  const edge = (factor: number, accentShare: number): Color => {
    const plain = relit(ground, factor);
    const isMarked = focused && isLight(ground);
    return isMarked ? mix(plain, relit(widget.bg('SELECTED'), 0.85), accentShare) : plain;
  };
  if (disabled) return shaded(edge(0.71, 0), edge(0.86, 0));
  return shaded(edge(0.53, 0.65), edge(0.81, 0.4), edge(0.67, 0.52));
}

/** An entry has its groove only above and below. */
export function entry(call: DrawCall): Drawing {
  const { widget, disabled, focused } = call;
  const face = widget.base(disabled ? 'INSENSITIVE' : 'NORMAL');
  const outline = entryOutline(call);
  const glow = mix(face, widget.bg('SELECTED'), isLight(widget.parentBg) ? 0.2 : 0.8);
  const dusk = (color: Color, amount: number): Color => (focused ? glow : mix(face, color, amount));
  const shadow = shaded(dusk(outline.top, 0.3), dusk(outline.bottom, 0.17), dusk(outline.left, 0.23));
  return asEntry(call, [
    ring({ top: TRANSPARENT, bottom: alpha(relit(widget.parentBg, 1.08), 0.77) }, 0, corners(widget, 0.5)),
    fill(face, inset(1, 2)),
    ring(shadow, inset(1, 2)),
    ring(outline, inset(0, 1)),
  ]);
}
