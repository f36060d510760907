import { remember } from '../../core/memo.js';
import type { Branch } from '../../theme/cascade.js';
import type { Place } from '../places/place.js';
import type { ResolvedPlace, Resolver } from './resolver.js';
import { PLAIN, type Scope, hasRoomFor, keyOf, namesOf, startsAtWindow, widerScopes } from './scope.js';

type Likeness = (a: ResolvedPlace, b: ResolvedPlace) => boolean;

/** How the places in a scope differ from those in the wider scopes. */
export interface Difference {
  scope: Scope;
  /** All the places, in order. */
  places: ResolvedPlace[];
  /** Those whose styles are not the ones behind the wider scopes' rules. */
  changed: Set<ResolvedPlace>;
  /** Whether a place is still changed, if some that have different styles count as alike. */
  differs(index: number, areAlike: Likeness): boolean;
}

/** Containers that restyle their contents are tried inside each other, up to this many. */
const MOST_PAIRED_CONTAINERS = 8;

const haveSameStyles: Likeness = (a, b) => a.signature === b.signature;

const canOccur = ({ onlyNamed, type }: Place, scope: Scope): boolean =>
  (!onlyNamed || scope.name !== undefined) && hasRoomFor(scope, type);

const directness = ({ scope }: Difference): number => scope.ancestors.filter(({ direct }) => direct).length;

const widerFirst = (a: Difference, b: Difference): number =>
  a.scope.ancestors.length - b.scope.ancestors.length || directness(a) - directness(b);

const hasOneStep = ({ ancestors, name }: Scope): boolean => ancestors.length + (name === undefined ? 0 : 1) === 1;

const isContainer = (scope: Scope): boolean => hasOneStep(scope) && Boolean(scope.ancestors[0]?.container);

/** Finds out which scopes matter to which places, by the styles that match. */
export class DifferenceFinder {
  private readonly differences = new Map<string, Difference>();

  /** It gives only the scopes that have `nameCount` names. */
  constructor(
    private readonly resolver: Resolver,
    private readonly root: Branch,
    private readonly nameCount: number,
  ) {}

  /** For the plain places and the nestings of containers. */
  amongContainers(scopes: readonly Scope[]): Difference[] {
    const containers = this.tryEach(scopes).filter(isContainer).slice(0, MOST_PAIRED_CONTAINERS);
    for (const inner of containers) for (const outer of containers) this.nest(outer, inner);
    return this.found().sort(widerFirst);
  }

  /** For the scopes of some names, also within and around each container that restyles its contents. */
  amongNames(scopes: readonly Scope[], general: readonly Difference[]): Difference[] {
    const containers = general.map(({ scope }) => scope).filter(isContainer);
    for (const named of this.tryEach(scopes).filter(hasOneStep)) {
      for (const container of containers.slice(0, MOST_PAIRED_CONTAINERS)) {
        this.nest(container, named);
        if (named.name === undefined) this.nest(named, container);
      }
    }
    return this.found().sort(widerFirst);
  }

  /** Gives the scopes that matter so far. */
  private tryEach(scopes: readonly Scope[]): Scope[] {
    for (const scope of [PLAIN, ...scopes]) this.differenceOf(scope);
    return this.found().map(({ scope }) => scope);
  }

  private found(): Difference[] {
    const all = [...this.differences.values()];
    return all.filter(({ scope, changed }) => changed.size && namesOf(scope).length === this.nameCount);
  }

  private nest(outer: Scope, inner: Scope): void {
    const [first, second] = [outer.ancestors[0], inner.ancestors[0]];
    if (startsAtWindow(inner) || first?.direct) return;
    if (second?.container && (second.container === first?.container || !hasRoomFor(outer, second.container.type)))
      return;
    this.differenceOf({ name: inner.name, ancestors: [...outer.ancestors, ...inner.ancestors] });
  }

  private differenceOf(scope: Scope): Difference {
    return remember(this.differences, keyOf(scope), () => {
      const wider = widerScopes(scope).map((each) => this.differenceOf(each));
      const places = this.resolver.resolveAll(scope, this.root);
      const differs: Difference['differs'] = (index, areAlike) => {
        if (!wider.length) return true;
        const own = places[index] as ResolvedPlace;
        const unlike = wider.map((each) => each.places[index] as ResolvedPlace).filter((each) => !areAlike(each, own));
        // CSS applies the rules of all the wider scopes together, so none of them may have rules that are wrong here.
        return unlike.length === wider.length || unlike.some((each) => !areAlike(each, each.plain ?? each));
      };
      const isChanged = ({ place }: ResolvedPlace, index: number): boolean =>
        canOccur(place, scope) && differs(index, haveSameStyles);
      return { scope, places, changed: new Set(places.filter(isChanged)), differs };
    });
  }
}
