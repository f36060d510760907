import type { ColorInformation, ColorPresentation, ColorPresentationParams } from 'vscode-languageserver';
import { type Color, rgb, toHex } from '../gtk/color.js';
import type { Span } from '../syntax/ast.js';
import { colorsIn, type WrittenColor } from './colors.js';
import type { Positions } from './positions.js';
import type { View } from './view.js';
import { factorNodeOf, factorTowards, outcomesOf } from './xeno.js';

interface FactorSwatch extends Span {
  color: Color;
  background: Color;
}

/** A swatch on each of xeno's factors, in the colour that it gives the first widget and state that use it. */
function factorSwatches({ theme, file }: View): FactorSwatch[] {
  const swatches = new Map<number, FactorSwatch>();
  for (const use of theme.trace.options) {
    const node = use.origin.file === file && factorNodeOf(use);
    const tone = node && outcomesOf(theme, use)[0]?.tones[0];
    if (tone) swatches.set(node.start, { ...tone, start: node.start, end: node.end });
  }
  return [...swatches.values()];
}

const swatchesIn = (view: View): (WrittenColor | FactorSwatch)[] =>
  [...colorsIn(view), ...factorSwatches(view)].sort((first, second) => first.start - second.start);

export const documentColors = (view: View, positions: Positions): ColorInformation[] =>
  swatchesIn(view).map((swatch) => {
    const { red, green, blue } = swatch.color;
    return { range: positions.rangeOf(swatch), color: { red, green, blue, alpha: 1 } };
  });

/** The spellings of a picked colour, starting with the one most like the text that it replaces. */
function spellings(color: Color, swatch: WrittenColor | FactorSwatch | undefined, written: string): string[] {
  if (swatch && 'background' in swatch) return [factorTowards(swatch.background, color).toFixed(2)];
  if (swatch?.isBare) return [toHex(color)];
  const hex = `"${toHex(color)}"`;
  const triple = `{ ${[color.red, color.green, color.blue].map((channel) => channel.toFixed(3)).join(', ')} }`;
  return written.startsWith('{') ? [triple, hex] : [hex, triple];
}

/** What the editor's colour picker writes. */
export function colorPresentations(
  view: View,
  positions: Positions,
  { color, range }: ColorPresentationParams,
): ColorPresentation[] {
  const start = positions.offsetAt(range.start);
  const swatch = swatchesIn(view).find((each) => each.start === start);
  const written = view.file.text.slice(start, positions.offsetAt(range.end));
  return spellings(rgb(color.red, color.green, color.blue), swatch, written).map((label) => ({
    label,
    textEdit: { range, newText: label },
  }));
}
