import { fill } from '../../paint/drawing.js';
import type { Widget } from '../../paint/widget.js';
import { labelText } from '../places/common.js';
import { PUSH_STATES } from '../places/gtk/buttons.js';
import { selectedRow } from '../places/gtk/lists.js';
import { NOTEBOOK } from '../places/gtk/notebooks.js';
import { SPIN_BUTTONS } from '../places/gtk/spin-buttons.js';
import { WINDOW } from '../places/gtk/windows.js';
import type { Part, Place } from '../places/place.js';
import { LIST_BOX } from '../places/today/lists.js';

/** Nodes that our own themes leave alone. The theme underneath styles them, so an override has to as well. */
export const EXTRA_PARTS = new Map<Place, (widget: Widget) => Part[]>([
  [
    WINDOW,
    // Adwaita resets the font for the menu of an entry or a text view.
    (window) => {
      const text = labelText(window.child('GtkContainer', 'GtkLabel'), 'NORMAL');
      return [{ also: '.context-menu', text, isRoot: true, blendsIn: true }];
    },
  ],
  [
    SPIN_BUTTONS,
    (spin) => [
      ...PUSH_STATES.map(({ suffix, state }) => ({
        selector: `spinbutton > button${suffix}`,
        drawing: [fill(spin.bg(state))],
        css: { color: spin.fg(state) },
      })),
      { selector: 'spinbutton', drawing: [fill(spin.base('NORMAL'))] },
      { selector: 'spinbutton:disabled', drawing: [fill(spin.base('INSENSITIVE'))] },
    ],
  ],
  [NOTEBOOK, (notebook) => [{ selector: 'notebook > header', drawing: [fill(notebook.parentBg)] }]],
  [
    LIST_BOX,
    // A view draws its selection and its cells with its own node.
    (view) => [
      { also: '.view:selected', ...selectedRow(view, true) },
      { also: '.view.progressbar', drawing: [fill(view.bg('SELECTED'))] },
    ],
  ],
]);
