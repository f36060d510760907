import { remember } from '../../core/memo.js';
import type { Branch } from '../../theme/cascade.js';
import type { ResolvedPlace, Resolver } from './resolver.js';
import { type Scope, hasRoomFor, keyOf, moverInto, startsAtWindow, widerScopes } from './scope.js';
import { type Placement, needsRules } from './surrounding.js';

/** A scope in which some widgets have other styles than in the wider scopes. */
export interface Restyling {
  scope: Scope;
  placements: Placement[];
}

const directness = ({ ancestors }: Scope): number => ancestors.filter(({ direct }) => direct).length;

const widerFirst = ({ scope: a }: Restyling, { scope: b }: Restyling): number =>
  a.ancestors.length - b.ancestors.length || directness(a) - directness(b);

/** Finds the styles of every place in the scopes that it is given, and keeps the scopes that restyle something. */
export class ScopeTrials {
  /** How many widgets the scopes so far restyle, which is what costs time. A scope with none counts as one. */
  cost = 0;
  private readonly tried = new Map<string, ResolvedPlace[]>();
  private readonly found: Restyling[] = [];

  /** `isWanted` passes over wider scopes that have been written already. */
  constructor(
    private readonly resolver: Resolver,
    private readonly root: Branch,
    private readonly isWanted: (scope: Scope) => boolean = () => true,
  ) {}

  get restylings(): Restyling[] {
    return this.found.toSorted(widerFirst);
  }

  /** Tries the wider scopes first: for a frame in a notebook, a frame and a notebook. */
  try(scope: Scope): ResolvedPlace[] {
    return remember(this.tried, keyOf(scope), () => {
      const wider = widerScopes(scope).map((each) => this.try(each));
      const places = this.resolver.resolveAll(scope, this.root);
      if (this.isWanted(scope)) this.compare(scope, places, wider);
      return places;
    });
  }

  /** No pattern need name both: where frames and notebooks each restyle buttons, a frame in a notebook must pick one. */
  tryNested(outer: Scope, inner: Scope): void {
    const [first, second] = [outer.ancestors[0], inner.ancestors[0]];
    if (startsAtWindow(inner) || first?.direct) return;
    if (second?.container && (second.container === first?.container || !hasRoomFor(outer, second.container.type)))
      return;
    this.try({ name: inner.name, ancestors: [...outer.ancestors, ...inner.ancestors] });
  }

  private compare(scope: Scope, places: readonly ResolvedPlace[], wider: readonly ResolvedPlace[][]): void {
    const move = moverInto(scope);
    const placements = places.flatMap((resolved, index): Placement | [] => {
      const { derived, onlyNamed, type } = resolved.place;
      if (scope.name === undefined ? onlyNamed : derived) return [];
      const others = hasRoomFor(scope, type) ? wider.map((all) => all[index] as ResolvedPlace) : [resolved];
      return { resolved, wider: others, move };
    });
    const restyled = placements.filter((each) => needsRules(each)).length;
    this.cost += Math.max(1, restyled);
    if (restyled) this.found.push({ scope, placements });
  }
}
