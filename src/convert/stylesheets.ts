import type { Color } from '../gtk/color.js';
import type { Theme } from '../theme/model.js';
import type { Application } from './places/applications/application.js';
import type { Assets } from './declare/assets.js';
import { BoxPainter } from './declare/box-painter.js';
import { ColorSpeller } from './declare/color-speller.js';
import type { PartContext } from './declare/part.js';
import { StylesheetPrinter } from './sheet/print.js';
import type { PublishedColors } from './sheet/passes/define-colors.js';
import { UNSET } from './sheet/rule-set.js';
import { NO_ADDITIONS, type ThemeOnly, libadwaitaAdditions } from './sheet/libadwaita.js';
import { sparingSourceViews } from './sheet/source-views.js';
import type { PaintOptions } from './palette/resources.js';
import { applicationSurroundings } from './surroundings/applications.js';
import { namedSurroundings } from './surroundings/names.js';
import { nestingsOf } from './surroundings/nestings.js';
import { type PlaceDrawer, drawingOnce } from './declare/place-rules.js';
import { compacted } from './overrides/compact.js';
import { overridesDrawer } from './overrides/drawer.js';
import { rulesOfPart } from './declare/part-rules.js';
import { Sheet } from './sheet/sheet.js';
import { type ThemeScopes, scopesOfTheme } from './surroundings/theme-scopes.js';
import { labelText } from './places/common.js';
import type { Target } from './places/place.js';
import { LABEL } from './places/gtk/windows.js';

export interface StylesheetOptions extends PaintOptions {
  /** Where each target that is wanted keeps its images. All give an image the same `url`, and differ only in its `use`. */
  targets: ReadonlyMap<Target, Assets>;
  /** The theme as each application with a gtkrc of its own reads it. */
  companions: ReadonlyMap<Application, Theme>;
}

export interface Stylesheets {
  /** In pieces, and without their headings. */
  css: Map<Target, string[]>;
  themeOnly?: ThemeOnly;
  /** For each companion, a stylesheet that can go on top of any theme. */
  ofApplications: Map<Application, string[]>;
  scopes: ThemeScopes;
  companions: ReadonlyMap<Application, ThemeScopes>;
  /** A stylesheet had no way to hold an image. */
  lacksImages: boolean;
}

/** The colours that applications can look up. A name that the theme has given to a colour of its own keeps that meaning. */
function publishedColors(
  { theme, resources }: ThemeScopes,
  speller: ColorSpeller,
): (more: readonly Color[]) => PublishedColors {
  const namesOf = (colors: Iterable<Color>): string[] => [...colors].map((color) => speller.css(color).slice(1));
  const local = [...theme.styles.values()].flatMap((style) => [...style.namedColors.values()]);
  const own = namesOf([...theme.colorScheme.values(), ...new Set(local)].map(({ value }) => value));
  const standard = namesOf(resources.colors.standard.values());
  const isFree = ({ recipe }: Color): boolean =>
    recipe?.kind === 'name' && ![...own, ...standard].includes(recipe.name);
  return (more) => ({
    "The gtkrc's colours": own,
    'Colours that applications look up': standard,
    "libadwaita's colours": namesOf(more.filter(isFree)),
  });
}

function drawerFor(scopes: ThemeScopes, context: PartContext, { overridesOnly }: PaintOptions): PlaceDrawer {
  if (overridesOnly) return overridesDrawer(context, scopes);
  const draw: PlaceDrawer = (resolved) => resolved.parts(context.target).flatMap((part) => rulesOfPart(part, context));
  return context.target === 'gtk4' ? sparingSourceViews(draw) : draw;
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

  let boxes: BoxPainter | undefined;
  const outputs = [...options.targets].map(([target, assets]) => {
    boxes ??= new BoxPainter({ speller, assets });
    const context: PartContext = { target, assets, speller, boxes, plainText };
    const additions = target === 'gtk4' ? libadwaitaAdditions(scopes, context, options) : NO_ADDITIONS;
    const names = published(additions.colors);
    const draw = drawingOnce(drawerFor(scopes, context, options));
    const sheet = new Sheet(target, draw, overridesOnly ? {} : UNSET);
    const printer = new StylesheetPrinter(context, names, overridesOnly ? compacted : undefined);
    return { context, draw, sheet, additions, printer };
  });

  const nestings = nestingsOf(scopes);
  const applications = applicationSurroundings(scopes, companions);
  const ofApplications = new Map<Application, string[]>();
  for (const { context, draw, sheet, additions, printer } of outputs) {
    printer.add(additions.before);
    for (const each of nestings.surroundings)
      printer.add(sheet.add(overridesOnly ? { ...each, title: each.title ?? 'Widgets' } : each));
    printer.add([sheet.addWhole("libadwaita's widgets", additions.looks)]);
    // All the applications that we know run on GTK 3.
    for (const [application, own] of context.target === 'gtk3' ? applications : []) {
      printer.add(sheet.add(own));
      if (!companions.has(application)) continue;
      const sections = new Sheet('gtk3', draw, {}).add(own);
      ofApplications.set(application, new StylesheetPrinter(context, {}).add(sections).finish());
    }
  }
  for (const named of namedSurroundings(scopes, nestings.containers))
    for (const { sheet, printer } of outputs) printer.add(sheet.add(named));

  const css = new Map(outputs.map(({ context, printer }) => [context.target, printer.finish()]));
  const themeOnly = outputs.find(({ context }) => context.target === 'gtk4')?.additions.themeOnly;
  return { css, themeOnly, ofApplications, scopes, companions, lacksImages: boxes?.lacksImages ?? false };
}
