import { remember } from '../core/memo.js';

/** A colour that remembers how it was made, so that the CSS can say `shade(@bg_color, 0.7)` instead of a number. */
export interface Color {
  /** Channels run from 0 to 1. */
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
  readonly recipe?: Recipe;
}

export type Recipe =
  | { kind: 'name'; name: string; color: Color }
  | { kind: 'shade'; color: Color; factor: number }
  | { kind: 'alpha'; color: Color; factor: number }
  | { kind: 'mix'; color: Color; other: Color; factor: number };

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export const rgb = (red: number, green: number, blue: number, opacity = 1): Color => ({
  red: clamp(red),
  green: clamp(green),
  blue: clamp(blue),
  alpha: clamp(opacity),
});

export const fromHex = (value: number): Color =>
  rgb((value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255);

export const BLACK = rgb(0, 0, 0);
export const WHITE = rgb(1, 1, 1);
export const TRANSPARENT = rgb(0, 0, 0, 0);

/** `#rrggbb`, without the alpha. */
export function toHex({ red, green, blue }: Color): string {
  const value = (Math.round(red * 255) << 16) | (Math.round(green * 255) << 8) | Math.round(blue * 255);
  return `#${value.toString(16).padStart(6, '0')}`;
}

export const named = (name: string, color: Color): Color => ({ ...color, recipe: { kind: 'name', name, color } });

/** Engines ask for one shade over and over. With the same object each time, it is compared and spelled only once. */
function madeOnce(make: (color: Color, factor: number) => Color): typeof make {
  const made = new WeakMap<Color, Map<number, Color>>();
  return (color, factor) => {
    if (factor === 1) return color;
    const ofColor = made.get(color) ?? remember(made, color, () => new Map<number, Color>());
    return ofColor.get(factor) ?? remember(ofColor, factor, () => make(color, factor));
  };
}

export const alpha = madeOnce((color, factor) => {
  const { red, green, blue } = color;
  return { red, green, blue, alpha: clamp(color.alpha * factor), recipe: { kind: 'alpha', color, factor } };
});

/** Moves `color` towards `other`: 0 is `color`, 1 is `other`, as in CSS. gtkrc's `mix (f, a, b)` is `mix(b, a, f)`. */
export function mix(color: Color, other: Color, factor: number): Color {
  if (factor === 0) return color;
  if (factor === 1) return other;
  const blend = (from: number, to: number): number => clamp(from + (to - from) * factor);
  return {
    red: blend(color.red, other.red),
    green: blend(color.green, other.green),
    blue: blend(color.blue, other.blue),
    alpha: blend(color.alpha, other.alpha),
    recipe: { kind: 'mix', color, other, factor },
  };
}

export interface Hsl {
  /** In degrees. */
  hue: number;
  saturation: number;
  lightness: number;
}

export function toHsl({ red, green, blue }: Color): Hsl {
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  const chroma = high - low;
  const lightness = (high + low) / 2;
  if (chroma === 0) return { hue: 0, saturation: 0, lightness };
  const sector =
    high === red ? (green - blue) / chroma : high === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  return { hue: (sector * 60 + 360) % 360, saturation: chroma / (1 - Math.abs(2 * lightness - 1)), lightness };
}

export function fromHsl({ hue, saturation, lightness }: Hsl, opacity = 1): Color {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const turn = (offset + hue / 30) % 12;
    return lightness - reach * clamp(Math.min(turn - 3, 9 - turn), -1, 1);
  };
  return rgb(channel(0), channel(8), channel(4), opacity);
}

/** Scales lightness and saturation: the `shade` of gtkrc, of the Cairo engines and of GTK's CSS alike. */
export const shade = madeOnce((color, factor) => {
  const { hue, saturation, lightness } = toHsl(color);
  const { red, green, blue } = fromHsl({
    hue,
    saturation: clamp(saturation * factor),
    lightness: clamp(lightness * factor),
  });
  return { red, green, blue, alpha: color.alpha, recipe: { kind: 'shade', color, factor } };
});

/** WCAG 2 contrast ratio, from 1 to 21. */
export function contrast(first: Color, second: Color): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  const luminance = ({ red, green, blue }: Color): number =>
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
  const ratio = luminance(first) / luminance(second);
  return Math.max(ratio, 1 / ratio);
}
