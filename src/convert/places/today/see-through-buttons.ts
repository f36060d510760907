import type { Color } from '../../../gtk/color.js';
import type { Widget } from '../../../paint/widget.js';
import { type Ground, isLegible, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { distance, seenColor } from '../../palette/seen-color.js';
import { buttonDrawing } from '../gtk/buttons.js';
import { type Part, on } from '../place.js';
import { PRESSED } from './actions.js';

const STATES = [
  { suffix: '', state: 'NORMAL', shadow: 'out' },
  { suffix: ':hover', state: 'PRELIGHT', shadow: 'out' },
  { suffix: PRESSED, state: 'ACTIVE', shadow: 'in' },
] as const;

/** A pressed face this near to the one at rest does not show. */
const UNSEEN = 0.1;

/**
 * Flat themes draw a button as a faint shade over whatever is behind it, with text to suit a window. On a ground of
 * the opposite kind, such as a dark title bar in a light theme, the text and the pressed look have to follow the ground.
 * `holder` is the widget that the buttons lie in.
 */
export function seeThroughButtonParts(grounds: string, ground: Ground, holder: Widget): Part[] {
  const button = holder.child('GtkContainer', 'GtkButton');
  const looks = STATES.map(({ suffix, state, shadow }) => {
    const faceOn = (fill: Color): Color => seenColor(buttonDrawing(button, { state, shadow }), fill);
    const [text, face] = [button.child('GtkLabel').ink(state).color, faceOn(ground.fill)];
    return {
      suffix,
      text,
      face,
      isLost: !isLegible(text, face) && isLegible(text, faceOn(paletteOf(button).window.fill)),
    };
  });
  if (!looks.some(({ isLost }) => isLost)) return [];
  return looks.map(({ suffix, text, face }): Part => {
    const isUnmarked = suffix === PRESSED && distance(face, looks[0]?.face ?? face) < UNSEEN;
    return {
      also: on(on(grounds, ' button:not(:disabled)'), suffix),
      css: {
        color: textOn(face, text, ground.text),
        'background-color': isUnmarked ? 'alpha(currentColor, 0.2)' : undefined,
      },
    };
  });
}
