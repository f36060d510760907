import { remember } from '../core/memo.js';
import type { Color } from '../gtk/color.js';
import type { Theme } from '../theme/model.js';
import type { StyleAttachment } from '../theme/cascade.js';
import type { Application } from './places/applications/application.js';
import { APPLICATIONS } from './places/applications/index.js';
import { type Assets, embeddedAssets } from './declare/assets.js';
import { BoxPainter } from './declare/box-painter.js';
import { ColorSpeller } from './declare/color-speller.js';
import type { PartContext } from './declare/part.js';
import { StylesheetPrinter } from './sheet/print.js';
import { RuleSet, UNSET } from './sheet/rule-set.js';
import { NO_ADDITIONS, type Route, libadwaitaAdditions } from './sheet/libadwaita.js';
import { sparingSourceViews } from './sheet/source-views.js';
import type { PaintOptions } from './palette/resources.js';
import { placeApplications } from './sheet/application-places.js';
import { DifferenceFinder } from './surroundings/differences.js';
import { FullRules, type PlaceDrawer, type Placement } from './sheet/full-rules.js';
import { writeNamed } from './sheet/named-sections.js';
import { compacted } from './overrides/compact.js';
import { overridesDrawer } from './overrides/drawer.js';
import { rulesOfPart } from './declare/part-rules.js';
import { Sheet } from './sheet/sheet.js';
import { type ThemeScopes, scopesOfTheme } from './surroundings/theme-scopes.js';
import { labelText } from './places/common.js';
import type { Target } from './places/place.js';
import { LABEL } from './places/gtk/windows.js';

export interface StylesheetOptions extends PaintOptions {
  /** Where each target that is wanted keeps its images. */
  targets: ReadonlyMap<Target, Assets>;
  /** The theme as each application with a gtkrc of its own reads it. */
  companions: ReadonlyMap<Application, Theme>;
}

export interface Stylesheets {
  /** In pieces, and without their headings. */
  css: Map<Target, string[]>;
  /** For a theme, what GTK 4.16 and later take on top of the GTK 4 stylesheet. */
  variables?: string;
  /** For each companion, a stylesheet that can go on top of any theme. */
  ofApplications: Map<Application, string[]>;
  scopes: ThemeScopes;
  companions: ReadonlyMap<Application, ThemeScopes>;
  /** The statements that were not written for every widget that they match. */
  reduced: ReadonlySet<StyleAttachment>;
  /** A stylesheet had no way to hold an image. */
  lacksImages: boolean;
}

/** The names of the colours that applications can look up: the theme's own, and the standard ones. */
function publishedColors({ theme, resources }: ThemeScopes, speller: ColorSpeller): string[] {
  const local = [...theme.styles.values()].flatMap((style) => [...style.namedColors.values()]);
  const own = [...theme.colorScheme.values(), ...new Set(local)].map(({ value }) => value);
  return [...own, ...resources.colors.standard.values()].map((color) => speller.css(color).slice(1));
}

/** A name that the theme has given to a colour of its own keeps that meaning. */
function furtherNames(colors: readonly Color[], speller: ColorSpeller): string[] {
  const isFree = ({ recipe }: Color): boolean => recipe?.kind === 'name' && !speller.definitionOf(recipe.name);
  return colors.filter(isFree).map((color) => speller.css(color).slice(1));
}

/** A GTK 4 stylesheet that holds its images itself is meant for `~/.config/gtk-4.0`. */
function routeOf(assets: Assets, { overridesOnly }: PaintOptions): Route {
  if (overridesOnly) return 'overrides';
  return assets === embeddedAssets ? 'user' : 'theme';
}

function drawerFor(scopes: ThemeScopes, context: PartContext, route: Route): PlaceDrawer {
  if (route === 'overrides') return overridesDrawer(context, scopes);
  const draw: PlaceDrawer = (resolved) => resolved.parts(context.target).flatMap((part) => rulesOfPart(part, context));
  return route === 'user' ? sparingSourceViews(draw) : draw;
}

/** The applications' widgets, each under the theme that its application reads. */
function placeAll(
  scopes: ThemeScopes,
  companions: ReadonlyMap<Application, ThemeScopes>,
): Map<Application, Placement[]> {
  const placements = placeApplications(APPLICATIONS, scopes);
  for (const [application, own] of companions) {
    // Its gtkrc may restyle GTK's own classes, and still only for that application.
    const widgets = placeApplications([application], own).get(application) ?? [];
    placements.set(
      application,
      widgets.map((placement) => ({ ...placement, isChanged: true })),
    );
  }
  return placements;
}

export function buildStylesheets(theme: Theme, options: StylesheetOptions): Stylesheets {
  const { overridesOnly } = options;
  const scopes = scopesOfTheme(theme, options);
  const companions = new Map(
    [...options.companions].map(([application, own]) => [application, scopesOfTheme(own, options)]),
  );
  const speller = new ColorSpeller();
  const published = publishedColors(scopes, speller);
  const plainText = labelText(scopes.resolver.plainOf(LABEL).widget, 'NORMAL');
  let lacksImages = false;

  // Targets that share their images share what is painted, too.
  const painters = new Map<Assets, BoxPainter>();
  const outputs = [...options.targets].map(([target, assets]) => {
    const boxes = remember(painters, assets, () => new BoxPainter({ speller, assets }));
    const context: PartContext = {
      target,
      assets,
      speller,
      boxes,
      plainText,
      onIncomplete: () => (lacksImages = true),
    };
    const route = routeOf(assets, options);
    const additions = target === 'gtk4' ? libadwaitaAdditions(scopes, context, route) : NO_ADDITIONS;
    const names = [...published, ...furtherNames(additions.colors, speller)];
    const rules = new FullRules(target, drawerFor(scopes, context, route));
    const sheet = new Sheet(rules, new RuleSet(overridesOnly ? {} : UNSET));
    return {
      context,
      sheet,
      additions,
      printer: new StylesheetPrinter(context, names, overridesOnly ? compacted : undefined),
    };
  });

  const [plain, ...nested] = new DifferenceFinder(scopes.resolver, scopes.root, 0).amongContainers(
    scopes.plan.containers,
  );
  const placements = placeAll(scopes, companions);
  const ofApplications = new Map<Application, string[]>();
  for (const { context, sheet, additions, printer } of outputs) {
    // All the applications that we know run on GTK 3.
    const applications = context.target === 'gtk3' ? [...placements] : [];
    printer.add([
      ...additions.before,
      ...sheet.addPlain([...(plain?.changed ?? [])], ({ place }) => (overridesOnly ? 'Widgets' : place.section)),
      ...nested.map((difference) => sheet.addNested(difference)),
      ...additions.after,
      ...applications.map(([{ name }, own]) => sheet.addApplication(name, own)),
    ]);
    for (const [application, own] of applications.filter(([each]) => companions.has(each))) {
      const section = new Sheet(sheet.fullRules, new RuleSet({})).addApplication(application.name, own);
      ofApplications.set(application, new StylesheetPrinter(context, []).add([section]).finish());
    }
  }
  const reduced = writeNamed(scopes, nested, outputs);

  const css = new Map(outputs.map(({ context, printer }) => [context.target, printer.finish()]));
  const variables = outputs.find(({ context }) => context.target === 'gtk4')?.additions.variables;
  return { css, variables, ofApplications, scopes, companions, reduced, lacksImages };
}
