import { remember } from '../../core/memo.js';
import { type Path, overlapsOf } from '../css/overlap.js';
import type { Rule, RuleGroup } from '../css/rule.js';
import { nodeOf } from '../css/selector.js';

export interface RuleToGroup extends Rule {
  section?: string;
  /** For an overlap, the section of the rule that it repeats, and may join. */
  joins?: string;
}

type Group = RuleGroup & { section?: string };

const pathOf = ({ selector, holders = [] }: Rule): Path => ({ selector, holders });

/**
 * Joins rules that say the same, where moving the later one up cannot change which rule wins. It could if the rule
 * passed a rival: one for the same kind of node, of the same specificity, that sets one of its properties. An overlap is
 * only for nodes that we know to occur, so it can pass the rivals that select none of those.
 */
export function groupRules(rules: readonly RuleToGroup[]): Group[] {
  const groups: Group[] = [];
  const byContent = new Map<string, number>();
  const rivalsByKind = new Map<string, { rule: Rule; group: number }[]>();
  for (const rule of rules) {
    const { selector, declarations, section, joins } = rule;
    const content = (joins ?? section) + JSON.stringify(declarations);
    const rivals = remember(rivalsByKind, `${selector.specificity} ${nodeOf(selector)}`, () => []);
    const same = byContent.get(content);
    const isInTheWay = (rival: { rule: Rule; group: number }): boolean =>
      rival.group > (same as number) &&
      Object.keys(declarations).some((name) => rival.rule.declarations[name]) &&
      (!joins || overlapsOf(pathOf(rule), pathOf(rival.rule)).length > 0);
    const group =
      same === undefined || rivals.some(isInTheWay) ? groups.push({ selectors: [], declarations, section }) - 1 : same;
    groups[group]?.selectors.push(selector.text);
    byContent.set(content, group);
    rivals.push({ rule, group });
  }
  return groups;
}
