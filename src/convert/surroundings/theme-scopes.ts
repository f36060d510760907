import { type Branch, Cascade, type PathStep, type StyleAttachment } from '../../theme/cascade.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { Theme } from '../../theme/model.js';
import { type PaintOptions, ThemeResources } from '../palette/resources.js';
import { seenColors } from '../places/seen-colors.js';
import { type Plan, planScopes } from './plan.js';
import { Resolver } from './resolver.js';

/** A theme's styles, ready to be drawn in any scope. */
export interface ThemeScopes {
  theme: Theme;
  cascade: Cascade;
  plan: Plan;
  /** Where the paths start for the statements that name only GTK's classes. */
  root: Branch;
  /** The same, with the statements for the applications that we know. */
  applicationRoot: Branch;
  resources: ThemeResources;
  resolver: Resolver;
  /** The statements that came after the limit of restyled widgets, or of names. */
  reduced: Set<StyleAttachment>;
}

export function scopesOfTheme(theme: Theme, options: PaintOptions): ThemeScopes {
  const cascade = new Cascade(theme);
  const plan = planScopes(cascade.attachments, theme.dialect);
  const root = cascade.root(plan.general);
  const applicationRoot = cascade.root(plan.general, plan.ofApplications);
  const nominal = new ThemeResources(theme, root.child({ type: 'GtkWindow' }).style, options);
  const styleOfWindow = (window: PathStep): MergedStyle => applicationRoot.child(window).style;
  const resources = nominal.withStandardColors(seenColors(nominal, root), styleOfWindow);
  return {
    theme,
    cascade,
    plan,
    root,
    applicationRoot,
    resources,
    resolver: new Resolver(resources, root),
    reduced: new Set(),
  };
}
