import type { Color } from '../../gtk/color.js';
import { Widget } from '../../paint/widget.js';
import { type PartContext, declarationsOf } from '../declare/part.js';
import type { Section } from '../css/rule.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { assignedColors, gnomePalette, libadwaitaColors } from '../places/libadwaita/colors.js';
import { LAYOUT } from '../places/libadwaita/layout.js';
import { lookParts } from '../places/libadwaita/looks.js';
import { RESETS } from '../places/libadwaita/resets.js';
import { groupsOf } from '../places/libadwaita/rule-table.js';
import { libadwaitaVariables } from '../places/libadwaita/variables.js';
import { printTree, treeOf } from './tree.js';

/** How a stylesheet reaches an application: as its only theme, as the user's own over another, or as a few changes. */
export type Route = 'theme' | 'user' | 'overrides';

/** What a stylesheet has besides the rules of the widgets that GTK 2 had. */
export interface Additions {
  /** Each has a name. */
  colors: Color[];
  before: Section[];
  after: Section[];
  /** Rules that GTK before 4.16 would complain of. */
  variables?: string;
}

export const NO_ADDITIONS: Additions = { colors: [], before: [], after: [] };

function looks(window: Widget, context: PartContext): Section {
  const groups = lookParts(window).map((part) => ({
    selectors: part.otherNodes.split(', '),
    declarations: declarationsOf(part, context),
  }));
  return { title: "libadwaita's widgets", groups };
}

export function libadwaitaAdditions({ root, resources }: ThemeScopes, context: PartContext, route: Route): Additions {
  const { standard } = resources.colors;
  const step = { type: 'GtkWindow' };
  const window = new Widget(resources, root.child(step), step);
  if (route === 'overrides') return { ...NO_ADDITIONS, colors: assignedColors(standard, window) };

  const colors = libadwaitaColors(standard, window);
  const after = [looks(window, context)];
  if (route === 'user')
    return { colors, before: [{ title: 'Clears what the theme underneath draws', groups: groupsOf(RESETS) }], after };
  const layout = { title: "The spacing of libadwaita's widgets", groups: groupsOf(LAYOUT) };
  const all = [...colors, ...gnomePalette()];
  const names = all.flatMap(({ recipe }) => (recipe?.kind === 'name' ? recipe.name : []));
  const rule = { selectors: [':root'], declarations: libadwaitaVariables(names, window) };
  const variables = printTree(treeOf([{ title: "libadwaita's variables", groups: [rule] }]));
  return { colors: all, before: [], after: [...after, layout], variables };
}
