import { identityOf, remember } from '../../core/memo.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import type { Style } from '../../theme/model.js';
import { ANY_CONTAINER } from './containers.js';
import { type NameGroup, namesInCombinations } from './name-groups.js';
import { PLAIN, branchOf } from './scope.js';
import type { ThemeScopes } from './theme-scopes.js';

/** Names that get the same rules, because their patterns have one form and their styles set the same. */
export type Twins = [NameGroup, ...NameGroup[]];

/** For `JSON.stringify`, to compare what styles set and not where they set it. */
export const withoutOrigins = (key: string, value: unknown): unknown => {
  if (key === 'origin') return undefined;
  return value instanceof Map ? [...value] : value;
};

/** Each `image` block that no widget uses is reported at its own line, so a style with such blocks has no twin. */
const valuesOf = (style: Style): string =>
  style.engine?.groups.length ? `${identityOf(style)}` : JSON.stringify({ ...style, name: '' }, withoutOrigins);

/** Sorts groups into twins without drawing anything. They keep their order, by the first of each. */
export function sortIntoTwins(groups: readonly NameGroup[], { plan, root }: ThemeScopes): Twins[] {
  // Of two statements the later wins, so it matters how many `widget` patterns over GTK's classes come before each.
  const generalBefore = new Map<StyleAttachment, number>();
  let count = 0;
  for (const [attachment, { subject }] of plan.readings)
    generalBefore.set(attachment, subject === 'gtk' && attachment.kind === 'widget' ? ++count : count);

  const values = new Map<Style, string>();
  const keyOf = ({ names: [name = ''], attachments }: NameGroup): string => {
    const statements = attachments.map((attachment) => [
      attachment.pattern.split(name),
      attachment.priority,
      generalBefore.get(attachment),
      remember(values, attachment.target, () => valuesOf(attachment.target)),
    ]);
    // `widget "*Button*"` names no widget, and still tells "OkButton" from "Ok".
    const asWindow = root.child({ type: 'GtkWindow', name });
    const asChild = branchOf(PLAIN, root).child({ type: ANY_CONTAINER, name });
    const general = [asWindow, asChild].flatMap((each) => [each.attachments, each.inside].map(identityOf));
    return JSON.stringify([statements, general]);
  };

  // Other rules build on these names' rules, so they cannot share them.
  const combined = namesInCombinations(groups);
  const sorted = new Map<string | NameGroup, NameGroup[]>();
  for (const group of groups)
    remember(sorted, group.names.some((name) => combined.has(name)) ? group : keyOf(group), () => []).push(group);
  return [...sorted.values()] as Twins[];
}
