import { type Color, alpha } from '../../../../gtk/color.js';
import { COLOR, integer, real } from '../../../../gtk/value-types.js';
import { fill } from '../../../../paint/drawing.js';
import type { Widget } from '../../../../paint/widget.js';
import { px } from '../../../css/text.js';
import { isLegible } from '../../../palette/ground.js';
import { paletteOf } from '../../../palette/palette.js';
import { AT_REST, type ButtonState, buttonParts } from '../../gtk/buttons.js';
import { dividerColor } from '../../common.js';
import { type Nodes, type Part, at } from '../../place.js';
import { textIn } from './plain.js';

interface Bubble {
  ground: Color;
  border: Color;
  width: number;
  radius: number;
}

/** Both programs painted a flat rounded box themselves, whatever the engine. */
const bubblePart = (window: Widget, { ground, border, width, radius }: Bubble): Part => ({
  drawing: [fill(ground)],
  text: textIn(window),
  isRoot: true,
  css: {
    'border-style': 'solid',
    'border-width': px(Math.round(width)),
    'border-color': border,
    'border-radius': px(radius),
  },
});

/** A notification's text may have links, and their usual colour is lost on a dark bubble. */
function linkParts(nodes: Nodes, window: Widget): Part[] {
  const palette = paletteOf(window);
  const ground = window.seen('bg', 'NORMAL');
  if (isLegible(palette.window.link, ground)) return [];
  const { link } = palette.ground('notification', ground, window.seen('fg', 'NORMAL'));
  return [{ ...at(nodes, ' label > link'), css: { color: link } }];
}

export function notification(nodes: Nodes, window: Widget): Part[] {
  const bubbleIn = (state: string, otherwise?: Bubble): Bubble => ({
    ground: window.seen('bg', 'NORMAL'),
    border: (window.ownProperty(`border-color${state}`, COLOR) as Color) ?? otherwise?.border ?? dividerColor(window),
    width: window.ownNumber(`border-width${state}`, real(2, 0, 8)) ?? otherwise?.width ?? 1,
    radius: window.ownNumber('border-radius', real(10, 0, 30)) ?? 10,
  });
  const resting = bubbleIn('');
  // With the default notification theme, the window has the class `keycap`.
  return [
    { ...at(nodes, ', .keycap'), ...bubblePart(window, resting) },
    { ...at(nodes, ':hover, .keycap:hover'), ...bubblePart(window, bubbleIn('-hover', resting)) },
    ...linkParts(nodes, window),
  ];
}

export function switcher(nodes: Nodes, window: Widget): Part[] {
  const part = bubblePart(window, {
    ground: alpha(window.seen('bg', 'NORMAL'), window.ownNumber('alpha', real(0.85, 0, 1)) ?? 0.85),
    border: alpha(window.seen('bg', 'SELECTED'), window.ownNumber('border-alpha', real(0.5, 0, 1)) ?? 0.5),
    width: window.ownNumber('border-width', integer(1, 0, 8)) ?? 1,
    radius: window.ownNumber('border-radius', integer(10, 0, 50)) ?? 10,
  });
  return [{ ...nodes, ...part, css: { ...part.css, padding: '4px' } }];
}

const SWITCHER_STATES: readonly ButtonState[] = [
  { suffix: ':hover', state: 'ACTIVE', shadow: 'out' },
  { suffix: ':active', state: 'SELECTED', shadow: 'out' },
  { suffix: ':checked', state: 'SELECTED', shadow: 'out' },
  { suffix: ':checked:hover', state: 'SELECTED', shadow: 'out' },
];

export function switcherButton(nodes: Nodes, button: Widget): Part[] {
  const chosen = buttonParts(nodes, button, 'gtk3', { states: SWITCHER_STATES });
  return [
    ...chosen,
    { ...at(nodes, AT_REST), asOverride: 'no-sizes', drawing: [], inset: chosen[0]?.inset, text: textIn(button) },
  ];
}
