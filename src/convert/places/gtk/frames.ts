import { contrast } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, within } from '../../../paint/drawing.js';
import { type Orientation, addEdges, area, edges } from '../../../paint/geometry.js';
import { CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { seenColor } from '../../palette/seen-color.js';
import {
  ARROW_ICONS,
  NO_INSET,
  ORIENTATIONS,
  dividerColor,
  fittedInRow,
  focusPart,
  focusRoom,
  labelText,
  lineHeight,
  shadowOf,
} from '../common.js';
import { type Nodes, type Part, type Place, type Target, allAs, at, per } from '../place.js';

const section = 'Frames and separators';
const TITLE_INDENT = 3;
const LARGE = { width: 200, height: 100 };

/**
 * At a thickness of one, GTK 2 draws the right and bottom lines of an etched frame just outside it, where only a
 * `border-width` lets them show. Here they are moved in.
 */
function closed(drawing: Drawing, { xthickness, ythickness }: Widget): Drawing {
  const [outer] = drawing;
  if (outer?.kind !== 'ring' || !outer.colors.top || !outer.colors.left) return drawing;
  const {
    top,
    left,
    right = xthickness === 1 ? left : undefined,
    bottom = ythickness === 1 ? top : undefined,
  } = outer.colors;
  return drawing.with(0, { ...outer, colors: { top, right, bottom, left } });
}

function frameParts(frame: Widget, target: Target): Part[] {
  const label = frame.dialect === 'gtk1' ? frame : frame.child('GtkLabel');
  const drawing = closed(frame.draw('shadow', { detail: 'frame', shadow: 'etched-in', ...LARGE }), frame);
  return allAs({ asOverride: 'growth-only' }, [
    { selector: per(target, 'frame > border', 'frame'), drawing, inset: frame.thickness },
    { selector: per(target, 'frame > border.flat', 'frame.flat'), drawing: [], inset: NO_INSET },
    // The title and a lone label as the content are the same to CSS.
    { selector: 'frame > label', text: labelText(label, 'NORMAL'), blendsIn: true },
    {
      selector: per(target, 'frame > label:not(:last-child)', 'frame > label:not(:only-child)'),
      margin: edges(TITLE_INDENT + per(target, frame.xthickness, 0), 0),
    },
    { selector: 'frame > label:disabled', text: labelText(label, 'INSENSITIVE') },
  ]);
}

export const frameOfScroller = (window: Widget): Part => ({
  drawing: window.draw('shadow', { detail: 'scrolled_window', shadow: 'in', ...LARGE }),
  inset: window.thickness,
});

function scrolledWindowParts(window: Widget, target: Target): Part[] {
  const spacing = String(Math.max(0, window.number('scrollbar-spacing')));
  return [
    { selector: 'scrolledwindow.frame', otherNodes: '.frame', ...frameOfScroller(window) },
    { selector: 'scrolledwindow > junction', drawing: [fill(window.parentBg)] },
    ...per(target, [{ selector: 'scrolledwindow', css: { '-GtkScrolledWindow-scrollbar-spacing': spacing } }], []),
  ];
}

/** Views that reach up to a handle. In GTK 2 each had a frame, which set it off. */
const UNFRAMED_VIEWS = ['scrolledwindow:not(.frame)', 'textview', 'placessidebar'];

function panedParts(paned: Widget, orientation: Orientation): Part[] {
  const size = Math.max(1, paned.number('handle-size'));
  const [upright, selector] = [orientation === 'horizontal', `paned.${orientation} > separator`];
  const handle = upright
    ? ({ orientation: 'vertical', width: size, height: 200 } as const)
    : ({ orientation: 'horizontal', width: 200, height: size } as const);
  // GTK 2's handle has a window of its own, so a view around the panes does not show through.
  const drawingIn = (state: State): Drawing => [
    ...(paned.dialect === 'gtk1' ? [] : paned.draw('background', { detail: 'paned' })),
    ...paned.draw('handle', { detail: 'paned', state, ...handle }),
  ];
  const parts = (['NORMAL', 'PRELIGHT'] as const).map((state): Part => ({
    selector: state === 'NORMAL' ? selector : `${selector}:hover`,
    drawing: drawingIn(state),
    inset: NO_INSET,
    margin: NO_INSET,
    ...(upright ? { width: size } : { height: size }),
    css: { '-gtk-icon-source': 'none' },
  }));
  // GTK 1.2's handles have a line or a pattern of their own.
  if (paned.dialect === 'gtk1') return parts;
  if (contrast(seenColor(drawingIn('NORMAL'), paned.parentBg), paned.base('NORMAL')) >= CONTRAST.paneHandle)
    return parts;
  const afterViews = UNFRAMED_VIEWS.map((view) => `paned.${orientation} > ${view} ~ separator`).join(', ');
  const line = [upright ? 'inset 1px 0' : 'inset 0 1px', dividerColor(paned)];
  return [...parts, { selector: afterViews, css: { 'box-shadow': line } }];
}

const GRIP_WIDTH = 10;

/** GTK 3 no longer draws its handle box and GTK 4 has none, so the grip goes to the class for an application's own. */
function gripParts(box: Widget): Part[] {
  const call = { detail: 'handlebox', shadow: 'out', width: GRIP_WIDTH, height: 30 } as const;
  // It lies on the near end of the box around all that the handle box holds.
  const whole = box.draw('box', { ...call, detail: 'handlebox_bin', width: LARGE.width });
  const end = within(area({ right: GRIP_WIDTH - LARGE.width }), whole);
  const drawing = [...box.draw('background', call), ...end, ...box.draw('handle', call)];
  return [{ otherNodes: '.grip', drawing, inset: NO_INSET, width: GRIP_WIDTH, css: { '-gtk-icon-source': 'none' } }];
}

/** The triangle of an expander, shut and open. */
export function expanderStates(
  nodes: Nodes,
  widget: Widget,
  detail: string,
  size: number,
  hover = at(nodes, ':hover'),
): Part[] {
  const values = [
    { suffix: '', side: 'right' },
    { suffix: ':dir(rtl):not(:checked)', side: 'left' },
    { suffix: ':checked', side: 'bottom' },
  ] as const;
  const partsIn = (own: Nodes, state: State): Part[] =>
    values.map(({ suffix, side }) => {
      const call = { detail, state, width: size, height: size, expanded: side === 'bottom', rtl: side === 'left' };
      const color = detail === 'treeview' ? widget.text('NORMAL') : widget.fg(state);
      const standIn = { icon: ARROW_ICONS[side], color, drawing: [] };
      return { ...at(own, suffix), drawing: widget.draw('expander', call), standIn };
    });
  return [...partsIn(nodes, 'NORMAL'), ...partsIn(hover, 'PRELIGHT')];
}

function expanderParts(expander: Widget, target: Target): Part[] {
  const title = { selector: per(target, 'expander > title', 'expander-widget > box > title') };
  const arrow = per(target, ' > arrow', ' > expander');
  const label = expander.child('GtkLabel');
  const size = expander.number('expander-size');
  const [spacing, spare] = [expander.number('expander-spacing'), lineHeight(label) - size];
  // GTK 2 centres the triangle on a label that is higher, and then keeps no spacing above or below it.
  const around = spare > 0 ? spare : 2 * Math.max(0, spacing - focusRoom(expander));
  const margin = { ...edges(spacing), top: around >> 1, bottom: (around + 1) >> 1 };
  const highlight = expander.draw('flatBox', { detail: 'expander', state: 'PRELIGHT', shadow: 'etched-out' });
  const arrows = expanderStates(at(title, arrow), expander, 'expander', size, at(title, `:hover${arrow}`));
  return [
    {
      ...title,
      drawing: [],
      inset: edges(0, focusRoom(expander)),
      text: labelText(label, 'NORMAL'),
      blendsIn: true,
      holdsLabels: 'enabled',
    },
    {
      ...at(title, ':hover'),
      drawing: highlight,
      inset: edges(0, focusRoom(expander)),
      text: labelText(label, 'PRELIGHT'),
    },
    { ...at(title, ' > label'), margin: edges(focusRoom(expander), 0) },
    ...arrows.map((part) => ({ ...part, ...fittedInRow(part.drawing ?? [], { width: size, height: size }, margin) })),
    focusPart({ selector: per(target, 'expander > title', 'expander-widget') }, target, expander, {
      detail: 'expander',
    }),
  ];
}

function statusbarParts(bar: Widget): Part[] {
  const frame = bar.child('GtkFrame');
  const shadow = shadowOf(bar);
  const drawing = shadow === 'none' ? [] : frame.draw('shadow', { detail: 'frame', shadow, width: 200 });
  const text = labelText(frame.child('GtkHBox', 'GtkLabel'), 'NORMAL');
  return [
    {
      selector: 'statusbar',
      asOverride: 'growth-only',
      drawing,
      inset: addEdges(frame.thickness, edges(2, 0)),
      text,
      blendsIn: true,
      holdsLabels: 'enabled',
    },
  ];
}

export const FRAMES: Place[] = [
  { section, type: 'GtkFrame', parts: frameParts },
  { section, type: 'GtkScrolledWindow', parts: scrolledWindowParts },
  ...ORIENTATIONS.map((orientation): Place => ({
    section: 'Panes and handles',
    type: orientation === 'horizontal' ? 'GtkHPaned' : 'GtkVPaned',
    parts: (paned) => panedParts(paned, orientation),
  })),
  { section: 'Panes and handles', type: 'GtkHandleBox', derived: true, parts: gripParts },
  { section: 'Expanders', type: 'GtkExpander', parts: expanderParts },
  { section: 'Status bars', type: 'GtkStatusbar', parts: statusbarParts },
];
