import type { Size } from './picture.js';

export type Attributes = Readonly<Record<string, string>>;

/** In pixels, at the 90 dots an inch and the font size of GTK's SVG loader. */
const UNITS = new Map(
  Object.entries({ '': 1, px: 1, pt: 1.25, pc: 15, in: 90, cm: 90 / 2.54, mm: 9 / 2.54, em: 12, ex: 6 }),
);

/** Undefined for a percentage, and for what is no length. */
export function toPixels(length = ''): number | undefined {
  const [, amount, unit = ''] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  const pixels = Number(amount) * (UNITS.get(unit) ?? NaN);
  return Number.isFinite(pixels) ? pixels : undefined;
}

/** From the `style` attribute, or else from the attribute of that name. */
export function propertyOf(attributes: Attributes, name: string): string | undefined {
  const declarations = (attributes.style ?? '').split(';').map((declaration) => declaration.split(':'));
  const declared = declarations.findLast(([property]) => property?.trim() === name)?.[1];
  return (declared ?? attributes[name])?.trim();
}

/** The left, the top, the width and the height. */
export const viewBoxOf = ({ viewBox = '' }: Attributes): number[] => (viewBox.match(/[^\s,]+/g) ?? []).map(Number);

/** The size that the root element gives. A side that it leaves out keeps the shape of the view box. */
export function declaredSize(root: Attributes): Size | undefined {
  const width = toPixels(propertyOf(root, 'width'));
  const height = toPixels(propertyOf(root, 'height'));
  if (width !== undefined && height !== undefined) return inWholePixels(width, height);

  const [, , across = 0, down = 0] = viewBoxOf(root);
  if (!(across > 0 && down > 0)) return undefined;
  if (width !== undefined) return inWholePixels(width, (width * down) / across);
  if (height !== undefined) return inWholePixels((height * across) / down, height);
  return inWholePixels(across, down);
}

export const inWholePixels = (width: number, height: number): Size => ({
  width: Math.round(width),
  height: Math.round(height),
});
