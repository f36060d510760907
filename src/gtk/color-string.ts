import { type Color, fromHex, rgb } from './color.js';
import { colorNames } from './color-names.js';

export function parseColorName(text: string): Color | undefined {
  const value =
    text.startsWith('#') || text.endsWith(' ') ? undefined : colorNames().get(text.replaceAll(' ', '').toLowerCase());
  return value === undefined ? undefined : fromHex(value);
}

/** The digits of red, green and blue. */
function thirds(text: string): string[] {
  const width = (text.length - 1) / 3;
  return [0, 1, 2].map((index) => text.slice(1 + index * width, 1 + (index + 1) * width));
}

export const isHexColor = (text: string): boolean => /^#(?:[\da-f]{3}){1,4}$/i.test(text);

/** A colour in quotes, as GTK 2 reads it. */
export function parseColorString(text: string): Color | undefined {
  if (!isHexColor(text)) return parseColorName(text);
  const [red = 0, green = 0, blue = 0] = thirds(text).map((digits) => parseInt(digits, 16) / (16 ** digits.length - 1));
  return rgb(red, green, blue);
}

/** GTK 1.2 checks only the length. A channel that starts with no digit repeats the one before it. */
export function parseGtk1ColorString(text: string): Color | undefined {
  if (!/^#(?:[^]{3}){0,4}$/.test(text)) return undefined;
  let channel = 0;
  const [red = 0, green = 0, blue = 0] = thirds(text).map((digits) => {
    const value = parseInt(digits, 16);
    if (!Number.isNaN(value)) channel = value * ([0, 0x1111, 0x101, 0x10, 1][digits.length] ?? 0);
    return channel / 0xffff;
  });
  return rgb(red, green, blue);
}
