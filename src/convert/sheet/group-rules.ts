import { remember } from '../../core/memo.js';
import { contradict } from '../css/nodes.js';
import { type Path, overlapsOf } from '../css/overlap.js';
import type { Declarations, Rule, RuleGroup } from '../css/rule.js';
import { isNodeName, nodeOf, subjectOf } from '../css/selector.js';
import { shorthandOf } from './cascade.js';

export interface RuleToGroup extends Rule {
  section?: string;
  /** For an overlap, the section of the rule that it repeats, and may join. */
  joins?: string;
}

interface Group extends RuleGroup {
  section?: string;
  index: number;
  /** The groups that have to stand before it. */
  after: Set<Group>;
}

const pathOf = ({ selector, holders = [] }: Rule): Path => ({ selector, holders });

/** Whether `other` has another value for something that `own` sets, or sets all four sides of it. */
function isUndoneBy(own: Declarations, other: Declarations): boolean {
  for (const name in own) if ((other[name] ?? other[shorthandOf(name)] ?? own[name]) !== own[name]) return true;
  return false;
}

/** For two rules of one specificity: whether their order can decide some value of some node. */
function areRivals(earlier: Rule, later: RuleToGroup): boolean {
  const [a, b] = [nodeOf(earlier.selector), nodeOf(later.selector)];
  if (a !== b && isNodeName(a) && isNodeName(b)) return false;
  const [first, second] = [earlier.declarations, later.declarations];
  if (!isUndoneBy(first, second) && !isUndoneBy(second, first)) return false;
  if (contradict(subjectOf(earlier.selector), subjectOf(later.selector))) return false;
  // An overlap is only for nodes that we know to occur.
  return !later.joins || overlapsOf(pathOf(later), pathOf(earlier)).length > 0;
}

/** These groups and all that have to stand before them, in an order that suits all. */
function inOrder(groups: Iterable<Group>, found = new Set<Group>()): Set<Group> {
  for (const group of groups) if (!found.has(group)) inOrder(group.after, found).add(group);
  return found;
}

/** Joins rules that say the same, where that cannot change which rule wins. */
export function groupRules(rules: readonly RuleToGroup[]): Group[] {
  const groups: Group[] = [];
  const byContent = new Map<string, Group>();
  const bySpecificity = new Map<number, { rule: Rule; group: Group }[]>();
  for (const rule of rules) {
    const { selector, declarations, section, joins } = rule;
    const content = (joins ?? section) + JSON.stringify(declarations);
    const peers = remember(bySpecificity, selector.specificity, () => []);
    const rivals = peers.filter((peer) => areRivals(peer.rule, rule)).map(({ group }) => group);
    const same = byContent.get(content);
    const canPrecede = (rival: Group): boolean => rival.section === same?.section || rival.index < (same?.index ?? 0);
    const group =
      same && rivals.every(canPrecede) && !inOrder(rivals).has(same)
        ? same
        : (groups[groups.length] = { selectors: [], declarations, section, index: groups.length, after: new Set() });
    group.selectors.push(selector.text);
    for (const rival of rivals) group.after.add(rival);
    byContent.set(content, group);
    peers.push({ rule, group });
  }
  return [...inOrder(groups)];
}
