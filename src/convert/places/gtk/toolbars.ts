import { type Drawing, fill, ring, row, within } from '../../../paint/drawing.js';
import { addEdges, area, edges, share } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES } from './axis.js';
import { AT_REST, TOGGLE_STATES, buttonParts, flatParts } from './buttons.js';
import { NO_INSET, dividerColor, labelText, shadowOf } from '../common.js';
import { type Lettering, type Part, type Place, type Target, on, per } from '../place.js';
import { separatorDrawing, separatorSize } from './separators.js';

const ownNode = (target: Target): string => per(target, 'toolbar', '.toolbar');

const barDrawing = (bar: Widget): Drawing =>
  bar.draw('box', { detail: 'toolbar', shadow: shadowOf(bar), width: 400, height: 36 });

/** A bar that has no window behind it. */
export const barGround = (bar: Widget): Drawing => [fill(bar.parentBg), ...barDrawing(bar)];

export const barText = (bar: Widget): Lettering => labelText(bar.child('GtkToolItem', 'GtkLabel'), 'NORMAL');

const isFlatBar = (bar: Widget): boolean => bar.property('button-relief') === 'none';

function separatorParts(bar: Widget, target: Target): Part[] {
  const item = bar.child('GtkSeparatorToolItem');
  const space = Math.max(1, bar.number('space-size'));
  return AXES.map((axis): Part => {
    const across = axis.orientation === 'horizontal' ? 'vertical' : 'horizontal';
    const size = separatorSize(item, across);
    const [near, far] = across === 'vertical' ? ['top', 'bottom'] : ['left', 'right'];
    const where = area({ [axis.start]: (space - size) >> 1, [near]: share(0.2), [far]: share(0.2) });
    const line = bar.property('space-style') === 'line' ? separatorDrawing(item, across, 'NORMAL', 'toolbar') : [];
    const selector = per(target, `toolbar.${axis.orientation} > separator`, `.toolbar > separator.${across}`);
    return { selector, drawing: within(where, line), inset: NO_INSET, margin: NO_INSET, ...axis.size(space, 1) };
  });
}

function toolbarParts(bar: Widget, target: Target): Part[] {
  const item = bar.child('GtkToolButton');
  const button = item.child('GtkButton');
  const selector = per(target, 'toolbar toolbutton > button', '.toolbar button');
  const inset = addEdges(shadowOf(bar) === 'none' ? NO_INSET : bar.thickness, edges(bar.number('internal-padding')));
  const isFlat = isFlatBar(bar);
  const text = barText(bar);
  // A tool button with a menu has its two buttons in a box.
  const all = per(target, `${selector}, toolbar toolbutton > box > button`, selector);
  const [rest] = buttonParts({ selector: on(all, `.flat${AT_REST}`) }, button, target);
  const spacing = String(Math.max(0, item.number('icon-spacing')));
  return [
    {
      selector: ownNode(target),
      drawing: barDrawing(bar),
      inset,
      text,
      blendsIn: true,
      css: per(target, { '-GtkToolButton-icon-spacing': spacing }, {}),
    },
    ...buttonParts({ selector }, button, target, { call: { flat: isFlat } }),
    ...(isFlat || !rest ? flatParts({ selector: `${selector}.flat` }, button) : [rest]),
    ...(isFlat && target === 'gtk4' ? flatParts({ selector: '.toolbar > button.image-button' }, button) : []),
    ...separatorParts(bar, target),
  ];
}

function toggleToolParts(bar: Widget, target: Target): Part[] {
  const button = bar.child('GtkToggleToolButton', 'GtkToggleButton');
  const selector = per(target, 'toolbar toolbutton > button.toggle', '.toolbar button.toggle');
  const states = TOGGLE_STATES.filter(({ suffix }) => suffix.startsWith(':checked'));
  return buttonParts({ selector }, button, target, { states, call: { flat: isFlatBar(bar) } });
}

/** Title bars, and the bars that slide in at a window's edge, are toolbars with a line to set them off. */
function barParts(bar: Widget, target: Target): Part[] {
  const text = barText(bar);
  const ground = barGround(bar);
  const line = dividerColor(bar);
  const box = (node: string): string => `${node} > revealer > box`;
  const spacing = per(target, {}, { 'border-spacing': '6px' });
  return [
    { also: box('searchbar'), drawing: [...ground, row(line, -1)], inset: edges(6), text, css: spacing },
    { also: box('actionbar'), drawing: [...ground, row(line, 0)], inset: edges(6), text, css: spacing },
    ...per(target, [], [{ also: 'actionbar box.start, actionbar box.end', css: spacing }]),
  ];
}

/** The frame of a window that draws its own, and the sheets that float over one. */
function floatingParts(window: Widget, target: Target): Part[] {
  const line = dividerColor(window);
  const label = labelText(window.child('GtkContainer', 'GtkLabel'), 'NORMAL');
  const sheet: Part = { drawing: [fill(window.bg('NORMAL')), ring(line)], text: label };
  return [
    ...per<Part[]>(
      target,
      [{ also: 'popover.background', ...sheet, inset: edges(3) }],
      [
        { also: 'popover.background', drawing: [], inset: NO_INSET },
        // libadwaita spreads this node over the whole window, and the dialog that one sees is a sheet within it.
        { also: 'dialog-host > dialog.background, dialog-host > dialog.view', drawing: [] },
        { also: 'popover > contents', ...sheet, inset: edges(6) },
        { also: 'popover > arrow', ...sheet },
      ],
    ),
    { also: 'popover.background', holdsLabels: 'enabled' },
    { also: 'popover viewport', drawing: [] },
    { also: '.osd, .app-notification', ...sheet, inset: edges(6) },
    { also: 'progressbar.osd', drawing: [], inset: NO_INSET },
  ];
}

export const TOOLBARS: Place[] = [
  { section: 'Toolbars', type: 'GtkToolbar', parts: toolbarParts },
  { section: 'Toolbars', type: 'GtkToolbar', parts: toggleToolParts },
  { section: 'Title bars and popovers', type: 'GtkToolbar', derived: true, parts: barParts },
  { section: 'Title bars and popovers', type: 'GtkWindow', under: [], derived: true, parts: floatingParts },
];
