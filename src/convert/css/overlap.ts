import {
  FLEETING,
  MARKS,
  MOST_MARKS,
  HANDED_DOWN,
  HOLDS,
  type HolderName,
  KINDS,
  isGround,
  KINDS_WITHIN,
  NEVER_IN_HOLDER,
  NEVER_WITHIN,
  WEARS,
  contradict,
} from './nodes.js';
import type { Holder } from './rule.js';
import { type Compound, type Selector, isClass, isNodeName, selectorOf } from './selector.js';

/** A selector, and what its first compounds stand for. */
export interface Path {
  selector: Selector;
  holders: readonly Holder[];
}

/** The compounds of one holder. Those of the widget itself have no name, and come last. */
interface Stretch {
  name?: HolderName;
  compounds: readonly Compound[];
}

const nameOf = ({ tests }: Compound): string | undefined => (isNodeName(tests[0] ?? '*') ? tests[0] : undefined);

const without = (tests: readonly string[], others: readonly string[]): string[] =>
  tests.filter((test) => !others.includes(test));

const joined = (a: Compound, b: Compound): Compound => ({
  tests: nameOf(a) ? a.tests.concat(without(b.tests, a.tests)) : b.tests.concat(without(a.tests, b.tests)),
  direct: a.direct || b.direct,
});

/** One node for both, as `button.flat:hover` is for `button.flat` and `button:hover`. */
function oneNode(a: Compound, b: Compound): Compound | undefined {
  if (contradict(a.tests, b.tests)) return undefined;
  const [onlyA, onlyB] = [without(a.tests, b.tests), without(b.tests, a.tests)];
  const [nameA, nameB] = [nameOf(a), nameOf(b)];
  // `.view` is not every node's to have, so it stands for a named node only if that has the class too.
  const isRelated =
    nameA && nameB ? nameA === nameB : a.tests.some((test, at) => (!at || isClass(test)) && b.tests.includes(test));
  if (!isRelated) return undefined;
  // A node has one id, and we test for one earlier sibling at most.
  const isSingle = (test: string): boolean => test[0] === '#' || test.endsWith('~');
  if (onlyA.some((test) => isSingle(test) && onlyB.some((other) => isSingle(other) && other[0] === test[0])))
    return undefined;
  const lists = KINDS[nameA ?? nameB ?? ''] ?? [];
  const listOf = (test: string): number => lists.findIndex((list) => list.includes(test));
  const goTogether = (one: string, other: string): boolean =>
    listOf(one) >= 0 && listOf(other) >= 0 && listOf(one) !== listOf(other);
  const classesB = onlyB.filter(isClass);
  return onlyA.filter(isClass).every((one) => classesB.every((other) => goTogether(one, other)))
    ? joined(a, b)
    : undefined;
}

/** Lays `short` over `long` from the last node upwards. Each of its ancestors has to be one of the other's. */
function laidOver(long: readonly Compound[], short: readonly Compound[]): Compound[] | undefined {
  const result = [...long];
  let on = long.length - 1;
  for (let at = short.length - 1; at >= 0; at--, on--) {
    const compound = short[at] as Compound;
    const maySkip = at < short.length - 1 && !short[at + 1]?.direct;
    let node = on >= 0 ? oneNode(long[on] as Compound, compound) : undefined;
    while (!node && maySkip && on > 0) node = oneNode(long[--on] as Compound, compound);
    if (!node) return undefined;
    result[on] = node;
  }
  return result;
}

function merged(a: readonly Compound[], b: readonly Compound[]): Compound[] | undefined {
  if (a.length < b.length) return merged(b, a);
  const result = laidOver(a, b);
  const allowed = result?.slice(0, -1).flatMap(({ tests }) => (tests[0] && KINDS_WITHIN[tests[0]] ? tests[0] : []));
  if (!result || !allowed?.length || a.length === b.length) return result;
  const added = without(result.at(-1)?.tests ?? [], a.at(-1)?.tests ?? []).filter(
    (test) => isClass(test) || test[0] === '#',
  );
  return added.every((test) => KINDS_WITHIN[allowed[0] as string]?.includes(test)) ? result : undefined;
}

/** Makes a ground the first ancestor of `inner` itself: `.osd` and `.toolbar button` give `.toolbar.osd button`. */
function wornBy({ compounds: [ground, more] }: Stretch, inner: Stretch): Stretch | undefined {
  const [first, ...rest] = inner.compounds;
  if (!ground || more || !first || (!inner.name && !rest.length)) return undefined;
  const wears = ground.tests.some((test) => WEARS[test]?.includes(first.tests[0] ?? ''));
  const node = wears ? joined(first, ground) : oneNode(first, ground);
  return node && { name: inner.name, compounds: [node, ...rest] };
}

/** The ways in which the holders of two paths can lie within each other, down to `own`. */
function nestings(a: readonly Stretch[], b: readonly Stretch[], own: Stretch): Stretch[][] {
  const [first, second] = [a[0], b[0]];
  if (!first && !second) return [[own]];
  if (first?.name === 'toolbar' && second?.name === 'surrounding') return nestings(b, a, own);
  // A surrounding can end in the very toolbar that is the other's ground.
  if (first && second && (first.name === second.name || (first.name === 'surrounding' && second.name === 'toolbar'))) {
    const compounds = merged(first.compounds, second.compounds);
    if (compounds) return nestings(a.slice(1), b.slice(1), own).map((rest) => [{ ...first, compounds }, ...rest]);
    if (first.name === second.name) return [];
  }
  const outermost = ([outer, ...below]: readonly Stretch[], others: readonly Stretch[]): Stretch[][] => {
    if (!outer?.name) return [];
    const inner = others[0]?.name;
    const holds = !inner || HOLDS[outer.name].includes(inner);
    const onGround = isGround(outer.name);
    return nestings(below, others, own).flatMap(([next = own, ...rest]) => {
      const worn = onGround && wornBy(outer, next);
      // In `notebook > stack > button`, nothing lies between the container and the widget.
      const fits = holds && !(onGround && next.compounds[0]?.direct);
      return [...(worn ? [[worn, ...rest]] : []), ...(fits ? [[outer, next, ...rest]] : [])];
    });
  };
  return [...outermost(a, b), ...outermost(b, a)];
}

function stretchesOf({ selector: { compounds }, holders }: Path): Stretch[] {
  let start = 0;
  const outer = holders.map(({ name, length }) => ({ name, compounds: compounds.slice(start, (start += length)) }));
  return [...outer, { compounds: compounds.slice(start) }];
}

function isConsistent(stretches: readonly Stretch[]): boolean {
  const handedDown: string[] = [];
  const never: string[] = [];
  for (const { name, compounds } of stretches) {
    for (const { tests } of compounds) {
      if (contradict(handedDown, tests) || tests.some((test) => never.includes(test))) return false;
      for (const test of tests) {
        if (HANDED_DOWN.includes(test)) handedDown.push(test);
        never.push(...(NEVER_WITHIN[test] ?? []));
      }
    }
    if (name) never.push(...(NEVER_IN_HOLDER[name] ?? []));
  }
  return true;
}

/**
 * Selectors for the nodes that both paths select, as far as such nodes occur. `.osd button` and `button.default:hover`
 * give `.osd button.default:hover`.
 */
export function overlapsOf(a: Path, b: Path): Path[] {
  const [outerA, outerB] = [stretchesOf(a), stretchesOf(b)];
  const [ownA, ownB] = [outerA.pop()?.compounds ?? [], outerB.pop()?.compounds ?? []];
  const compounds = merged(ownA, ownB);
  if (!compounds || compounds.at(-1)?.tests.some((test) => FLEETING.includes(test))) return [];
  const marks = compounds.flatMap(({ tests }) => tests.filter((test) => MARKS.includes(test))).length;
  return nestings(outerA, outerB, { compounds }).flatMap((stretches) => {
    const all = stretches.flatMap((stretch) => stretch.compounds);
    const holders = stretches.flatMap(({ name, compounds: { length } }) => (name ? { name, length } : []));
    return marks + Math.max(0, holders.length - 1) <= MOST_MARKS && isConsistent(stretches)
      ? { selector: selectorOf(all), holders }
      : [];
  });
}
