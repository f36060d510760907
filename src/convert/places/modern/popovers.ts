import { fill, ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { CONTENT_SIZE, NO_INSET, dividerColor, labelText, themeIcon } from '../common.js';
import { itemParts } from '../gtk/menus.js';
import { type Part, type Place, type Target, per } from '../place.js';

const section = 'Popovers';

function sheetParts(window: Widget, target: Target): Part[] {
  const text = labelText(window.child('GtkContainer', 'GtkLabel'), 'NORMAL');
  const sheet: Part = { drawing: [fill(window.bg('NORMAL')), ring(dividerColor(window))], text };
  return [
    ...per<Part[]>(
      target,
      [{ otherNodes: 'popover.background', ...sheet, inset: edges(3) }],
      [
        { otherNodes: 'popover.background', asOverride: 'exception', drawing: [], inset: NO_INSET },
        // libadwaita spreads this node over the whole window, and the dialog that one sees is a sheet within it.
        {
          otherNodes: 'dialog-host > dialog.background, dialog-host > dialog.view',
          asOverride: 'exception',
          drawing: [],
        },
        { otherNodes: 'popover > contents', ...sheet, inset: edges(6) },
        { otherNodes: 'popover > arrow', ...sheet },
      ],
    ),
    { otherNodes: 'popover.background', holdsLabels: 'enabled' },
    { otherNodes: 'popover viewport', drawing: [] },
  ];
}

const GTK4_ITEMS: Part[] = [
  { otherNodes: 'modelbutton', css: { 'border-spacing': '4px' } },
  { otherNodes: 'modelbutton accelerator', margin: edges(8, 0) },
  { otherNodes: 'popover.menu box.inline-buttons, popover.menu box.circular-buttons', inset: edges(6, 2) },
  { otherNodes: 'popover.menu label.title', inset: edges(6, 3), css: { 'font-weight': 'bold' } },
  { otherNodes: 'popover.entry-completion > contents', inset: edges(1) },
  { otherNodes: '.dropdown-searchbar', inset: edges(4) },
];

/** Outside a menu an item lies on the window's colours, so it has a text colour of its own only when it is lit. */
function modelButtonParts(menu: Widget, target: Target): Part[] {
  const [rest, lit] = itemParts({ otherNodes: 'modelbutton' }, ':hover', menu.child('GtkMenuItem')) as [Part, Part];
  const arrows = (['left', 'right'] as const).map((side): Part => ({
    otherNodes: `modelbutton arrow.${side}`,
    width: CONTENT_SIZE,
    height: CONTENT_SIZE,
    css: themeIcon(side),
  }));
  return [{ ...rest, text: undefined, holdsLabels: 'enabled' }, lit, ...arrows, ...per(target, [], GTK4_ITEMS)];
}

export const POPOVERS: Place[] = [
  { section, type: 'GtkWindow', under: [], derived: true, parts: sheetParts },
  { section, type: 'GtkMenu', under: ['GtkWindow'], derived: true, parts: modelButtonParts },
];
