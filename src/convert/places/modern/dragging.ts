import { fill } from '../../../paint/drawing.js';
import { WHOLE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { paletteOf } from '../../palette/palette.js';
import { plainText } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

/** A border image would hide a line within the control, so there is one around it too. */
function dropParts(widget: Widget): Part[] {
  const { window, view } = paletteOf(widget);
  const line = ['inset 0 0 0 1px', window.accent];
  const controls = 'button:drop(active):not(:disabled):not(:active), entry:drop(active):not(:disabled)';
  return [
    { otherNodes: ':drop(active):not(window):not(decoration)', css: { 'box-shadow': line } },
    {
      otherNodes: controls,
      kind: 'touch-up',
      css: { 'border-color': window.accent, 'box-shadow': [...line, ', 0 0 0 1px', window.accent] },
    },
    {
      otherNodes: 'row.sidebar-placeholder-row',
      css: { 'background-color': view.accent, 'min-height': '2px', padding: '0' },
    },
    { otherNodes: 'row.sidebar-new-bookmark-row', css: { color: view.accent } },
  ];
}

function dragParts(window: Widget, target: Target): Part[] {
  return [
    {
      otherNodes: per(target, 'window.dnd, row.drag-icon', 'dnd > label'),
      drawing: window.draw('box', { detail: 'dnd', shadow: 'out' }),
      inset: edges(4),
      text: plainText(window, window.fg('NORMAL')),
    },
    { otherNodes: per(target, 'window.dnd', 'dnd'), css: { color: window.fg('NORMAL') } },
  ];
}

/** The handles of a selection on a touch screen, and the lens over them. */
function touchParts(widget: Widget): Part[] {
  const { view } = paletteOf(widget);
  return [
    { otherNodes: 'cursor-handle', drawing: [fill(view.accent, WHOLE, 8)], width: 16, height: 16 },
    { otherNodes: 'magnifier', drawing: [fill(view.fill)] },
  ];
}

export const DRAGGING: Place = {
  section: 'Dragging and touch',
  type: 'GtkWindow',
  under: [],
  derived: true,
  parts: (window, target) => [...dropParts(window), ...dragParts(window, target), ...touchParts(window)],
};
