// Makes CSS's cascade give each node what `ORDER` means it to have.
//
// A node gets a wrong value when CSS takes it from one rule while another is meant. The node that has just what those
// two selectors ask for then goes wrong as well. So it is enough to try the overlap of each pair, in all its states.
import { remember } from '../../core/memo.js';
import { type Path, overlapsOf } from '../css/overlap.js';
import { subjectOf, subsumes, withSubject } from '../css/selector.js';
import { isState, statesOf } from '../css/states.js';
import {
  BY_SHORTHAND,
  type Entry,
  type EntryIndex,
  byCascade,
  byMeaning,
  entryOf,
  meantValue,
  shorthandOf,
  winnerOf,
  writtenValue,
} from './cascade.js';
import type { Family } from './families.js';

/** A node that can occur, and the properties that may go wrong on it. */
interface Node extends Path {
  properties: Set<string>;
}

/**
 * Adds the properties for which CSS could prefer `loser`'s value to the other one that `meant` has. Where both values
 * come from rules before `firstOrder`, those have been settled already.
 */
function addEndangered(loser: Entry, meant: Entry, firstOrder: number, into: Set<string>): void {
  const fresh = meant.order < firstOrder ? undefined : meant.fresh;
  if (!fresh && (loser.order < firstOrder || !loser.written)) return;
  const check = (writer: Entry, property: string): void => {
    if (writer.order < firstOrder && !fresh?.has(property) && !fresh?.has(shorthandOf(property))) return;
    const wanted = meantValue(meant, property);
    const value = wanted && writtenValue(writer, property);
    if (!value || wanted === value || into.has(property)) return;
    const supplier = writtenValue(meant, property) ? meant : winnerOf(meant.wider, property);
    if (!supplier || byCascade(supplier, writer) <= 0) into.add(property);
  };
  loser.written?.forEach((_, property) => check(loser, property));
  if (fresh && loser.order >= firstOrder) loser.leftToEarlier?.forEach(check);
  for (const side of meant.sides) check(loser, side);
}

/** The same for each rule of `losers`, and each of `others` that is meant to win over it. */
function addAllEndangered(losers: Family, others: Family, firstOrder: number, into: Set<string>): void {
  for (let at = 0; at < losers.entries.length; at++) {
    const loser = losers.entries[at] as Entry;
    for (let other = 0; (loser.written ?? loser.leftToEarlier) && other < others.entries.length; other++) {
      const meant = others.entries[other] as Entry;
      if (meant.states & loser.states && byMeaning(meant, loser.source ?? loser) > 0)
        addEndangered(loser, meant, firstOrder, into);
    }
  }
}

/** Settles the overlaps of one batch of rules with each other and with those before them. */
export class Settler {
  /** The rules for overlaps, which go after the batch. */
  readonly added: Entry[] = [];
  private readonly changed: Family[] = [];
  /** A rule and its overlaps say the same, so that they can be printed as one. */
  private readonly sharers = new Map<Entry, Entry[]>();

  /** The rules from `firstOrder` on are not printed yet, and can still be given more to say. */
  constructor(
    private readonly index: EntryIndex,
    private readonly firstOrder: number,
    private readonly lastOrder: number,
  ) {}

  settle(batch: readonly Entry[]): void {
    for (const entry of batch) {
      const family = this.index.families.add(entry);
      // A rule that only repeats earlier ones is found by any new rule that it disagrees with.
      if (entry.fresh) this.markChanged(family);
    }
    // What is written for one node can go wrong on a narrower one.
    while (this.changed.length) {
      const widestFirst = this.doubtfulNodes().sort((a, b) => a.selector.specificity - b.selector.specificity);
      for (const node of widestFirst) this.play(node);
    }
  }

  private markChanged(family: Family): void {
    if (!family.isChanged) this.changed.push(family);
    family.isChanged = true;
  }

  /** The nodes that a changed family has in common with another, or with itself, if the two disagree. */
  private doubtfulNodes(): Node[] {
    const nodes = new Map<string, Node>();
    const properties = new Set<string>();
    for (const family of this.changed.splice(0)) {
      family.isChanged = false;
      for (const rival of this.index.families.rivalsOf(family)) {
        addAllEndangered(family, rival, this.firstOrder, properties);
        if (rival !== family) addAllEndangered(rival, family, this.firstOrder, properties);
        if (!properties.size) continue;
        const narrower = subsumes(rival.selector, family.selector)
          ? family
          : subsumes(family.selector, rival.selector) && rival;
        for (const { selector, holders } of narrower ? [narrower] : overlapsOf(family, rival)) {
          const node = remember(nodes, selector.text, () => ({ selector, holders, properties: new Set<string>() }));
          for (const property of properties) node.properties.add(property);
        }
        properties.clear();
      }
    }
    return [...nodes.values()];
  }

  /** Plays the cascade on a node in all its states, and mends what comes out otherwise than it is meant. */
  private play(node: Node): void {
    const { selector } = node;
    const possible = statesOf(selector.tests.includes(':disabled') ? [':disabled'] : subjectOf(selector));
    const entries = this.index.families.applyingTo(selector);
    const meants = entries.filter((entry) => !entry.source).sort((a, b) => byMeaning(b, a));
    const winners = entries.filter((entry) => entry.written).sort((a, b) => byCascade(b, a));
    for (const property of node.properties) {
      let open = possible;
      for (let at = 0; open && at < meants.length; at++) {
        const meant = meants[at] as Entry;
        let states = meant.states & open;
        const wanted = states && meantValue(meant, property);
        if (!wanted) continue;
        open &= ~states;
        for (let next = 0; states && next < winners.length; next++) {
          const winner = winners[next] as Entry;
          const value = winner.states & states && writtenValue(winner, property);
          if (!value) continue;
          if (value !== wanted) this.mend(node, winner.states & states, property, meant, winner);
          states &= ~winner.states;
        }
      }
    }
  }

  /** The cheapest mend is to give a rule back what was pruned from it. Next comes a rule for just these nodes. */
  private mend(node: Node, states: number, property: string, meant: Entry, winner: Entry): void {
    const sharers = remember(this.sharers, meant, () => (meant.order >= this.firstOrder ? [meant] : []));
    const canWin = (entry: Entry): boolean =>
      !(states & ~entry.states) &&
      byCascade(entry, winner) >= 0 &&
      subsumes((entry.family as Family).selector, node.selector);
    if (!sharers.some(canWin)) this.addOverlap(node, meant, winner, sharers);
    const name = meantValue(meant, property) === BY_SHORTHAND ? shorthandOf(property) : property;
    for (const entry of sharers) {
      if (entry.written?.has(name)) continue;
      this.index.write(entry, name, meant.meant[name] as string);
      this.markChanged(entry.family as Family);
    }
  }

  private addOverlap(node: Node, meant: Entry, winner: Entry, sharers: Entry[]): void {
    const states = [meant, winner].flatMap(({ selector }) => subjectOf(selector).filter(isState));
    const selector = withSubject(node.selector, [...new Set([...subjectOf(node.selector), ...states])]);
    // A second one would lose as the first does, and the settling would never end.
    if (sharers.some((entry) => entry.source && entry.selector.text === selector.text)) return;
    const overlap = entryOf({ selector, holders: node.holders }, -1, this.lastOrder, {}, meant);
    this.markChanged(this.index.families.add(overlap));
    sharers[0]?.written?.forEach((value, name) => this.index.write(overlap, name, value));
    sharers.push(overlap);
    this.added.push(overlap);
  }
}
