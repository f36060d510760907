import { LIMITS } from '../../core/limits.js';
import { CONTAINERS } from './containers.js';
import { type Scope, describeContainers, isOneStep } from './scope.js';
import { ScopeTrials } from './scope-trials.js';
import type { Surrounding } from './surrounding.js';
import type { ThemeScopes } from './theme-scopes.js';

/** Containers that restyle their contents are tried inside each other and beside each name, up to this many. */
const MOST_PAIRED_CONTAINERS = 8;

export interface Nestings {
  /** The plain window, and then each nesting of containers after the wider ones. */
  surroundings: Surrounding[];
  /** The single containers that restyle their contents. */
  containers: Scope[];
}

/** The surroundings for the statements that name only GTK's classes. */
export function nestingsOf({ plan, resolver, root, reduced }: ThemeScopes): Nestings {
  const trials = new ScopeTrials(resolver, root);
  for (const container of CONTAINERS)
    trials.try({ ancestors: [{ container, isWindow: container.isWindow, direct: false }] });
  for (const attachment of plan.general) {
    const scopes = plan.readings.get(attachment)?.scopes ?? [];
    const isDeep = scopes.some(({ ancestors }) => ancestors.length > 1);
    if (isDeep && trials.cost >= LIMITS.nestedWidgets) reduced.add(attachment);
    else for (const scope of scopes) trials.try(scope);
  }

  const found = trials.restylings.map(({ scope }) => scope);
  const containers = found.filter(isOneStep).slice(0, MOST_PAIRED_CONTAINERS);
  for (const inner of containers) for (const outer of containers) trials.tryNested(outer, inner);
  const surroundings = trials.restylings.map(({ scope, placements }) => ({
    title: scope.ancestors.length ? describeContainers(scope) : undefined,
    placements: [placements],
  }));
  return { surroundings, containers };
}
