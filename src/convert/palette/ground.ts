import { BLACK, type Color, WHITE, contrast, mix, named, shade } from '../../gtk/color.js';
import { CONTRAST } from '../../paint/thresholds.js';

/** The colours of text that means something. */
export const INKS = ['link', 'visited', 'accent', 'error', 'warning', 'success'] as const;
export type Inks = Readonly<Record<(typeof INKS)[number], Color>>;

/** Whatever text can lie on, such as a selected row, with colours that can all be read on it. */
export interface Ground extends Inks {
  readonly fill: Color;
  readonly text: Color;
  /** The opacity of dim text. */
  readonly dim: number;
}

export const isLegible = (text: Color, fill: Color): boolean => contrast(text, fill) >= CONTRAST.legible;

export const isLighter = (color: Color, than: Color): boolean => contrast(color, BLACK) > contrast(than, BLACK);

/** Gives a colour a name for the stylesheet, unless it has one. */
export const called = (name: string, color: Color): Color =>
  color.recipe?.kind === 'name' ? color : named(name, color);

/** The first of `wanted` that can be read on `fill`, or else white or black. */
export const textOn = (fill: Color, ...wanted: Color[]): Color =>
  [...wanted, WHITE].find((color) => isLegible(color, fill)) ?? BLACK;

/** Lightens or darkens a colour until it can be read, so red stays red on a dark window. */
function legibleInk(color: Color, fill: Color, text: Color): Color {
  if (isLegible(color, fill)) return color;
  const lightens = textOn(fill, isLighter(text, fill) ? WHITE : BLACK) === WHITE;
  const steps = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7].map((step) => mix(color, lightens ? WHITE : BLACK, step));
  // A lighter shade keeps more of a colour than white does, but there is none of black.
  if (lightens) steps.unshift(...[1.2, 1.4, 1.6, 1.8].map((factor) => shade(color, factor)));
  return (
    steps.find((each) => contrast(each, fill) >= CONTRAST.comfortable) ??
    steps.find((each) => isLegible(each, fill)) ??
    textOn(fill, text)
  );
}

/** The colours are named `NAME_bg_color`, `NAME_fg_color`, `NAME_link_color` and so on, unless they have names. */
export function groundOf(name: string, ownFill: Color, ownText: Color, inks: Inks): Ground {
  const [fill, text] = [called(`${name}_bg_color`, ownFill), called(`${name}_fg_color`, ownText)];
  const legible = INKS.map((ink) => [ink, called(`${name}_${ink}_color`, legibleInk(inks[ink], fill, text))]);
  const dim = [0.6, 0.7].find((opacity) => contrast(mix(fill, text, opacity), fill) >= CONTRAST.dimText) ?? 0.8;
  return { fill, text, dim, ...(Object.fromEntries(legible) as Inks) };
}
