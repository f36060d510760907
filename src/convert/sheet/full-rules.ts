import { identityOf, remember } from '../../core/memo.js';
import type { Rule } from '../css/rule.js';
import { type Selector, nodeOf } from '../css/selector.js';
import type { Target } from '../places/place.js';
import type { Difference } from '../surroundings/differences.js';
import type { FullRule } from '../declare/part-rules.js';
import type { ResolvedPlace } from '../surroundings/resolver.js';
import { moverInto } from '../surroundings/scope.js';

export type PlaceDrawer = (resolved: ResolvedPlace) => FullRule[];

/** A place within some surroundings. */
export interface Placement {
  resolved: ResolvedPlace;
  /** The rules outside these surroundings would get it wrong. */
  isChanged: boolean;
  /** Moves one of the place's selectors there. */
  move(selector: Selector): Selector[];
}

function isSameRule(a: FullRule, b: FullRule | undefined): boolean {
  if (a.selector.text !== b?.selector.text) return false;
  const [first, second] = [a.declarations, b.declarations];
  if (first === second) return true;
  for (const property in first) if (first[property] !== second[property]) return false;
  return Object.keys(first).length === Object.keys(second).length;
}

/** Draws places for one target, and moves their selectors into scopes. */
export class FullRules {
  private readonly drawn = new Map<string, FullRule[]>();
  private readonly drawnPlain = new Map<ResolvedPlace, FullRule[]>();

  constructor(
    private readonly target: Target,
    private readonly draw: PlaceDrawer,
  ) {}

  of(resolved: ResolvedPlace): FullRule[] {
    if (!resolved.plain) return remember(this.drawnPlain, resolved, () => this.draw(resolved));
    return remember(this.drawn, `${identityOf(resolved.place)} ${resolved.signature}`, () => this.draw(resolved));
  }

  /** Drawn places are kept for the next scope that has the same styles, until this is called. */
  forget(): void {
    this.drawn.clear();
  }

  /** The places of a scope that look otherwise there than in the wider scopes. */
  restyledIn({ places, changed, differs }: Difference): ResolvedPlace[] {
    return places.filter((each, index) => changed.has(each) && differs(index, (a, b) => this.lookAlike(a, b)));
  }

  inScope({ scope, places }: Difference, restyled: readonly ResolvedPlace[]): Rule[] {
    if (!restyled.length) return [];
    const isNamed = scope.name !== undefined;
    const moveOne = moverInto(scope, this.target);
    const move = (selector: Selector): Selector[] => [moveOne(selector)];
    const placements = places
      .map((resolved) => ({ resolved, isChanged: restyled.includes(resolved), move }))
      .filter(({ resolved: { place }, isChanged }) => isChanged || (isNamed ? !place.derived : !place.onlyNamed));
    return this.placed(placements, isNamed);
  }

  /**
   * The rules for some surroundings outrank the plain ones. So besides the places that changed, they have to restate the
   * other places' nodes of the same kind: the label in a menu item, where all labels changed.
   */
  placed(placements: readonly Placement[], isNamed = false): Rule[] {
    const rulesOf = (resolved: ResolvedPlace): FullRule[] =>
      isNamed ? this.of(resolved).filter(({ isOwn }) => isOwn) : this.of(resolved);
    // A name is on the first node of a selector, so only selectors that start alike can meet.
    const kindOf = ({ selector }: FullRule): string =>
      isNamed ? `${selector.compounds[0]?.tests[0]} ${nodeOf(selector)}` : nodeOf(selector);
    const changed = placements.filter(({ isChanged }) => isChanged);
    const kinds = new Set(changed.flatMap(({ resolved }) => rulesOf(resolved).map(kindOf)));
    const isTouched = (rule: FullRule): boolean => kinds.has(kindOf(rule));

    const rules: Rule[] = [];
    for (const { resolved, isChanged, move } of placements) {
      if (!isChanged && !rulesOf(resolved.plain ?? resolved).some(isTouched)) continue;
      for (const rule of rulesOf(resolved).filter(isTouched)) {
        const { declarations, isException } = rule;
        for (const selector of move(rule.selector)) rules.push({ selector, declarations, isException });
      }
    }
    return rules;
  }

  /** Styles may differ only in what a place does not show. */
  lookAlike(a: ResolvedPlace, b: ResolvedPlace): boolean {
    if (a.signature === b.signature) return true;
    const [first, second] = [this.of(a), this.of(b)];
    return first.length === second.length && first.every((rule, index) => isSameRule(rule, second[index]));
  }
}
