import { remember } from '../../core/memo.js';
import type { Rule, RuleGroup } from '../css/rule.js';
import { nodeOf } from '../css/selector.js';

/**
 * Joins rules that say the same, where moving the later one up cannot change which rule wins. It could if the rule
 * passed a rival: one for the same kind of node, of the same specificity, that sets one of its properties.
 */
export function groupRules(rules: readonly Rule[]): RuleGroup[] {
  const groups: RuleGroup[] = [];
  const byContent = new Map<string, number>();
  const rivalGroups = new Map<string, number[]>();
  for (const { selector, declarations } of rules) {
    const content = JSON.stringify(declarations);
    const rivals = remember(rivalGroups, `${selector.specificity} ${nodeOf(selector)}`, () => []);
    const same = byContent.get(content);
    const isInTheWay = (rival: number): boolean =>
      rival > (same as number) && Object.keys(declarations).some((name) => groups[rival]?.declarations[name]);
    const index =
      same === undefined || rivals.some(isInTheWay) ? groups.push({ selectors: [], declarations }) - 1 : same;
    groups[index]?.selectors.push(selector.text);
    byContent.set(content, index);
    rivals.push(index);
  }
  return groups;
}
