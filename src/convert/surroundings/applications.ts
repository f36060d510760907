import { LIMITS } from '../../core/limits.js';
import { remember } from '../../core/memo.js';
import { lineage } from '../../gtk/classes.js';
import { Widget } from '../../paint/widget.js';
import type { Branch, PathStep } from '../../theme/cascade.js';
import type { Application, OrdinaryWidget, SpecialWidget } from '../places/applications/application.js';
import { APPLICATIONS } from '../places/applications/index.js';
import { gtkClassOf, stepOf } from '../places/applications/paths.js';
import { propertyParts } from '../places/applications/properties.js';
import * as ROLES from '../places/applications/roles/index.js';
import { type Selector, inside, parseSelector, withId } from '../css/selector.js';
import { PLACES } from '../places/index.js';
import { ACTIONS } from '../places/modern/actions.js';
import { type Part, type Place } from '../places/place.js';
import { type ResolvedPlace, attachmentsIn } from './resolver.js';
import { type Scope, isOneStep } from './scope.js';
import { ScopeTrials } from './scope-trials.js';
import { type Placement, type Surrounding, isAmong } from './surrounding.js';
import type { ThemeScopes } from './theme-scopes.js';

/** The first place for a class, or else for its nearest ancestor that has one. */
function placeFor(type: string): Place {
  const own = (ancestor: string): Place | undefined =>
    PLACES.find((place) => place.type === ancestor && !place.derived);
  const place = lineage(type).map(own).find(Boolean);
  if (!place) throw new Error(`No place draws a ${type}.`);
  return place;
}

function moverFor({ within, id, lacks }: OrdinaryWidget): Placement['move'] {
  const ancestors = within.split(', ').map((text) => ({
    selector: parseSelector(text.replace(/ >$/, '')),
    isParent: text.endsWith(' >'),
  }));
  return (own) => {
    if (isAmong(own, lacks)) return [];
    const named = id ? withId(own, id) : own;
    return ancestors.map(({ selector, isParent }) => inside(selector, named, isParent));
  };
}

const asItIs = (selector: Selector): Selector[] => [selector];

/** Finds the styles of one application's widgets along their paths. */
class ApplicationPlaces {
  private readonly ancestors = new Map<string, Widget>();

  constructor(
    private readonly application: Application,
    private readonly theme: ThemeScopes,
    /** That file can restyle GTK's own classes, and still only for this application. */
    private readonly hasOwnGtkrc: boolean,
  ) {}

  ofOrdinary(widget: OrdinaryWidget): Placement[] {
    const own = placeFor(gtkClassOf(widget.path, this.application));
    return (widget.canBeSuggested ? [own, ACTIONS] : [own]).map((place) => {
      const resolved = this.resolve(place, widget.path);
      // With the styles of a plain window it needs no rules. With any others it gets them, whatever containers say.
      return { resolved, wider: resolved.plain || this.hasOwnGtkrc ? [] : [resolved], move: moverFor(widget) };
    });
  }

  ofSpecial(widget: SpecialWidget): Placement {
    const { path, role, selector } = widget;
    const parts = (own: Widget): Part[] => [
      ...(role ? ROLES[role]({ otherNodes: selector }, own) : []),
      ...propertyParts(widget, own),
    ];
    const resolved = this.resolve(
      { section: this.application.name, type: gtkClassOf(path, this.application), parts },
      path,
    );
    // Only drawing it shows which descendants it has.
    resolved.parts('gtk3');
    this.noteMatches(resolved.widget);
    return { resolved, wider: [], move: asItIs };
  }

  private resolve(place: Place, path: string): ResolvedPlace {
    const { parent, branch, step } = this.locate(path);
    return this.theme.resolver.resolveAt(place, branch.child(step), step, parent);
  }

  private locate(path: string): { parent?: Widget; branch: Branch; step: PathStep } {
    const dot = path.lastIndexOf('.');
    const parent = dot < 0 ? undefined : this.ancestorAt(path.slice(0, dot));
    const step = stepOf(path.slice(dot + 1), this.application);
    return { parent, branch: parent?.position.inside ?? this.theme.applicationRoot, step };
  }

  private ancestorAt(path: string): Widget {
    return remember(this.ancestors, path, () => {
      const { parent, branch, step } = this.locate(path);
      const widget = new Widget(this.theme.resources, branch.child(step), step, parent);
      this.noteMatches(widget);
      return widget;
    });
  }

  private noteMatches(widget: Widget): void {
    for (const attachment of attachmentsIn(widget)) this.theme.resolver.matched.add(attachment);
  }
}

/** The widgets that are not on an application's list, where its patterns restyle them in one of its windows. */
function restOfWindows(application: Application, { plan, resolver, cascade }: ThemeScopes): Placement[][] {
  const windows = application.widgets.flatMap((widget) => ('within' in widget || !widget.around ? [] : widget));
  const own = [...plan.readings].filter(([, each]) => each.applications.includes(application) && !each.contentsOf);
  if (!windows.length || !own.length) return [];
  const root = cascade.root(
    plan.general,
    own.map(([attachment]) => attachment),
  );
  // Thunar's status bar is listed as `.thunar statusbar`, which is also the selector for any status bar in its window.
  const special = new Set(application.widgets.flatMap((widget) => ('selector' in widget ? widget.selector : [])));
  const sparingSpecial = (placement: Placement): Placement => ({
    ...placement,
    move: (...own) => placement.move(...own).filter(({ text }) => !special.has(text)),
  });
  const asked = own.flatMap(([, { scopes }]) => scopes);
  return windows.flatMap(({ path, around = '', lacks }) => {
    const container = { type: path, gtk3: around, gtk4: around, lacks, step: stepOf(path, application) };
    const window: Scope = { ancestors: [{ container, isWindow: true, direct: false }] };
    const trials = new ScopeTrials(resolver, root, ({ ancestors }) => ancestors[0]?.container === container);
    trials.try(window);
    // Where all of the window and all toolbars each restyle buttons, a toolbar in this window must pick one.
    const rivals = trials.restylings.length
      ? plan.general.flatMap((each) => plan.readings.get(each)?.scopes ?? [])
      : [];
    for (const scope of [...asked, ...rivals.filter(isOneStep)])
      if (scope.ancestors.length && trials.cost < LIMITS.nestedWidgets) trials.tryNested(window, scope);
    const listed = application.widgets.filter((widget) => 'within' in widget && widget.within === around);
    const known = listed.map((widget) => placeFor(gtkClassOf(widget.path, application)));
    return trials.restylings.map(({ scope, placements }) =>
      placements.filter(({ resolved }) => scope !== window || !known.includes(resolved.place)).map(sparingSpecial),
    );
  });
}

/** `companions` has the theme as each application with a gtkrc of its own reads it. */
export function applicationSurroundings(
  theme: ThemeScopes,
  companions: ReadonlyMap<Application, ThemeScopes>,
): Map<Application, Surrounding> {
  const surroundingOf = (application: Application, own: ThemeScopes): Surrounding => {
    const places = new ApplicationPlaces(application, own, own !== theme);
    const placements = application.widgets.flatMap((widget) =>
      'within' in widget ? places.ofOrdinary(widget) : places.ofSpecial(widget),
    );
    return {
      title: application.name,
      placements: [...restOfWindows(application, own), placements],
      buildsOn: [],
      isApplication: true,
    };
  };
  // The theme's own statements are matched along an application's paths even where its gtkrc takes over.
  const all = new Map(APPLICATIONS.map((application) => [application, surroundingOf(application, theme)]));
  for (const [application, own] of companions) all.set(application, surroundingOf(application, own));
  return all;
}
