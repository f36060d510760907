import type { Color } from '../../gtk/color.js';
import { Widget } from '../../paint/widget.js';
import type { PartContext } from '../declare/part.js';
import { type FullRule, rulesOfPart } from '../declare/part-rules.js';
import type { Section } from '../css/rule.js';
import type { PaintOptions } from '../palette/resources.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { assignedColors, gnomePalette, libadwaitaColors } from '../places/libadwaita/colors.js';
import { LAYOUT } from '../places/libadwaita/layout.js';
import { lookParts } from '../places/libadwaita/looks.js';
import { RESETS } from '../places/libadwaita/resets.js';
import { type RuleTable, groupsOf } from '../places/libadwaita/rule-table.js';
import { libadwaitaVariables } from '../places/libadwaita/variables.js';
import { printTree, treeOf } from './tree.js';

/** The CSS that a selected theme has besides its GTK 4 stylesheet, since nothing lies under it. */
export interface ThemeOnly {
  rules: string;
  /** GTK before 4.16 would complain of these. */
  variables: string;
}

/** What a stylesheet has besides the rules of the widgets that GTK 2 had. */
export interface Additions {
  /** Each has a name. */
  colors: Color[];
  before: Section[];
  /** For libadwaita's own widgets. */
  looks: FullRule[];
  themeOnly?: ThemeOnly;
}

export const NO_ADDITIONS: Additions = { colors: [], before: [], looks: [] };

export function libadwaitaAdditions(
  { root, resources }: ThemeScopes,
  context: PartContext,
  options: PaintOptions,
): Additions {
  const { standard } = resources.colors;
  const step = { type: 'GtkWindow' };
  const window = new Widget(resources, root.child(step), step);
  if (options.overridesOnly) return { ...NO_ADDITIONS, colors: assignedColors(standard, window) };

  const colors = [...libadwaitaColors(standard, window), ...gnomePalette()];
  const names = colors.flatMap(({ recipe }) => (recipe?.kind === 'name' ? recipe.name : []));
  const print = (title: string, table: RuleTable): string => printTree(treeOf([{ title, groups: groupsOf(table) }]));
  return {
    colors,
    before: [{ title: 'Clears what a theme underneath draws', groups: groupsOf(RESETS) }],
    looks: lookParts(window).flatMap((part) => rulesOfPart(part, context)),
    themeOnly: {
      rules: print("What libadwaita's own stylesheet has otherwise", LAYOUT),
      variables: print("libadwaita's variables", { ':root': libadwaitaVariables(names, window) }),
    },
  };
}
