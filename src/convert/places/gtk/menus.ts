import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, ring, within } from '../../../paint/drawing.js';
import { type Edges, addEdges, area, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { edgeList } from '../../css/text.js';
import { INDICATOR_NODES, indicatorParts } from './checks.js';
import {
  ARROW_ICONS,
  CONTENT_SIZE,
  NO_INSET,
  cellText,
  dividerColor,
  fitted,
  fittedInRow,
  labelText,
  lineHeight,
  shadowOf,
  themeIcon,
} from '../common.js';
import { type Lettering, type Nodes, type Part, type Place, type Target, at, per } from '../place.js';
import { separatorDrawing, separatorSize } from './separators.js';

const section = 'Menus';

const itemInset = (item: Widget): Edges => addEdges(item.thickness, edges(item.number('horizontal-padding'), 0));

const highlightOf = (item: Widget): Drawing =>
  item.draw('box', {
    detail: 'menuitem',
    state: 'PRELIGHT',
    shadow: shadowOf(item, 'selected-shadow-type'),
    width: 120,
    height: 24,
  });

export function itemParts(
  nodes: Nodes,
  lit: string,
  item: Widget,
  text = (state: State): Lettering => labelText(item.child('GtkAccelLabel'), state),
  inset = itemInset(item),
): Part[] {
  return [
    {
      ...nodes,
      drawing: [],
      inset,
      height: inset.top + inset.bottom + CONTENT_SIZE,
      text: text('NORMAL'),
      holdsLabels: 'all',
    },
    { ...at(nodes, lit), drawing: highlightOf(item), inset, text: text('PRELIGHT') },
    { ...at(nodes, ':disabled'), drawing: [], inset, text: text('INSENSITIVE') },
  ];
}

/** Between the items of a menu bar. */
const GTK1_ITEM_GAP = 6;

function menuBarParts(bar: Widget, target: Target): Part[] {
  const items = per(target, 'menubar > menuitem', 'menubar > item');
  const shadow = shadowOf(bar);
  const call = { detail: 'menubar', shadow, width: 400, height: 26 };
  const [item, padding] = [bar.child('GtkMenuItem'), bar.number('internal-padding')];
  // GTK 2 gives the padding above and below to the items, so an open one reaches the bar's edge. Another theme's
  // items have a padding of their own, which an override must not replace.
  const inItems = bar.dialect === 'gtk1' || bar.resources.overridesOnly ? 0 : padding;
  const inset = addEdges(shadow === 'none' ? NO_INSET : bar.thickness, edges(padding, padding - inItems));
  const tallItem = addEdges(itemInset(item), edges(0, inItems));
  return [
    {
      selector: 'menubar',
      asOverride: 'growth-only',
      drawing: [...bar.draw('background', call), ...bar.draw('box', call)],
      inset,
      // Chromium writes the titles of its tabs in the bar's own colour.
      text: labelText(item.child('GtkAccelLabel'), 'NORMAL'),
      blendsIn: true,
    },
    ...itemParts({ selector: items }, per(target, ':hover', ':selected'), item, undefined, tallItem),
    ...(bar.dialect === 'gtk1'
      ? [{ selector: items, asOverride: 'own-layout', margin: { right: GTK1_ITEM_GAP } } as const]
      : []),
  ];
}

function sheet(menu: Widget, target: Target): Part {
  const call = { detail: 'menu', shadow: 'out', width: 150, height: 200 } as const;
  const inset = addEdges(menu.thickness, edges(menu.number('horizontal-padding'), menu.number('vertical-padding')));
  // GTK 3 places a menu's items by its padding alone, as if it had no border.
  const css = per(target, { padding: edgeList(inset) }, {});
  return { drawing: [...menu.draw('background', call), ...menu.draw('box', call)], inset, css };
}

/** GTK 3 has menus of both kinds; in GTK 4 each is a popover. */
const itemNodes = (target: Target): Nodes => ({
  selector: per(target, 'menu > menuitem', undefined),
  otherNodes: 'popover.menu modelbutton',
});
const litState = (target: Target): string => per(target, ':hover', ':selected');

function separatorPart(menu: Widget, target: Target): Part {
  const item = menu.child('GtkSeparatorMenuItem');
  const [size, { ythickness }] = [separatorSize(item, 'horizontal'), item];
  // In GTK 1.2 it is an empty item, with a line along its top.
  const isBare = menu.dialect === 'gtk1';
  const height = Math.max(1, isBare ? 2 * ythickness : 3 * ythickness + size);
  const top = (height - ythickness - (item.flag('wide-separators') ? size : 0)) >> 1;
  const { left, right } = itemInset(item);
  const drawing = within(
    area(isBare ? {} : { top, left, right }),
    separatorDrawing(item, 'horizontal', 'NORMAL', 'menuitem'),
  );
  return {
    selector: per(target, 'menu > separator', undefined),
    otherNodes: 'popover.menu separator.horizontal',
    ...fitted(drawing, { height }),
    inset: NO_INSET,
  };
}

/** Engines draw past the mark's box, into the room above and below it. */
const GTK1_MARK_MARGIN = { left: -1, right: 5, top: 3, bottom: 3 };

/** GTK 2 takes this from `toggle-spacing`, and puts it before the mark. */
const MARK_INDENT = 2;
/** What GTK 4 itself puts between the mark and the label. */
const GTK4_MARK_GAP = 4;

function markParts(menu: Widget, target: Target): Part[] {
  const items = itemNodes(target);
  return (['check', 'option'] as const).flatMap((kind) => {
    const item = menu.child(kind === 'check' ? 'GtkCheckMenuItem' : 'GtkRadioMenuItem');
    const node = ` ${INDICATOR_NODES[kind]}`;
    const states = [
      [at(items, node), 'NORMAL'],
      [at(items, litState(target) + node), 'PRELIGHT'],
      [at(items, `:disabled${node}`), 'INSENSITIVE'],
    ] as const;
    const right = Math.max(0, item.number('toggle-spacing') - MARK_INDENT - per(target, 0, GTK4_MARK_GAP));
    const margin = menu.dialect === 'gtk1' ? GTK1_MARK_MARGIN : { left: MARK_INDENT, right };
    return indicatorParts(item, {
      kind,
      detail: kind,
      size: item.number('indicator-size'),
      margin,
      states,
      ink: (state) => item.fg(state),
    });
  });
}

function submenuArrowSize(item: Widget): number {
  if (item.dialect === 'gtk1') return item.number('arrow-size');
  return Math.max(1, Math.trunc(lineHeight(item.child('GtkAccelLabel')) * item.number('arrow-scaling')));
}

function arrowParts(item: Widget, target: Target): Part[] {
  const size = submenuArrowSize(item);
  const states = [
    ['', 'NORMAL', 'out'],
    [litState(target), 'PRELIGHT', 'in'],
    [':disabled', 'INSENSITIVE', 'out'],
  ] as const;
  const square = { width: size, height: size };
  return (['right', 'left'] as const).flatMap((side) =>
    states.map(([suffix, state, shadow]): Part => ({
      // The class names the side that the arrow is on, in both directions of text.
      ...at(itemNodes(target), `${suffix} arrow.${side}`),
      ...fittedInRow(item.draw('arrow', { detail: 'menuitem', state, shadow, side, ...square }), square, {
        [side === 'right' ? 'left' : 'right']: item.number('arrow-spacing'),
        // GTK 2 lets the arrow into the item's frame.
        [side]: item.dialect === 'gtk1' ? 0 : -item.xthickness,
      }),
      standIn: { icon: ARROW_ICONS[side], color: item.fg(state), drawing: [] },
    })),
  );
}

/** GTK 3 draws a popover and its arrow as one outline, from a plain fill and a border. */
const plainSheet = (menu: Widget): Part => ({
  drawing: [fill(menu.bg('NORMAL')), ring(dividerColor(menu))],
  inset: edges(1),
});

function menuParts(menu: Widget, target: Target): Part[] {
  const item = menu.child('GtkMenuItem');
  const text = labelText(item.child('GtkAccelLabel'), 'NORMAL');
  const scrollArrows = (['top', 'bottom'] as const).map((side): Part => ({
    selector: `menu > arrow.${side}`,
    drawing: [fill(menu.bg('NORMAL'))],
    height: menu.number('scroll-arrow-vlength'),
    css: themeIcon(side),
  }));
  const sheets: Part[] = per(
    target,
    [
      { selector: 'menu', ...sheet(menu, target), text },
      { otherNodes: 'popover.background.menu', ...plainSheet(menu), text },
      ...scrollArrows,
    ],
    [
      { otherNodes: 'popover.menu > contents', ...sheet(menu, target), text },
      { otherNodes: 'popover.menu > arrow', ...plainSheet(menu) },
    ],
  );
  return [
    ...sheets,
    ...itemParts(itemNodes(target), litState(target), item),
    separatorPart(menu, target),
    ...markParts(menu, target),
    ...arrowParts(item, target),
  ];
}

/** A combo box's list is a menu whose items hold cells, which draw in the `text` colours. */
function comboMenuParts(menu: Widget, target: Target): Part[] {
  const item = menu.child('GtkMenuItem');
  const text =
    menu.dialect === 'gtk1' ? undefined : (state: State): Lettering => cellText(item.child('GtkCellView'), state);
  if (target === 'gtk3')
    return [
      { otherNodes: 'combobox menu', ...sheet(menu, target) },
      ...itemParts({ otherNodes: 'combobox menu > menuitem' }, ':hover', item, text),
    ];
  return [
    { otherNodes: 'combobox popover.menu > contents, dropdown popover.menu > contents', ...sheet(menu, target) },
    { otherNodes: 'dropdown popover.menu listview', drawing: [] },
    ...itemParts({ otherNodes: 'combobox popover.menu modelbutton' }, ':hover, :selected', item, text),
    ...itemParts({ otherNodes: 'dropdown popover.menu listview > row' }, ':hover, :selected', item, text),
  ];
}

export const MENUS: Place[] = [
  { section, type: 'GtkMenuBar', parts: menuBarParts },
  { section, type: 'GtkMenu', under: ['GtkWindow'], parts: menuParts },
  { section, type: 'GtkMenu', name: 'gtk-combobox-popup-menu', under: ['GtkWindow'], parts: comboMenuParts },
];
