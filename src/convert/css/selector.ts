import { cached } from '../../core/memo.js';

/** What a selector asks of one node. `frame > button.flat` has two. */
export interface Compound {
  /** Its simple selectors, the node's name first: `button`, `.flat`, `:hover`. */
  tests: readonly string[];
  /** Its parent is the compound before it. */
  direct: boolean;
}

export interface Selector {
  text: string;
  compounds: readonly Compound[];
  /** Those of all its compounds. */
  tests: readonly string[];
  specificity: number;
  /** A bit for each test. A selector with a bit that another lacks cannot subsume it, which is quick to see. */
  bits: number;
}

const ID_BIT = 1;
/** With `ID_BIT`, as many as fit into one of V8's small integers. */
const OTHER_BITS = 29;
let bitsGiven = 0;

/** What a test's spelling says, worked out once. */
interface TestFacts {
  /** Two tests may share a bit, which only makes the quick check in `subsumes` rule out fewer pairs. */
  bit: number;
  weight: number;
  isName: boolean;
  /** As `:not(window)` does, which any node of another name passes. */
  excludesName: boolean;
}

function weightOf(test: string): number {
  if (test.endsWith(' ~')) return parseSelector(test.slice(0, -2)).specificity;
  if (test.startsWith(':not(')) return weightOf(test.slice(5, -1));
  return test.startsWith('#') ? 1e6 : /^[.:]/.test(test) ? 1e3 : 1;
}

const factsOf = cached((test: string): TestFacts => {
  const excludesName = /^:not\([a-z]/.test(test);
  const bit = test[0] === '#' ? ID_BIT : excludesName ? 0 : 2 << (bitsGiven++ % OTHER_BITS);
  return { bit, weight: weightOf(test), isName: /^[a-z]/i.test(test) && !test.endsWith('~'), excludesName };
});

export const bitsOf = (tests: readonly string[]): number => tests.reduce((bits, test) => bits | factsOf(test).bit, 0);

export const isClass = (test: string): boolean => test[0] === '.';

export const isNodeName = (test: string): boolean => factsOf(test).isName;

function textOf({ tests, direct }: Compound, index: number): string {
  let [sibling, own] = ['', ''];
  for (const test of tests) {
    if (test.endsWith('~')) sibling = `${test} `;
    else own += test;
  }
  return `${direct && index ? '> ' : ''}${sibling}${own || '*'}`;
}

export function selectorOf(compounds: readonly Compound[], text = compounds.map(textOf).join(' ')): Selector {
  const selector = { text, compounds, tests: [] as string[], specificity: 0, bits: 0 };
  for (const { tests } of compounds) {
    for (const test of tests) {
      const { weight, bit } = factsOf(test);
      selector.tests.push(test);
      selector.specificity += weight;
      selector.bits |= bit;
    }
  }
  return selector;
}

/** Reads one of our own selectors. An earlier sibling (`a ~ b`) counts as one more test on `b`. */
export const parseSelector = cached((text: string): Selector => {
  const compounds = [...text.matchAll(/(> )?(?:(\S+ ~) )?([^\s>]+)/g)].map(([, direct, sibling, own = '']) => ({
    tests: [...(own.match(/[.:#]?[\w-]+(?:\(.*?\))?/g) ?? []), ...(sibling ? [sibling] : [])],
    direct: Boolean(direct),
  }));
  return selectorOf(compounds, text);
});

export const parseList = cached((list: string): Selector[] => list.split(', ').map(parseSelector));

/** `inner` somewhere inside `outer`, or as its child. */
export function inside(outer: Selector, inner: Selector, direct: boolean): Selector {
  const compounds = outer.compounds.concat(inner.compounds);
  if (direct) compounds[outer.compounds.length] = { tests: inner.compounds[0]?.tests ?? [], direct };
  return {
    text: `${outer.text}${direct ? ' > ' : ' '}${inner.text}`,
    compounds,
    tests: outer.tests.concat(inner.tests),
    specificity: outer.specificity + inner.specificity,
    bits: outer.bits | inner.bits,
  };
}

/** Gives the first node of a selector an id, which is escaped already. */
export function withId(selector: Selector, id: string): Selector {
  const test = `#${id}`;
  return {
    text: selector.text.replace(/^(?:\*|([\w-]*))/, (_, name = '') => name + test),
    compounds: selector.compounds.map((each, index) =>
      index ? each : { tests: each.tests.concat(test), direct: false },
    ),
    tests: selector.tests.concat(test),
    specificity: selector.specificity + weightOf(test),
    bits: selector.bits | ID_BIT,
  };
}

/** What the selected node itself is tested for. */
export const subjectOf = ({ compounds }: Selector): readonly string[] => compounds[compounds.length - 1]?.tests ?? [];

/** The same ancestors, with other tests for the selected node. */
export const withSubject = ({ compounds }: Selector, tests: readonly string[]): Selector =>
  selectorOf(compounds.with(-1, { tests, direct: compounds.at(-1)?.direct ?? false }));

/** The name of the selected node, or its first class where the selector takes any node. */
export const nodeOf = (selector: Selector): string => subjectOf(selector)[0] ?? '';

const passes = ({ tests }: Compound, test: string): boolean =>
  tests.includes(test) || (factsOf(test).excludesName && isNodeName(tests[0] ?? '') && test !== `:not(${tests[0]})`);

/** Whether the compounds of `general` up to `at` hold for those of `specific` up to `on`. */
function fits(general: readonly Compound[], at: number, specific: readonly Compound[], on: number): boolean {
  const wanted = general[at];
  const found = specific[on];
  if (!wanted || !found) return false;
  for (let index = 0; index < wanted.tests.length; index++)
    if (!passes(found, wanted.tests[index] as string)) return false;
  if (at === 0) return true;
  if (wanted.direct) return found.direct && fits(general, at - 1, specific, on - 1);
  for (let above = on - 1; above >= at - 1; above--) if (fits(general, at - 1, specific, above)) return true;
  return false;
}

/** Whether `general` selects every node that `specific` does. */
export const subsumes = (general: Selector, specific: Selector): boolean =>
  (general.bits & ~specific.bits) === 0 &&
  fits(general.compounds, general.compounds.length - 1, specific.compounds, specific.compounds.length - 1);
