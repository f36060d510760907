import { LIMITS } from '../../core/limits.js';
import { parseSelector, withId } from '../css/selector.js';
import { identifier } from '../css/text.js';
import { EVENT_BOX, LABEL, WINDOW } from '../places/gtk/windows.js';
import type { Place } from '../places/place.js';
import { type NameGroup, namesInCombinations } from './name-groups.js';
import { type Scope, isOneStep, namesOf } from './scope.js';
import { ScopeTrials } from './scope-trials.js';
import type { Placement, Surrounding } from './surrounding.js';
import type { ThemeScopes } from './theme-scopes.js';
import { type Twins, sortIntoTwins } from './twins.js';

const MOST_NAMES_IN_TITLE = 6;
const REDUCED_NAMES_A_SECTION = 100;

function titleOf(twins: Twins): string {
  const each = twins.slice(0, MOST_NAMES_IN_TITLE).map(({ names }) => names.map((name) => `"${name}"`).join(' and '));
  const rest = twins.length > each.length ? ` and ${twins.length - each.length} more` : '';
  return `Named ${each.join(', ')}${rest}`;
}

/** `*.side.*` and `*side*` match all that is inside the named widget, which takes most of the stylesheet again. */
const asksForContents = ({ own }: NameGroup): boolean => own.some(({ pattern }) => pattern.endsWith('*'));

/** Tries the group's own scopes, and then each inside and around the containers that restyle their contents. */
function trialsOf(group: NameGroup, theme: ThemeScopes, containers: readonly Scope[]): ScopeTrials {
  const root = theme.cascade.root(theme.plan.general, group.attachments);
  const trials = new ScopeTrials(theme.resolver, root, (each) => namesOf(each).length === group.names.length);
  for (const scope of group.scopes) if (trials.cost < LIMITS.nestedWidgets) trials.try(scope);
  for (const named of trials.restylings.map(({ scope }) => scope).filter(isOneStep)) {
    for (const container of containers) {
      trials.tryNested(container, named);
      if (named.name === undefined) trials.tryNested(named, container);
    }
  }
  return trials;
}

/** Past the limits: the window, event box or label of that name, and a colour for the labels in it to inherit. */
function reducedPlacementsOf(group: NameGroup, theme: ThemeScopes): Placement[][] {
  const [name = '', another] = group.names;
  if (another !== undefined) return [];
  const root = theme.cascade.root(theme.plan.general, group.attachments);
  const place = (scope: Scope, places: Place[], node?: string): Placement[] =>
    theme.resolver.resolveAll(scope, root, places).map((resolved) => ({
      resolved,
      wider: [resolved.plain ?? resolved],
      // Only the widget's own node at rest: `label`, but not `label:disabled` or `label > link`.
      move: (selector, _, takesName) =>
        takesName && /^\.?\w+(:not\(.*\))?$/.test(selector.text)
          ? [withId(node ? parseSelector(node) : selector, identifier(name))]
          : [],
    }));
  return [
    place({ ancestors: [{ name, direct: false }] }, [LABEL], '*'),
    place({ ancestors: [], name }, [WINDOW, EVENT_BOX, LABEL]),
  ];
}

/** The surroundings for the widget names that no known application owns. Each is made on demand, to bound the memory. */
export function* namedSurroundings(theme: ThemeScopes, containers: readonly Scope[]): Generator<Surrounding> {
  const { plan, resolver } = theme;
  const reduced = plan.named.slice(LIMITS.wholeNames);
  const combined = namesInCombinations(plan.named);
  const ofName = new Map<string, Surrounding>();
  let [cost, withContents] = [0, 0];
  for (const twins of sortIntoTwins(plan.named.slice(0, LIMITS.wholeNames), theme)) {
    const [{ names, attachments }] = twins;
    const isLate =
      cost >= LIMITS.namedWidgets || (withContents >= LIMITS.namesWithContents && asksForContents(twins[0]));
    // `#a #b` builds on both names, so it is reduced with either.
    const buildsOnReduced =
      names.length > 1 && reduced.some((group) => group.names.every((name) => names.includes(name)));
    const trials = isLate || buildsOnReduced ? undefined : trialsOf(twins[0], theme, containers);
    cost += trials?.cost ?? 0;
    if (!trials || trials.cost >= LIMITS.nestedWidgets) {
      reduced.push(...twins);
      continue;
    }
    if (asksForContents(twins[0]) && trials.restylings.length) withContents++;
    const styles = new Set(twins.flatMap((group) => group.attachments.map(({ target }) => target.name)));
    const surrounding: Surrounding = {
      title: titleOf(twins),
      placements: trials.restylings.map(({ placements }) => placements),
      buildsOn: names.flatMap((name) => ofName.get(name) ?? []),
      twins: { names: twins.map((group) => group.names[0] ?? ''), styles: [...styles] },
    };
    for (const name of names) if (names.length === 1 && combined.has(name)) ofName.set(name, surrounding);
    // Only the first twin was tried. The others have the same statements in the same order.
    for (const [index, attachment] of twins.flatMap((group) => [...group.attachments.entries()]))
      if (resolver.matched.has(attachments[index] ?? attachment)) resolver.matched.add(attachment);
    yield surrounding;
  }

  for (const attachment of reduced.flatMap(({ own }) => own)) theme.reduced.add(attachment);
  for (let start = 0; start < reduced.length; start += REDUCED_NAMES_A_SECTION) {
    const groups = reduced.slice(start, start + REDUCED_NAMES_A_SECTION);
    const placements = groups.flatMap((group) => reducedPlacementsOf(group, theme));
    yield { title: 'Further names, in less detail', placements, buildsOn: [] };
  }
}
