import { remember } from '../../core/memo.js';
import type { Declarations, Rule, RuleGroup, Section } from '../css/rule.js';
import { nodeOf } from '../css/selector.js';
import { identifier } from '../css/text.js';
import { type PlaceDrawer, areSameRules, isSameRule } from '../declare/place-rules.js';
import type { Target } from '../places/place.js';
import { type ResolvedPlace, styleNamesOf } from '../surroundings/resolver.js';
import { type Placement, type Surrounding, needsRules } from '../surroundings/surrounding.js';
import { groupRules } from './group-rules.js';
import { RuleSet } from './rule-set.js';

/** A rule in its surrounding, and the place that it came from. */
interface MovedRule extends Rule {
  resolved: ResolvedPlace;
  /** False if the place is only repeated, because the rules of another would outrank its own. */
  isRestyled: boolean;
}

/** Repeats the selectors for each further name. */
function sharedBy(names: readonly string[], groups: RuleGroup[]): RuleGroup[] {
  const [first = '', ...others] = names.map((name) => `#${identifier(name)}`);
  if (!others.length) return groups;
  return groups.map(({ selectors, declarations }) => {
    const pieces = selectors.join(',\n').split(first);
    return { selectors: [...selectors, ...others.map((id) => pieces.join(id))], declarations };
  });
}

/** One target's stylesheet. Each section says only what those before it get wrong. */
export class Sheet {
  /** The rules for plain windows and containers, which apply everywhere. */
  private readonly common: RuleSet;
  private readonly ruleSets = new WeakMap<Surrounding, RuleSet>();

  /** `unset` is what holds where no rule applies. */
  constructor(
    private readonly target: Target,
    private readonly rulesOf: PlaceDrawer,
    unset: Declarations,
  ) {
    this.common = new RuleSet(unset);
  }

  add(surrounding: Surrounding): Section[] {
    const { title, placements, buildsOn, twins } = surrounding;
    const ruleSet = buildsOn
      ? this.common.extended(...buildsOn.flatMap((each) => this.ruleSets.get(each) ?? []))
      : this.common;
    this.ruleSets.set(surrounding, ruleSet);

    const sections = new Map<string, MovedRule[]>();
    for (const rule of ruleSet.add(placements.flatMap((each) => this.movedRules(each))))
      if (rule) remember(sections, title ?? rule.resolved.place.section, () => []).push(rule);
    return [...sections].map(([heading, rules]) => {
      const restyled = new Set(rules.flatMap(({ resolved, isRestyled }) => (isRestyled ? resolved : [])));
      const groups = sharedBy(twins?.names ?? [], groupRules(rules));
      return { title: heading, styles: twins?.styles ?? styleNamesOf([...restyled]), groups };
    });
  }

  /**
   * `#side label` outranks the plain `menuitem label`. So where one place needs rules for a node, the other places'
   * rules for that node are moved too.
   */
  private movedRules(placements: readonly Placement[]): MovedRule[] {
    const { rulesOf, target } = this;
    const haveSameRules = (a: ResolvedPlace, b: ResolvedPlace): boolean =>
      a.signature === b.signature || areSameRules(rulesOf(a), rulesOf(b));
    // Styles are quick to compare, so only the places that have other styles are drawn.
    const restyled = new Set(placements.filter((each) => needsRules(each) && needsRules(each, haveSameRules)));
    const nodes = new Set<string>();
    for (const { resolved, wider } of restyled) {
      const others = [...wider, resolved.plain ?? resolved].map(rulesOf);
      for (const [index, rule] of rulesOf(resolved).entries())
        if (!wider.length || !others.every((other) => isSameRule(rule, other[index]))) nodes.add(nodeOf(rule.selector));
    }
    const isTouched = ({ selector }: Rule): boolean => nodes.has(nodeOf(selector));

    const rules: MovedRule[] = [];
    for (const placement of nodes.size ? placements : []) {
      const { resolved, move } = placement;
      const isRestyled = restyled.has(placement);
      if (!isRestyled && !rulesOf(resolved.plain ?? resolved).some(isTouched)) continue;
      for (const rule of rulesOf(resolved).filter(isTouched)) {
        const { declarations, isException } = rule;
        for (const selector of move(rule.selector, target, rule.isOwn)) {
          const unnarrowed = selector === rule.selector ? rule.unnarrowed : undefined;
          rules.push({ selector, declarations, isException, unnarrowed, resolved, isRestyled });
        }
      }
    }
    return rules;
  }
}
