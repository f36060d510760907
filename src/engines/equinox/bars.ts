import { type Color, alpha } from '../../gtk/color.js';
import { type Drawing, type Fill, downwards, fill, rightwards, ring, row } from '../../paint/drawing.js';
import { WHOLE, area } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { contrasted, corners, plainRamp, split } from '../aurora/palette.js';
import { clippedLine } from '../common/cairo.js';
import { relit } from '../common/hsl.js';
import { isGlassy, ramp, tint } from './palette.js';

/** The width of the line along the top, which continues that of a window's frame. */
const HALF_BORDER = 12;

export function menuBar({ widget }: DrawCall): Drawing {
  const color = widget.bg('NORMAL');
  const borders = widget.options.number('menubarborders');
  const face = widget.options.number('menubarstyle') === 1 ? plainRamp(color, 1, contrasted(widget, 0.94)) : color;
  const topLine = (factor: number, top: number): Fill =>
    fill(
      rightwards(relit(color, factor), alpha(relit(color, factor), 0)),
      area({ top, height: 1, left: 0, width: HALF_BORDER }),
    );
  return [
    fill(face),
    ...(borders >= 2 ? [topLine(0.88, 0), topLine(1.12, 1)] : []),
    ring({ bottom: borders === 1 || borders === 3 ? relit(color, 0.8) : undefined }),
  ];
}

/** `toolbarstyle` 1, 3 and 5 have a gradient. 0 and 1 have a line above and below, 2 and 3 none, and the rest one below. */
export function toolbar({ widget, shadow }: DrawCall): Drawing {
  if (shadow === 'none') return [];
  const color = widget.bg('NORMAL');
  const style = widget.options.number('toolbarstyle');
  const isShaded = [1, 3, 5].includes(style);
  const top = isShaded ? contrasted(widget, 0.94) : 1;
  return [
    fill(isShaded ? plainRamp(color, top, contrasted(widget, 0.84)) : color),
    ring({
      top: style <= 1 ? relit(color, 1.1 * top) : undefined,
      bottom: style === 2 || style === 3 ? undefined : relit(color, isShaded ? 0.7 : 0.88),
    }),
  ];
}

/** An open menu's title stands on the menu, as a tab does. */
function menuTitle({ widget }: DrawCall): Drawing {
  const color = widget.bg('SELECTED');
  const radius = corners(widget, 0, 'bottom');
  switch (widget.options.number('menubaritemstyle')) {
    case 0:
      return [fill(color, WHOLE, radius)];
    case 1:
      return [fill(downwards(alpha(color, 0.2), alpha(color, 0.96)), WHOLE, radius)];
    case 2:
      return [
        fill(plainRamp(color, 0.6, 0.98), WHOLE, radius),
        ring({ top: relit(color, 0.56), left: relit(color, 0.68) }),
      ];
    case 3:
      return [fill(plainRamp(color, 1.14, 1.04), area({ bottom: 0, height: 3 }))];
    default: {
      const side = alpha(relit(color, 0.83), 0.55);
      return [
        fill(downwards(alpha(color, 0.58), color), area({ top: 1 }), radius),
        ring({ left: side, right: side }, area({ top: 1 })),
      ];
    }
  }
}

export function menuItem(call: DrawCall): Drawing {
  const { widget } = call;
  if (widget.parent?.isA('GtkMenuBar')) return menuTitle(call);
  const color = widget.bg('SELECTED');
  const steps = isGlassy(widget, 'menuitemstyle') ? split(1, 1.1, 0.95, 1) : [1.05, 0.92];
  return [fill(ramp(color, ...steps)), ring({ top: relit(color, 1.05) })];
}

export const selectedRow = (color: Color): Drawing => [fill(ramp(color, 1.05, 0.95)), ring({ top: tint(color, 1.11) })];

/** A dark line and a light one, or one of them. All styles but the first fade out at both ends. */
export function separator(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const ground = detail === 'menuitem' ? widget.bg('NORMAL') : widget.parentBg;
  const style = widget.options.number('separatorstyle');
  const line = (factor: number, y: number): Drawing => {
    const color = alpha(relit(ground, factor), 0.6);
    const clear = alpha(color, 0);
    return [row(style ? rightwards(clear, [0.25, color], [0.75, color], clear) : color, y)];
  };
  if (style === 2) return line(1.5, 1);
  return style === 3 ? line(0.68, 0) : clippedLine(call, [...line(0.68, 0), ...line(1.15, 1)]);
}
