import { mix } from '../../../../gtk/color.js';
import { fill, ring } from '../../../../paint/drawing.js';
import type { Widget } from '../../../../paint/widget.js';
import { seenColor } from '../../../palette/seen-color.js';
import { cellText, plainText } from '../../common.js';
import { frameOfScroller } from '../../gtk/frames.js';
import { rowDrawing, rowText } from '../../gtk/lists.js';
import { type Nodes, type Part, at } from '../../place.js';
import { selection } from '../../gtk/windows.js';

export const iconView = (nodes: Nodes, view: Widget): Part[] => [
  { ...nodes, drawing: [fill(view.base('NORMAL'))], text: cellText(view, 'NORMAL') },
  { ...at(nodes, ':selected'), drawing: [fill(view.base('SELECTED'))], text: cellText(view, 'SELECTED') },
];

/** A tree view that has become a list box. */
export const list = (nodes: Nodes, view: Widget): Part[] => [
  { ...nodes, drawing: [fill(seenColor(rowDrawing(view, 'NORMAL')))], text: rowText(view, 'NORMAL') },
  { ...at(nodes, ' > row:selected'), drawing: rowDrawing(view, 'SELECTED', true), text: rowText(view, 'SELECTED') },
];

/** Of two views side by side, the one that does not have the focus. */
export const inactiveView = (nodes: Nodes, view: Widget): Part[] => [
  { ...nodes, css: { 'background-color': mix(view.base('NORMAL'), view.text('NORMAL'), 0.08) } },
];

/** Where a file's name is edited under its icon. */
export const renameBox = (nodes: Nodes, view: Widget): Part[] => [
  {
    ...nodes,
    drawing: [fill(view.base('NORMAL')), ring(view.base('SELECTED'))],
    text: plainText(view, view.text('NORMAL')),
  },
  { ...at(nodes, ':selected'), ...selection(view, 'SELECTED') },
];

export const scroller = (nodes: Nodes, window: Widget): Part[] => [
  { ...at(nodes, '.frame'), ...frameOfScroller(window) },
];
