import { type Color, mix, shade } from '../../gtk/color.js';
import { type Bevel, type Drawing, bevels, row } from '../../paint/drawing.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { groove } from '../common/flat.js';
import { type PartName, firstBlock, numberAt, wordAt } from './settings.js';

export interface Line {
  style: string;
  thickness: number;
}

/** Light, middle, dark, outline, black, and the plain background. */
export type Tones = Record<'L' | 'M' | 'D' | 'O' | 'K' | 'B', Color>;

export function tonesOf({ widget, state }: Pick<DrawCall, 'widget' | 'state'>): Tones {
  const B = widget.bg(state);
  const [L, D] = [shade(B, 1.2), shade(B, 0.667)];
  return { L, M: mix(L, D, 0.5), D, O: shade(B, 0.4), K: shade(B, 0.11), B };
}

function lineIn(widget: Widget, block = 'line'): Line {
  const style = wordAt(widget, `${block}.style`);
  const hasThickness = ['flat', 'bevel', 'none'].includes(style);
  return { style, thickness: hasThickness ? numberAt(widget, `${block}.thickness`) : 2 };
}

/** The block that describes a part's outline. An `edge`, even the engine's general one, wins over the part's `line`. */
export const edgeOf = (widget: Widget, part?: PartName): Line =>
  lineIn(widget, firstBlock(widget, part && `${part}.edge.line`, 'edge.line', part && `${part}.line`, 'line'));

/**
 * Each style's rings from the outside in, as pairs of tones: `DL` is dark at the top left and light at the bottom
 * right. A dot is clear.
 */
const RINGS: Partial<Record<string, Record<'in' | 'out', string>>> = {
  thin: { in: 'DL', out: 'LD' },
  soft: { in: 'ML', out: 'LM' },
  smooth: { in: 'ML DM', out: 'MD LM' },
  standard: { in: 'DL .M', out: 'M. LD' },
  redmond: { in: 'DL KB', out: 'LK .D' },
  cold: { in: 'OO ML', out: 'OO LM' },
  iced: { in: 'DD BB', out: 'DD BB' },
};

/** In the `wonderland` style, what can be pressed keeps its outline, and a field has a plain one. */
const PRESSABLE = ['button', 'optionmenu', 'slider', 'hscrollbar', 'vscrollbar'];

function ringLetters({ style, thickness }: Line, { shadow, detail }: DrawCall): string[] {
  if (style === 'none' || shadow === 'none') return [];
  if (style === 'flat') return ['DD'];
  if (shadow === 'etched-in') return ['DL', 'LD'];
  if (shadow === 'etched-out') return ['LD', 'DL'];
  if (style === 'bevel') return Array<string>(thickness).fill(shadow === 'in' ? 'DL' : 'LD');
  const wonderland = shadow === 'in' && !PRESSABLE.includes(detail) ? 'iced' : 'cold';
  return RINGS[style === 'wonderland' ? wonderland : style]?.[shadow].split(' ') ?? [];
}

export type RingColors = Bevel<Color | undefined>;

export function ringColors(line: Line, call: DrawCall): RingColors[] {
  const tones: Partial<Record<string, Color>> = tonesOf(call);
  return ringLetters(line, call).map((letters) => [tones[letters.charAt(0)], tones[letters.charAt(1)]]);
}

export const border = (call: DrawCall, part?: PartName): Drawing => bevels(ringColors(edgeOf(call.widget, part), call));

/** A horizontal separator, with a dark and a light half. */
export function separator(call: DrawCall, thickness: number): Drawing {
  const { style } = lineIn(call.widget, firstBlock(call.widget, 'line'));
  const { L, M, D } = tonesOf(call);
  if (style === 'none') return [];
  if (style === 'flat') return [row(D, 0)];
  return groove(style === 'soft' ? M : D, L, thickness);
}
