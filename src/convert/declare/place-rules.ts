import { RecentCache, identityOf, remember } from '../../core/memo.js';
import type { Widget } from '../../paint/widget.js';
import type { ResolvedPlace } from '../surroundings/resolver.js';
import type { FullRule } from './part-rules.js';
import { ValuesRead } from './values-read.js';

/** Gives all the rules of a place, for one target. */
export type PlaceDrawer = (resolved: ResolvedPlace) => FullRule[];

/** Enough for all the scopes of one name. Hundreds of names would fill the memory. */
const PLACES_KEPT = 300;

/** The drawings that are kept of each place. */
const LOOKS_KEPT = 48;

/** Two styles that differ only in their fonts give a scrollbar the same look, so it is drawn for the first alone. */
function sharingByValues(draw: PlaceDrawer): PlaceDrawer {
  const values = new ValuesRead();
  const known = new Map<ResolvedPlace['place'], { last: Widget; looks: RecentCache<string, FullRule[]> }>();
  return (resolved) => {
    const { place, widget, backdrop } = resolved;
    if (backdrop === undefined || place.derived) return draw(resolved);
    const earlier = known.get(place);
    const shared = earlier?.looks.get(backdrop + values.keyOf(widget, earlier.last));
    if (shared) return shared;
    const rules = draw(resolved);
    const looks = earlier?.looks ?? new RecentCache<string, FullRule[]>(LOOKS_KEPT);
    looks.set(backdrop + values.keyOf(widget, widget), rules);
    known.set(place, { last: widget, looks });
    return rules;
  };
}

/** Draws a place once for the styles that it gets, and once for the values that it reads from them. */
export function drawingOnce(drawEach: PlaceDrawer): PlaceDrawer {
  const draw = sharingByValues(drawEach);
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
