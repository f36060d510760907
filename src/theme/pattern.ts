import { conformsTo, lineage } from '../gtk/classes.js';
import type { Dialect } from '../gtk/states.js';
import { remember } from '../core/memo.js';
import type { PatternKind } from '../gtk/priorities.js';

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
  /** `ancestry` is for a class that is not GTK's: itself, and all that it derives from. */
  after(step: string, ancestry?: readonly string[]): Progress;
}

/** Places in a pattern, ascending. Reaching a `*` drops all earlier places, as it matches whatever they could. */
type Positions = readonly number[];

/** Follows all the ways to match at once, so no number of `*` makes it backtrack. */
class Matcher {
  readonly known = new Map<string, Progress>();
  private readonly leads: (string | undefined)[] = [];

  constructor(readonly tokens: readonly PatternToken[]) {}

  reach(positions: number[], at: number): void {
    if (this.tokens[at] === '*') positions.splice(0, positions.length, at, at + 1);
    else if (positions.at(-1) !== at) positions.push(at);
  }

  /** `text` is one step of a path, or the dot between two. */
  consume(positions: Positions, text: string): Positions {
    const { tokens } = this;
    for (let index = 0; index < text.length && positions.length > 0;) {
      if (positions.length === 2 && tokens[positions[0] as number] === '*') {
        const lead = this.leadAt(positions[1] as number);
        if (lead === undefined || (index = text.indexOf(lead, index)) < 0) break;
      }
      const char = String.fromCodePoint(text.codePointAt(index) as number);
      const reached: number[] = [];
      for (const at of positions) {
        const token = tokens[at];
        if (token === '*') reached.push(at, at + 1);
        else if (token === '?' || token === char) this.reach(reached, at + 1);
      }
      positions = reached;
      index += char.length;
    }
    return positions;
  }

  /** Takes one step either as text or as a `<Class>`. */
  advance(positions: Positions, step: string, ancestry = lineage(step)): Positions {
    const asText = this.consume(positions, step);
    let all: number[] | undefined;
    for (const at of positions) {
      const token = this.tokens[at];
      if (typeof token === 'object' && conformsTo(ancestry, token.ancestor)) (all ??= [...asText]).push(at + 1);
    }
    if (!all) return asText;
    const reached: number[] = [];
    for (const at of all.sort((a, b) => a - b)) this.reach(reached, at);
    return reached;
  }

  /** What a step must hold to get anywhere from `from`; nothing where no text can. */
  private leadAt(from: number): string | undefined {
    const { tokens, leads } = this;
    if (typeof tokens[from] !== 'string') return undefined;
    if (leads[from] !== undefined) return leads[from];
    let end = from;
    while (typeof tokens[end] === 'string' && !'*?.'.includes(tokens[end] as string)) end++;
    return (leads[from] = tokens.slice(from, end).join(''));
  }
}

let progressCount = 0;

class Reached implements Progress {
  readonly id = progressCount++;
  readonly matches: boolean;
  readonly hopeless: boolean;
  private next?: Map<string, Progress>;

  constructor(
    private readonly matcher: Matcher,
    private readonly positions: Positions,
    private readonly atRoot = false,
  ) {
    this.matches = positions.at(-1) === matcher.tokens.length;
    this.hopeless = positions.length === 0;
  }

  after(step: string, ancestry?: readonly string[]): Progress {
    const known = this.next?.get(step);
    if (known) return known;
    const { matcher, positions, atRoot } = this;
    const reached = matcher.advance(atRoot ? positions : matcher.consume(positions, '.'), step, ancestry);
    // Most steps leave a pattern where it was, which is quicker found again than kept.
    if (reached === positions && !atRoot) return this;
    const result = remember(matcher.known, reached.join(), () => new Reached(matcher, reached));
    (this.next ??= new Map()).set(step, result);
    return result;
  }
}

export function startPattern(pattern: string, kind: PatternKind, dialect: Dialect): Progress {
  const matcher = new Matcher(tokenize(pattern, kind, dialect));
  const start: number[] = [];
  matcher.reach(start, 0);
  return new Reached(matcher, start, true);
}
