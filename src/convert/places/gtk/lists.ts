import { alpha, mix } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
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

function treeParts(view: Widget, target: Target): Part[] {
  const own = 'treeview.view';
  const names = ['expander-size', 'horizontal-separator', 'vertical-separator', 'grid-line-width', 'tree-line-width'];
  const properties = Object.fromEntries(
    names.map((name) => [`-GtkTreeView-${name}`, String(Math.max(0, view.number(name)))]),
  );
  const lines = {
    'border-left-color': mix(view.text('NORMAL'), view.base('NORMAL'), 0.5),
    'border-top-color': faint(view.text('NORMAL')),
  };
  const size = view.number('expander-size');
  // GTK stretches the triangle over the height of the row, so it is drawn in a box as high as a row of text.
  const box = { width: size, height: Math.max(size, lineHeight(view) + 2 * CELL_PADDING) };
  const triangles = expanderStates({ selector: `${own}.expander` }, view, 'treeview', size).map(
    ({ drawing, ...part }) => ({
      ...part,
      icon: drawing && { drawing, ...box },
      ...per(target, {}, { width: size, height: size }),
    }),
  );
  const withFocus = `treeview${per(target, ':focus', ':focus-within')} > ${own}:selected, ${own}:selected:focus`;
  return [
    { selector: own, ...row(view, 'NORMAL'), css: { ...lines, ...per(target, properties, {}) } },
    { selector: `${own}:disabled`, ...row(view, 'INSENSITIVE') },
    { selector: `${own}:selected`, ...selectedRow(view, false) },
    { selector: withFocus, ...selectedRow(view, true) },
    ...triangles,
    focusPart({ selector: own }, target, view, { detail: 'treeview' }),
    ...headerParts(
      { selector: `${own} > header > button`, otherNodes: per(target, undefined, 'columnview > header > button') },
      view,
      target,
    ),
  ];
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
    return indicatorParts(view, { kind, detail: kind === 'check' ? 'cellcheck' : 'cellradio', size: 13, states });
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
