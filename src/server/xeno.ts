import { oncePer, remember } from '../core/memo.js';
import type { Origin } from '../core/source.js';
import { blend, FACTOR_NAMES, type FactorName, factorsOf } from '../engines/xeno/factors.js';
import { xenoOptions } from '../engines/xeno/options.js';
import { clamp, type Color } from '../gtk/color.js';
import { type State, STATES } from '../gtk/states.js';
import { sampleStyles } from '../lint/analysis/engine-widgets.js';
import { colorOf } from '../lint/analysis/text-colors.js';
import type { NumberNode } from '../syntax/ast.js';
import { type MergedStyle, mergeStyles } from '../theme/merge.js';
import type { OptionValues, Theme } from '../theme/model.js';
import type { OptionUse } from '../theme/trace.js';

// Xenophilia blends a widget's background by its factors. Both come from all the styles that match the widget.

/** What a factor comes to in one state. */
export interface Tone {
  state: State;
  /** For INSENSITIVE, this may be half way from the written number to 1. */
  asked: number;
  effective: number;
  /** What clamped it: another factor, or an end of the range. */
  bound?: FactorName | number;
  background: Color;
  color: Color;
}

export interface Outcome {
  /** For a message. Missing where no widget is known to get the factor. */
  widget?: string;
  tones: Tone[];
}

interface Sample {
  widget?: string;
  style: MergedStyle;
}

interface Samples {
  /** What every widget has. */
  common: MergedStyle;
  /** For each assignment, the widgets that get it. */
  byOrigin: Map<Origin, Sample[]>;
}

const MOST_SAMPLES_OF_ONE = 20;

const samplesOf = oncePer((theme: Theme): Samples => {
  const { widgets, common } = sampleStyles(theme);
  const byOrigin = new Map<Origin, Sample[]>();
  for (const [style, { type, name }] of widgets) {
    if (style.engine?.name !== xenoOptions.name) continue;
    for (const origin of new Set([...style.engine.options.values()].map((option) => option.origin))) {
      const samples = remember(byOrigin, origin, () => []);
      if (samples.length < MOST_SAMPLES_OF_ONE) samples.push({ widget: name ? `${type}#${name}` : type, style });
    }
  }
  return { common, byOrigin };
});

/** The number of a factor, or of a gradient. */
export function factorNodeOf({ table, node, spec }: OptionUse): NumberNode | undefined {
  if (table !== xenoOptions) return undefined;
  const isGradient = spec.type.kind === 'custom' && spec.type.name === 'gradient';
  if (!isGradient && !FACTOR_NAMES.includes(node.name.text as FactorName)) return undefined;
  const last = node.value.kind === 'list' ? node.value.items.at(-1) : node.value;
  return last && 'number' in last ? last : undefined;
}

/** For an assignment that is overridden, or in a style that is not in use: as if it counted. */
function assumedSample(use: OptionUse, written: number, common: MergedStyle): Sample {
  const { node, origin, block, style } = use;
  const options = new Map(block.options);
  const states = node.state ? [node.state.text] : STATES.filter((state) => state !== 'INSENSITIVE');
  for (const state of states) options.set(`${node.name.text}[${state}]`, { value: written, origin });
  return { style: mergeStyles([{ ...style, engine: { ...block, options } }, ...common.styles]) };
}

function factorIn(
  options: OptionValues,
  use: OptionUse,
  written: number,
  state: State,
): Pick<Tone, 'asked' | 'effective' | 'bound'> | undefined {
  const name = use.node.name.text as FactorName;
  if (!FACTOR_NAMES.includes(name)) {
    const effective = clamp(written, ...(use.spec.range ?? []));
    return { asked: written, effective, bound: effective === written ? undefined : effective };
  }
  const factor = factorsOf(options, state)[name];
  return factor.origin === use.origin ? factor : undefined;
}

/** What the factor of this option gives, for a sample of the widgets that get it. */
export function outcomesOf(theme: Theme, use: OptionUse): Outcome[] {
  const written = factorNodeOf(use)?.number;
  if (written === undefined) return [];
  const { common, byOrigin } = samplesOf(theme);
  const samples = byOrigin.get(use.origin) ?? [assumedSample(use, written, common)];
  return samples.map(({ widget, style }) => ({
    widget,
    tones: STATES.flatMap((state): Tone[] => {
      const factor = factorIn(style.engine?.options ?? new Map(), use, written, state);
      if (!factor) return [];
      const { asked, effective, bound } = factor;
      const background = colorOf(style, 'bg', state, theme.dialect).value;
      return [{ state, asked, effective, bound, background, color: blend(background, effective) }];
    }),
  }));
}

const HUNDREDTHS = Array.from({ length: 201 }, (_, index) => index / 100);

/** The factor that takes the background nearest to a colour. */
export function factorTowards(background: Color, wanted: Color): number {
  const distance = (factor: number): number => {
    const { red, green, blue } = blend(background, factor);
    return Math.hypot(red - wanted.red, green - wanted.green, blue - wanted.blue);
  };
  return HUNDREDTHS.reduce((best, factor) => (distance(factor) < distance(best) ? factor : best), 1);
}
