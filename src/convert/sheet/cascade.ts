import { cached, oncePer, remember } from '../../core/memo.js';
import type { Path } from '../css/overlap.js';
import { statesOf } from '../css/states.js';
import { type Family, FamilyIndex } from './families.js';
import type { Declarations } from '../css/rule.js';
import { type Selector, nodeOf, subjectOf, subsumes } from '../css/selector.js';

/** A rule as the stylesheet knows it. */
export interface Entry extends Path {
  family?: Family;
  /** The combinations of states in which its selector holds. */
  states: number;
  unnarrowed?: Selector;
  /** Its place in `ORDER`. */
  rank: number;
  /** Rises through the stylesheet. */
  order: number;
  /** All that its part gives its nodes. A rule that only settles an overlap has no part, and means nothing. */
  meant: Declarations;
  /** For such a rule, the one whose values it repeats. Those of one batch have one `order`, and follow their sources. */
  source?: Entry;
  /** What the stylesheet says for its selector. A map, since asking objects of many shapes for what they lack is slow. */
  written?: Map<string, string>;
  /** The written rules that select all its nodes, and so supply what it does not say. The winning one is last. */
  wider: readonly Entry[];
  /** For a property that was pruned from it, the rule of an earlier batch that supplies it. */
  leftToEarlier?: Map<string, Entry>;
  /** The properties that it gets from its own batch. */
  fresh?: Set<string>;
  /** Those of its properties that are for one side, such as `margin-left`. */
  sides: readonly string[];
}

export function entryOf(
  path: Path & Pick<Entry, 'unnarrowed'>,
  rank: number,
  order: number,
  meant: Declarations,
  source?: Entry,
): Entry {
  const { selector, holders, unnarrowed } = path;
  const states = statesOf(subjectOf(selector));
  return {
    selector,
    holders,
    unnarrowed,
    family: undefined,
    states,
    rank,
    order,
    meant,
    source,
    written: undefined,
    wider: [],
    leftToEarlier: undefined,
    fresh: undefined,
    sides: sidesOf(meant),
  };
}

/** Positive if CSS lets `a` win over `b`. */
export const byCascade = (a: Entry, b: Entry): number =>
  a.selector.specificity - b.selector.specificity ||
  a.order - b.order ||
  (a.source && b.source ? byMeaning(a.source, b.source) : 0);

/** Positive if `a` is meant to win over `b`. */
export const byMeaning = (a: Entry, b: Entry): number => a.rank - b.rank || byCascade(a, b);

/** Such as `margin` for `margin-left`, or `border-radius` for `border-top-left-radius`. Most properties are their own. */
export const shorthandOf = cached((property) =>
  property.replace(/-(top|right|bottom|left)|(?<=^border-image)-width/g, ''),
);

const sidesOf = oncePer((all: Declarations) =>
  Object.keys(all).filter((property) => shorthandOf(property) !== property),
);

/** The value of one side in a rule that sets all four. */
export const BY_SHORTHAND = '(by its shorthand)';

export const writtenValue = ({ written }: Entry, property: string): string | undefined =>
  written?.get(property) ?? (written?.has(shorthandOf(property)) ? BY_SHORTHAND : undefined);

export const meantValue = ({ meant }: Entry, property: string): string | undefined =>
  meant[property] ?? (shorthandOf(property) in meant ? BY_SHORTHAND : undefined);

// These functions run very often before V8 optimises them, hence the counted loops.

/** The last of `entries` that writes the property. */
export function winnerOf(entries: readonly Entry[], property: string): Entry | undefined {
  for (let at = entries.length; at--;) if (writtenValue(entries[at] as Entry, property)) return entries[at];
  return undefined;
}

/** Finds the rules that bear on some nodes. */
export class EntryIndex {
  /** The written ones by a test of the last node, then by one of the first: `frame > label` is under `label` and `frame`. */
  private readonly written = new Map<string, Map<string, Entry[]>>();
  readonly families: FamilyIndex;

  /** The rules of `earlier` stand before these in the stylesheet. */
  constructor(readonly earlier: readonly EntryIndex[] = []) {
    this.families = new FamilyIndex(earlier.map(({ families }) => families));
  }

  write(entry: Entry, property: string, value: string): void {
    if (!entry.written) {
      const byFirstNode = remember(this.written, nodeOf(entry.selector), () => new Map<string, Entry[]>());
      remember(byFirstNode, entry.selector.tests[0] ?? '', () => []).push(entry);
    }
    (entry.written ??= new Map()).set(property, value);
  }

  /** The written rules that select all the nodes of `selector`, the winning one last. */
  applyingTo(selector: Selector, inAnyState = false): Entry[] {
    const found: Entry[] = [];
    const subject = subjectOf(selector);
    for (let set = 0; set <= this.earlier.length; set++) {
      for (let at = 0; at < subject.length; at++) {
        const byFirstNode = (this.earlier[set] ?? this).written.get(subject[at] as string);
        if (byFirstNode) collect(byFirstNode, selector, inAnyState, found);
      }
    }
    return found.length > 1 ? found.sort(byCascade) : found;
  }
}

function collect(byFirstNode: Map<string, Entry[]>, selector: Selector, inAnyState: boolean, into: Entry[]): void {
  const { tests, bits } = selector;
  for (let test = 0; test < tests.length; test++) {
    const candidates = byFirstNode.get(tests[test] as string);
    for (let at = 0; candidates && at < candidates.length; at++) {
      const entry = candidates[at] as Entry;
      const general = (inAnyState && entry.unnarrowed) || entry.selector;
      if (!(general.bits & ~bits) && subsumes(general, selector)) into.push(entry);
    }
  }
}
