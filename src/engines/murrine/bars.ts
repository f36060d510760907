import { alpha, mix, shade } from '../../gtk/color.js';
import { type Drawing, downwards, fill, radial, ring, row, stripes, within } from '../../paint/drawing.js';
import { WHOLE, area, inset, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { rounding } from '../common/cairo.js';
import { button } from './buttons.js';
import {
  bodyColor,
  contrasted,
  darkSpot,
  finishOf,
  hasGradients,
  roundnessOf,
  softened,
  spot,
  tone,
  withoutOwnColors,
} from './finish.js';
import { diagonalStripes } from './ranges.js';
import { border, glaze, halves, panel, stopsOf } from './surfaces.js';

/** A menu bar or a toolbar, by its style option. */
export function bar(call: DrawCall, style: number, topLine: boolean): Drawing {
  const { widget, shadow, height } = call;
  if (shadow === 'none') return [];
  const finish = finishOf(call);
  const body = widget.bg('NORMAL');
  const edge = finish.borderColors?.[1] ?? tone(widget, 3);
  if (style === 1 && widget.options.number('glazestyle') === 2)
    return [...within(inset(1), glaze(finish, body, height)), ring(edge)];
  const hatch = shade(shade(body, 1.1), 0.9);
  const faces = [
    (): Drawing => [fill(body)],
    (): Drawing => glaze(finish, body, height),
    (): Drawing => [fill(downwards(body, shade(body, 0.95)))],
    (): Drawing => [
      fill(downwards(shade(body, 0.9), shade(body, 1.1))),
      fill(stripes([1, 1], [1, hatch], [2.5, alpha(hatch, 0)])),
    ],
  ];
  return [
    ...(faces[style]?.() ?? [fill(body)]),
    ring({ top: topLine && style !== 1 ? tone(widget, 0) : undefined, bottom: edge }),
  ];
}

export const statusBar = ({ widget, shadow }: DrawCall): Drawing =>
  shadow === 'none' ? [] : [row(tone(widget, 3), 0), row(tone(widget, 0), 1)];

export function menu({ widget }: DrawCall): Drawing {
  const style = widget.options.number('menustyle');
  const body = widget.bg('NORMAL');
  if (style < 2) {
    const stripe = [
      fill(spot(widget), area({ left: 1, width: 2 })),
      fill(mix(shade(spot(widget), 0.5), spot(widget), 0.5), area({ left: 3, width: 1 })),
    ];
    return [...(style === 1 ? stripe : []), ring(tone(widget, 5))];
  }
  const glow = shade(body, style === 2 ? 1.14 : 0.96);
  const edge = style === 2 ? tone(widget, 2) : contrasted(widget, body, 1.1);
  return [
    fill(radial([share(0.5), share(0.3)], [share(0.5), share(0.6)], alpha(glow, 0.7), alpha(glow, 0))),
    ring(edge),
  ];
}

function highlight(call: DrawCall): Drawing {
  const { widget, height } = call;
  const finish = finishOf(call);
  const style = widget.options.number('menuitemstyle');
  const body = bodyColor(finish, spot(widget));
  const edge = darkSpot(widget);
  const radius = rounding(roundnessOf(widget));
  if (style === 1) return [fill(body, WHOLE, radius), ...panel(finish, body, edge, height, radius, 0.8)];
  const own = style === 0 ? withoutOwnColors(finish) : finish;
  const pattern = style === 0 ? fill(alpha(edge, 0.15)) : diagonalStripes(call, body);
  return [fill(halves(stopsOf(own, body)), WHOLE, radius), pattern, border(own, edge, 0, radius, 0.8)];
}

export function menuItem(call: DrawCall): Drawing {
  const { widget } = call;
  if (!widget.parent?.isA('GtkMenuBar'))
    return within(area({ left: widget.options.number('menustyle') === 1 ? 3 : 0 }), highlight(call));
  if (!widget.options.number('menubaritemstyle')) return highlight(call);
  return within(area({ bottom: -1 }), button({ ...call, shadow: 'out' }, { square: 'bottom', margin: 0 }));
}

export function tooltip(call: DrawCall): Drawing {
  const { widget, state, height } = call;
  const full = finishOf(call);
  const finish = { ...softened(full, 2, 1), lightBorder: full.lightBorder };
  return panel(finish, widget.bg(state), contrasted(widget, widget.bg(state), 0.6), height);
}

export function selectedRow(call: DrawCall): Drawing {
  const { widget, focused } = call;
  const body = widget.base(focused && widget.options.number('focusstyle') ? 'SELECTED' : 'ACTIVE');
  const darker = shade(body, hasGradients(widget) ? 0.95 : 0.9);
  const edge = widget.options.number('cellstyle') ? darker : body;
  return [fill(halves(stopsOf(finishOf(call), body))), ring({ top: edge, bottom: edge })];
}

/** The line between the columns of a list. */
export function columnLine({ widget }: DrawCall): Drawing {
  const style = widget.options.number('listviewstyle');
  const ink = widget.text('NORMAL');
  const [dot, clear] = [alpha(ink, 0.42), alpha(ink, 0)];
  const paint = style === 1 ? stripes([0, 1], [2, clear], [1, dot], [1, clear]) : alpha(ink, 0.2);
  return style ? [fill(paint, area({ right: 0, width: 1 }))] : [];
}
