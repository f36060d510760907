import { RecentCache, identityOf, remember } from '../../core/memo.js';
import type { ResolvedPlace } from '../surroundings/resolver.js';
import type { FullRule } from './part-rules.js';

/** Gives all the rules of a place, for one target. */
export type PlaceDrawer = (resolved: ResolvedPlace) => FullRule[];

/** Enough for all the scopes of one name. Hundreds of names would fill the memory. */
const PLACES_KEPT = 300;

/** Draws a place once for each set of styles that it gets. */
export function drawingOnce(draw: PlaceDrawer): PlaceDrawer {
  const plain = new Map<ResolvedPlace, FullRule[]>();
  const restyled = new RecentCache<string, FullRule[]>(PLACES_KEPT);
  return (resolved) =>
    resolved.plain
      ? remember(restyled, `${identityOf(resolved.place)} ${resolved.signature}`, () => draw(resolved))
      : remember(plain, resolved, () => draw(resolved));
}

export function isSameRule(a: FullRule, b: FullRule | undefined): boolean {
  if (a.selector.text !== b?.selector.text) return false;
  const [first, second] = [a.declarations, b.declarations];
  if (first === second) return true;
  for (const property in first) if (first[property] !== second[property]) return false;
  return Object.keys(first).length === Object.keys(second).length;
}

export const areSameRules = (a: readonly FullRule[], b: readonly FullRule[]): boolean =>
  a === b || (a.length === b.length && a.every((rule, index) => isSameRule(rule, b[index])));
