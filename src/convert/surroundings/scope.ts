import { remember } from '../../core/memo.js';
import type { Branch } from '../../theme/cascade.js';
import { type Selector, inside, parseSelector, withId } from '../css/selector.js';
import { identifier } from '../css/text.js';
import type { Target } from '../places/place.js';
import { ANY_CONTAINER, type Container, fitsInBar } from './containers.js';
import { type Placement, isAmong } from './surrounding.js';

/** An ancestor: a container of some class, or any widget of some name. */
export interface Ancestor {
  container?: Container;
  name?: string;
  isWindow?: boolean;
  /** Whatever comes next is its child, with nothing in between. */
  direct: boolean;
}

/** A widget's ancestors, outermost first, and its own name. `*<GtkFrame>*.ok` has a frame, and the name `ok`. */
export interface Scope {
  ancestors: readonly Ancestor[];
  name?: string;
  /** The name is a window's, so the scope lies in no other. */
  isWindow?: boolean;
}

export const PLAIN: Scope = { ancestors: [] };

export const keyOf = ({ ancestors, name }: Scope): string =>
  JSON.stringify([name, ...ancestors.map((each) => [each.container?.type, each.name, each.isWindow, each.direct])]);

export const namesOf = ({ ancestors, name }: Scope): string[] => [
  ...new Set([...ancestors.map((ancestor) => ancestor.name), name].filter((each) => each !== undefined)),
];

/** It is one container, or one name. */
export const isOneStep = ({ ancestors, name }: Scope): boolean => ancestors.length + Number(name !== undefined) === 1;

/** Asks less of one ancestor: that it is no direct parent, that it is no window, or else that it is not there. */
function loosened({ ancestors, name }: Scope, ancestor: Ancestor, index: number): Scope {
  if (ancestor.direct) return { name, ancestors: ancestors.with(index, { ...ancestor, direct: false }) };
  if (ancestor.name && ancestor.isWindow)
    return { name, ancestors: ancestors.with(index, { ...ancestor, isWindow: false }) };
  const rest = ancestors.map((other, at) => (at === index - 1 ? { ...other, direct: false } : other));
  return { name, ancestors: rest.toSpliced(index, 1) };
}

/** The scopes that ask for one thing less. `frame notebook` gives `frame` and `notebook`, whose rules apply in it too. */
export function widerScopes(scope: Scope): Scope[] {
  const wider = scope.ancestors.map((ancestor, index) => loosened(scope, ancestor, index));
  return scope.name === undefined ? wider : [...wider, { ancestors: scope.ancestors }];
}

export const startsAtWindow = ({ ancestors, isWindow }: Scope): boolean => Boolean(ancestors[0]?.isWindow ?? isWindow);

/** Whether a widget of this class can be found in the scope. */
export const hasRoomFor = ({ ancestors }: Scope, type: string): boolean =>
  !ancestors.some(({ container }) => container?.isBar) || fitsInBar(type);

/** The part of the cascade that holds the widgets of a scope. */
export function branchOf({ ancestors }: Scope, root: Branch): Branch {
  const anyWindow: Ancestor = { isWindow: true, direct: false };
  const path = ancestors[0]?.isWindow ? ancestors : [anyWindow, ...ancestors];
  return path.reduce((branch, { container, name, isWindow, direct }) => {
    const type = container?.type ?? (isWindow ? 'GtkWindow' : ANY_CONTAINER);
    const children = branch.child(container?.step ?? { type, name }).inside;
    return direct ? children : children.child({ type: ANY_CONTAINER }).inside;
  }, root);
}

function selectorOf({ container, name = '', isWindow }: Ancestor, target: Target): Selector {
  if (container) return parseSelector(container[target]);
  return withId(parseSelector(isWindow ? '.background' : '*'), identifier(name));
}

/** `button` in a frame becomes `frame button`, and with the name `ok` it becomes `frame button#ok`. */
export function moverInto({ ancestors, name }: Scope): Placement['move'] {
  const outer = new Map<Target, Selector[]>();
  const id = name === undefined ? undefined : identifier(name);
  return (own, target, takesName) => {
    if ((id !== undefined && !takesName) || ancestors.some(({ container }) => isAmong(own, container?.lacks)))
      return [];
    const selectors = remember(outer, target, () => ancestors.map((ancestor) => selectorOf(ancestor, target)));
    const within = (inner: Selector, selector: Selector, index: number): Selector =>
      inside(selector, inner, ancestors[index]?.direct ?? false);
    return [selectors.reduceRight(within, id === undefined ? own : withId(own, id))];
  };
}

/** For a section's comment, as in "In GtkFrame, in GtkNotebook". */
export function describeContainers({ ancestors }: Scope): string {
  const steps = ancestors.map(({ container, direct }) => `${direct ? 'directly ' : ''}in ${container?.type}`);
  const text = steps.reverse().join(', ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
