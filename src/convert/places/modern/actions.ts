import { remember } from '../../../core/memo.js';
import { BLACK, type Color, WHITE, contrast, mix } from '../../../gtk/color.js';
import { CONTRAST, DISTANCE } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import type { MergedStyle } from '../../../theme/merge.js';
import { type Ground, called, textOn } from '../../palette/ground.js';
import { apartFrom, paletteOf } from '../../palette/palette.js';
import { recolored } from '../../palette/recolor.js';
import { distance, seenColor } from '../../palette/seen-color.js';
import { AT_REST, buttonDrawing, buttonInset, defaultBorder, pressedInset } from '../gtk/buttons.js';
import { type Part, type Place, on } from '../place.js';

type ColoredButton = Record<'rest' | 'hover' | 'pressed', Part>;

function drawColored(button: Widget, name: string, { fill, text }: Ground, behind?: Color): ColoredButton {
  const look = (face: Color, state: 'NORMAL' | 'PRELIGHT' | 'ACTIVE'): Part => {
    const shadow = state === 'ACTIVE' ? 'in' : 'out';
    const drawing = recolored(button, face, (own) => buttonDrawing(own, { state, shadow }), behind);
    return {
      drawing,
      inset: shadow === 'in' ? pressedInset(button) : buttonInset(button),
      css: { color: textOn(seenColor(drawing, face), text), 'text-shadow': 'none' },
    };
  };
  return {
    rest: look(fill, 'NORMAL'),
    hover: look(called(`${name}_hover_color`, mix(fill, WHITE, 0.1)), 'PRELIGHT'),
    pressed: look(called(`${name}_active_color`, mix(fill, BLACK, 0.2)), 'ACTIVE'),
  };
}

const drawn = new WeakMap<MergedStyle, WeakMap<Ground, ColoredButton>>();

/** A button in a role's colour, as the theme would draw it. `name` starts the names of the other states' colours. */
export const coloredButton = (button: Widget, name: string, ground: Ground, behind?: Color): ColoredButton =>
  remember(
    remember(drawn, button.style, () => new WeakMap()),
    ground,
    () => drawColored(button, name, ground, behind),
  );

export const ACTION_NAMES = ['suggested', 'destructive'] as const;
type ActionName = (typeof ACTION_NAMES)[number];

export const PRESSED = ':active, :checked, :checked:hover';

/** Some themes have all their buttons in the selection's colour, or one close to it. */
function actionGround(button: Widget, name: ActionName): Ground {
  const palette = paletteOf(button);
  const usual = name === 'suggested' ? palette.accent : palette.destructive;
  const plain = seenColor(buttonDrawing(button, { shadow: 'out' }), palette.window.fill);
  if (distance(plain, usual.fill) >= DISTANCE.otherFace) return usual;
  const fill = apartFrom([plain, palette.window.fill], usual.fill);
  return palette.ground(`${name}_button`, fill, textOn(fill, usual.text));
}

/**
 * A disabled action is a plain button, since there is nothing to suggest or warn of. But it tells what a dialog is
 * waiting to do, so its label shows even in a theme that hides those of disabled buttons.
 */
function disabledParts(buttons: string, button: Widget): Part[] {
  const { window } = paletteOf(button);
  const face = seenColor(buttonDrawing(button, { state: 'INSENSITIVE', shadow: 'out' }), window.fill);
  if (contrast(button.child('GtkLabel').ink('INSENSITIVE').color, face) >= CONTRAST.disabledAction) return [];
  const color = mix(face, textOn(face, window.text), 0.4);
  return [{ otherNodes: on(buttons, ':disabled'), css: { color, 'text-shadow': 'none' } }];
}

export function actionParts(buttons: string, button: Widget, name: ActionName): Part[] {
  const own = on(buttons, ':not(:disabled)');
  const { rest, hover, pressed } = coloredButton(button, name, actionGround(button, name));
  return [
    { otherNodes: on(own, `, .flat${AT_REST}`), ...rest },
    // GTK 1.2's default button is larger by a frame, which would hide this one's colour.
    { otherNodes: on(own, '.default'), ...rest, margin: button.dialect === 'gtk1' ? defaultBorder(button) : undefined },
    { otherNodes: on(own, ':hover'), ...hover },
    { otherNodes: on(own, PRESSED), ...pressed },
    ...disabledParts(buttons, button),
  ];
}

export const ACTIONS: Place = {
  section: 'Suggested and destructive actions',
  type: 'GtkButton',
  derived: true,
  parts: (button) => ACTION_NAMES.flatMap((name) => actionParts(`button.${name}-action`, button, name)),
};
