import { type PaintResources, Widget } from '../../paint/widget.js';
import type { Branch } from '../../theme/cascade.js';
import { textOn } from '../palette/ground.js';
import type { SeenColors } from '../palette/theme-colors.js';
import { seenColor } from '../palette/seen-color.js';
import { TREE_VIEW, rowDrawing, rowText } from './gtk/lists.js';
import { surface } from './gtk/windows.js';

/** The colours that a person sees in a plain window and in a list, which images and engines can set apart from its style's. */
export function seenColors(resources: PaintResources, root: Branch): SeenColors {
  const step = { type: 'GtkWindow' };
  const window = new Widget(resources, root.child(step), step);
  const view = window.child('GtkContainer', TREE_VIEW.type);
  const selection = rowDrawing(view, 'SELECTED', true);
  // A theme that sets only `bg[SELECTED]` means that, though its lists keep GTK's own blue.
  const setsSelection = view.style.colors.has('base[SELECTED]') || selection.some(({ kind }) => kind === 'nine-slice');
  return {
    'bg[NORMAL]': seenColor(surface(window, 'base'), window.bg('NORMAL')),
    'fg[NORMAL]': window.child('GtkContainer', 'GtkLabel').ink('NORMAL').color,
    'base[NORMAL]': seenColor(rowDrawing(view, 'NORMAL')),
    'text[NORMAL]': rowText(view, 'NORMAL').color,
    'base[ACTIVE]': seenColor(rowDrawing(view, 'SELECTED')),
    // With lists in another colour, the window's pair need never have been readable. Qt and Firefox write in it.
    'fg[SELECTED]': textOn(window.bg('SELECTED'), window.fg('SELECTED')),
    ...(setsSelection && { 'bg[SELECTED]': seenColor(selection), 'fg[SELECTED]': rowText(view, 'SELECTED').color }),
  };
}
