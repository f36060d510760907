import { type Color, alpha, mix } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { fill } from '../../../paint/drawing.js';
import { OPPOSITE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import type { Ground } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { faint, labelText } from '../common.js';
import { AT_REST, buttonDrawing, buttonInset } from '../gtk/buttons.js';
import { type Part, allAs, on } from '../place.js';
import { ACTION_NAMES, actionParts } from '../modern/actions.js';
import { joinedAt } from '../modern/button-groups.js';
import { groundParts } from '../modern/grounds.js';
import { radiusOf } from '../modern/manner.js';

type Css = NonNullable<Part['css']>;

const radiusIn = (window: Widget): string => px(radiusOf(window.child('GtkContainer')));

const lineOf = (window: Widget): Color => paletteOf(window).border;

const flat = ({ fill: background, text }: Ground): Css => ({ background, color: text, 'text-shadow': 'none' });

const plainOf = (window: Widget): Css => flat(paletteOf(window).window);

/** A sheet over the window's content, with a line around it and a shadow. */
const floating = (window: Widget): Css => ({
  ...plainOf(window),
  'border-radius': radiusIn(window),
  'box-shadow': ['0 0 0 1px', lineOf(window), ', 0 2px 8px', paletteOf(window).shadow],
  outline: 'none',
});

const BOXED_LISTS = 'list.boxed-list, list.content';

/** Cards and boxed lists are views in a frame. It is a shadow, since applications count on it to take no room. */
function cardParts(window: Widget): Part[] {
  const radius = radiusIn(window);
  const rule = ['1px solid', faint(window.text('NORMAL'))];
  return [
    {
      otherNodes: `.card, ${BOXED_LISTS}, list.boxed-list-separate > row`,
      css: { 'border-radius': radius, 'box-shadow': ['0 0 0 1px', lineOf(window)] },
    },
    {
      otherNodes: '.card, list.boxed-list-separate > row',
      css: { 'background-color': window.base('NORMAL'), color: window.text('NORMAL') },
    },
    { otherNodes: 'list.boxed-list-separate, row list', css: { background: 'none' } },
    {
      otherNodes: `${on(BOXED_LISTS, ' > row')}, row.expander row`,
      css: { 'border-radius': '0', 'border-bottom': 'none' },
    },
    { otherNodes: `${on(BOXED_LISTS, ' > row:not(:first-child)')}, list.nested > row`, css: { 'border-top': rule } },
    {
      otherNodes: on(BOXED_LISTS, ' > row:first-child'),
      css: { 'border-top-left-radius': radius, 'border-top-right-radius': radius },
    },
    {
      otherNodes: on(BOXED_LISTS, ' > row:last-child'),
      css: { 'border-bottom-left-radius': radius, 'border-bottom-right-radius': radius },
    },
    { otherNodes: 'row.expander', css: { padding: '0' } },
    { otherNodes: 'row.expander list.nested', css: { 'background-color': alpha(window.text('NORMAL'), 0.05) } },
    { otherNodes: 'row.button.suggested-action', css: flat(paletteOf(window).accent) },
  ];
}

/** A side pane is a view, with a line towards the content. */
function sidebarParts(window: Widget): Part[] {
  const line = lineOf(window);
  return [
    { otherNodes: '.sidebar-pane', css: flat(paletteOf(window).view) },
    // The pane's content would cover a shadow.
    {
      otherNodes: '.sidebar-pane:dir(ltr), .sidebar-pane.end:dir(rtl)',
      css: { 'box-shadow': 'none', 'border-left': 'none', 'border-right': ['1px solid', line] },
    },
    {
      otherNodes: '.sidebar-pane:dir(rtl), .sidebar-pane.end:dir(ltr)',
      css: { 'box-shadow': 'none', 'border-right': 'none', 'border-left': ['1px solid', line] },
    },
    // Applications leave these separators lying, and count on a theme to fill them.
    {
      otherNodes: 'leaflet > separator.horizontal, flap > separator.horizontal',
      drawing: [fill(line)],
      width: 1,
      height: 1,
      margin: {},
    },
    { otherNodes: '.navigation-sidebar', css: { padding: '3px 0' } },
    { otherNodes: '.navigation-sidebar > row', css: { 'min-height': '22px', margin: '0', 'border-radius': '0' } },
  ];
}

/** A tab bar has a notebook's tabs, which stand on a line. */
function tabParts(window: Widget): Part[] {
  const notebook = window.child('GtkContainer', 'GtkNotebook');
  const tab = (state: State): Part => ({
    drawing: notebook.draw('extension', { detail: 'tab', state, shadow: 'out', side: 'bottom', width: 60, height: 28 }),
    inset: edges(4, 3),
    text: labelText(notebook.child('GtkLabel'), state),
  });
  const line = ['inset 0 -1px', lineOf(window)];
  return [
    { otherNodes: 'tabbar .box', css: { ...plainOf(window), 'box-shadow': line, 'min-height': '0', padding: '0' } },
    { otherNodes: 'tabbar tabbox', css: { 'min-height': '32px', padding: '3px 0 0' } },
    { otherNodes: 'tabbar tabboxchild', css: { margin: '0', 'border-radius': '0' } },
    { otherNodes: 'tabbar tabbox > separator', css: { opacity: '0' } },
    { otherNodes: 'tabbar .start-action, tabbar .end-action', css: { padding: '3px' } },
    { otherNodes: 'tabbar tab', ...tab('ACTIVE'), margin: { top: 2, bottom: 1 }, css: { 'min-height': '0' } },
    { otherNodes: 'tabbar tab:selected, dnd tab', ...tab('NORMAL'), margin: {} },
    { otherNodes: 'taboverview > .overview', css: plainOf(window) },
  ];
}

/** A toggle group is a row of choices in a frame, with the chosen one selected. */
function toggleParts(window: Widget): Part[] {
  const radius = radiusIn(window);
  return [
    {
      otherNodes: 'toggle-group',
      css: {
        ...flat(paletteOf(window).view),
        'border-radius': radius,
        'box-shadow': ['inset 0 0 0 1px', lineOf(window)],
        padding: '2px',
      },
    },
    {
      otherNodes: 'toggle-group > toggle',
      css: { 'border-radius': radius, 'box-shadow': 'none', 'font-weight': 'inherit', 'min-height': '24px' },
    },
    { otherNodes: 'toggle-group > toggle:hover', css: { background: alpha(window.base('SELECTED'), 0.12) } },
    { otherNodes: 'toggle-group > toggle:checked', css: flat(paletteOf(window).accent) },
    { otherNodes: 'toggle-group > separator', css: { opacity: '0' } },
  ];
}

/** GTK 2 made these buttons wide by other means than padding, and a label's margin leaves the theme's insets be. */
const ROOMY_BUTTONS = 'headerbar button, row button, toast button, banner button, .response-area button';

const BUTTON_PARTS: Part[] = [
  { otherNodes: on(ROOMY_BUTTONS, ' > label'), margin: edges(6, 0) },
  { otherNodes: 'button.pill > label', margin: edges(18, 4) },
  { otherNodes: '.response-area button > label', margin: edges(6, 2) },
  { otherNodes: 'splitbutton > separator', css: { opacity: '0', 'min-width': '0', margin: '0' } },
  { otherNodes: 'separator.spacer', css: { opacity: '0', margin: '5px' } },
];

/** A split button is two linked ones. Like a menu button, it carries the class of its action for the buttons in it. */
function splitButtonParts(window: Widget): Part[] {
  const button = window.child('GtkContainer', 'GtkButton');
  const halves = Object.entries({ ltr: 'left', rtl: 'right' } as const).flatMap(([direction, start]) => [
    { otherNodes: `splitbutton:dir(${direction}) > button:first-child`, css: joinedAt(OPPOSITE[start], button) },
    { otherNodes: `splitbutton:dir(${direction}) > menubutton > button.toggle`, css: joinedAt(start, button) },
  ]);
  const actions = ACTION_NAMES.flatMap((name) => {
    // Before 1.6, the answers of a message dialog had shorter classes.
    const buttons = `splitbutton.${name}-action button, menubutton.${name}-action > button, .response-area button.${name}`;
    return actionParts({ otherNodes: buttons }, button, 'gtk4', name);
  });
  return [...actions, ...allAs({ kind: 'touch-up' }, halves)];
}

/** libadwaita works these colours out for its own light or dark window, whatever colour the window has. */
function meaningParts(window: Widget): Part[] {
  const { window: plain, view } = paletteOf(window);
  return [
    ...(['accent', 'error', 'warning', 'success'] as const).flatMap((name) => [
      { otherNodes: `.${name}`, css: { color: plain[name] } },
      { otherNodes: `row.${name}, row .${name}`, css: { color: view[name] } },
    ]),
    { otherNodes: 'row.button.destructive-action', css: { color: view.error } },
    { otherNodes: 'row.expander:checked image.expander-row-arrow', css: { color: view.accent } },
    { otherNodes: 'row:selected .accent, .about .app-version', css: { color: 'inherit' } },
    ...groundParts('.card, .sidebar-pane', view, window, 'gtk4', 'view'),
  ];
}

function messageParts(window: Widget): Part[] {
  const { window: plain, selection, ground } = paletteOf(window);
  const banner = ground('banner', mix(plain.fill, selection.fill, 0.3), plain.text);
  return [
    { otherNodes: 'toast', css: { ...floating(window), padding: '6px' } },
    {
      otherNodes: 'banner > revealer > widget',
      css: {
        ...flat(banner),
        'box-shadow': ['inset 0 -1px', lineOf(window)],
        padding: '6px',
      },
    },
    ...groundParts('banner', banner, window, 'gtk4', 'bar'),
  ];
}

function dialogParts(window: Widget): Part[] {
  const button = window.child('GtkContainer', 'GtkButton');
  return [
    // A message dialog's answers are flat in libadwaita 1.2, and buttons like any other in GTK 2.
    {
      otherNodes: `.response-area button.flat${AT_REST}:not(:disabled)`,
      drawing: buttonDrawing(button, { state: 'NORMAL', shadow: 'out' }),
      inset: buttonInset(button),
      text: labelText(button.child('GtkLabel'), 'NORMAL'),
    },
    { otherNodes: 'floating-sheet > sheet, bottom-sheet > sheet', css: floating(window) },
    { otherNodes: '.response-area', css: { padding: '0', margin: '12px', 'border-spacing': '6px' } },
    { otherNodes: '.response-area > box', css: { 'border-spacing': '3px' } },
    { otherNodes: '.response-area button', css: { margin: '0' } },
    { otherNodes: '.response-area separator, .message-area ~ separator', css: { opacity: '0' } },
  ];
}

/** The list of a combo row is a menu. */
function choiceParts(window: Widget): Part[] {
  const rows = 'row.combo popover.menu listview > row';
  return [
    {
      otherNodes: `row.combo listview, ${rows}:selected`,
      css: { background: 'none', color: 'inherit', 'box-shadow': 'none' },
    },
    {
      otherNodes: `${rows}, ${rows}:selected`,
      css: { 'border-image': 'none', 'border-width': '0', 'border-radius': '0', margin: '0', padding: '4px 8px' },
    },
    { otherNodes: `${rows}:hover`, css: flat(paletteOf(window).selection) },
  ];
}

/** libadwaita's own widgets and style classes, after the GTK 2 widgets that did their jobs. */
export function lookParts(window: Widget): Part[] {
  const parts = [
    ...cardParts(window),
    ...choiceParts(window),
    ...sidebarParts(window),
    ...tabParts(window),
    ...toggleParts(window),
    ...BUTTON_PARTS,
    ...messageParts(window),
    ...dialogParts(window),
    ...splitButtonParts(window),
    ...meaningParts(window),
  ];
  return parts.filter((part) => part.drawing ?? part.margin ?? Object.keys(part.css ?? {}).length);
}
