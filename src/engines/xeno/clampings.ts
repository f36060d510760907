import { remember } from '../../core/memo.js';
import { where } from '../../core/position.js';
import { type Origin, textOf } from '../../core/source.js';
import { type State, STATES } from '../../gtk/states.js';
import type { OptionValues } from '../../theme/model.js';
import { type Factor, FACTOR_NAMES, type FactorName, factorsOf } from './factors.js';

const round = (value: number): number => Number(value.toFixed(5));

const RANGES: Record<FactorName, string> = { shine: '1 to 2', white: '1 to 2', shade: '0 to 1', black: '0 to 1' };

/** `shine[ACTIVE]`, as the assignment has it. */
export const headOf = (origin: Origin): string => textOf(origin).replace(/\s|=[^]*/g, '');

export interface Clamping {
  /** Empty if the value is not clamped. */
  message: string;
  /** The assignment to the other factor that would let this one have its value. */
  remedy?: string;
}

/** `%` stands for the states, where the same assignment can fare differently from one to the next. */
function describe(name: FactorName, origin: Origin, factors: Record<FactorName, Factor>): Clamping {
  const { asked, effective, bound, derived } = factors[name];
  const change = `${round(asked)}${derived ? ', half way from NORMAL to 1,' : ''} becomes ${round(effective)}`;
  if (typeof bound !== 'string') return { message: `\`${headOf(origin)}\` runs from ${RANGES[name]}, so ${change}.` };
  const limit = factors[bound].origin;
  const source = limit ? `(${where(limit, origin)})` : `(${round(effective)} by default)`;
  const message = `\`${name}\` cannot be ${asked < effective ? 'below' : 'above'} \`${bound}\` ${source}, so ${change} in %.`;
  if (asked < effective ? asked < 1 : asked > 1) return { message };
  // For `white[ACTIVE]`, a `shine` without a state would change the other states too.
  const [state = ''] = /\[\w+\]/.exec(headOf(origin) + (limit ? headOf(limit) : '')) ?? [];
  const remedy = `${bound}${state} = ${round(asked)}`;
  return { message: `${message} Write \`${remedy}\` to get that.`, remedy };
}

/**
 * For each assignment that these options use, how it is clamped. A default that gives way
 * to an assignment is no surprise, and nor is an INSENSITIVE that only follows a clamped NORMAL.
 */
export function clampings(options: OptionValues): Map<Origin, Clamping> {
  const normal = factorsOf(options, 'NORMAL');
  const states = new Map<Origin, Map<string, State[]>>();
  const remedies = new Map<Origin, string | undefined>();
  for (const state of STATES) {
    const factors = factorsOf(options, state);
    for (const name of FACTOR_NAMES) {
      const { bound, derived, origin } = factors[name];
      if (!origin) continue;
      const outcomes = remember(states, origin, () => new Map<string, State[]>());
      if (bound === undefined || (derived && normal[name].bound !== undefined)) continue;
      const { message, remedy } = describe(name, origin, factors);
      remember(outcomes, message, () => []).push(state);
      remember(remedies, origin, () => remedy);
    }
  }
  const inWords = (names: State[]): string => names.join(', ').replace(/, (?=\w+$)/, ' and ');
  return new Map(
    [...states].map(([origin, outcomes]) => {
      const message = [...outcomes].map(([outcome, names]) => outcome.replace('%', inWords(names))).join(' ');
      return [origin, { message, remedy: outcomes.size > 1 ? undefined : remedies.get(origin) }];
    }),
  );
}
