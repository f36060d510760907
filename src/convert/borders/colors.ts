import { type Color, mix, rgb, shade } from '../../gtk/color.js';
import { parseColorString } from '../../gtk/color-string.js';
import { COLOR_SLOTS, type ColorSlot } from '../../gtk/states.js';

export const TONES = [...COLOR_SLOTS, 'light', 'dark', 'mid', 'text_aa'] as const;
export type Tone = (typeof TONES)[number];

/** One of a style's four colours in some state, or one that GTK 2 works out from them. */
export function toneOf(tone: Tone, colorOf: (slot: ColorSlot) => Color): Color {
  if (tone === 'text_aa') return mix(colorOf('text'), colorOf('base'), 0.5);
  if (tone === 'mid') return mix(toneOf('light', colorOf), toneOf('dark', colorOf), 0.5);
  if (tone === 'light' || tone === 'dark') return shade(colorOf('bg'), tone === 'light' ? 1.3 : 0.7);
  // Without its name in the stylesheet, since the border's images will not follow a change of that.
  return shade(colorOf(tone), 1);
}

/** A name, `#rrggbb`, `rgb(…)` or `rgba(…)`, as GTK 3 reads them. */
export function parseColor(text: string): Color | undefined {
  const list = /^rgba?\s*\(([^()]*)\)$/.exec(text)?.[1]?.split(',');
  if (!list) return parseColorString(text);
  const [red = NaN, green = NaN, blue = NaN, opacity = 1] = list.map(
    (value, index) => parseFloat(value) / (value.includes('%') ? 100 : index < 3 ? 255 : 1),
  );
  return Number.isNaN(red + green + blue + opacity) ? undefined : rgb(red, green, blue, opacity);
}
