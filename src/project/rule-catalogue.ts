import type { Severity } from '../core/finding.js';

export type Level = Severity | 'off';

/** What configs and disable comments need to know of a rule. */
export interface CataloguedRule {
  /** Where no config sets one. */
  severity: Level;
  /** It holds back findings while a part of the theme is unread. */
  needsWholeTheme?: boolean;
}

/** Every rule, by its name. */
export type RuleCatalogue = ReadonlyMap<string, CataloguedRule>;

/** `engine/*` for `engine/missing-file`. A name without a slash is in no group, and stays as it is. */
const groupOf = (rule: string): string => rule.replace(/\/.*/, '/*');

/** The words by which a user can choose rules: their names, and their groups. */
export const ruleSelectors = (catalogue: RuleCatalogue): string[] => [
  ...new Set([...catalogue.keys(), ...[...catalogue.keys()].map(groupOf)]),
];

export const selects = (selector: string, rule: string): boolean => selector === rule || selector === groupOf(rule);

/** A level for each rule that `levels` names. A rule's own name wins over its group. */
export function levelsByRule(levels: Record<string, Level | 'warn'>, catalogue: RuleCatalogue): Record<string, Level> {
  return Object.fromEntries(
    [...catalogue.keys()].flatMap((rule) => {
      const level = levels[rule] ?? levels[groupOf(rule)];
      return level ? [[rule, level === 'warn' ? 'warning' : level]] : [];
    }),
  );
}
