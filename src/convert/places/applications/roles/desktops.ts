import { BLACK, type Color, TRANSPARENT, WHITE, alpha, contrast } from '../../../../gtk/color.js';
import { COLOR, integer, real } from '../../../../gtk/value-types.js';
import { fill } from '../../../../paint/drawing.js';
import { CONTRAST } from '../../../../paint/thresholds.js';
import type { Widget } from '../../../../paint/widget.js';
import { px } from '../../../css/text.js';
import { plainText } from '../../common.js';
import { type CssValue, type Nodes, type Part, at } from '../../place.js';
import { clear } from './plain.js';
import { rubberBand } from './views.js';

/** Keeps text readable on a wallpaper of its own colour. */
function haloFor(text: Color): CssValue {
  const opposite = contrast(text, BLACK) > contrast(text, WHITE) ? BLACK : WHITE;
  return ['0 1px 2px', opposite, ', 0 0 3px', alpha(opposite, 0.8)];
}

const UNSELECTED = ':not(:selected):not(:active)';

/** The view and its unselected labels. Labels and the rubber band are drawn with copies of the view's own node. */
const ON_WALLPAPER = `${UNSELECTED}:not(.rubberband)`;

const ON_ANY_WALLPAPER: Part = { asOverride: 'exception', css: { color: WHITE, 'text-shadow': haloFor(WHITE) } };

/** Caja and Nemo colour the labels on the desktop themselves. */
export const wallpaperView = (nodes: Nodes, view: Widget): Part[] => [
  ...clear(at(nodes, ON_WALLPAPER)),
  { ...at(nodes, ON_WALLPAPER), ...ON_ANY_WALLPAPER },
  rubberBand(nodes, view),
  { ...at(nodes, ':selected'), drawing: [fill(view.base('SELECTED'))], text: plainText(view, view.text('SELECTED')) },
];

const OPACITY = integer(155, 0, 255);
const OFFSET = integer(0, -128, 127);

/** `prefix` starts the names of the properties for a selected label. */
function shadowOf(view: Widget, prefix: string): CssValue | undefined {
  const [x = 0, y = 0] = ['x', 'y'].map((axis) => view.ownNumber(`${prefix}shadow-${axis}-offset`, OFFSET));
  const blur = view.ownNumber('shadow-blur-radius', OFFSET) ?? 0;
  const color = view.ownProperty(`${prefix}shadow-color`, COLOR) as Color | undefined;
  return x || y || blur > 1 ? [px(x), px(y), px(Math.max(0, blur)), color ?? BLACK] : undefined;
}

function labelPart(view: Widget, state: 'NORMAL' | 'SELECTED' | 'ACTIVE'): Part {
  const prefix = state === 'NORMAL' ? '' : 'selected-';
  const [text, ground] = [view.fg(state), view.base(state)];
  const asked = view.ownNumber(`${prefix}label-alpha`, OPACITY);
  const isReadable = contrast(text, ground) >= CONTRAST.desktopLabel;
  // A box is of no use behind text of its own colour, unless it is what shows that the label is selected.
  const opacity = (asked ?? (isReadable || prefix ? Number(OPACITY.default) : 0)) / 255;
  return {
    asOverride: state === 'NORMAL' ? 'both-colors' : undefined,
    text: plainText(view, text),
    css: {
      'background-color': opacity ? alpha(ground, opacity) : TRANSPARENT,
      'text-shadow': shadowOf(view, prefix) ?? (opacity && isReadable ? 'none' : haloFor(text)),
    },
  };
}

/** Whether the theme has a style for the desktop's labels, and not only one for all widgets. */
function isSetApart(view: Widget): boolean {
  const { colors } = view.resources.windowStyle;
  const hasOwnColor = (['fg[NORMAL]', 'base[NORMAL]'] as const).some(
    (key) => view.style.colors.get(key)?.value !== colors.get(key)?.value,
  );
  return hasOwnColor || view.ownNumber('label-alpha', OPACITY) !== undefined || shadowOf(view, '') !== undefined;
}

/** Xfdesktop drops all its own rules for a theme that mentions it, so these are complete. */
export function desktopIcons(nodes: Nodes, view: Widget): Part[] {
  const label = at(nodes, ' .label');
  const radius = view.ownNumber('label-radius', real(4, 0, 50)) ?? 4;
  return [
    ...clear(at(nodes, ON_WALLPAPER)),
    { ...at(nodes, ON_WALLPAPER), ...ON_ANY_WALLPAPER },
    ...(isSetApart(view) ? [{ ...at(label, UNSELECTED), ...labelPart(view, 'NORMAL') }] : []),
    { ...label, css: { 'border-radius': px(radius) } },
    // A selected icon is `:active` after a click up to 4.18, and `:selected` since. The view's `color` tints it.
    { ...at(nodes, ':selected, :active'), css: { color: view.base('SELECTED') } },
    { ...at(label, ':selected, :active'), ...labelPart(view, 'SELECTED') },
    { ...at(label, ':selected:backdrop, :active:backdrop'), ...labelPart(view, 'ACTIVE') },
    rubberBand(nodes, view),
  ];
}
