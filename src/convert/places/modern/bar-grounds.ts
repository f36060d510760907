import type { Color } from '../../../gtk/color.js';
import { DISTANCE } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { type Ground, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { distance, seenColor } from '../../palette/seen-color.js';
import { AT_REST, TOGGLE_STATES, buttonDrawing } from '../gtk/buttons.js';
import { type Part, type Target, on } from '../place.js';
import { ACTION_NAMES } from './actions.js';
import { groundParts, inkParts } from './grounds.js';

const NO_ACTION = ACTION_NAMES.map((name) => `:not(.${name}-action)`).join('');
/** Actions have colours of their own, and a spin button's clear text hides GTK's plus and minus. */
const PLAIN = `:not(:disabled)${NO_ACTION}:not(.up):not(.down)`;

interface ButtonColors {
  suffix: string;
  text: Color;
  face: Color;
  isReadable: boolean;
  /** It is pressed, and the ground shows through it. */
  isTint: boolean;
}

function colorsOn(ground: Ground, holder: Widget): ButtonColors[] {
  return TOGGLE_STATES.filter(({ state }) => state !== 'INSENSITIVE').map(({ suffix, state, shadow }) => {
    const button = holder.child('GtkContainer', suffix.includes(':checked') ? 'GtkToggleButton' : 'GtkButton');
    const drawing = buttonDrawing(button, { state, shadow });
    const [text, face] = [button.child('GtkLabel').ink(state).color, seenColor(drawing, ground.fill)];
    return {
      // A flat button at rest has no face, and takes the ground's text.
      suffix: suffix || `:not(.flat)${AT_REST}`,
      text,
      face,
      isReadable: paletteOf(holder).canRead(text, face),
      isTint: shadow === 'in' && seenColor(drawing).alpha < 0.5,
    };
  });
}

function buttonParts(buttons: string, ground: Ground, looks: readonly ButtonColors[]): Part[] {
  return looks.map(({ suffix, text, face, isReadable, isTint }): Part => {
    const isUnmarked = isTint && distance(face, looks[0]?.face ?? face) < DISTANCE.pressedTint;
    return {
      otherNodes: on(buttons, PLAIN + suffix),
      css: {
        color: isReadable ? text : textOn(face, ground.text),
        'background-color': isUnmarked ? 'alpha(currentColor, 0.2)' : undefined,
      },
    };
  });
}

/**
 * `groundParts` for bars that hold buttons. Flat themes draw a button as a faint shade over whatever is behind it, with
 * text to suit a window. On a dark title bar in a light theme, say, the text and the pressed look have to follow the
 * bar. `holder` is the widget whose buttons the stylesheet draws there.
 */
export function barGroundParts(
  bars: string,
  ground: Ground,
  holder: Widget,
  target: Target,
  buttons = 'button',
): Part[] {
  const { window } = paletteOf(holder);
  // To CSS a popover lies within the bar that it hangs from, but it has the window's colours.
  const popovers = on(bars, ' popover.background');
  const parts = [...groundParts(bars, ground, holder, target), ...inkParts(popovers, window, [ground])];
  const looks = colorsOn(ground, holder);
  if (looks.every(({ isReadable }) => isReadable)) return parts;
  return [
    ...parts,
    ...buttonParts(on(bars, ` ${buttons}`), ground, looks),
    ...buttonParts(on(popovers, ` ${buttons}`), window, colorsOn(window, holder)),
  ];
}
