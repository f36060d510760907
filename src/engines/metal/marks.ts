import { BLACK, type Color, WHITE } from '../../gtk/color.js';
import { type Drawing, type Fill, fill, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { type Mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { flatArrow, rowsDownFrom } from '../common/flat.js';
import { pixelShape } from '../common/pixel-shapes.js';

const isInMenu = ({ widget }: DrawCall): boolean => widget.isA('GtkMenuItem');

export const etchedFrame = (call: DrawCall): Drawing =>
  call.widget.draw('shadow', { ...call, detail: '', shadow: 'etched-in' });

const TICK = pixelArt(['      x', '     xx', 'xx  xx', 'xx xx', 'xxxx', 'xxx', 'xx'], { x: BLACK });

/** Indicators have one size in buttons and another in menus, whatever GTK asks for. */
export function check(call: DrawCall): Drawing {
  const size = isInMenu(call) ? 10 : 13;
  const ground = isInMenu(call) ? [] : [fill(call.widget.bg('NORMAL'), inset(2))];
  const tick = call.shadow === 'in' ? [stamp(TICK, { left: 3, top: isInMenu(call) ? 0 : 3 })] : [];
  return within(area({ left: -2, top: -2, width: size, height: size }), [...ground, ...etchedFrame(call), ...tick]);
}

/** The share of a ring's width that is empty. */
const HOLE = 0.84;

function round(size: number, hole: number, color: Color): Mark {
  const radius = size / 2;
  const isOn = (x: number, y: number): boolean => {
    const distance = Math.hypot(x + 0.5 - radius, y + 0.5 - radius);
    return distance >= hole * radius && distance <= radius;
  };
  return pixelShape(size, size, isOn, color);
}

/** A dark ring, with a white one that shows below and to the right of it. */
export function option(call: DrawCall): Drawing {
  const { widget, shadow } = call;
  const [size, dotSize] = isInMenu(call) ? [9, 5] : [12, 6];
  const at = (shape: Mark, left: number, top = left): Fill => stamp(shape, { left, top });
  const shine = round(size, HOLE, WHITE);
  const ground = fill(widget.bg('NORMAL'), area({ left: -1, top: -1, width: size, height: size }));
  return [
    ...(isInMenu(call) ? [at(shine, 0)] : [ground, at(shine, 0, -1), at(shine, -1, 0)]),
    at(round(size, HOLE, widget.dark('NORMAL')), -1),
    ...(shadow === 'in' ? [at(round(dotSize, 0, BLACK), (size - dotSize) / 2 - 1)] : []),
  ];
}

export function arrow(call: DrawCall): Drawing {
  const { widget, state, detail, side, width, height } = call;
  if (detail === 'menuitem') return flatArrow(side, rowsDownFrom(4), widget.fg(state));
  const rows = rowsDownFrom(Math.max(3, Math.trunc(Math.min(width, height) / 3)));
  return [fill(widget.bg(state)), ...etchedFrame(call), ...flatArrow(side, rows, BLACK)];
}

export const optionMenuArrow = ({ widget, state }: DrawCall): Drawing => [
  fill(widget.bg(state)),
  ...within(area({ left: 0, top: 0, width: 11, height: 6 }), flatArrow('bottom', rowsDownFrom(6), BLACK)),
];
