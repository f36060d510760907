import { type Selector, parseSelector, subjectOf, subsumes } from '../css/selector.js';

/** A state or a class, such as `:hover` or `.flat`, on the node so many steps above the selected one. */
export interface Test {
  text: string;
  steps: number;
}

const isNegation = (test: string): boolean => test.startsWith(':not(');

const testsOf = ({ compounds }: Selector): Test[] =>
  compounds.flatMap(({ tests }, index) => tests.map((text) => ({ text, steps: compounds.length - 1 - index })));

const has = (selector: Selector, text: string, steps: number): boolean =>
  Boolean(selector.compounds.at(-1 - steps)?.tests.includes(text));

/** The one test by which `rival` picks some of the nodes of `selector`, if there is just one. */
export function addedTest(selector: Selector, rival: Selector): Test | undefined {
  if (rival.compounds.length !== selector.compounds.length) return undefined;
  const more = testsOf(rival).filter(({ text, steps }) => !has(selector, text, steps));
  const neverMeet = more.some(({ text, steps }) => isNegation(text) && has(selector, text.slice(5, -1), steps));
  const [test, another] = more.filter(({ text }) => !isNegation(text));
  if (neverMeet || !test || another || !/^[:.][\w-]+$/.test(test.text)) return undefined;
  // States add up, but nodes are alternatives, and so are classes such as `.top` and `.left`.
  const excludesRival = (own: string): boolean => !own.startsWith(':') && (own[0] !== '.' || test.text[0] === '.');
  const isAlternative = testsOf(selector).some(({ text, steps }) => excludesRival(text) && !has(rival, text, steps));
  return isAlternative ? undefined : test;
}

const statesOf = (selector: Selector): string =>
  subjectOf(selector)
    .filter((test) => test.startsWith(':'))
    .join('');

/** Whether `specific` selects some of the nodes of `general`, in the same state. */
export const isNarrowingOf = (specific: Selector, general: Selector): boolean =>
  statesOf(specific) === statesOf(general) && subsumes(general, specific);

/** Adds a `:not()` for each test that the selector does not make already. */
export function excluding(selector: Selector, tests: readonly Test[]): Selector {
  let index = 0;
  const text = selector.text.replace(/(\S+ ~ )?[^\s>]+/g, (compound) => {
    const steps = selector.compounds.length - ++index;
    const fresh = tests.filter(
      (test) => test.steps === steps && !has(selector, test.text, steps) && !has(selector, `:not(${test.text})`, steps),
    );
    return compound + [...new Set(fresh.map((test) => `:not(${test.text})`))].join('');
  });
  return parseSelector(text);
}
