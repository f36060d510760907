import { type Color, mix, rgb, shade } from '../../gtk/color.js';
import { parseColorString } from '../../gtk/color-string.js';
import type { State } from '../../gtk/states.js';
import type { WindowColors } from './border.js';

export type Tone = 'fg' | 'bg' | 'light' | 'dark' | 'mid';

/** The window managers run on GTK 3, where the converted theme gives a window no colours for ACTIVE and PRELIGHT. */
export function toneOf(colors: WindowColors, tone: Tone, state: State): Color {
  const plain = colors.seen(tone === 'fg' ? 'fg' : 'bg', state === 'ACTIVE' || state === 'PRELIGHT' ? 'NORMAL' : state);
  if (tone === 'mid') return mix(shade(plain, 1.3), shade(plain, 0.7), 0.5);
  return shade(plain, { fg: 1, bg: 1, light: 1.3, dark: 0.7 }[tone]);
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
