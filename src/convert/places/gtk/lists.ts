import { alpha, mix } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, ring, within } from '../../../paint/drawing.js';
import { area, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import { PUSH_STATES, buttonParts } from './buttons.js';
import { INDICATOR_NODES, indicatorParts } from './checks.js';
import {
  CONTENT_SIZE,
  NO_INSET,
  cellText,
  dividerColor,
  faint,
  focusPart,
  labelText,
  lineHeight,
  plainText,
  themeIcon,
  trimmed,
} from '../common.js';
import { expanderStates } from './frames.js';
import { type Lettering, type Nodes, type Part, type Place, type Target, at, per } from '../place.js';

const section = 'Lists and trees';
const CELL_PADDING = 2;

export function rowDrawing(view: Widget, state: State, hasFocus = false): Drawing {
  const ground = view.base(state === 'INSENSITIVE' ? state : 'NORMAL');
  return [
    fill(ground),
    ...view.draw('flatBox', { detail: 'cell_even', state, focused: hasFocus, width: 200, height: 22 }),
  ];
}

/** GTK 1.2's lists draw their text past the engine. */
export const rowText = (view: Widget, state: State): Lettering =>
  view.dialect === 'gtk1' ? plainText(view, view.text(state)) : cellText(view, state);

const row = (view: Widget, state: State): Part => ({
  drawing: rowDrawing(view, state),
  inset: NO_INSET,
  text: rowText(view, state),
});

export const selectedRow = (view: Widget, hasFocus: boolean): Part => ({
  drawing: rowDrawing(view, 'SELECTED', hasFocus),
  inset: NO_INSET,
  text: rowText(view, hasFocus ? 'SELECTED' : 'ACTIVE'),
});

function headerParts(nodes: Nodes, view: Widget, target: Target): Part[] {
  const button = view.child('GtkButton');
  const label =
    view.dialect === 'gtk1'
      ? button.child('GtkAlignment', 'GtkLabel')
      : button.child('GtkHBox', 'GtkAlignment', 'GtkLabel');
  const text = (state: State): Lettering => labelText(label, state);
  const last = at(nodes, ':last-child:not(:hover):not(:active):not(:disabled)');
  const [lastAtRest] = buttonParts(last, button, target, { text, call: { last: true } });
  return [
    ...buttonParts(nodes, button, target, { states: PUSH_STATES, text }),
    { ...lastAtRest, holdsLabels: undefined },
  ];
}

/** GTK 2 indents each level by this much more than the expander's size. */
const EXPANDER_PADDING = 4;
const GTK4_COLUMN_GAP = 4;

/** GTK 3's style properties that give GTK 2's layout. GTK 4 has only the expander's size, and gaps of its own. */
function treeMetrics(view: Widget, target: Target): Record<string, number> {
  const size = (name: string): number => Math.max(0, view.number(name));
  // GTK 2 keeps room for the focus line around each cell.
  const focus = view.dialect === 'gtk1' ? 0 : 2 * size('focus-line-width');
  const gap = per(target, size('horizontal-separator') + focus, GTK4_COLUMN_GAP);
  return {
    // Later versions indent each level by half of the gap more than this.
    'expander-size': size('expander-size') + Math.max(0, EXPANDER_PADDING - (gap >> 1)),
    'horizontal-separator': gap,
    'vertical-separator': size('vertical-separator') + focus,
    'grid-line-width': size('grid-line-width'),
    'tree-line-width': size('tree-line-width'),
  };
}

function expanderParts(view: Widget, target: Target): Part[] {
  const size = view.number('expander-size');
  const { 'expander-size': width = size, 'horizontal-separator': gap = 0 } = treeMetrics(view, target);
  // GTK stretches the triangle over the height of the row, so it is drawn in a box as high as a row of text.
  const row = Math.max(width, lineHeight(view) + 2 * CELL_PADDING);
  // GTK 3 drops the top pixel if one side is odd and the other even. GTK 4 adds one to the width.
  const dropped = per(target, (row + width) % 2, 0);
  const box = { width: width + per(target, 0, 1), height: row - dropped };
  // GTK 2 draws it one pixel from the start of its level. Later versions centre it after half of the gap.
  const x = 1 - (gap >> 1) + ((size - box.width) >> 1);
  const y = (row >> 1) - (size >> 1) - dropped + ((size - box.height) >> 1);
  const css = { '-gtk-icon-transform': x || y ? `translate(${px(x)}, ${px(y)})` : 'none' };
  return expanderStates({ selector: 'treeview.view.expander' }, view, 'treeview', size).map(({ drawing, ...part }) => ({
    ...part,
    icon: drawing && { drawing: within(area({ width: size, height: size }), drawing), ...box },
    css,
    ...per(target, {}, { width, height: width }),
  }));
}

function treeParts(view: Widget, target: Target): Part[] {
  const own = 'treeview.view';
  const properties = Object.fromEntries(
    Object.entries(treeMetrics(view, 'gtk3')).map(([name, size]) => [`-GtkTreeView-${name}`, String(size)]),
  );
  const lines = {
    'border-left-color': mix(view.text('NORMAL'), view.base('NORMAL'), 0.5),
    'border-top-color': faint(view.text('NORMAL')),
  };
  const withFocus = `treeview${per(target, ':focus', ':focus-within')} > ${own}:selected, ${own}:selected:focus`;
  return [
    { selector: own, ...row(view, 'NORMAL'), css: { ...lines, ...per(target, properties, {}) } },
    { selector: `${own}:disabled`, ...row(view, 'INSENSITIVE') },
    { selector: `${own}:selected`, ...selectedRow(view, false) },
    { selector: withFocus, ...selectedRow(view, true) },
    ...expanderParts(view, target),
    focusPart({ selector: own }, target, view, { detail: 'treeview' }),
    ...headerParts(
      {
        selector: `${own} > header > button`,
        otherNodes: per(target, undefined, 'columnview > header > button'),
        kind: 'inner',
      },
      view,
      target,
    ),
  ];
}

const TOGGLE_SIZE = 13;

/** A cell centres its mark and ignores margins, so a picture that is larger than the box needs as much room on both sides. */
function inCell(part: Part, target: Target): Part {
  const { drawing = [], width = 0, height = 0 } = part;
  const gap = { ...NO_INSET, left: (TOGGLE_SIZE - width) % 2, top: (TOGGLE_SIZE - height) % 2 };
  // GTK 4 makes the cell as large as its icon would be.
  const css = target === 'gtk4' && width > TOGGLE_SIZE ? { '-gtk-icon-size': px(width - gap.left) } : undefined;
  return { ...part, ...trimmed(drawing, part, gap), margin: NO_INSET, css };
}

/** What cell renderers draw, and the line that shows where a row would be dropped. */
function cellParts(view: Widget, target: Target): Part[] {
  const own = 'treeview.view';
  const marks = (['check', 'option'] as const).flatMap((kind) => {
    // GTK 4 draws it with a renamed copy of the view's own node.
    const node = per(target, `${own} ${INDICATOR_NODES[kind]}`, `${INDICATOR_NODES[kind]}.view`);
    const states = [
      [{ otherNodes: node }, 'NORMAL'],
      [{ otherNodes: `${node}:disabled` }, 'INSENSITIVE'],
    ] as const;
    const detail = kind === 'check' ? 'cellcheck' : 'cellradio';
    return indicatorParts(view, { kind, detail, size: TOGGLE_SIZE, states }).map((part) => inCell(part, target));
  });
  const drop = per(target, `${own}:drop(active)`, `${own} > dndtarget:drop(active)`);
  const bar = (state: 'NORMAL' | 'SELECTED'): Drawing => [fill(view.bg(state)), ring(dividerColor(view))];
  return [
    ...marks,
    {
      otherNodes: `${own}.trough, ${own}.trough:selected`,
      drawing: bar('NORMAL'),
      text: plainText(view, view.fg('NORMAL')),
    },
    {
      otherNodes: `${own}.progressbar, ${own}.progressbar:selected`,
      drawing: bar('SELECTED'),
      text: plainText(view, view.fg('SELECTED')),
    },
    { otherNodes: `${own}.separator`, asOverride: 'own-layout', height: 2, css: { color: dividerColor(view) } },
    { otherNodes: drop, css: { border: ['1px solid', view.text('NORMAL')] } },
    { otherNodes: `${drop}.after`, css: { 'border-top-style': 'none' } },
    { otherNodes: `${drop}.before`, css: { 'border-bottom-style': 'none' } },
    ...per(
      target,
      [],
      (['ascending', 'descending'] as const).map((order): Part => ({
        otherNodes: `sort-indicator.${order}`,
        width: CONTENT_SIZE,
        height: CONTENT_SIZE,
        css: themeIcon(order === 'ascending' ? 'bottom' : 'top'),
      })),
    ),
  ];
}

function iconViewParts(view: Widget, target: Target): Part[] {
  const band = view.colorProperty('selection-box-color') ?? view.base('SELECTED');
  const opacity = view.number('selection-box-alpha') / 255;
  return [
    { selector: 'iconview.view', drawing: [fill(view.base('NORMAL'))], text: rowText(view, 'NORMAL') },
    {
      selector: 'iconview.view:selected',
      otherNodes: per(target, '.view:selected', undefined),
      drawing: [fill(view.base('SELECTED'))],
      text: cellText(view, 'SELECTED'),
    },
    { otherNodes: 'rubberband, .rubberband', drawing: [fill(alpha(band, opacity)), ring(band)] },
    focusPart({ selector: 'iconview.view' }, target, view, { detail: 'icon_view' }),
  ];
}

function calendarParts(calendar: Widget, target: Target): Part[] {
  const day = (gtk3: string, gtk4: string): string => per(target, `calendar${gtk3}`, `calendar > grid > label${gtk4}`);
  const marked = (state: 'SELECTED' | 'ACTIVE'): Part['css'] => ({
    'background-color': calendar.base(state),
    color: calendar.text(state),
  });
  const frame = calendar.draw('shadow', { detail: 'calendar', shadow: 'in', width: 200, height: 160 });
  const header = [fill(calendar.bg('NORMAL')), ring({ bottom: dividerColor(calendar) })];
  const plain = { drawing: [], text: plainText(calendar, calendar.fg('NORMAL')) };
  return [
    {
      selector: 'calendar.view, calendar',
      drawing: [fill(calendar.base('NORMAL')), ...frame],
      inset: calendar.thickness,
      text: plainText(calendar, calendar.text('NORMAL')),
    },
    { selector: per(target, 'calendar.header', 'calendar > header'), ...plain, drawing: header },
    ...per<Part[]>(
      target,
      [{ selector: 'calendar.button', ...plain }],
      [{ selector: day('', ''), inset: edges(4, 2) }],
    ),
    { selector: 'calendar', holdsLabels: 'enabled' },
    {
      selector: day(':indeterminate', '.other-month'),
      css: { color: mix(calendar.text('NORMAL'), calendar.base('NORMAL'), 0.5) },
    },
    ...[day('.highlight', '.day-name'), day(':selected', ':selected')].map((selector) => ({
      selector,
      drawing: per(target, [], undefined),
      css: marked('SELECTED'),
    })),
    ...per(target, [], [{ selector: day('', '.today'), css: { 'text-decoration-line': 'underline' } }]),
  ];
}

export const TREE_VIEW: Place = { section, type: 'GtkTreeView', parts: treeParts };
export const LISTS: Place[] = [
  { section, type: 'GtkIconView', parts: iconViewParts },
  TREE_VIEW,
  { section, type: 'GtkTreeView', derived: true, parts: cellParts },
  { section: 'Calendars', type: 'GtkCalendar', parts: calendarParts },
];
