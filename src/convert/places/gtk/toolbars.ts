import { toHex } from '../../../gtk/color.js';
import { type Drawing, fill, within } from '../../../paint/drawing.js';
import { addEdges, area, edges, share } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES } from './axis.js';
import { AT_REST, TOGGLE_STATES, buttonParts, flatParts } from './buttons.js';
import { NO_INSET, labelText, shadowOf } from '../common.js';
import { type Lettering, type Part, type Place, type Target, on, per } from '../place.js';
import { separatorDrawing, separatorSize } from './separators.js';

const ownNode = (target: Target): string => per(target, 'toolbar', '.toolbar');

export const toolButtonNode = (target: Target): string => per(target, 'toolbar toolbutton > button', '.toolbar button');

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
  const selector = toolButtonNode(target);
  const inset = addEdges(shadowOf(bar) === 'none' ? NO_INSET : bar.thickness, edges(bar.number('internal-padding')));
  const isFlat = isFlatBar(bar);
  const text = barText(bar);
  // A tool button with a menu has its two buttons in a box.
  const all = per(target, `${selector}, toolbar toolbutton > box > button`, selector);
  const [rest] = buttonParts({ selector: on(all, `.flat${AT_REST}`), asOverride: 'no-sizes' }, button, target);
  // A flat button would inherit the bar's text, which the theme may have set apart from its buttons'.
  const blendsIn = toHex(text.color) === toHex(labelText(button.child('GtkLabel'), 'NORMAL').color);
  const flat = (nodes: string): Part[] =>
    flatParts({ selector: nodes }, button).map((part) => (blendsIn ? part : { ...part, blendsIn }));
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
    ...buttonParts({ selector }, button, target),
    ...(isFlat || !rest ? flat(`${selector}.flat`) : [rest]),
    ...(isFlat && target === 'gtk4' ? flat('.toolbar > button.image-button') : []),
    ...separatorParts(bar, target),
  ];
}

function toggleToolParts(bar: Widget, target: Target): Part[] {
  const button = bar.child('GtkToggleToolButton', 'GtkToggleButton');
  const selector = `${toolButtonNode(target)}.toggle`;
  const states = TOGGLE_STATES.filter(({ suffix }) => suffix.startsWith(':checked'));
  return buttonParts({ selector }, button, target, { states });
}

export const TOOLBARS: Place[] = [
  { section: 'Toolbars', type: 'GtkToolbar', parts: toolbarParts },
  { section: 'Toolbars', type: 'GtkToolbar', parts: toggleToolParts },
];
