import type { Declarations, RuleGroup } from '../../css/rule.js';

/** Rules that are the same for every theme, by their lists of selectors. */
export type RuleTable = Readonly<Record<string, Declarations>>;

export const groupsOf = (table: RuleTable): RuleGroup[] =>
  Object.entries(table).map(([list, declarations]) => ({ selectors: list.split(', '), declarations }));
