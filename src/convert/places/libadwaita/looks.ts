import { BLACK, type Color, alpha, contrast, mix } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { fill } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import { AT_REST, buttonDrawing, buttonInset } from '../gtk/buttons.js';
import { dividerColor, faint, labelText } from '../common.js';
import { type Part, on } from '../place.js';

type Css = NonNullable<Part['css']>;

/** These nodes never carry a GTK 2 widget's name. */
type Look = Part & { also: string };

/** Larger corners would cut into a row's text. */
const MOST_RADIUS = 6;

/** Whatever GTK 2 never had is as round as the theme's buttons. */
function radiusOf(window: Widget): string {
  const drawing = buttonDrawing(window.child('GtkContainer', 'GtkButton'), { shadow: 'out' });
  const corners = drawing.find((shape) => shape.radius)?.radius ?? [0];
  return px(Math.min(MOST_RADIUS, Math.max(...corners)));
}

const VISIBLE_CONTRAST = 1.3;

/** On a dark window, the usual divider can be as dark as the window. */
function lineOf(window: Widget): Color {
  const [usual, ground] = [dividerColor(window), window.seen('bg', 'NORMAL')];
  return contrast(usual, ground) >= VISIBLE_CONTRAST ? usual : mix(ground, window.seen('fg', 'NORMAL'), 0.2);
}

const flat = (ground: Color, ink: Color): Css => ({ background: ground, color: ink, 'text-shadow': 'none' });

const plainOf = (window: Widget): Css => flat(window.seen('bg', 'NORMAL'), window.seen('fg', 'NORMAL'));

const selectedOf = (window: Widget): Css => flat(window.seen('bg', 'SELECTED'), window.seen('fg', 'SELECTED'));

/** A sheet over the window's content, with a line around it and a shadow. */
const floating = (window: Widget): Css => ({
  ...plainOf(window),
  'border-radius': radiusOf(window),
  'box-shadow': ['0 0 0 1px', lineOf(window), ', 0 2px 8px', alpha(BLACK, 0.4)],
  outline: 'none',
});

const BOXED_LISTS = 'list.boxed-list, list.content';

/** Cards and boxed lists are views in a frame. It is a shadow, since applications count on it to take no room. */
function cardParts(window: Widget): Look[] {
  const radius = radiusOf(window);
  const rule = ['1px solid', faint(window.text('NORMAL'))];
  return [
    {
      also: `.card, ${BOXED_LISTS}, list.boxed-list-separate > row`,
      css: { 'border-radius': radius, 'box-shadow': ['0 0 0 1px', lineOf(window)] },
    },
    {
      also: '.card, list.boxed-list-separate > row',
      css: { 'background-color': window.base('NORMAL'), color: window.text('NORMAL') },
    },
    { also: 'list.boxed-list-separate, row list', css: { background: 'none' } },
    {
      also: `${on(BOXED_LISTS, ' > row')}, row.expander row`,
      css: { 'border-radius': '0', 'border-bottom': 'none' },
    },
    { also: `${on(BOXED_LISTS, ' > row:not(:first-child)')}, list.nested > row`, css: { 'border-top': rule } },
    {
      also: on(BOXED_LISTS, ' > row:first-child'),
      css: { 'border-top-left-radius': radius, 'border-top-right-radius': radius },
    },
    {
      also: on(BOXED_LISTS, ' > row:last-child'),
      css: { 'border-bottom-left-radius': radius, 'border-bottom-right-radius': radius },
    },
    { also: 'row.expander', css: { padding: '0' } },
    { also: 'row.expander list.nested', css: { 'background-color': alpha(window.text('NORMAL'), 0.05) } },
    { also: 'row.button.suggested-action', css: selectedOf(window) },
  ];
}

/** A side pane is a view, with a line towards the content. */
function sidebarParts(window: Widget): Look[] {
  const line = lineOf(window);
  return [
    { also: '.sidebar-pane', css: flat(window.base('NORMAL'), window.text('NORMAL')) },
    // The pane's content would cover a shadow.
    {
      also: '.sidebar-pane:dir(ltr), .sidebar-pane.end:dir(rtl)',
      css: { 'box-shadow': 'none', 'border-left': 'none', 'border-right': ['1px solid', line] },
    },
    {
      also: '.sidebar-pane:dir(rtl), .sidebar-pane.end:dir(ltr)',
      css: { 'box-shadow': 'none', 'border-right': 'none', 'border-left': ['1px solid', line] },
    },
    // Applications leave these separators lying, and count on a theme to fill them.
    {
      also: 'leaflet > separator.horizontal, flap > separator.horizontal',
      drawing: [fill(line)],
      width: 1,
      height: 1,
      margin: {},
    },
    { also: '.navigation-sidebar', css: { padding: '3px 0' } },
    { also: '.navigation-sidebar > row', css: { 'min-height': '22px', margin: '0', 'border-radius': '0' } },
  ];
}

/** A tab bar has a notebook's tabs, which stand on a line. */
function tabParts(window: Widget): Look[] {
  const notebook = window.child('GtkContainer', 'GtkNotebook');
  const tab = (state: State): Part => ({
    drawing: notebook.draw('extension', { detail: 'tab', state, shadow: 'out', side: 'bottom', width: 60, height: 28 }),
    inset: edges(4, 3),
    text: labelText(notebook.child('GtkLabel'), state),
  });
  const line = ['inset 0 -1px', lineOf(window)];
  return [
    { also: 'tabbar .box', css: { ...plainOf(window), 'box-shadow': line, 'min-height': '0', padding: '0' } },
    { also: 'tabbar tabbox', css: { 'min-height': '32px', padding: '3px 0 0' } },
    { also: 'tabbar tabboxchild', css: { margin: '0', 'border-radius': '0' } },
    { also: 'tabbar tabbox > separator', css: { opacity: '0' } },
    { also: 'tabbar .start-action, tabbar .end-action', css: { padding: '3px' } },
    { also: 'tabbar tab', ...tab('ACTIVE'), margin: { top: 2, bottom: 1 }, css: { 'min-height': '0' } },
    { also: 'tabbar tab:selected, dnd tab', ...tab('NORMAL'), margin: {} },
    { also: 'taboverview > .overview', css: plainOf(window) },
  ];
}

/** A toggle group is a row of choices in a frame, with the chosen one selected. */
function toggleParts(window: Widget): Look[] {
  const radius = radiusOf(window);
  return [
    {
      also: 'toggle-group',
      css: {
        ...flat(window.base('NORMAL'), window.text('NORMAL')),
        'border-radius': radius,
        'box-shadow': ['inset 0 0 0 1px', lineOf(window)],
        padding: '2px',
      },
    },
    {
      also: 'toggle-group > toggle',
      css: { 'border-radius': radius, 'box-shadow': 'none', 'font-weight': 'inherit', 'min-height': '24px' },
    },
    { also: 'toggle-group > toggle:hover', css: { background: alpha(window.base('SELECTED'), 0.12) } },
    { also: 'toggle-group > toggle:checked', css: selectedOf(window) },
    { also: 'toggle-group > separator', css: { opacity: '0' } },
  ];
}

/** GTK 2 made these buttons wide by other means than padding, and a label's margin leaves the theme's insets be. */
const ROOMY_BUTTONS = 'headerbar button, row button, toast button, banner button, .response-area button';

const BUTTON_PARTS: Look[] = [
  { also: on(ROOMY_BUTTONS, ' > label'), margin: edges(6, 0) },
  { also: 'button.pill > label', margin: edges(18, 4) },
  { also: '.response-area button > label', margin: edges(6, 2) },
  { also: 'button.suggested > label, button.destructive > label', css: { 'font-weight': 'bold' } },
  { also: 'splitbutton > separator', css: { opacity: '0', 'min-width': '0', margin: '0' } },
  { also: 'separator.spacer', css: { opacity: '0', margin: '5px' } },
];

function messageParts(window: Widget): Look[] {
  const tint = mix(window.seen('bg', 'NORMAL'), window.seen('bg', 'SELECTED'), 0.3);
  return [
    { also: 'toast', css: { ...floating(window), padding: '6px' } },
    {
      also: 'banner > revealer > widget',
      css: {
        ...flat(tint, window.seen('fg', 'NORMAL')),
        'box-shadow': ['inset 0 -1px', lineOf(window)],
        padding: '6px',
      },
    },
  ];
}

function dialogParts(window: Widget): Look[] {
  const button = window.child('GtkContainer', 'GtkButton');
  return [
    // A message dialog's answers are flat in libadwaita 1.2, and buttons like any other in GTK 2.
    {
      also: `.response-area button.flat${AT_REST}:not(:disabled)`,
      drawing: buttonDrawing(button, { state: 'NORMAL', shadow: 'out' }),
      inset: buttonInset(button),
      text: labelText(button.child('GtkLabel'), 'NORMAL'),
    },
    { also: 'floating-sheet > sheet, bottom-sheet > sheet', css: floating(window) },
    { also: '.response-area', css: { padding: '0', margin: '12px', 'border-spacing': '6px' } },
    { also: '.response-area > box', css: { 'border-spacing': '3px' } },
    { also: '.response-area button', css: { margin: '0' } },
    { also: '.response-area separator, .message-area ~ separator', css: { opacity: '0' } },
  ];
}

/** The list of a combo row is a menu. */
function choiceParts(window: Widget): Look[] {
  const item = window.child('GtkMenu', 'GtkMenuItem');
  const rows = 'row.combo popover.menu listview > row';
  return [
    {
      also: `row.combo listview, ${rows}:selected`,
      css: { background: 'none', color: 'inherit', 'box-shadow': 'none' },
    },
    {
      also: `${rows}, ${rows}:selected`,
      css: { 'border-image': 'none', 'border-width': '0', 'border-radius': '0', margin: '0', padding: '4px 8px' },
    },
    { also: `${rows}:hover`, css: flat(item.base('SELECTED'), item.text('SELECTED')) },
  ];
}

/** libadwaita's own widgets and style classes, after the GTK 2 widgets that did their jobs. */
export function lookParts(window: Widget): Look[] {
  return [
    ...cardParts(window),
    ...choiceParts(window),
    ...sidebarParts(window),
    ...tabParts(window),
    ...toggleParts(window),
    ...BUTTON_PARTS,
    ...messageParts(window),
    ...dialogParts(window),
  ];
}
