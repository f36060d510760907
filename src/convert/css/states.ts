// A node is in one of 27 combinations of the common states. A number with a bit for each says in which of them a
// selector holds, so that all can be tried at once.
import { cached } from '../../core/memo.js';
import { contradict } from './nodes.js';

const STATES = [':hover', ':active', ':focus', ':disabled', ':checked', ':indeterminate'];

const COMBINATIONS = Array.from({ length: 2 ** STATES.length }, (_, bits) =>
  STATES.map((state, at) => (bits & (1 << at) ? state : `:not(${state})`)),
).filter((tests) => !contradict(tests, tests));

const STATE_TESTS = new Set(COMBINATIONS.flat());

export const isState = (test: string): boolean => STATE_TESTS.has(test);

const maskOf = cached((test) =>
  COMBINATIONS.reduce((mask, each, at) => (contradict([test], each) ? mask : mask | (1 << at)), 0),
);

/** The combinations that a node can be in if it passes `tests`. */
export function statesOf(tests: readonly string[]): number {
  let mask = 2 ** COMBINATIONS.length - 1;
  for (let at = 0; at < tests.length; at++) mask &= maskOf(tests[at] as string);
  return mask;
}
