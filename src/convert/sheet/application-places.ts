import { remember } from '../../core/memo.js';
import { lineage } from '../../gtk/classes.js';
import { Widget } from '../../paint/widget.js';
import type { Branch, PathStep } from '../../theme/cascade.js';
import type { Application, OrdinaryWidget, SpecialWidget } from '../places/applications/application.js';
import { gtkClassOf, stepOf } from '../places/applications/paths.js';
import { propertyParts } from '../places/applications/properties.js';
import { ROLES } from '../places/applications/roles/index.js';
import { type Selector, inside, parseSelector, withId } from '../css/selector.js';
import { PLACES } from '../places/index.js';
import { type Part, type Place } from '../places/place.js';
import type { Placement } from './full-rules.js';
import { type ResolvedPlace, attachmentsIn } from '../surroundings/resolver.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';

/** The first place for a class, or else for its nearest ancestor that has one. */
function placeFor(type: string): Place {
  const own = (ancestor: string): Place | undefined =>
    PLACES.find((place) => place.type === ancestor && !place.derived);
  const place = lineage(type).map(own).find(Boolean);
  if (!place) throw new Error(`No place draws a ${type}.`);
  return place;
}

function moverFor({ within, id }: OrdinaryWidget): Placement['move'] {
  const ancestors = within.split(', ').map((text) => ({
    selector: parseSelector(text.replace(/ >$/, '')),
    isParent: text.endsWith(' >'),
  }));
  return (own) => {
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
    private readonly root: Branch,
  ) {}

  ofOrdinary(widget: OrdinaryWidget): Placement {
    const resolved = this.resolve(placeFor(gtkClassOf(widget.path, this.application)), widget.path);
    return { resolved, isChanged: Boolean(resolved.plain), move: moverFor(widget) };
  }

  ofSpecial(widget: SpecialWidget): Placement {
    const { path, role, selector } = widget;
    const parts = (own: Widget): Part[] => [
      ...(role ? ROLES[role]({ also: selector }, own) : []),
      ...propertyParts(widget, own),
    ];
    const resolved = this.resolve(
      { section: this.application.name, type: gtkClassOf(path, this.application), role, parts },
      path,
    );
    // Only drawing it shows which descendants it has.
    resolved.parts('gtk3');
    this.noteMatches(resolved.widget);
    return { resolved, isChanged: true, move: asItIs };
  }

  private resolve(place: Place, path: string): ResolvedPlace {
    const { parent, branch, step } = this.locate(path);
    return this.theme.resolver.resolveAt(place, branch.child(step), step, parent);
  }

  private locate(path: string): { parent?: Widget; branch: Branch; step: PathStep } {
    const dot = path.lastIndexOf('.');
    const parent = dot < 0 ? undefined : this.ancestorAt(path.slice(0, dot));
    const step = stepOf(path.slice(dot + 1), this.application);
    return { parent, branch: parent?.position.inside ?? this.root, step };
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

export function placeApplications(
  applications: readonly Application[],
  theme: ThemeScopes,
): Map<Application, Placement[]> {
  const root = theme.cascade.root(theme.plan.general, theme.plan.ofApplications);
  return new Map(
    applications.map((application) => {
      const places = new ApplicationPlaces(application, theme, root);
      return [
        application,
        application.widgets.map((widget) =>
          'within' in widget ? places.ofOrdinary(widget) : places.ofSpecial(widget),
        ),
      ];
    }),
  );
}
