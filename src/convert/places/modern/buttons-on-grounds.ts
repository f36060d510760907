// Flat themes draw a button as a faint shade over whatever is behind it, with text to suit a window. On a dark title bar
// in a light theme, say, the text and the pressed look have to follow the bar.
import { type Color, TRANSPARENT, contrast } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import type { Shadow } from '../../../paint/painter.js';
import { CONTRAST, DISTANCE, SHARE_OF_OWN_CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { type Ground, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { distance } from '../../palette/seen-color.js';
import { AT_REST, buttonDrawing, faceOf, pressedInset } from '../gtk/buttons.js';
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
  isToggle: boolean;
  /** It is pressed, and the ground shows through it. */
  isTint: boolean;
}

/** Some of the buttons on a ground. */
export interface ButtonKind {
  nodes: string;
  buttonOf: (type: 'GtkButton' | 'GtkToggleButton') => Widget;
  /** GTK 2 drew these too, so their text is changed only as a last resort. */
  isOld?: boolean;
}

export const buttonsIn = (holder: Widget): ButtonKind => ({
  nodes: 'button',
  buttonOf: (type) => holder.child('GtkContainer', type),
});

const textOf = (button: Widget, state: State): Color => button.child('GtkLabel').ink(state).color;

function looksOn({ fill }: Ground, kind: ButtonKind, isDefault: boolean): (Look | undefined)[] {
  return STATES.map(([suffix, state, shadow]) => {
    const isToggle = suffix.startsWith(':checked');
    if (isToggle && isDefault) return undefined;
    const [type, call] = [isToggle ? 'GtkToggleButton' : 'GtkButton', { state, shadow, isDefault }] as const;
    const button = kind.buttonOf(type);
    const { window, canRead } = paletteOf(button);
    const [text, face] = [textOf(button, state), faceOf(button, call, fill)];
    // A button that is somewhat faint in a plain window may be as faint here.
    const plain = button.ancestor('GtkWindow')?.child('GtkContainer', type) ?? button;
    const inWindow = contrast(textOf(plain, state), faceOf(plain, call, window.fill));
    const asInWindow = SHARE_OF_OWN_CONTRAST.button * inWindow;
    const least = kind.isOld ? Math.min(CONTRAST.button, asInWindow) : Math.max(CONTRAST.button, asInWindow);
    return {
      nodes: `${kind.nodes}${isDefault ? '.default' : ''}${suffix}`,
      text,
      face,
      isReadable: canRead(text, face) || contrast(text, face) >= least,
      isToggle,
      isTint: shadow === 'in' && faceOf(button, call, TRANSPARENT).alpha < 0.5,
    };
  });
}

/**
 * A flat toggle button may have been given a window's pressed face, also under the pointer, to show that it is on. The
 * text `colors` are for other faces, so those come with them.
 */
function flatToggleFaces({ nodes, buttonOf, isOld }: ButtonKind, colors: readonly Color[]): Part[] {
  const button = buttonOf('GtkToggleButton');
  return STATES.flatMap(([suffix, state, shadow], index): Part[] => {
    if (shadow !== 'in' || (state === 'ACTIVE' && !isOld)) return [];
    const face = { drawing: buttonDrawing(button, { state, shadow }), inset: pressedInset(button) };
    return [
      {
        otherNodes: `${nodes}.flat${suffix === ':active' ? ':checked:active' : suffix}`,
        ...face,
        css: { color: colors[index] },
      },
    ];
  });
}

/** The parts that keep buttons readable on a ground, and those that give them their usual look back. */
export function buttonsOn(ground: Ground, kind: ButtonKind): { changed: Part[]; usual: Part[] } {
  const [plain, defaults] = [looksOn(ground, kind, false) as Look[], looksOn(ground, kind, true)];
  const [changed, usual]: [Part[], Part[]] = [[], []];
  const { window } = paletteOf(kind.buttonOf('GtkButton'));
  const colorOf = ({ isReadable, text, face }: Look): Color =>
    isReadable ? text : textOn(face, ground.text, window.text, window.fill);
  const isForOtherGround = plain.some(({ isReadable }) => !isReadable);
  for (const [index, look] of plain.entries()) {
    const isUnmarked =
      isForOtherGround && look.isTint && distance(look.face, plain[0]?.face ?? look.face) < DISTANCE.pressedTint;
    const ofDefault = defaults[index];
    const lost = look.isReadable && !isUnmarked ? [] : [look];
    if (ofDefault && (lost.length ? distance(colorOf(ofDefault), colorOf(look)) > 0 : !ofDefault.isReadable))
      lost.push(ofDefault);
    for (const each of lost) {
      const tint = isUnmarked && each.isTint ? 'alpha(currentColor, 0.2)' : undefined;
      changed.push({ otherNodes: each.nodes, css: { color: colorOf(each), 'background-color': tint } });
      usual.push({ otherNodes: each.nodes, css: { color: each.text } });
    }
  }
  if (plain.some(({ isToggle, isReadable }) => isToggle && !isReadable))
    changed.push(...flatToggleFaces(kind, plain.map(colorOf)));
  return { changed, usual };
}
