import { alpha, contrast } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { fill, ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import { CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { isTakenFor, seenColor } from '../../palette/seen-color.js';
import { dividerColor, faint, fitted, focusPart, labelText, plainText, themeIcon } from '../common.js';
import { expanderStates } from '../gtk/frames.js';
import { rowText, selectedRow } from '../gtk/lists.js';
import { type Lettering, type Part, type Place, type Target, on, per } from '../place.js';
import { groundParts } from './grounds.js';

const section = 'List boxes and sidebars';

const listsOf = (target: Target): string => per(target, 'list', 'list, listview, gridview');
const itemsOf = (target: Target): string => per(target, 'row, flowboxchild', 'row, flowboxchild, gridview > child');

const itemText = (view: Widget, state: State): Lettering => labelText(view.child('GtkListItem', 'GtkLabel'), state);

/** A row that holds widgets is a list item in GTK 1.2, which unlike a row of cells has the engine draw it. */
function selectedItem(view: Widget, hasFocus: boolean): Part {
  if (view.dialect !== 'gtk1') return selectedRow(view, hasFocus);
  const item = view.child('GtkListItem');
  const call = { detail: 'listitem', state: 'SELECTED', shadow: 'etched-out', width: 200, height: 22 } as const;
  const drawing = item.draw('flatBox', call);
  const [lit, shown] = [itemText(view, 'SELECTED'), seenColor(drawing, view.base('NORMAL'))];
  // Few programs had list items, so a theme can have missed that its image hides their text. Now every sidebar has them.
  const isHidden = contrast(lit.color, shown) < CONTRAST.listItem;
  return { drawing, text: isHidden ? plainText(view, textOn(shown, itemText(view, 'NORMAL').color)) : lit };
}

/** An outline for a selection that would not show: on the window that a flow box lies on, or on a list itself. */
function faintSelectionParts(view: Widget): Part[] {
  const palette = paletteOf(view);
  const { drawing = [] } = selectedItem(view, true);
  return Object.entries({ flowboxchild: palette.window, row: palette.view })
    .filter(([, ground]) => isTakenFor(seenColor(drawing, ground.fill), ground.fill))
    .map(([item, { accent }]) => ({
      otherNodes: `${item}:selected:not(:backdrop)`,
      css: { 'box-shadow': ['inset 0 0 0 2px', accent] },
    }));
}

/** List boxes, sidebars and GTK 4's list views take after a tree view. Their rows rarely hold the focus for long. */
function listParts(view: Widget, target: Target): Part[] {
  const each = (suffix: string): string => on(itemsOf(target), suffix);
  const inset = edges(2);
  const rule = ['1px solid', faint(view.text('NORMAL'))];
  const ground = [fill(view.base('NORMAL'))];
  const lists = listsOf(target);
  const plain = (otherNodes: string, text: Lettering): Part => ({ otherNodes, drawing: ground, text });
  const size = view.number('expander-size');
  const triangles = per(target, [], expanderStates({ otherNodes: 'treeexpander > expander' }, view, 'treeview', size));
  return [
    // A tree or an icon view has this class too, and a style of its own.
    { ...plain('.view', rowText(view, 'NORMAL')), kind: 'plain' },
    plain(lists, (view.dialect === 'gtk1' ? itemText : rowText)(view, 'NORMAL')),
    {
      otherNodes: per(target, 'list.frame, .view.frame', 'list.frame, listview.frame, .view.frame'),
      drawing: [...ground, ring(dividerColor(view))],
    },
    { otherNodes: each(''), inset, holdsLabels: 'enabled' },
    {
      otherNodes: on('row.activatable:not(:selected)', ':hover, .has-open-popup'),
      css: { 'background-color': alpha(view.base('SELECTED'), 0.12) },
    },
    { otherNodes: each(':selected'), ...selectedItem(view, true), inset },
    { otherNodes: each(':selected:backdrop'), ...selectedItem(view, false), inset },
    { otherNodes: '.sidebar row, .navigation-sidebar > row', css: { padding: '4px 6px' } },
    { otherNodes: '.sidebar-icon', margin: edges(4, 0) },
    { otherNodes: '.rich-list > row', css: { padding: '6px 10px' } },
    { otherNodes: '.separators > row:not(:last-child)', css: { 'border-bottom': rule } },
    focusPart({ otherNodes: each('') }, target, view, { detail: 'treeview' }),
    ...triangles.map((part) => ({ ...part, ...fitted(part.drawing ?? [], { width: size, height: size }, edges(2)) })),
    ...per(
      target,
      [],
      [
        { otherNodes: 'treeexpander > indent', width: size + 4 },
        { otherNodes: 'columnview > listview > row > cell', inset: edges(4, 0) },
        {
          otherNodes: 'columnview.column-separators > listview > row > cell:not(:first-child)',
          css: { 'border-left': rule },
        },
        { otherNodes: 'dropdown > button row.activatable:hover:not(:selected)', css: { background: 'none' } },
      ],
    ),
  ];
}

/** The tick on a picked thumbnail, and the cell that waits for a new shortcut. */
function cellParts(view: Widget): Part[] {
  const { accent } = paletteOf(view);
  const tick = '.view.content-view.check';
  const filled = { 'background-color': accent.fill, color: accent.text };
  return [
    { otherNodes: tick, css: { ...filled, 'background-image': 'none', 'min-width': '24px', 'min-height': '24px' } },
    { otherNodes: `${tick}:checked`, css: themeIcon('object-select-symbolic') },
    { otherNodes: 'acceleditor > label', css: filled },
  ];
}

/** A selection has other colours in a window without the focus, so it is two grounds. */
function listGrounds(holder: Widget, target: Target): Part[] {
  const view = holder.child('GtkContainer', 'GtkTreeView');
  const palette = paletteOf(view);
  const selections = [true, false].flatMap((hasFocus) => {
    const { drawing = [], text } = selectedItem(view, hasFocus);
    const name = hasFocus ? 'selected' : 'unfocused_selected';
    const ground = palette.ground(name, seenColor(drawing, palette.view.fill), text?.color ?? palette.view.text);
    return groundParts(
      hasFocus ? ':selected:not(:backdrop)' : ':selected:backdrop',
      ground,
      holder,
      target,
      'selection',
    );
  });
  return [
    ...groundParts(per(target, '.view, list', '.view, list, listview'), palette.view, holder, target, 'view'),
    ...selections,
    ...faintSelectionParts(view),
    ...cellParts(view),
  ];
}

export const LIST_BOX: Place = { section, type: 'GtkTreeView', derived: true, parts: listParts };

/** A list box is no tree view to the theme, so its buttons are a window's, and not drawn as a column's header. */
export const LIST_GROUNDS: Place = { section, type: 'GtkWindow', under: [], derived: true, parts: listGrounds };
