import { remember } from '../../memo.js';

interface Compound {
  /** The node's name, then its classes, pseudo-classes and id. */
  tests: readonly string[];
  /** Its parent is the compound before it. */
  direct: boolean;
}

export interface Selector {
  text: string;
  compounds: readonly Compound[];
  specificity: number;
}

const parsed = new Map<string, Selector>();

const weightOf = (test: string): number => {
  if (test.endsWith(' ~')) return parseSelector(test.slice(0, -2)).specificity;
  return test.startsWith('#') ? 1e6 : /^[.:]/.test(test) ? 1e3 : 1;
};

/** Reads one of our own selectors. An earlier sibling (`a ~ b`) counts as one more test on `b`. */
export const parseSelector = (text: string): Selector =>
  remember(parsed, text, () => {
    const compounds = [...text.matchAll(/(> )?(?:(\S+ ~) )?([^\s>]+)/g)].map(([, direct, sibling, own = '']) => ({
      tests: [...(own.match(/[.:#]?[\w-]+(?:\(.*?\))?/g) ?? []), ...(sibling ? [sibling] : [])],
      direct: Boolean(direct),
    }));
    const specificity = compounds.flatMap(({ tests }) => tests).reduce((sum, test) => sum + weightOf(test), 0);
    return { text, compounds, specificity };
  });

/** `inner` somewhere inside `outer`, or as its child. */
export function inside(outer: Selector, inner: Selector, direct: boolean): Selector {
  const compounds = inner.compounds.map((compound, index) => (index ? compound : { ...compound, direct }));
  return {
    text: `${outer.text}${direct ? ' > ' : ' '}${inner.text}`,
    compounds: [...outer.compounds, ...compounds],
    specificity: outer.specificity + inner.specificity,
  };
}

/** Gives the first node of a selector an id, which is escaped already. */
export function withId(selector: Selector, id: string): Selector {
  const test = `#${id}`;
  return {
    text: selector.text.replace(/^(?:\*|([\w-]*))/, (_, name = '') => name + test),
    compounds: selector.compounds.map((each, index) => (index ? each : { ...each, tests: [...each.tests, test] })),
    specificity: selector.specificity + weightOf(test),
  };
}

/** What the selected node itself is tested for. */
export const subjectOf = ({ compounds }: Selector): readonly string[] => compounds.at(-1)?.tests ?? [];

/** The same nodes under the pointer, as a pressed one nearly always is. */
export const hovered = (selector: Selector): Selector => ({
  ...selector,
  compounds: selector.compounds.map((each) =>
    each.tests.includes(':active') ? { ...each, tests: [...each.tests, ':hover'] } : each,
  ),
});

/** Whether `general` selects every node that `specific` does. */
export function subsumes(general: Selector, specific: Selector): boolean {
  const fits = (at: number, on: number): boolean => {
    const [wanted, found] = [general.compounds[at], specific.compounds[on]];
    if (!wanted || !found || !wanted.tests.every((test) => found.tests.includes(test))) return false;
    if (at === 0) return true;
    if (wanted.direct) return found.direct && fits(at - 1, on - 1);
    for (let above = on - 1; above >= at - 1; above--) if (fits(at - 1, above)) return true;
    return false;
  };
  return fits(general.compounds.length - 1, specific.compounds.length - 1);
}
