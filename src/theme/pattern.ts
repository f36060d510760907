import { isA } from '../gtk/classes.js';
import type { Dialect } from '../gtk/states.js';
import type { PatternKind } from './model.js';

/** One character of a glob, or a `<Class>` that stands for a whole path step. */
export type PatternToken = string | { readonly ancestor: string };

/** Splits a pattern. `<Class>` has a meaning only in GTK 2's `widget_class`, and is plain text elsewhere. */
export function tokenize(pattern: string, kind: PatternKind, dialect: Dialect): PatternToken[] {
  const tokens: PatternToken[] = [];
  let rest = 0;
  const takeGlob = (end: number): void => {
    for (const char of pattern.slice(rest, end)) if (char !== '*' || tokens.at(-1) !== '*') tokens.push(char);
  };
  while (kind === 'widget_class' && dialect === 'gtk2') {
    const open = pattern.indexOf('<', rest);
    const close = open < 0 ? -1 : pattern.indexOf('>', open);
    if (close < 0) break;
    // GTK lets the dot before a class be left out, or be doubled by the start of the path.
    if (!['', '.'].includes(pattern.slice(rest, open))) takeGlob(open);
    else if (tokens.length) tokens.push('.');
    tokens.push({ ancestor: pattern.slice(open + 1, close) });
    rest = close + 1;
  }
  takeGlob(pattern.length);
  return tokens;
}

/** How far a pattern has come along a widget path. Equal progress is the same object, so `id` can key a cache. */
export interface Progress {
  readonly id: number;
  readonly matches: boolean;
  /** No longer path can match. */
  readonly hopeless: boolean;
  after(step: string): Progress;
}

let progressCount = 0;

/** Follows all the ways to match at once, so no number of `*` makes it backtrack. */
export function startPattern(pattern: string, kind: PatternKind, dialect: Dialect): Progress {
  const tokens = tokenize(pattern, kind, dialect);
  const known = new Map<string, Progress>();

  const settle = (reached: number[]): number[] => {
    const all = new Set(reached.flatMap((at) => (tokens[at] === '*' ? [at, at + 1] : at)));
    // A `*` can wait for anything that an earlier position could, so the earlier ones are dropped.
    const lastStar = Math.max(-1, ...reached.filter((at) => tokens[at] === '*'));
    return [...all].filter((at) => at >= lastStar).sort((a, b) => a - b);
  };

  const consume = (positions: number[], text: string): number[] => {
    let current = positions;
    for (const char of text) {
      const reached: number[] = [];
      for (const at of current) {
        const token = tokens[at];
        if (token === '*') reached.push(at);
        else if (token === '?' || token === char) reached.push(at + 1);
      }
      const onlyWaits = reached.length === 1 && reached[0] === current[0] && current.length === 2;
      if (!onlyWaits) current = settle(reached);
    }
    return current;
  };

  const advance = (positions: number[], step: string): number[] => {
    const pastClass = positions.filter((at) => {
      const token = tokens[at];
      return typeof token === 'object' && isA(step, token.ancestor);
    });
    return settle([...consume(positions, step), ...pastClass.map((at) => at + 1)]);
  };

  const progressAt = (positions: number[], atRoot: boolean): Progress => {
    const next = new Map<string, Progress>();
    return {
      id: progressCount++,
      matches: positions.includes(tokens.length),
      hopeless: positions.length === 0,
      after(step) {
        let result = next.get(step);
        if (!result) {
          const reached = advance(atRoot ? positions : consume(positions, '.'), step);
          const key = reached.join();
          result = known.get(key) ?? progressAt(reached, false);
          known.set(key, result);
          next.set(step, result);
        }
        return result;
      },
    };
  };

  return progressAt(settle([0]), true);
}
