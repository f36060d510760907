import {
  type Corners,
  type Drawing,
  type Fill,
  type Ring,
  bevels,
  fill,
  openTowards,
  row,
  within,
} from '../../paint/drawing.js';
import { OPPOSITE, area, isSideways, strip } from '../../paint/geometry.js';
import { mark, polygon, polyline } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { facing, mirrored } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { plainFill } from './fills.js';
import { type RingColors, edgeOf, ringColors, tonesOf } from './lines.js';
import { type TabPart, firstBlock, flagAt, wordAt } from './settings.js';

const RADIUS = 8;

function styleOf(widget: Widget, part: TabPart): string {
  const hasOlderName = part === 'tabs' && !widget.options.has('tabs.style');
  return wordAt(widget, hasOlderName ? 'tab_style' : `${part}.style`);
}

/** A tab always has an edge, and its `bevel` is a dark line around a light one. */
function edgeColors(call: DrawCall, part: TabPart): RingColors[] {
  const line = edgeOf(call.widget, part);
  if (line.style !== 'bevel') return ringColors(line.style === 'none' ? { ...line, style: 'smooth' } : line, call);
  const { L, D } = tonesOf(call);
  return [D, L].slice(0, line.thickness).map((color) => [color, color]);
}

const corners = (radius: number): Corners => [radius, radius, radius, radius];

/** Rounds shapes that lie one within the other, each by a pixel less than the one around it. */
const rounded = (shapes: readonly (Fill | Ring)[]): Drawing =>
  shapes.map((shape, depth) => ({ ...shape, radius: corners(RADIUS - depth) }));

/** A tab whose sides lean in by a third of its height. We draw only its outermost line. */
function slanted(call: DrawCall, [near, far]: RingColors = [undefined, undefined]): Drawing {
  const { widget, state, height, side } = call;
  const [ground, lean] = [widget.bg(state), Math.max(1, Math.floor((height - 3) / 3))];
  const end = (stroke = ground): Drawing => {
    const figures = [
      { path: polygon([0, height], [lean, 0], [lean + 1, 0], [lean + 1, height]), fill: ground },
      { path: polyline([0.5, height], [lean + 0.5, 0]), stroke },
    ];
    return [fill(mark(lean + 1, height, figures), strip('left', lean + 1))];
  };
  const top = side === 'bottom' ? near : far;
  const middle = [fill(ground, area({ left: lean + 1, right: lean + 1 })), ...(top ? [row(top, 0, lean)] : [])];
  return facing(side, [...middle, ...end(near), ...mirrored(end(far))]);
}

/** How far the sides of a tab of the usual height lean in, on top of GTK's own `tab-curvature` of 1. */
const SLANTED_CURVATURE = 9;

/** The engine widens a tab to make room for slanted sides. */
export const tabCurvature = (notebook: Widget): number | undefined =>
  styleOf(notebook, 'tabs') === 'triangle' ? SLANTED_CURVATURE : undefined;

export function extension(call: DrawCall): Drawing {
  const { widget, state, side } = call;
  const isCurrent = state === 'NORMAL';
  const part = ((isCurrent && firstBlock(widget, 'tabs.active_tab')) || 'tabs') as TabPart;
  const style = styleOf(widget, part);
  const colors = edgeColors(call, part);
  if (style === 'triangle' && !isSideways(side)) return slanted(call, colors[0]);

  const isHighlighted = isCurrent && flagAt(widget, 'tabs.highlight');
  const stripe = strip(OPPOSITE[side], style === 'round' ? 4 : 3);
  const highlight = isHighlighted ? within(stripe, [fill(widget.bg('SELECTED'))]) : [];
  const [ground, edges] = [plainFill(call, part) as Fill[], bevels(colors)];
  if (style !== 'round') return openTowards(side, [...ground, ...highlight, ...edges]);
  return openTowards(side, [...rounded(ground), ...highlight, ...rounded(edges)]);
}
