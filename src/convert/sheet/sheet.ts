import { remember } from '../../core/memo.js';
import { atLeast } from '../css/order.js';
import type { Declarations, Rule, RuleGroup, Section } from '../css/rule.js';
import { type Selector, nodeOf } from '../css/selector.js';
import { identifier } from '../css/text.js';
import { type PlaceDrawer, areSameRules, isSameRule } from '../declare/place-rules.js';
import type { Target } from '../places/place.js';
import { type ResolvedPlace, styleNamesOf } from '../surroundings/resolver.js';
import { type Placement, type Surrounding, needsRules } from '../surroundings/surrounding.js';
import { groupRules } from './group-rules.js';
import { RuleSet } from './rule-set.js';
import { withSharedFaces } from './shared-faces.js';

const OVERLAPS = 'Where two rules meet';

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

/** A widget that the theme has singled out, by its name or its application, is drawn for its own spot like a tool button. */
function movedStanding(
  rule: Rule,
  moved: Selector,
  isApplication = false,
): Pick<Rule, 'rank' | 'holders' | 'unnarrowed'> {
  const added = moved.compounds.length - rule.selector.compounds.length;
  // An application's own widget has its whole selector from the start.
  const length = added || (isApplication ? moved.compounds.length - 1 : 0);
  const hasName = moved.compounds[length]?.tests.some((test) => test[0] === '#');
  const name = isApplication ? 'application' : hasName ? 'named' : 'surrounding';
  return { rank: name === 'surrounding' ? rule.rank : atLeast('own', rule.rank), holders: [{ name, length }] };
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
    for (const rule of placements.flatMap((each) => this.movedRules(each, surrounding)))
      remember(sections, title ?? rule.resolved.place.section, () => []).push(rule);
    const all = [...sections.values()].flat();
    const { declarations, overlaps } = ruleSet.add(all);
    const sectionOf = (rule?: MovedRule): string | undefined => title ?? rule?.resolved.place.section;
    const needed = all.flatMap((rule, at) => {
      const own = declarations[at];
      return own ? Object.assign(rule, { declarations: own, section: sectionOf(rule) }) : [];
    });
    const section = title ?? OVERLAPS;
    const mends = overlaps.map((each) => ({ ...each, section, joins: sectionOf(all[each.sourceAt]) ?? section }));
    const groups = groupRules(withSharedFaces([...needed, ...mends], twins?.names.length ?? 1));
    return [...new Set([...sections.keys(), section])].map((heading) => {
      const restyled = new Set(
        needed.flatMap((rule) => (rule.isRestyled && rule.section === heading ? rule.resolved : [])),
      );
      const own = groups.filter((group) => group.section === heading);
      return {
        title: heading,
        styles: twins?.styles ?? styleNamesOf([...restyled]),
        groups: sharedBy(twins?.names ?? [], own),
      };
    });
  }

  /** Adds rules that have to say everything, since they undo those of a stylesheet that we do not know. */
  addWhole(title: string, rules: readonly Rule[]): Section {
    const { declarations, overlaps } = this.common.add(rules, true);
    const own = rules.flatMap((rule, at) =>
      declarations[at] ? { ...rule, declarations: declarations[at], section: title } : [],
    );
    return { title, groups: groupRules([...own, ...overlaps.map((each) => ({ ...each, joins: title }))]) };
  }

  /**
   * `#side label` outranks the plain `menuitem label`. So where one place needs rules for a node, the other places'
   * rules for that node are moved too.
   */
  private movedRules(placements: readonly Placement[], { isApplication }: Surrounding): MovedRule[] {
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
          // A ground outranks every surrounding, so its rules reach into them without being repeated.
          if (rule.holders && selector !== rule.selector) break;
          const standing =
            selector === rule.selector && !isApplication ? rule : movedStanding(rule, selector, isApplication);
          const { rank, holders, unnarrowed } = standing;
          rules.push({ selector, declarations, rank, holders, isException, unnarrowed, resolved, isRestyled });
        }
      }
    }
    return rules;
  }
}
