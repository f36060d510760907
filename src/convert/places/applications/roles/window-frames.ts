import type { State } from '../../../../gtk/states.js';
import type { Widget } from '../../../../paint/widget.js';
import { type Nodes, type Part, at } from '../../place.js';

/** A window manager takes two plain colours for each state, and draws its frames from them. */
const colorsIn = (window: Widget, state: State): Part => ({
  css: { 'background-color': window.seen('bg', state), color: window.seen('fg', state) },
});

/** The colours for the frames of the active window, and of the others. */
export const frameStates = (nodes: Nodes, window: Widget): Part[] => [
  { ...at(nodes, ':selected'), ...colorsIn(window, 'SELECTED') },
  { ...at(nodes, ':disabled'), ...colorsIn(window, 'INSENSITIVE') },
];

export const frameColors = (nodes: Nodes, window: Widget): Part[] => [
  { ...nodes, ...colorsIn(window, 'NORMAL') },
  ...frameStates(nodes, window),
];
