import type { Branch } from '../../theme/cascade.js';
import type { Rule } from '../css/rule.js';
import { type Selector, parseSelector, withId } from '../css/selector.js';
import { identifier } from '../css/text.js';
import { EVENT_BOX, LABEL, WINDOW } from '../places/gtk/windows.js';
import type { FullRules } from './full-rules.js';
import type { ResolvedPlace, Resolver } from '../surroundings/resolver.js';

/**
 * The few rules for a name past the limits: the window, event box or label of that name, and the text that the labels
 * within it inherit.
 */
export function reducedRules(name: string, resolver: Resolver, root: Branch): (fullRules: FullRules) => Rule[] {
  const named = resolver.resolveAll({ ancestors: [], name }, root, [WINDOW, EVENT_BOX, LABEL]);
  const within = resolver.resolveAll({ ancestors: [{ name, direct: false }] }, root, [LABEL]);
  return (fullRules) => {
    const firstRule = (resolved: ResolvedPlace, node?: Selector): Rule[] => {
      const [rule] = resolved.plain ? fullRules.of(resolved) : [];
      if (!rule) return [];
      return [{ selector: withId(node ?? rule.selector, identifier(name)), declarations: rule.declarations }];
    };
    return [
      ...within.flatMap((label) => firstRule(label, parseSelector('*'))),
      ...named.flatMap((each) => firstRule(each)),
    ];
  };
}
