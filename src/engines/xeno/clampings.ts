import { remember } from '../../core/memo.js';
import { where } from '../../core/position.js';
import { type Origin, textOf } from '../../core/source.js';
import { type State, STATES } from '../../gtk/states.js';
import type { OptionValues } from '../../theme/model.js';
import { type Factor, FACTOR_NAMES, type FactorName, factorsOf } from './factors.js';

const round = (value: number): number => Number(value.toFixed(5));

const RANGES: Record<FactorName, string> = { shine: '1 to 2', white: '1 to 2', shade: '0 to 1', black: '0 to 1' };

/** `shine[ACTIVE]`, as the assignment has it. */
const headOf = (origin: Origin): string => textOf(origin).replace(/\s|=[^]*/g, '');

/** `%` stands for the states, where the same assignment can fare differently from one to the next. */
function describe(name: FactorName, origin: Origin, factors: Record<FactorName, Factor>): string {
  const { asked, effective, bound, derived } = factors[name];
  const change = `${round(asked)}${derived ? ', half way from NORMAL to 1,' : ''} becomes ${round(effective)}`;
  if (typeof bound !== 'string') return `\`${headOf(origin)}\` runs from ${RANGES[name]}, so ${change}.`;
  const limit = factors[bound].origin;
  const source = limit ? `(${where(limit, origin)})` : `(${round(effective)} by default)`;
  const [side, remedy] = asked < effective ? ['below', 'Lower'] : ['above', 'Raise'];
  const canFollow = asked < effective ? asked >= 1 : asked <= 1;
  const advice = canFollow ? ` ${remedy} \`${bound}\` to ${round(asked)} to get that.` : '';
  return `\`${name}\` cannot be ${side} \`${bound}\` ${source}, so ${change} in %.${advice}`;
}

/**
 * For each assignment that these options use, how it is clamped; the empty text if it is not. A default that gives way
 * to an assignment is no surprise, and nor is an INSENSITIVE that only follows a clamped NORMAL.
 */
export function clampings(options: OptionValues): Map<Origin, string> {
  const normal = factorsOf(options, 'NORMAL');
  const states = new Map<Origin, Map<string, State[]>>();
  for (const state of STATES) {
    const factors = factorsOf(options, state);
    for (const name of FACTOR_NAMES) {
      const { bound, derived, origin } = factors[name];
      if (!origin) continue;
      const outcomes = remember(states, origin, () => new Map<string, State[]>());
      if (bound === undefined || (derived && normal[name].bound !== undefined)) continue;
      remember(outcomes, describe(name, origin, factors), () => []).push(state);
    }
  }
  const inWords = (names: State[]): string => names.join(', ').replace(/, (?=\w+$)/, ' and ');
  return new Map(
    [...states].map(([origin, outcomes]) => [
      origin,
      [...outcomes].map(([outcome, names]) => outcome.replace('%', inWords(names))).join(' '),
    ]),
  );
}
