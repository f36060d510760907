import { cached, remember } from '../../core/memo.js';
import { CONTAINERS_WITH_RULES, isGround } from '../css/nodes.js';
import { type Sketch, holdersMayMeet, mayMeet, sketchOf } from '../css/sketch.js';
import type { Path } from '../css/overlap.js';
import type { Holder } from '../css/rule.js';
import { type Selector, isClass, isNodeName, subjectOf, subsumes, withSubject } from '../css/selector.js';
import { isState } from '../css/states.js';
import type { Entry } from './cascade.js';

/** The rules for one node in its various states: `button.flat`, `button.flat:hover` and so on. */
export interface Family extends Path {
  entries: Entry[];
  sketch: Sketch;
  /** It is new or has been given more to say, and has not met its rivals since. */
  isChanged: boolean;
  /** It stands for another family, towards the rules of a surrounding. */
  isAlias: boolean;
}

/** A surrounding repeats the plain rules that bear on its nodes, so it need meet only their overlaps. */
const isRepeatedBy = (plain: Family, other: Family): boolean =>
  other.sketch.isSurrounded && !plain.holders.length && !plain.entries[0]?.source;

/**
 * `expander > title label` is an expander's own rule, and `expander label` is for any label in the surrounding "in an
 * expander". The two meet only if the first one's `expander` counts as the end of its surrounding too.
 */
function asSurrounded({ selector, holders: [first] }: Path): Pick<Family, 'holders' | 'sketch'> | undefined {
  if (first && first.name !== 'surrounding' && !isGround(first.name)) return undefined;
  const { compounds } = selector;
  const outer = first?.name === 'surrounding' ? first.length : 0;
  for (let at = outer; at < compounds.length - 1; at++) {
    const container = compounds[at]?.tests.find((test) => CONTAINERS_WITH_RULES.includes(test));
    if (!container) continue;
    const holdersUpTo = (end: number): Holder[] => [{ name: 'surrounding', length: end + 1 }];
    const bare = compounds.toSpliced(outer, at + 1 - outer, { tests: [container], direct: false });
    return { holders: holdersUpTo(at), sketch: sketchOf({ ...selector, compounds: bare }, holdersUpTo(outer)) };
  }
  return undefined;
}

/** A quick check of the outermost holder, which all families of one list share. An alias only repeats another family. */
function mayHold({ selector, holders, isAlias }: Family, { tests }: Selector): boolean {
  for (let at = holders[0]?.length ?? 0; at--;) {
    const first = selector.compounds[at]?.tests[0];
    if (first && !first.startsWith(':not(') && !tests.includes(first)) return false;
  }
  return !isAlias;
}

const withoutName = cached((className) => `*${className}`);

/** Finds the families for one kind of node. */
export class FamilyIndex {
  private readonly byText = new Map<string, Family>();
  /**
   * By the name of their node and by each of its classes, and then by their holder. One with no name is under `*.class`
   * too.
   */
  private readonly bySubject = new Map<string, Map<string, Family[]>>();

  private readonly indexes: readonly FamilyIndex[];

  /** The rules of `earlier` stand before these in the stylesheet. */
  constructor(earlier: readonly FamilyIndex[]) {
    this.indexes = [...earlier, this];
  }

  add(entry: Entry): Family {
    const subject = subjectOf(entry.selector);
    const lasting = subject.filter((test) => !isState(test));
    const selector = lasting.length < subject.length ? withSubject(entry.selector, lasting) : entry.selector;
    // `.toolbar button` is a tool button's own selector, and also that of any button in the container `.toolbar`.
    entry.family = remember(this.byText, (entry.holders[0]?.name ?? '') + selector.text, () =>
      this.newFamily(selector, entry),
    );
    entry.family.entries.push(entry);
    return entry.family;
  }

  private newFamily(selector: Selector, { holders, source }: Entry): Family {
    const sketch = sketchOf(selector, holders);
    const family = { selector, holders, entries: [], sketch, isChanged: false, isAlias: false };
    const { holder, holderText } = sketch;
    this.file(family, holder ? holder + holderText : source ? 'overlaps' : 'plain');
    const alias = asSurrounded(family);
    if (alias) this.file({ ...family, ...alias, isAlias: true }, `alias${alias.sketch.holderText}`);
    return family;
  }

  private file(family: Family, list: string): void {
    const [name, classes] = keysOf(family.selector);
    for (const key of name ? [name, ...classes] : [...classes, ...classes.map(withoutName)]) {
      const byHolder = remember(this.bySubject, key, () => new Map<string, Family[]>());
      remember(byHolder, list, () => []).push(family);
    }
  }

  /** The families that may have a node in common with this one, itself among them, but none that is marked as changed. */
  rivalsOf(family: Family): Family[] {
    const { selector, sketch } = family;
    const found: Family[] = [];
    for (const list of this.listsFor(selector)) {
      const first = list[0] as Family;
      if (first.isAlias && !sketch.isSurrounded) continue;
      if (!holdersMayMeet(sketch, first.sketch) || isRepeatedBy(first, family) || isRepeatedBy(family, first)) continue;
      for (let at = 0; at < list.length; at++) {
        const rival = list[at] as Family;
        if (!rival.isChanged && mayMeet(sketch, rival.sketch)) found.push(rival);
      }
    }
    return found;
  }

  /** The rules, written or not, that select the nodes of `selector` in some state. */
  applyingTo(selector: Selector): Entry[] {
    const found: Entry[] = [];
    for (const list of this.listsFor(selector)) {
      if (!mayHold(list[0] as Family, selector)) continue;
      for (let at = 0; at < list.length; at++) {
        const { selector: general, entries } = list[at] as Family;
        if (!(general.bits & ~selector.bits) && subsumes(general, selector)) found.push(...entries);
      }
    }
    return found;
  }

  /** The families for the same kind of node, in a list for each holder. */
  private listsFor(selector: Selector): Family[][] {
    const [name, classes] = keysOf(selector);
    const lists: Family[][] = [];
    for (const key of name ? [name, ...classes.map(withoutName)] : classes)
      for (const { bySubject } of this.indexes) bySubject.get(key)?.forEach((list) => lists.push(list));
    return lists;
  }
}

function keysOf(selector: Selector): [name: string | undefined, classes: string[]] {
  const subject = subjectOf(selector);
  return [isNodeName(subject[0] ?? '') ? subject[0] : undefined, subject.filter(isClass)];
}
