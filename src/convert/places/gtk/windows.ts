import { type Color, toHex } from '../../../gtk/color.js';
import { type Drawing, fill } from '../../../paint/drawing.js';
import { addEdges, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { paletteOf, windowLink } from '../../palette/palette.js';
import { seenColor } from '../../palette/seen-color.js';
import { px } from '../../css/text.js';
import { NO_INSET, focusPart, labelText } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

const section = 'Windows and labels';

/** What a widget with a window of its own is cleared with, and then paints. */
export const surface = (widget: Widget, detail: string): Drawing => [
  ...widget.draw('background', { detail }),
  ...widget.draw('flatBox', { detail, width: 400, height: 300 }),
];

const windowPart = (selector: string, window: Widget): Part => ({
  selector,
  drawing: surface(window, 'base'),
  inset: NO_INSET,
});

const dialog = (type: string, gtk3: string, gtk4: string): Place => ({
  section,
  type,
  under: [],
  parts: (window, target) => [windowPart(per(target, gtk3, gtk4), window)],
});

/** GTK 3 and 4 applications expect these to be clear, so they are filled only where the theme sets them apart. */
function ownSurface(selector: string, widget: Widget, detail: string): Part {
  const { resources, style } = widget;
  const isSetApart =
    toHex(widget.bg('NORMAL')) !== toHex(resources.color(resources.windowStyle, 'bg', 'NORMAL')) ||
    style.pixmaps.get('NORMAL')?.value !== resources.windowStyle.pixmaps.get('NORMAL')?.value;
  return { selector, drawing: isSetApart ? surface(widget, detail) : [], inset: NO_INSET };
}

/** The palette's colours for links, unless the theme gives this widget others than it gives a window. */
export function linkColors(widget: Widget): [unvisited: Color, visited: Color] {
  const { window } = paletteOf(widget);
  const own = (property: string, usual: Color): Color => {
    const set = widget.colorProperty(property);
    const isOwn = set && toHex(set) !== toHex(windowLink(widget.resources, property) ?? usual);
    return isOwn ? set : usual;
  };
  return [own('link-color', window.link), own('visited-link-color', window.visited)];
}

/** GTK 1.2 has the engine draw a selection. GTK 3 and 4 draw no border there, so an image is stretched as a whole. */
function gtk1Selection(widget: Widget): Pick<Part, 'css' | 'drawing'> {
  const painted = widget.draw('flatBox', { detail: 'text', state: 'SELECTED', width: 40, height: 16 });
  const color = seenColor(painted, widget.base('SELECTED'));
  const images = painted.flatMap((shape) => (shape.kind === 'nine-slice' ? fill(shape.picture) : []));
  const css = { 'background-color': color, color: widget.text('SELECTED') };
  return images.length ? { css, drawing: images } : { css };
}

/** Selected text: grey while its widget does not have the focus. */
export function selection(widget: Widget, state: 'SELECTED' | 'ACTIVE'): Pick<Part, 'css' | 'drawing'> {
  if (widget.dialect === 'gtk1' && widget.isA('GtkEntry', 'GtkTextView')) return gtk1Selection(widget);
  return { css: { 'background-color': widget.base(state), color: widget.text(state) } };
}

function labelParts(label: Widget, target: Target): Part[] {
  const [link, visited] = linkColors(label);
  return [
    { selector: 'label', text: labelText(label, 'NORMAL'), blendsIn: true },
    { selector: 'label:disabled', text: labelText(label, 'INSENSITIVE') },
    { selector: 'label > selection', otherNodes: 'selection', ...selection(label, 'SELECTED') },
    {
      selector: 'label > link',
      kind: 'ink',
      css: { color: link, ...per(target, {}, { 'text-decoration-line': 'underline' }) },
    },
    { selector: 'label > link:visited', kind: 'ink', css: { color: visited } },
    focusPart({ selector: per(target, 'label', 'label > link') }, target, label, { detail: 'label' }),
  ];
}

function dialogSpacing(widget: Widget, target: Target): Part[] {
  const [border, spacing] = [widget.number('action-area-border'), widget.number('button-spacing')];
  if (target === 'gtk4')
    return [{ otherNodes: '.dialog-action-area', margin: edges(border), css: { 'border-spacing': px(spacing) } }];
  const names = ['action-area-border', 'button-spacing', 'content-area-border', 'content-area-spacing'];
  const css = Object.fromEntries(names.map((name) => [`-GtkDialog-${name}`, String(widget.number(name))]));
  return [{ otherNodes: 'dialog, messagedialog', css }];
}

function tooltipParts(window: Widget, target: Target): Part[] {
  // GTK 1.2 writes straight on the window.
  const label = window.dialect === 'gtk1' ? window : window.child('GtkAlignment', 'GtkHBox', 'GtkLabel');
  const call = { detail: 'tooltip', shadow: 'out', width: 120, height: 30 } as const;
  return [
    {
      otherNodes: 'tooltip.background',
      asOverride: 'both-colors',
      drawing: [...window.draw('background', call), ...window.draw('flatBox', call)],
      inset: per(target, NO_INSET, addEdges(window.thickness, edges(2))),
      text: labelText(label, 'NORMAL'),
      holdsLabels: 'enabled',
    },
    { otherNodes: 'tooltip > box', css: per(target, {}, { 'border-spacing': '6px' }) },
  ];
}

export const WINDOW: Place = {
  section,
  type: 'GtkWindow',
  under: [],
  parts: (window) => [
    {
      ...windowPart('.background', window),
      text: labelText(window.child('GtkContainer', 'GtkLabel'), 'NORMAL'),
      isRoot: true,
    },
  ],
};

export const LABEL: Place = { section, type: 'GtkLabel', parts: labelParts };

export const EVENT_BOX: Place = {
  section,
  type: 'GtkEventBox',
  onlyNamed: true,
  parts: (box, target) => [ownSurface(per(target, 'widget', 'box'), box, 'eventbox')],
};

export const WINDOWS: Place[] = [
  WINDOW,
  {
    section:
      'This rule keeps text from staying white in GTK 3, which restyles a new child only if a rule looks at ancestors',
    type: 'GtkWindow',
    under: [],
    derived: true,
    parts: (_, target) => per(target, [{ otherNodes: 'window *', css: { '-gtk-icon-style': 'inherit' } }], []),
  },
  dialog('GtkDialog', 'dialog.background', 'window.dialog'),
  dialog('GtkMessageDialog', 'messagedialog.background', 'window.dialog.message'),
  { section, type: 'GtkDialog', under: [], derived: true, parts: dialogSpacing },
  LABEL,
  { section, type: 'GtkViewport', parts: (viewport) => [ownSurface('viewport', viewport, 'viewportbin')] },
  { section, type: 'GtkLayout', parts: (layout, target) => per(target, [ownSurface('layout', layout, 'layout')], []) },
  EVENT_BOX,
  {
    section: 'Tooltips',
    type: 'GtkWindow',
    name: 'gtk-tooltip',
    gtk1Name: 'gtk-tooltips',
    under: [],
    parts: tooltipParts,
  },
];
