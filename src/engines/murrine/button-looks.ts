// The colours of a button's face, for each kind of button.
import { type Color, mix, shade } from '../../gtk/color.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { type Finish, type Pair, contrasted, softened, spot, withoutOwnColors } from './finish.js';

export interface ButtonLook {
  body: Color;
  /** The darkest colour around the body, which the border and the drop shadow both take after. */
  outline: Color;
  finish: Finish;
}

type LookOf = (widget: Widget, body: Color, finish: Finish) => ButtonLook;

const plain: LookOf = (widget, body, finish) => ({ body, outline: contrasted(widget, body, 0.475), finish });

/** A disabled button has less contrast, and a faint outline. */
const disabled: LookOf = (widget, body, finish) => ({
  body,
  outline: contrasted(widget, body, 0.75),
  finish: softened(finish),
});

const DEFAULT_DARKENING = 0.8;

const darkened = ([top, bottom]: Pair<Color>): Pair<Color> => [
  shade(top, DEFAULT_DARKENING),
  shade(bottom, DEFAULT_DARKENING),
];

/**
 * A dialog's default button has a darker outline, and a face that is tinted with the theme's colour for it, or else the
 * selection's.
 */
const emphasised: LookOf = (widget, body, finish) => {
  const outline = contrasted(widget, plain(widget, body, finish).outline, DEFAULT_DARKENING);
  const tint = widget.options.color('default_button_color');
  if (tint) return { body: mix(body, tint, 0.8), outline, finish: withoutOwnColors(finish) };
  const borderColors = finish.borderColors && darkened(finish.borderColors);
  return { body: mix(body, spot(widget), 0.2), outline, finish: { ...finish, borderColors } };
};

export function buttonLook({ widget, state, isDefault }: DrawCall, body: Color, finish: Finish): ButtonLook {
  if (state === 'INSENSITIVE') return disabled(widget, body, finish);
  return (isDefault ? emphasised : plain)(widget, body, finish);
}
