import { remember } from '../../core/memo.js';
import { type Test, addedTest, excluding, isNarrowingOf } from './exclusions.js';
import type { Declarations } from '../css/rule.js';
import type { Selector } from '../css/selector.js';
import type { Place } from '../places/place.js';
import type { FullRule } from '../declare/part-rules.js';
import { leaderOf } from './properties.js';

/** A rule, and those of its declarations that the file has set. */
export interface Candidate extends FullRule {
  assigned: Declarations;
}

/** What an override was kept out of. */
interface Precedent {
  place: Place;
  selector: Selector;
  tests: readonly Test[];
}

/** The states of the same nodes in which the property is left to the theme underneath, or has another value. */
function statesApart(own: Candidate, all: readonly Candidate[], property: string): Test[] {
  return all.flatMap((other, index) => {
    const outranks = (other.selector.specificity - own.selector.specificity || index - all.indexOf(own)) > 0;
    const hasOwnValue = (other.declarations[property] ?? 'inherit') !== 'inherit';
    const differs = other.assigned[property] !== own.assigned[property];
    return (outranks && hasOwnValue && differs && addedTest(own.selector, other.selector)) || [];
  });
}

/**
 * An override outranks every rule of the theme underneath, so it must keep out of the states that it does not set.
 * It keeps out of those that it sets otherwise as well, or its longer selector would outrank theirs.
 */
export class Narrower {
  private readonly precedents = new Map<string, Map<string, Precedent>>();

  narrowed(candidates: readonly Candidate[], place: Place): FullRule[] {
    return candidates.flatMap((own) => {
      const rules = new Map<string, FullRule>();
      for (const [property, value] of Object.entries(own.assigned)) {
        const selector = excluding(own.selector, this.testsFor(own, candidates, place, leaderOf(property)));
        const declarations = { ...rules.get(selector.text)?.declarations, [property]: value };
        rules.set(selector.text, {
          isOwn: own.isOwn,
          rank: own.rank,
          selector,
          declarations,
          unnarrowed: own.selector,
        });
      }
      return [...rules.values()];
    });
  }

  private testsFor(own: Candidate, all: readonly Candidate[], place: Place, property: string): Test[] {
    const { selector } = own;
    const earlier = remember(this.precedents, property, () => new Map<string, Precedent>());
    // A list's header button keeps out of all that a plain button does, so that it still outranks it.
    const inherited = [...earlier.values()]
      .filter((each) => each.place !== place && isNarrowingOf(selector, each.selector))
      .flatMap(({ tests }) => tests);
    const tests = [...statesApart(own, all, property), ...inherited];
    earlier.set(selector.text, { place, selector, tests });
    return tests;
  }
}
