import { LIMITS } from '../../core/limits.js';
import type { LookKeys } from './look-key.js';
import type { NameGroup } from './name-groups.js';

/** Groups that get the same rules but for the name. Only the first is drawn. */
export type NamedLook = [NameGroup, ...NameGroup[]];

/** Sorts the groups by their look. Those past the limits are `reduced`. */
export function sortIntoLooks(
  groups: readonly NameGroup[],
  keys: LookKeys,
): { looks: NamedLook[]; reduced: NameGroup[] } {
  // The rules for several names build on those for each, so such a name keeps its own.
  const combined = namesInCombinations(groups);
  const looks = new Map<string | NameGroup, NamedLook>();
  const reduced: NameGroup[] = [];
  const place = (group: NameGroup): unknown => {
    const key = group.names.some((name) => combined.has(name)) ? group : keys.of(group);
    return looks.get(key)?.push(group) ?? (looks.size < LIMITS.namedLooks && looks.set(key, [group]));
  };
  for (const [index, group] of groups.entries()) {
    const isPlaced = index - reduced.length < LIMITS.wholeNames && place(group);
    if (!isPlaced) reduced.push(group);
  }
  return { looks: [...looks.values()], reduced };
}

export const namesInCombinations = (groups: readonly NameGroup[]): Set<string> =>
  new Set(groups.flatMap(({ names }) => (names.length > 1 ? names : [])));
