// Most pairs of selectors have no node in common. `overlapsOf` is too slow to find that out for each, so a few numbers
// with a bit for each test rule them out first.
import { remember } from '../../core/memo.js';
import {
  HOLDS,
  type HolderName,
  KINDS,
  KINDS_WITHIN,
  NEVER_IN_HOLDER,
  NEVER_WITHIN,
  WEARS,
  excludedBy,
  isGround,
} from './nodes.js';
import type { Holder } from './rule.js';
import { type Compound, type Selector, bitsOf, isClass } from './selector.js';

/** Of the widget's own nodes. */
interface OwnSketch {
  /** The first test of each node above the last, and all their tests. */
  above: number;
  allAbove: number;
  /** The last node's classes, those of them that go with no other class, and those that it may be given. */
  classes: number;
  exclusive: number;
  allowed: number;
  /** Which of `REFUSED` it has, and which it cannot be together with. */
  has: number;
  refuses: number;
}

export interface Sketch extends OwnSketch {
  /** The name of the outermost holder, and what tells it from others of that name. */
  holder: HolderName | undefined;
  holderText: string;
  isSurrounded: boolean;
}

const ANY = -1;

/** `bitsOf` lets two tests share a bit, so it cannot prove that a test is there. These have one each, as far as bits last. */
const REFUSED = [
  ...new Set([...Object.values({ ...NEVER_IN_HOLDER, ...NEVER_WITHIN }), ...(KINDS.button ?? [])].flat()),
].slice(0, 32);

const among = (tests: readonly string[]): number =>
  tests.reduce((bits, test) => (REFUSED.includes(test) ? bits | (1 << REFUSED.indexOf(test)) : bits), 0);

function ownSketch(compounds: readonly Compound[]): OwnSketch {
  const [subject = [], ...ancestors] = compounds.map(({ tests }) => tests).reverse();
  const [names, own] = [ancestors.map(([first = '']) => first), subject.filter(isClass)];
  const lists = KINDS[subject[0] ?? ''] ?? [];
  const allowed = KINDS_WITHIN[names.findLast((name) => KINDS_WITHIN[name]) ?? ''];
  const rivals = own.flatMap((each) => [...excludedBy(each), ...(lists.find((list) => list.includes(each)) ?? [])]);
  return {
    above: bitsOf(names),
    allAbove: bitsOf(ancestors.flat()),
    classes: bitsOf(own),
    exclusive: bitsOf(own.filter((each) => !lists.some((list) => list.includes(each)))),
    allowed: allowed ? bitsOf([...own, ...allowed]) : ANY,
    // An overlay has the class `.osd` too.
    has: among([...names, ...subject.filter((test) => test !== '.osd')]),
    refuses: among(rivals.filter((each) => !own.includes(each) && each !== '.osd')),
  };
}

function holderSketch(compounds: readonly Compound[], name?: HolderName): Pick<OwnSketch, 'has' | 'refuses'> {
  const tests = compounds.flatMap((compound) => compound.tests);
  // The other selector's node may be this very one, as in the ground `.toolbar` and the tool button `.toolbar button`.
  const canBe = (test: string, other: string): boolean =>
    (name === 'toolbar' && other === test) || Boolean(WEARS[other]?.includes(test));
  const never = tests.flatMap((test) => NEVER_WITHIN[test]?.filter((each) => !canBe(test, each)) ?? []);
  return {
    has: name === 'overlay' || name === 'bar' ? among(tests) : 0,
    refuses: among([...never, ...((name && NEVER_IN_HOLDER[name]) ?? [])]),
  };
}

/** Some compounds as a key. With `anyId`, the widgets of all names share it. */
function keyOf(compounds: readonly Compound[], from: number, to: number, anyId = false): string {
  let key = '';
  for (let at = from; at < to; at++) {
    const { tests, direct } = compounds[at] as Compound;
    key += direct ? '>' : ' ';
    for (const test of tests) key += anyId && test[0] === '#' ? '#' : test;
  }
  return key;
}

const ownSketches = new Map<string, OwnSketch>();
const holderSketches = new Map<string, Pick<OwnSketch, 'has' | 'refuses'>>();

export function sketchOf({ compounds, tests }: Selector, holders: readonly Holder[]): Sketch {
  const { name: holder, length = 0 } = holders[0] ?? {};
  const start = holders.reduce((sum, each) => sum + each.length, 0);
  // A widget that has a name itself has no holder but that name, and goes by its node.
  const holderText = keyOf(compounds, 0, length) || (tests[0] ?? '');
  const own = remember(ownSketches, keyOf(compounds, start, compounds.length, true), () =>
    ownSketch(compounds.slice(start)),
  );
  const outer = remember(holderSketches, `${holder}${holderText}`, () =>
    holderSketch(compounds.slice(0, length), holder),
  );
  const [has, refuses] = [own.has | outer.has, own.refuses | outer.refuses];
  const { above, allAbove, classes, exclusive, allowed } = own;
  const isSurrounded = Boolean(holder && !isGround(holder));
  // Spreading `own` would give the sketches many shapes, which are slow to compare.
  return { above, allAbove, classes, exclusive, allowed, has, refuses, holder, holderText, isSurrounded };
}

const admits = (own: Sketch, other: Sketch): boolean =>
  !(own.refuses & other.has) &&
  !(own.exclusive & ~other.classes && other.classes & ~own.classes) &&
  (other.above !== 0 || !(other.classes & ~own.allowed));

export const mayMeet = (a: Sketch, b: Sketch): boolean =>
  !(a.above & ~b.allAbove && b.above & ~a.allAbove) && admits(a, b) && admits(b, a);

/** The same for their holders. */
export function holdersMayMeet(a: Sketch, b: Sketch): boolean {
  if (!a.holder || !b.holder) return true;
  if (a.holder === b.holder) return !a.isSurrounded || a.holderText === b.holderText;
  return HOLDS[a.holder].includes(b.holder) || HOLDS[b.holder].includes(a.holder);
}
