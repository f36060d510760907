import { type Color, alpha } from '../../gtk/color.js';
import type { State } from '../../gtk/states.js';
import { type Drawing, isTint, within } from '../../paint/drawing.js';
import {
  type Edges,
  type Side,
  addEdges,
  area,
  bySide,
  edges,
  inset,
  isSideways,
  onWholePixels,
  resolve,
} from '../../paint/geometry.js';
import type { Shadow } from '../../paint/painter.js';
import type { DrawOptions, Widget } from '../../paint/widget.js';
import { fontOf } from '../../theme/font.js';
import { px } from '../css/text.js';
import { lineBetween, paletteOf } from '../palette/palette.js';
import { type Lettering, type Nodes, type Part, type Target, at, per } from './place.js';

export const ORIENTATIONS = ['horizontal', 'vertical'] as const;

/** The least size of an icon or a line of text, which keeps an empty control large enough to click. */
export const CONTENT_SIZE = 16;

/** Text in the `fg` colours. */
export const labelText = (widget: Widget, state: State): Lettering => ({ ...widget.ink(state), widget });

/** Text in the `text` colours, as a cell renderer draws it. */
export const cellText = (widget: Widget, state: State): Lettering => ({
  ...widget.ink(state, 'cellrenderertext', true),
  widget,
});

/** Text that does not pass through the engine. */
export const plainText = (widget: Widget, color: Color): Lettering => ({ color, widget });

export const shadowOf = (widget: Widget, property = 'shadow-type'): Shadow => widget.property(property) as Shadow;

export const focusRoom = (widget: Widget): number => widget.number('focus-line-width') + widget.number('focus-padding');

/** A line between two areas of this style. */
export function dividerColor(widget: Widget): Color {
  const { window, border } = paletteOf(widget);
  const [fill, text] = [widget.bg('NORMAL'), widget.fg('NORMAL')];
  return fill === window.fill && text === window.text ? border : lineBetween(fill, text);
}

export const faint = (color: Color): Color => alpha(color, 0.15);

/** The height of a line of text, by the proportions of DejaVu Sans, which is what `Sans` usually is. */
export function lineHeight(widget: Widget): number {
  const { value, unit } = fontOf(widget.style).size ?? { value: 10, unit: 'pt' };
  const pixels = Math.min(100, unit === 'pt' ? (value * 96) / 72 : value);
  return Math.ceil(0.928 * pixels) + Math.ceil(0.236 * pixels);
}

/** GTK 3 decides itself when a node's outline shows. In GTK 4 it shows wherever it is set. */
export function focusPart(nodes: Nodes, target: Target, widget: Widget, call: DrawOptions, depth = 0): Part {
  const whole = widget.draw('focus', { ...call, focused: true });
  // An engine's tint shows even where its line has no width.
  const drawing = widget.number('focus-line-width') > 0 ? whole : whole.filter(isTint);
  const breadth = drawing.filter(({ kind }) => kind === 'ring').length;
  const css = breadth > 1 ? { 'outline-width': px(breadth), 'outline-offset': px(-breadth - depth) } : undefined;
  return { ...at(nodes, per(target, '', ':focus:focus-visible')), focus: within(inset(depth), drawing), css };
}

interface Size {
  width?: number;
  height?: number;
}

/** How far a drawing stays from each side of a box; negative where it reaches out. Zero along an axis with no size. */
export function clearance(drawing: Drawing, { width, height }: Size): Edges {
  const shapes = drawing.filter((shape) => shape.kind !== 'erase');
  return bySide((side) => {
    const size = isSideways(side) ? width : height;
    if (size === undefined || !shapes.length) return 0;
    const gaps = shapes.map(({ area: { x, y } }) => {
      const { from, to } = onWholePixels(isSideways(side) ? x : y, size);
      return side === 'top' || side === 'left' ? resolve(from, size) : size - resolve(to, size);
    });
    return Math.floor(Math.min(...gaps));
  });
}

/** Moves a node's edges in by `gap`, and leaves its drawing and its neighbours where they are. */
export function trimmed(drawing: Drawing, { width, height }: Size, gap: Edges, margin: Partial<Edges> = {}): Part {
  return {
    drawing: within(area(bySide((side) => -gap[side])), drawing),
    width: width === undefined ? width : width - gap.left - gap.right,
    height: height === undefined ? height : height - gap.top - gap.bottom,
    margin: addEdges(margin, gap),
  };
}

/** The most that a drawing is let out of its box. */
const MOST_OVERFLOW = 8;

/** GTK 2 lets an engine draw past a small box and CSS does not, so the node grows to hold the drawing. */
export function fitted(drawing: Drawing, size: Size, margin?: Partial<Edges>): Part {
  const clear = clearance(drawing, size);
  const gap = bySide((side) => Math.max(-MOST_OVERFLOW, Math.min(0, clear[side])));
  const placed = drawing.map((shape) => ({
    ...shape,
    area: { x: onWholePixels(shape.area.x, size.width), y: onWholePixels(shape.area.y, size.height) },
  }));
  return trimmed(placed, size, gap, margin);
}

/** The same for a node beside a label. GTK 3 measures that for its own size, and warns if the margins take from it. */
export function fittedInRow(drawing: Drawing, size: Size, margin?: Partial<Edges>): Part {
  const part = fitted(drawing, size, margin);
  const { top, right, bottom, left } = addEdges(part.margin ?? {});
  // What is lacking goes half above and half below, so that the mark stays level with the label.
  const above = top + (Math.max(0, -top - bottom) >> 1);
  return { ...part, margin: { top: above, left, bottom: Math.max(bottom, -above), right: Math.max(right, -left) } };
}

export const ARROW_ICONS: Record<Side, string> = {
  top: 'pan-up-symbolic',
  right: 'pan-end-symbolic',
  bottom: 'pan-down-symbolic',
  left: 'pan-start-symbolic',
};

/** An icon of the icon theme: the arrow that points to a side, or any other by its name. */
export const themeIcon = (name: string): NonNullable<Part['css']> => ({
  '-gtk-icon-source': `-gtk-icontheme("${ARROW_ICONS[name as Side] ?? name}")`,
});

/** What a GtkArrow draws, centred in a square of `size`. */
export function arrowIn(arrow: Widget, size: number, call: DrawOptions): Drawing {
  const extent = Math.trunc(size * arrow.number('arrow-scaling'));
  const drawing = arrow.draw('arrow', { detail: 'arrow', ...call, width: extent, height: extent });
  const offset = (size - extent) >> 1;
  return within(
    area({ width: size, height: size }),
    within(area({ left: offset, top: offset, width: extent, height: extent }), drawing),
  );
}

export const NO_INSET = edges(0);
