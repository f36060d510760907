import { remember } from '../../core/memo.js';
import type { Rule, RuleGroup, Section } from '../css/rule.js';
import { groupRules } from './group-rules.js';
import type { RuleSet } from './rule-set.js';
import type { Difference } from '../surroundings/differences.js';
import type { FullRules, Placement } from './full-rules.js';
import { type ResolvedPlace, styleNamesOf } from '../surroundings/resolver.js';
import { describeContainers } from '../surroundings/scope.js';

const needed = (rules: readonly (Rule | undefined)[]): Rule[] => rules.filter((rule) => rule !== undefined);

const sectionFor = (title: string, rules: readonly Rule[], places: readonly ResolvedPlace[]): Section => ({
  title,
  styles: rules.length ? styleNamesOf(places) : [],
  groups: groupRules(rules),
});

/** Makes the sections of one target's stylesheet, each saying only what those before it get wrong. */
export class Sheet {
  /** The rules of single names, for the scopes that have several. */
  private readonly namedSets = new Map<string, RuleSet>();

  /** `general` takes the rules that apply in every application. */
  constructor(
    readonly fullRules: FullRules,
    private readonly general: RuleSet,
  ) {}

  /** `sectionOf` gives the title under which a place is written. */
  addPlain(places: readonly ResolvedPlace[], sectionOf: (resolved: ResolvedPlace) => string): Section[] {
    const owners = places.flatMap((resolved) => this.fullRules.of(resolved).map(() => resolved));
    const rules = this.general.add(places.flatMap((resolved) => this.fullRules.of(resolved)));
    const sections = new Map<string, { rules: Rule[]; places: Set<ResolvedPlace> }>();
    for (const [index, owner] of owners.entries()) {
      const rule = rules[index];
      if (!rule) continue;
      const section = remember(sections, sectionOf(owner), () => ({ rules: [], places: new Set<ResolvedPlace>() }));
      section.rules.push(rule);
      section.places.add(owner);
    }
    return [...sections].map(([title, own]) => sectionFor(title, own.rules, [...own.places]));
  }

  /** Places in a container, or in one within another. */
  addNested(difference: Difference): Section {
    const restyled = this.fullRules.restyledIn(difference);
    const rules = this.general.add(this.fullRules.inScope(difference, restyled));
    return sectionFor(describeContainers(difference.scope), needed(rules), restyled);
  }

  addApplication(title: string, placements: readonly Placement[]): Section {
    const rules = this.general.extended().add(this.fullRules.placed(placements));
    const restyled = placements.filter(({ isChanged }) => isChanged).map(({ resolved }) => resolved);
    return sectionFor(title, needed(rules), restyled);
  }

  /** `isKept` is for a name that a later call has among several. */
  addNamed(names: readonly string[], differences: readonly Difference[], isKept: boolean): RuleGroup[] {
    const set = this.general.extended(...names.flatMap((name) => this.namedSets.get(name) ?? []));
    if (isKept) this.namedSets.set(names[0] ?? '', set);
    const rules = differences.flatMap((each) => this.fullRules.inScope(each, this.fullRules.restyledIn(each)));
    return groupRules(needed(set.add(rules)));
  }

  /** For rules that are complete as they are, and that no later ones build on. */
  lacking(fullRules: readonly Rule[]): Rule[] {
    return needed(this.general.extended().add(fullRules));
  }
}
