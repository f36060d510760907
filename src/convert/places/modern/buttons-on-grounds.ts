// Flat themes draw a button as a faint shade over whatever is behind it, with text to suit a window. On a dark title bar
// in a light theme, say, the text and the pressed look have to follow the bar.
import { type Color, contrast } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import type { Shadow } from '../../../paint/painter.js';
import { DISTANCE, SHARE_OF_OWN_CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { type Ground, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { distance, seenColor } from '../../palette/seen-color.js';
import { AT_REST, buttonDrawing } from '../gtk/buttons.js';
import type { Part } from '../place.js';

/** No button is in two of these, so each can be changed alone. A flat button at rest has no face, and is in none. */
const STATES: readonly (readonly [suffix: string, State, Shadow])[] = [
  [`:not(.flat)${AT_REST}:not(:disabled)`, 'NORMAL', 'out'],
  [':hover:not(:active):not(:checked)', 'PRELIGHT', 'out'],
  [':active', 'ACTIVE', 'in'],
  [':checked:not(:hover):not(:disabled)', 'ACTIVE', 'in'],
  [':checked:hover:not(:active)', 'PRELIGHT', 'in'],
];

/** A button in one state, as it looks on some ground. */
interface Look {
  nodes: string;
  /** The theme's own. */
  text: Color;
  face: Color;
  isReadable: boolean;
  /** It is pressed, and the ground shows through it. */
  isTint: boolean;
}

function looksOn({ fill }: Ground, holder: Widget, isDefault: boolean): (Look | undefined)[] {
  const { window, canRead } = paletteOf(holder);
  return STATES.map(([suffix, state, shadow]) => {
    const isToggle = suffix.startsWith(':checked');
    if (isToggle && isDefault) return undefined;
    const button = holder.child('GtkContainer', isToggle ? 'GtkToggleButton' : 'GtkButton');
    const drawing = buttonDrawing(button, { state, shadow, isDefault });
    const [text, face] = [button.child('GtkLabel').ink(state).color, seenColor(drawing, fill)];
    const inWindow = contrast(text, seenColor(drawing, window.fill));
    return {
      nodes: `button${isDefault ? '.default' : ''}${suffix}`,
      text,
      face,
      isReadable: canRead(text, face) || contrast(text, face) >= SHARE_OF_OWN_CONTRAST.button * inWindow,
      isTint: shadow === 'in' && seenColor(drawing).alpha < 0.5,
    };
  });
}

/** The parts that keep buttons readable on a ground, and those that give them their usual look back. */
export function buttonsOn(ground: Ground, holder: Widget): { changed: Part[]; usual: Part[] } {
  const plain = looksOn(ground, holder, false) as Look[];
  const [changed, usual]: [Part[], Part[]] = [[], []];
  if (plain.every(({ isReadable }) => isReadable)) return { changed, usual };
  const defaults = looksOn(ground, holder, true);
  const colorOf = ({ isReadable, text, face }: Look): Color => (isReadable ? text : textOn(face, ground.text));
  for (const [index, look] of plain.entries()) {
    const isUnmarked = look.isTint && distance(look.face, plain[0]?.face ?? look.face) < DISTANCE.pressedTint;
    if (look.isReadable && !isUnmarked) continue;
    const ofDefault = defaults[index];
    const differs = ofDefault && distance(colorOf(ofDefault), colorOf(look)) > 0;
    for (const each of differs ? [look, ofDefault] : [look]) {
      const tint = isUnmarked && each.isTint ? 'alpha(currentColor, 0.2)' : undefined;
      changed.push({ otherNodes: each.nodes, css: { color: colorOf(each), 'background-color': tint } });
      usual.push({ otherNodes: each.nodes, css: { color: each.text } });
    }
  }
  return { changed, usual };
}
