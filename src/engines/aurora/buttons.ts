import { type Color, TRANSPARENT, alpha, mix } from '../../gtk/color.js';
import { type Drawing, ERASE, downwards, fill, ring, within } from '../../paint/drawing.js';
import { type Side, type Sides, area, bySide, depthOf, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { asSpinButton, spinSeam } from '../common/cairo.js';
import { relit } from '../common/hsl.js';
import { type Box, buttonBox, dropShadow, outlined, shaded } from './boxes.js';
import { bodyOf, ramp, split, tint } from './palette.js';

/** Outlines keep this much of their colour's saturation. */
const DULL = 0.4;

/** An outline follows the state's colour only in part. */
const outlineBase = ({ widget, state }: DrawCall): Color => mix(widget.bg('NORMAL'), widget.bg(state), 0.6);

const glint = (widget: Widget): Sides<Color> =>
  shaded(TRANSPARENT, alpha(relit(widget.bg('INSENSITIVE'), 1.16), 0.2), TRANSPARENT);

function raised(call: DrawCall): Box {
  const { widget, state, isDefault } = call;
  const body = widget.bg(state);
  const accent = widget.bg('SELECTED');
  const edge = (factor: number): Color => {
    const plain = relit(outlineBase(call), factor, { saturation: DULL });
    return isDefault ? mix(relit(plain, 0.85), accent, 0.23) : plain;
  };
  const halo = relit(accent, 0.65, { saturation: 0.6 });
  return {
    surround: isDefault ? shaded(alpha(halo, 0.22), alpha(halo, 0.33)) : dropShadow(edge(0.54)),
    outline: shaded(edge(0.66), edge(0.53)),
    lining: ramp(body, 1.22, [0.5, 1.09], [0.9, 0.95], 0.88),
    face: ramp(body, ...split(1.11, 1.02, 0.99, 0.9)),
  };
}

function pressed(call: DrawCall): Box {
  const { widget } = call;
  const body = bodyOf(call);
  const edge = (factor: number): Color => relit(outlineBase(call), factor, { saturation: DULL });
  return {
    surround: glint(widget),
    outline: shaded(edge(0.57), alpha(edge(0.58), 0.65), alpha(edge(0.61), 0.95)),
    face: ramp(body, 0.89, [share(0, 3), 1.06], 0.93),
  };
}

function disabled({ widget, state, shadow }: DrawCall): Box {
  const body = widget.bg(state);
  const edge = relit(body, 0.81);
  return {
    surround: glint(widget),
    outline: shaded(tint(body, 0.75), alpha(edge, 0.65), alpha(edge, 0.95)),
    face: shadow === 'in' ? ramp(body, 0.89, [share(0, 3), 1.01], 0.95) : ramp(body, 1.03, 0.95),
  };
}

function boxOf(call: DrawCall): Box {
  if (call.state === 'INSENSITIVE') return disabled(call);
  return call.shadow === 'in' ? pressed(call) : raised(call);
}

export const button = (call: DrawCall): Drawing => buttonBox(call.widget, boxOf(call));

/** One button behind both arrows, whose outline parts it from the text. */
export const spinPanel = (call: DrawCall): Drawing => [
  ERASE,
  ...within(area({ left: -1 }), outlined(call.widget, boxOf(asSpinButton(call)), 'left')),
];

/** The edge between two column headers, which is darkest in the middle. */
export function headerDivider({ widget, state, last }: DrawCall): Drawing {
  const color = widget.bg(state);
  const line = downwards(...[0.8, 0.55, 0.52, 0.75].map((factor) => relit(color, factor)));
  return last ? [] : [fill(line, area({ right: 0, width: 1, bottom: 1 }))];
}

export function columnHeader(call: DrawCall): Drawing {
  const { widget, state } = call;
  return [
    fill(ramp(widget.bg(state), [share(0, 0.5), 1.3], [share(0, 1.5), 1.22], [0.5, 1.05], [0.5, 1], 0.95)),
    ...headerDivider(call),
    ring({ bottom: relit(widget.bg('NORMAL'), 0.64) }),
  ];
}

function entryOutline({ widget, disabled: isDisabled, focused }: DrawCall): Sides<Color> {
  const color = widget.bg(isDisabled ? 'INSENSITIVE' : 'NORMAL');
  if (isDisabled) return shaded(tint(color, 0.7), mix(relit(color, 0.8), widget.parentBg, 0.4), relit(color, 0.8));
  const edge = (factor: number): Color => {
    const plain = relit(color, factor, { saturation: 0.5 });
    return focused ? mix(plain, widget.bg('SELECTED'), 0.32) : plain;
  };
  const bottom = mix(edge(0.62), focused ? mix(widget.parentBg, widget.bg('SELECTED'), 0.26) : widget.parentBg, 0.42);
  return shaded(edge(0.53), bottom, edge(0.63));
}

/** The text's own window covers whatever of a frame lies deeper than the style is thick. */
function uncovered(widget: Widget, drawing: Drawing): Drawing {
  const room = widget.flag('interior-focus') ? 0 : widget.number('focus-line-width');
  return drawing.map((shape) => {
    if (shape.kind !== 'ring') return shape;
    const shows = (side: Side): boolean => (depthOf(shape.area, side) ?? 0) < widget.thickness[side] + room;
    return { ...shape, colors: bySide((side) => (shows(side) ? shape.colors[side] : undefined)) };
  });
}

/** Clears the entry's box first. A spin button's entry runs on under its buttons. */
export function asEntry(call: DrawCall, frame: Drawing): Drawing {
  const seam = spinSeam(call);
  const drawing = call.detail === 'entry' ? uncovered(call.widget, frame) : frame;
  return [ERASE, ...(seam ? within(area({ [seam]: -3 }), drawing) : drawing)];
}

export function entry(call: DrawCall): Drawing {
  const { widget, focused } = call;
  const state = call.disabled ? 'INSENSITIVE' : 'NORMAL';
  const face = widget.base(state);
  const dusk = (amount: number): Color => mix(face, relit(widget.bg(state), 0.68), amount);
  const surround = focused ? alpha(widget.bg('SELECTED'), 0.26) : TRANSPARENT;
  const box = outlined(widget, { surround, outline: entryOutline(call), face });
  return asEntry(call, [...box, ring({ top: dusk(0.4), left: dusk(0.2), right: dusk(0.2) }, 2)]);
}
