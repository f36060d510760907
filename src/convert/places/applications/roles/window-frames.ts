import type { State } from '../../../../gtk/states.js';
import type { Widget } from '../../../../paint/widget.js';
import { type Nodes, type Part, at } from '../../place.js';

/** A window manager takes two plain colours for each state, and draws its frames from them. */
const colorsIn = (window: Widget, state: State): Part => ({
  css: { 'background-color': window.seen('bg', state), color: window.seen('fg', state) },
});

export const activeFrame = (nodes: Nodes, window: Widget): Part[] => [
  { ...at(nodes, ':selected'), ...colorsIn(window, 'SELECTED') },
];

export const frameColors = (nodes: Nodes, window: Widget): Part[] => [
  { ...nodes, ...colorsIn(window, 'NORMAL') },
  ...activeFrame(nodes, window),
  { ...at(nodes, ':disabled'), ...colorsIn(window, 'INSENSITIVE') },
];
