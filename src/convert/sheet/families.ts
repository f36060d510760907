import { remember } from '../../core/memo.js';
import { HOLDS, KINDS, isGround } from '../css/nodes.js';
import type { Path } from '../css/overlap.js';
import { type Selector, bitsOf, isClass, isNodeName, subjectOf, subsumes, withSubject } from '../css/selector.js';
import { isState } from '../css/states.js';
import type { Entry } from './cascade.js';

/** The rules for one node in its various states: `button.flat`, `button.flat:hover` and so on. */
export interface Family extends Path {
  entries: Entry[];
  /** Tells its outermost holder from others of that name. A widget that has a name itself goes by its node. */
  holder: string;
  /** The rest are bits for tests, by which most pairs are quickly seen to have no node in common. */
  above: number;
  allAbove: number;
  classes: number;
  /** Those of its classes that go with no other class. */
  exclusive: number;
}

function familyOf(selector: Selector, holders: Path['holders']): Family {
  const start = holders.reduce((sum, { length }) => sum + length, 0);
  const { compounds } = selector;
  const outermost = compounds.slice(0, holders[0]?.length ?? 0);
  const [subject, ancestors] = [subjectOf(selector), compounds.slice(start, -1)];
  const [classes, kinds] = [subject.filter(isClass), KINDS[subject[0] ?? ''] ?? []];
  return {
    selector,
    holders,
    entries: [],
    holder: outermost.length
      ? outermost.map(({ tests, direct }) => `${direct} ${tests.join('')}`).join(' ')
      : (selector.tests[0] ?? ''),
    above: ancestors.reduce((bits, { tests }) => bits | bitsOf(tests.slice(0, 1)), 0),
    allAbove: ancestors.reduce((bits, { tests }) => bits | bitsOf(tests), 0),
    classes: bitsOf(classes),
    exclusive: bitsOf(classes.filter((each) => !kinds.some((list) => list.includes(each)))),
  };
}

/** Whether the holders of `b` can be those of a node of `a` too. */
function goesWith(a: Family, b: Family): boolean {
  const [own, other] = [a.holders[0]?.name, b.holders[0]?.name];
  // A surrounding repeats the plain rules that bear on its nodes, so it need meet only their overlaps.
  if (!own || !other) return isGround(own ?? other ?? 'bar') || Boolean((own ? b : a).entries[0]?.source);
  if (own === other) return isGround(own) || a.holder === b.holder;
  return HOLDS[own].includes(other) || HOLDS[other].includes(own);
}

const mayMeet = (a: Family, b: Family): boolean =>
  !(a.above & ~b.allAbove && b.above & ~a.allAbove) &&
  !(a.exclusive & ~b.classes && b.classes & ~a.classes) &&
  !(b.exclusive & ~a.classes && a.classes & ~b.classes) &&
  goesWith(a, b);

/** Finds the families for one kind of node. */
export class FamilyIndex {
  private readonly byText = new Map<string, Family>();
  /** By the name of their node and by each of its classes. One with no name is under `*.class` too. */
  private readonly bySubject = new Map<string, Family[]>();

  /** The rules of `earlier` stand before these in the stylesheet. */
  constructor(private readonly earlier: readonly FamilyIndex[]) {}

  add(entry: Entry): Family {
    const subject = subjectOf(entry.selector);
    const selector = subject.some(isState)
      ? withSubject(
          entry.selector,
          subject.filter((test) => !isState(test)),
        )
      : entry.selector;
    const family = remember(this.byText, selector.text, () => {
      const fresh = familyOf(selector, entry.holders);
      const [name, classes] = keysOf(selector);
      for (const key of name ? [name, ...classes] : [...classes, ...classes.map((each) => `*${each}`)])
        remember(this.bySubject, key, () => []).push(fresh);
      return fresh;
    });
    family.entries.push(entry);
    entry.family = family;
    return family;
  }

  /** The families that may have a node in common with this one, itself among them. */
  rivalsOf(family: Family): Family[] {
    return this.find(family.selector, (rival) => mayMeet(family, rival));
  }

  /** The rules, written or not, that select the nodes of `selector` in some state. */
  applyingTo(selector: Selector): Entry[] {
    return this.find(selector, (rival) => subsumes(rival.selector, selector)).flatMap(({ entries }) => entries);
  }

  private find(selector: Selector, isWanted: (family: Family) => boolean): Family[] {
    const [name, classes] = keysOf(selector);
    const found: Family[] = [];
    for (const key of name ? [name, ...classes.map((each) => `*${each}`)] : classes) {
      for (let set = 0; set <= this.earlier.length; set++) {
        const list = (this.earlier[set] ?? this).bySubject.get(key);
        for (let at = 0; list && at < list.length; at++)
          if (isWanted(list[at] as Family)) found.push(list[at] as Family);
      }
    }
    return found;
  }
}

function keysOf(selector: Selector): [name: string | undefined, classes: string[]] {
  const subject = subjectOf(selector);
  return [isNodeName(subject[0] ?? '') ? subject[0] : undefined, subject.filter(isClass)];
}
