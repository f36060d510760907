import type { Color } from '../../gtk/color.js';
import type { State } from '../../gtk/states.js';
import type { Bevel } from '../../paint/drawing.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import { FACTOR_NAMES, blend, factorsOf } from './factors.js';

/** White, shine, background, shade (dark) and black. */
export type Tones = Record<'W' | 'S' | 'B' | 'D' | 'K', Color>;

export type ShadowValue = readonly [kind: string, direction?: 'in' | 'out'];

export function tonesOf(widget: Widget, state: State): Tones {
  const { white, shine, shade, black } = factorsOf(widget.options.all(...FACTOR_NAMES), state);
  const B = widget.bg(state);
  return {
    W: blend(B, white.effective),
    S: blend(B, shine.effective),
    B,
    D: blend(B, shade.effective),
    K: blend(B, black.effective),
  };
}

/** The tones of the top left and of the bottom right, each from the outermost ring inwards. */
const KINDS: Record<string, Record<'in' | 'out', readonly [string, string]>> = {
  default: { out: ['SB', 'KD'], in: ['DK', 'SB'] },
  next: { out: ['WB', 'KD'], in: ['DK', 'WB'] },
  etched: { out: ['SD', 'DS'], in: ['DS', 'SD'] },
  thin: { out: ['S', 'D'], in: ['D', 'S'] },
  black: { out: ['KS', 'KD'], in: ['KD', 'KS'] },
  note: { out: ['DS', 'KD'], in: ['KD', 'DS'] },
};

export const thicknessOf = (widget: Widget): number => Math.max(0, Math.min(3, widget.options.number('thickness', 2)));

export function ringsOf([kind, direction = 'out']: ShadowValue, tones: Tones, thickness: number): Bevel[] {
  const [lit, shaded] = KINDS[kind]?.[direction] ?? [];
  if (!lit || !shaded) return [];
  const tone = (letter = 'B'): Color => tones[letter as keyof Tones];
  return Array.from({ length: kind === 'thin' ? Math.min(1, thickness) : thickness }, (_, depth) => [
    tone(lit[depth]),
    tone(shaded[depth]),
  ]);
}

/** The shadow that the options put in place of the one that GTK asks for. */
function shadowFor({ widget: { options }, detail, shadow, state }: DrawCall): ShadowValue {
  if (detail === 'buttondefault') return options.list<ShadowValue>('button_default') ?? ['thin', 'in'];
  if (detail === 'menuitem') return options.list<ShadowValue>('menu_item_shadow') ?? ['thin', 'out'];
  if (shadow === 'in' || shadow === 'out')
    return options.list<ShadowValue>(`${shadow}[${state}]`) ?? ['default', shadow];
  return shadow === 'none' ? ['none'] : ['etched', shadow === 'etched-in' ? 'in' : 'out'];
}

export const shadowColors = (call: DrawCall): Bevel[] =>
  ringsOf(shadowFor(call), tonesOf(call.widget, call.state), thicknessOf(call.widget));
