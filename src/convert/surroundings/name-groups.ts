import { remember } from '../../core/memo.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import type { PatternReading } from './read-pattern.js';
import { type Scope, keyOf, namesOf, startsAtWindow } from './scope.js';

type Readings = ReadonlyMap<StyleAttachment, PatternReading>;

/** The statements about one set of widget names. */
export interface NameGroup {
  names: string[];
  /** The statements that have exactly these names. Empty for two names that we pair and no pattern does. */
  own: StyleAttachment[];
  /** In reading order: those, the statements for each name alone, and the globs that match one of the names. */
  attachments: StyleAttachment[];
  scopes: Scope[];
}

/**
 * With more names than this, a named widget inside another is worked out only where a pattern asks for both. Otherwise
 * it gets the rules of both names, and the later name wins.
 */
const MOST_PAIRED_NAMES = 4;

const groupKey = (names: readonly string[]): string => JSON.stringify(names.toSorted());

/** `*side*` matches the widget that another pattern calls `sidebar`, too. */
function addGlobMatches(groups: readonly NameGroup[], readings: Readings): void {
  const globs = new Map<string, StyleAttachment[]>();
  for (const [attachment, { names, hasGlob }] of readings)
    if (hasGlob && names.length === 1) remember(globs, names[0] ?? '', () => []).push(attachment);
  const lengths = [...new Set([...globs.keys()].map((word) => word.length))];
  const globsWithin = (name: string): StyleAttachment[] =>
    lengths
      .filter((length) => length < name.length)
      .flatMap((length) => Array.from({ length: name.length - length + 1 }, (_, at) => name.slice(at, at + length)))
      .flatMap((part) => globs.get(part) ?? []);
  const order = new Map([...readings.keys()].map((attachment, index) => [attachment, index]));
  for (const group of groups) {
    const all = new Set(group.attachments.concat(...group.names.map(globsWithin)));
    group.attachments = [...all].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  }
}

function nested(outer: NameGroup, inner: NameGroup): Scope[] {
  const around = outer.scopes.filter(({ name }) => name === undefined);
  const within = inner.scopes.filter((scope) => !startsAtWindow(scope));
  return around
    .flatMap((first) => within.map(({ name, ancestors }) => ({ name, ancestors: [...first.ancestors, ...ancestors] })))
    .filter(({ ancestors }) => ancestors.length <= 2);
}

/** Groups of fewer names come first, and then those whose last statement is earlier, so that the later name wins. */
export function groupByNames(readings: Readings): NameGroup[] {
  const groups = new Map<string, NameGroup>();
  const groupOf = (names: string[]): NameGroup => {
    const key = groupKey(names);
    const group = groups.get(key) ?? { names, own: [], attachments: [], scopes: [] };
    groups.delete(key);
    groups.set(key, group);
    return group;
  };
  for (const [attachment, { subject, names, scopes }] of readings) {
    if (subject !== 'names') continue;
    const group = groupOf(names);
    group.own.push(attachment);
    group.scopes.push(...scopes.filter((scope) => namesOf(scope).length === names.length));
  }

  const singles = [...groups.values()].filter(({ names }) => names.length === 1);
  for (const [index, first] of singles.length > MOST_PAIRED_NAMES ? [] : singles.entries()) {
    for (const second of singles.slice(index + 1))
      groupOf([...first.names, ...second.names]).scopes.push(...nested(first, second), ...nested(second, first));
  }

  const all = [...groups.values()].sort((a, b) => a.names.length - b.names.length);
  for (const group of all) {
    const ofEachName = group.names.flatMap((name) => groups.get(groupKey([name]))?.own ?? []);
    group.attachments = group.own.concat(ofEachName);
    group.scopes = [...new Map(group.scopes.map((scope) => [keyOf(scope), scope])).values()];
  }
  addGlobMatches(all, readings);
  return all;
}

/** The names that some group has beside another. The rules for `#a #b` build on those for `#a` and for `#b`. */
export const namesInCombinations = (groups: readonly NameGroup[]): Set<string> =>
  new Set(groups.flatMap(({ names }) => (names.length > 1 ? names : [])));
