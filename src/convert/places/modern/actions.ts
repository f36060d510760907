import { BLACK, type Color, WHITE, contrast, mix } from '../../../gtk/color.js';
import { CONTRAST, DISTANCE } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import { type Ground, called, isLegible, textOn } from '../../palette/ground.js';
import { apartFrom, paletteOf } from '../../palette/palette.js';
import { recolored } from '../../palette/recolor.js';
import { distance, seenColor } from '../../palette/seen-color.js';
import {
  buttonDrawing,
  buttonFocus,
  buttonInset,
  defaultBorder,
  faceOf,
  focusTint,
  pressedInset,
} from '../gtk/buttons.js';
import { toolButtonNode } from '../gtk/toolbars.js';
import { type Nodes, type Part, type Place, type Target, at } from '../place.js';

/** A button in another colour, as the theme would draw it. */
export interface ColoredButton {
  /** Starts the names of the other states' colours. */
  name: string;
  colors: Ground;
  /** What it lies on, if that is not its parent's `bg`. */
  behind?: Color;
}

export function coloredParts(
  nodes: Nodes,
  button: Widget,
  target: Target,
  { name, colors: { fill, text }, behind }: ColoredButton,
): Part[] {
  const face = (suffix: string, color: Color, state: 'NORMAL' | 'PRELIGHT' | 'ACTIVE'): Part => {
    const shadow = state === 'ACTIVE' ? 'in' : 'out';
    const drawing = recolored(button, color, (own) => buttonDrawing(own, { state, shadow }), behind);
    return {
      ...at(nodes, suffix),
      drawing,
      inset: shadow === 'in' ? pressedInset(button) : buttonInset(button),
      css: { color: textOn(seenColor(drawing, color), text), 'text-shadow': 'none' },
    };
  };
  // White text that is only just legible would turn black under the pointer, if the face were lit.
  const lit = [mix(fill, WHITE, 0.1), mix(fill, BLACK, 0.1)].find((each) => isLegible(text, each));
  const depth = Math.max(2, Math.min(button.xthickness, button.ythickness));
  return [
    { ...face('', fill, 'NORMAL'), holdsLabels: 'enabled' },
    face(':hover', called(`${name}_hover_color`, lit ?? mix(fill, WHITE, 0.1)), 'PRELIGHT'),
    face(':active, :checked', called(`${name}_active_color`, mix(fill, BLACK, 0.2)), 'ACTIVE'),
    // The theme's focus ring is coloured for a plain button. The text's colour shows only well within the face.
    {
      ...buttonFocus(nodes, button, target),
      css: { 'outline-color': 'currentColor', 'outline-offset': px(-1 - depth) },
    },
  ];
}

export const ACTION_NAMES = ['suggested', 'destructive'] as const;
type ActionName = (typeof ACTION_NAMES)[number];

/** The colours of a plain button and of the default one, with the focus and without. */
const plainFaces = (button: Widget, behind: Color): Color[] =>
  [false, true]
    .map((isDefault) => faceOf(button, { shadow: 'out', isDefault }, behind))
    .flatMap((face) => [face, seenColor(focusTint(button), face)]);

/** `usual`, unless an action would look like any button with it. Some themes have all theirs in the selection's colour. */
function apartFromPlain(usual: Ground, name: string, button: Widget, behind: Color): Ground {
  const faces = plainFaces(button, behind);
  if (faces.every((face) => distance(face, usual.fill) >= DISTANCE.otherFace)) return usual;
  const fill = apartFrom([...faces, behind], usual.fill);
  return paletteOf(button).ground(name, fill, textOn(fill, usual.text));
}

function actionColors(button: Widget, name: ActionName): Ground {
  const { accent, destructive, window } = paletteOf(button);
  return apartFromPlain(name === 'suggested' ? accent : destructive, `${name}_button`, button, window.fill);
}

/**
 * A disabled action is a plain button, since there is nothing to suggest or warn of. But it tells what a dialog is
 * waiting to do, so its label shows even in a theme that hides those of disabled buttons.
 */
function disabledParts(nodes: Nodes, button: Widget): Part[] {
  const { window } = paletteOf(button);
  const face = faceOf(button, { state: 'INSENSITIVE', shadow: 'out' }, window.fill);
  if (contrast(button.child('GtkLabel').ink('INSENSITIVE').color, face) >= CONTRAST.disabledAction) return [];
  const color = mix(face, textOn(face, window.text), 0.4);
  return [{ ...at(nodes, ':disabled'), css: { color, 'text-shadow': 'none' } }];
}

const enabled = (nodes: Nodes): Nodes => ({ ...at(nodes, ':not(:disabled)'), kind: 'role' });

export function actionParts(nodes: Nodes, button: Widget, target: Target, name: ActionName): Part[] {
  return [
    ...coloredParts(enabled(nodes), button, target, { name, colors: actionColors(button, name) }),
    // GTK 1.2's default button is larger by a frame, which would hide this one's colour.
    ...(button.dialect === 'gtk1' ? [{ ...at(enabled(nodes), '.default'), margin: defaultBorder(button) }] : []),
    ...disabledParts(nodes, button),
  ];
}

/** On a selected row, a see-through button has the selection's colour, and so would look like a suggested one. */
export function actionsOn({ fill }: Ground, button: Widget, target: Target): Part[] {
  return ACTION_NAMES.flatMap((action) => {
    const [usual, name] = [actionColors(button, action), `${action}_apart`];
    const colors = apartFromPlain(usual, name, button, fill);
    const nodes = enabled({ otherNodes: `button.${action}-action` });
    return colors === usual ? [] : coloredParts(nodes, button, target, { name, colors, behind: fill });
  });
}

const section = 'Suggested and destructive actions';

const bothActions = (node: string, button: Widget, target: Target): Part[] =>
  ACTION_NAMES.flatMap((name) => actionParts({ selector: `${node}.${name}-action` }, button, target, name));

export const ACTIONS: Place = {
  section,
  type: 'GtkButton',
  parts: (button, target) => bothActions('button', button, target),
};

export const TOOL_ACTIONS: Place = {
  section,
  type: 'GtkToolbar',
  derived: true,
  parts: (bar, target) => bothActions(toolButtonNode(target), bar.child('GtkToolButton', 'GtkButton'), target),
};
