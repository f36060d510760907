import { type Color, alpha, clamp, mix } from '../../gtk/color.js';
import type { State } from '../../gtk/states.js';
import {
  type Drawing,
  ERASE,
  bevel,
  column,
  downwards,
  fill,
  openTowards,
  rightwards,
  ring,
  row,
  stamp,
  within,
} from '../../paint/drawing.js';
import { WHOLE, area } from '../../paint/geometry.js';
import { type Figure, block, circle, mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { facing, oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { innerShadow, isColumnHeader, joinedSide, tabGap } from '../common/cairo.js';
import { separators } from '../common/flat.js';
import { isSpinHalf } from '../stock/painter.js';

/** The engine draws all its lines in the `fg` colour, at these opacities times `contrast`. */
const INK = {
  line: 0.4,
  border: 0.38,
  slider: 0.5,
  trough: 0.15,
  troughBorder: 0.21,
  menuBar: 0.07,
  indicator: 0.26,
  shade: 0.1,
};

const strength = (widget: Widget, opacity: number): number => clamp(opacity * widget.options.number('contrast', 1));
const ink = (widget: Widget, state: State, opacity: number): Color =>
  alpha(widget.fg(state), strength(widget, opacity));
const radiusOf = (widget: Widget, radius = 2): number => (widget.options.flag('rounded_buttons') ? radius : 0);

function plate(
  { widget, state }: DrawCall,
  opacity: number,
  body = widget.bg(state),
  radius = radiusOf(widget),
  inkState = state,
): Drawing {
  return [fill(body, WHOLE, radius), ring(mix(body, widget.fg(inkState), strength(widget, opacity)), 0, radius)];
}

function button(call: DrawCall): Drawing {
  const { widget, state, shadow } = call;
  const [dusk, clear] = [ink(widget, state, INK.shade), ink(widget, state, 0)];
  const underside = [
    fill(downwards(clear, dusk), area({ bottom: 1, height: 4 })),
    fill(rightwards(clear, dusk), area({ right: 1, width: 4 })),
  ];
  if (isColumnHeader(call)) {
    const line = alpha(widget.fg(state), INK.border);
    return [
      fill(widget.bg(state)),
      ...(shadow === 'out' ? underside.slice(0, 1) : []),
      column(line, -2, 5),
      ring({ bottom: line }),
    ];
  }
  const pressed = shadow === 'in' ? innerShadow(widget.fg(state), strength(widget, 0.7 * INK.border)) : [];
  return [
    ...plate(call, call.isDefault ? 1 : INK.border, widget.bg(state), radiusOf(widget, 3)),
    ...underside,
    ...pressed,
  ];
}

function trough(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const state = call.state === 'ACTIVE' ? 'NORMAL' : call.state;
  const body =
    detail === 'trough-lower'
      ? widget.bg('SELECTED')
      : mix(widget.bg('NORMAL'), widget.fg(state), strength(widget, INK.trough));
  return plate({ ...call, state }, INK.troughBorder, body);
}

function box(call: DrawCall): Drawing {
  const { widget, state, detail, shadow } = call;
  if (detail === 'button') return button(call);
  if (detail === 'buttondefault') return [ring(ink(widget, state, INK.indicator / 2), 0, radiusOf(widget, 4))];
  if (isSpinHalf(call)) return [fill(widget.bg(state), area({ left: 1, right: 1, [call.side]: 1 }))];
  if (detail === 'menuitem') return plate(call, INK.border, widget.bg(state), radiusOf(widget), 'NORMAL');
  if (detail.startsWith('trough')) return trough(call);
  if (['menu', 'toolbar', 'handlebox_bin'].includes(detail)) return plate(call, INK.troughBorder);
  if (detail === 'menubar') return shadow === 'none' ? [] : plate(call, INK.menuBar);
  if (detail === 'slider' || detail.endsWith('scrollbar')) return plate(call, INK.slider);
  return shadow === 'none' ? [fill(widget.bg(state))] : plate(call, INK.border);
}

function shadow(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (call.detail === 'entry') {
    const joined = joinedSide(call);
    const where = joined ? area({ [joined]: -2 }) : WHOLE;
    return [ERASE, ...within(where, plate(call, INK.border, widget.base(state)))];
  }
  return call.shadow === 'none' ? [] : [ring(ink(widget, state, INK.border), 0, radiusOf(widget))];
}

/** A field of small crosses. */
function grip({ widget, state, orientation }: DrawCall): Drawing {
  const rows = [
    ' o   o   o   o   o ',
    'oxo oxo oxo oxo oxo',
    ' o o o o o o o o o ',
    '  oxo oxo oxo oxo  ',
    ' o o o o o o o o o ',
    'oxo oxo oxo oxo oxo',
    ' o   o   o   o   o ',
  ];
  return oriented(orientation, [
    stamp(pixelArt(rows, { x: ink(widget, state, INK.border), o: ink(widget, state, INK.border / 2) })),
  ]);
}

function tab(call: DrawCall): Drawing {
  const { widget, state, side } = call;
  const deepening = downwards(ink(widget, state, 0), ink(widget, state, 0.3 * INK.border));
  const dusk = state === 'NORMAL' ? [] : [fill(deepening, area({ bottom: 0, height: 4 }))];
  return facing(side, [...openTowards('bottom', plate(call, INK.border)), ...dusk]);
}

function colorsOf({ widget, state }: DrawCall): [inside: Color, sign: Color] {
  return state === 'NORMAL' ? [widget.base(state), widget.text(state)] : [widget.bg(state), widget.fg(state)];
}

const dash = (color: Color, size: number): Figure => block(color, 2, (size >> 1) - 1, size - 4, 2);

function check(call: DrawCall): Drawing {
  const { widget, width: size } = call;
  const [inside, sign] = colorsOf(call);
  const edge = strength(widget, INK.indicator);
  const tick = {
    path: 'M.4 3.5L2.7 5.7Q4.3 2.6 6.7 1',
    stroke: sign,
    width: 1.3,
    transform: `translate(2 2)scale(${(size - 4) / 7})`,
  };
  const well = [
    fill(inside, WHOLE, radiusOf(widget)),
    bevel(alpha(sign, 0.3 * edge), undefined, 1),
    ring(mix(inside, sign, edge), 0, radiusOf(widget)),
  ];
  if (call.shadow === 'out') return well;
  return [...well, stamp(mark(size, size, [call.shadow === 'in' ? tick : dash(sign, size)]))];
}

function option(call: DrawCall): Drawing {
  const { widget, width: size } = call;
  const [inside, sign] = colorsOf(call);
  const middle = size / 2;
  const figures: Figure[] = [
    {
      path: circle(middle, middle, middle - 0.6),
      fill: inside,
      stroke: alpha(sign, strength(widget, 0.5)),
      width: 1.2,
    },
  ];
  if (call.shadow === 'in')
    figures.push({ path: circle(middle, middle, Math.max(1, middle - 3)), fill: alpha(sign, strength(widget, 1)) });
  else if (call.shadow !== 'out') figures.push(dash(sign, size));
  return [stamp(mark(size, size, figures))];
}

const line = ({ widget, state, detail }: DrawCall): Drawing => [
  row(ink(widget, state, INK.line), detail === 'menuitem' ? 1 : 0),
];

export const industrialPainter: Painter = {
  box,
  shadow,
  check,
  option,
  extension: tab,
  boxGap: (call) => plate(call, INK.border),
  gap: (call) =>
    tabGap(call, mix(call.widget.bg('NORMAL'), call.widget.fg('NORMAL'), strength(call.widget, INK.border))),
  slider: (call) => [...box(call), ...grip(call)],
  handle: (call) => [...box(call), ...grip(call)],
  ...separators(line),
  focus: ({ widget, detail }) =>
    detail === 'entry' ? [0, 1].map((depth) => ring(widget.bg('SELECTED'), depth, radiusOf(widget))) : undefined,
};
