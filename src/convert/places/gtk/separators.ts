import type { State } from '../../../gtk/states.js';
import { type Drawing, within } from '../../../paint/drawing.js';
import { type Orientation, area } from '../../../paint/geometry.js';
import type { DrawOptions, Widget } from '../../../paint/widget.js';
import { NO_INSET, ORIENTATIONS, fitted } from '../common.js';
import type { Part, Place } from '../place.js';

const isWide = (widget: Widget): boolean => widget.flag('wide-separators');

/** How thick a separator is. */
export function separatorSize(widget: Widget, orientation: Orientation): number {
  const lying = orientation === 'horizontal';
  if (isWide(widget)) return widget.number(lying ? 'separator-height' : 'separator-width');
  return lying ? widget.ythickness : widget.xthickness;
}

/** Starts at the top, or at the left, of its box. `detail` is for a plain line. */
export function separatorDrawing(widget: Widget, orientation: Orientation, state: State, detail?: string): Drawing {
  const lying = orientation === 'horizontal';
  const own = lying ? 'hseparator' : 'vseparator';
  const size = separatorSize(widget, orientation);
  const call: DrawOptions = {
    state,
    orientation,
    ...(lying ? { width: 100, height: size } : { width: size, height: 20 }),
  };
  if (!isWide(widget)) return widget.draw(lying ? 'hline' : 'vline', { ...call, detail: detail ?? own });
  const box = size > 0 ? widget.draw('box', { ...call, detail: own, shadow: 'etched-out' }) : [];
  return within(area(lying ? { top: 0, height: size } : { left: 0, width: size }), box);
}

function separatorPart(widget: Widget, orientation: Orientation): Part {
  const size = Math.max(1, separatorSize(widget, orientation));
  const lying = orientation === 'horizontal';
  const box = fitted(separatorDrawing(widget, orientation, 'NORMAL'), lying ? { height: size } : { width: size });
  const nodes = { selector: `separator.${orientation}`, otherNodes: lying ? 'separator' : undefined };
  return { ...nodes, ...box, width: box.width ?? 1, height: box.height ?? 1, inset: NO_INSET };
}

export const SEPARATORS: Place[] = ORIENTATIONS.map((orientation) => ({
  section: 'Frames and separators',
  type: orientation === 'horizontal' ? 'GtkHSeparator' : 'GtkVSeparator',
  parts: (widget) => [separatorPart(widget, orientation)],
}));
