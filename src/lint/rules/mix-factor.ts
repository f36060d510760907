import type { Advice } from '../../core/finding.js';
import { at, textOf } from '../../core/source.js';
import { suggestion } from '../../core/suggest.js';
import type { NumberNode } from '../../syntax/ast.js';
import { writtenColors } from '../analysis/written-colors.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

/** Below this, a factor is more likely one of `shade` than a percentage. */
const LEAST_PERCENTAGE = 2;

function withPercentHint(message: string, factor: NumberNode): Advice {
  const { number } = factor;
  if (number < LEAST_PERCENTAGE || number >= 100) return { message };
  const share = String(Number((number / 100).toPrecision(6)));
  return { message: `${message} For ${number}%, write \`${share}\`.`, suggestions: [suggestion(factor, share)] };
}

export const mixFactor: Rule = {
  name: 'mix-factor',
  severity: 'warning',
  summary: 'The factor of `mix` is not between 0 and 1.',
  explanation: `The factor is the share of the first colour. GTK does not clamp it, and a channel that leaves its range wraps
around, so a light colour can come out dark.`,
  example: {
    bad: inStyle('bg[NORMAL] = mix (40.0, "#c0d0e0", "#ffffff")'),
    good: inStyle('bg[NORMAL] = mix (0.4, "#c0d0e0", "#ffffff")'),
  },
  *check(context) {
    for (const { value, file } of writtenColors(context)) {
      if (value.kind !== 'call' || value.name !== 'mix') continue;
      const factor = value.args[0] as NumberNode;
      if (factor.number >= 0 && factor.number <= 1) continue;
      const origin = at(file, factor);
      const message = `The factor of \`mix\` runs from 0 to 1. With \`${textOf(origin)}\` the result lies beyond both colours, and can wrap around.`;
      yield { ...withPercentHint(message, factor), origin };
    }
  },
};
