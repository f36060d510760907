import { ORDER } from '../css/order.js';
import type { Declarations, Rule } from '../css/rule.js';
import { type Entry, EntryIndex, byCascade, entryOf, shorthandOf, winnerOf, writtenValue } from './cascade.js';
import { Settler } from './settle.js';

/** What these properties are where no rule sets them. A rule that says only this is not needed. */
export const UNSET: Declarations = {
  'background-color': 'transparent',
  'background-image': 'none',
  'background-size': 'auto',
  'background-position': '0 0',
  'background-repeat': 'repeat',
  'background-clip': 'border-box',
  'background-origin': 'padding-box',
  'border-width': '0',
  'border-radius': '0',
  'border-image': 'none',
  'box-shadow': 'none',
  'outline-style': 'none',
  '-gtk-icon-transform': 'none',
  padding: '0',
  margin: '0',
  'min-width': '0',
  'min-height': '0',
  color: 'inherit',
  'text-shadow': 'inherit',
  'font-family': 'inherit',
  'font-size': 'inherit',
  'font-weight': 'inherit',
  'font-style': 'inherit',
  'font-stretch': 'inherit',
  'font-variant': 'inherit',
};

let ruleCount = 0;

/** In the part's order. But one side of a margin or a border has to follow all four, or they would undo it. */
function declarationsIn(entry: Entry): Declarations {
  const wholes: Record<string, string> = {};
  const sides: Record<string, string> = {};
  const { meant } = entry.source ?? entry;
  for (const property in meant)
    if (entry.written?.has(property))
      (shorthandOf(property) === property ? wholes : sides)[property] = meant[property] as string;
  return Object.assign(wholes, sides);
}

/** What a stylesheet says for some rules. */
export interface Written {
  /** For each rule that was given. One that is not needed has none. */
  declarations: (Declarations | undefined)[];
  /** They go after those, for the nodes where CSS would let the wrong one of two rules win. Each repeats the given rule at `sourceAt`, or an earlier one. */
  overlaps: (Rule & { sourceAt: number })[];
}

/** Plays CSS's cascade, so that each node gets what is meant for it, and a rule says only what the others get wrong. */
export class RuleSet {
  private readonly index: EntryIndex;
  private readonly known = new Map<string, Entry>();

  /**
   * `unset` is what holds where no rule applies: nothing is known for a stylesheet that lies over another theme.
   * The rules of `earlier` stand before these in the stylesheet.
   */
  constructor(
    private readonly unset: Declarations,
    earlier: readonly EntryIndex[] = [],
  ) {
    this.index = new EntryIndex(earlier);
  }

  /** A set that builds on this one and `others`, and leaves them as they are: for one application, or one name. */
  extended(...others: RuleSet[]): RuleSet {
    return new RuleSet(this.unset, [...this.index.earlier, this.index, ...others.map(({ index }) => index)]);
  }

  /** Takes all that each selector's nodes should have, in the order of the stylesheet. `whole` prunes nothing. */
  add(rules: readonly Rule[], whole = false): Written {
    const firstOrder = ruleCount;
    const entries = rules.map((rule) => this.entryFor(rule, firstOrder));
    const batch = entries.flatMap((entry, at) => (entry ? { entry, isException: rules[at]?.isException } : []));
    // The sort is stable, so this is the order in which CSS lets the rules win.
    batch.sort((a, b) => a.entry.selector.specificity - b.entry.selector.specificity);
    for (const { entry, isException } of batch) this.prune(entry, firstOrder, isException, whole);

    const settler = new Settler(this.index, firstOrder, ruleCount++);
    settler.settle(batch.map(({ entry }) => entry));
    return {
      declarations: entries.map((entry) => entry?.written && declarationsIn(entry)),
      overlaps: settler.added.sort(byCascade).map((entry) => ({
        selector: entry.selector,
        holders: entry.holders,
        declarations: declarationsIn(entry),
        sourceAt: entries.indexOf(entry.source),
      })),
    };
  }

  /** Of several rules for one selector and rank, the first counts, and the others can only add to it. */
  private entryFor(rule: Rule, firstOrder: number): Entry | undefined {
    const { selector, declarations, unnarrowed, holders = [], rank = 'own' } = rule;
    const key = `${rank} ${selector.text}`;
    const first = this.known.get(key);
    const meant = first ? { ...declarations, ...first.meant } : declarations;
    if (first && first.order >= firstOrder) {
      first.meant = meant;
      return undefined;
    }
    const entry = entryOf({ selector, holders, unnarrowed }, ORDER.indexOf(rank), ruleCount++, meant);
    this.known.set(key, entry);
    return entry;
  }

  /** Writes what the rules that select all of the entry's nodes get wrong. */
  private prune(entry: Entry, firstOrder: number, isException = false, whole: boolean): void {
    const { meant } = entry;
    const wider = (entry.wider = this.index.applyingTo(entry.selector, isException));
    const otherwise = isException ? meant : this.unset;
    for (const property in meant) {
      const winner = winnerOf(wider, property);
      const isSupplied = meant[property] === (winner ? writtenValue(winner, property) : otherwise[property]);
      const isWritten = whole || !isSupplied;
      if (isWritten) this.index.write(entry, property, meant[property] as string);
      if (isWritten || (winner && winner.order >= firstOrder)) (entry.fresh ??= new Set()).add(property);
      else if (winner) (entry.leftToEarlier ??= new Map()).set(property, winner);
    }
  }
}
