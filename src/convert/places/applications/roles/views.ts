import { alpha, mix } from '../../../../gtk/color.js';
import { fill, ring } from '../../../../paint/drawing.js';
import type { Widget } from '../../../../paint/widget.js';
import { edges } from '../../../../paint/geometry.js';
import { seenColor } from '../../../palette/seen-color.js';
import { cellText, dividerColor, plainText } from '../../common.js';
import { frameOfScroller } from '../../gtk/frames.js';
import { rowDrawing, rowText } from '../../gtk/lists.js';
import { type Nodes, type Part, allAs, at } from '../../place.js';
import { selection } from '../../gtk/windows.js';
import { textIn } from './plain.js';

/** It is drawn with a copy of the view's node, which the rules for the view match too. */
export const rubberBand = (nodes: Nodes, view: Widget): Part => ({
  ...at(nodes, '.rubberband'),
  drawing: [fill(alpha(view.base('SELECTED'), 0.25)), ring(view.base('SELECTED'))],
});

export const iconView = (nodes: Nodes, view: Widget): Part[] => [
  { ...nodes, drawing: [fill(view.base('NORMAL'))], text: cellText(view, 'NORMAL') },
  { ...at(nodes, ':selected'), drawing: [fill(view.base('SELECTED'))], text: cellText(view, 'SELECTED') },
  rubberBand(nodes, view),
];

/** A tree view that has become a list box. */
export const list = (nodes: Nodes, view: Widget): Part[] => [
  { ...nodes, drawing: [fill(seenColor(rowDrawing(view, 'NORMAL')))], text: rowText(view, 'NORMAL') },
  { ...at(nodes, ' > row:selected'), drawing: rowDrawing(view, 'SELECTED', true), text: rowText(view, 'SELECTED') },
];

/** Of two views side by side, the one that does not have the focus. */
export const inactiveView = (nodes: Nodes, view: Widget): Part[] => [
  {
    ...nodes,
    asOverride: 'own-layout',
    css: { 'background-color': mix(view.base('NORMAL'), view.text('NORMAL'), 0.08) },
  },
];

/** A caret's colour is inherited, so in a box that the application colours itself it would be that of the window's text. */
export const caret = (nodes: Nodes): Part[] => [{ ...nodes, css: { 'caret-color': 'currentColor' } }];

/** Where a file's name is edited under its icon. */
export const renameBox = (nodes: Nodes, view: Widget): Part[] =>
  allAs({ asOverride: 'own-layout' }, [
    {
      ...nodes,
      drawing: [fill(view.base('NORMAL')), ring(view.base('SELECTED'))],
      text: plainText(view, view.text('NORMAL')),
    },
    ...caret(nodes),
    { ...at(nodes, ':selected'), ...selection(view, 'SELECTED') },
  ]);

/** A status bar that lies over a corner of a view. */
export const floatingBar = (nodes: Nodes, bar: Widget): Part[] => [
  {
    ...nodes,
    asOverride: 'own-layout',
    drawing: [fill(bar.seen('bg', 'NORMAL')), ring(dividerColor(bar))],
    inset: edges(1),
    text: textIn(bar),
  },
];

export const scroller = (nodes: Nodes, window: Widget): Part[] => [
  { ...at(nodes, '.frame'), ...frameOfScroller(window) },
];
