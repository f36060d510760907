import { type Branch, Cascade, type StyleAttachment } from '../../theme/cascade.js';
import type { Rule, RuleGroup } from '../css/rule.js';
import { groupRules } from './group-rules.js';
import type { PartContext } from '../declare/part.js';
import type { StylesheetPrinter } from './print.js';
import { identifier } from '../css/text.js';
import { type Difference, DifferenceFinder } from '../surroundings/differences.js';
import { LookKeys } from '../surroundings/look-key.js';
import type { NameGroup } from '../surroundings/name-groups.js';
import { type NamedLook, namesInCombinations, sortIntoLooks } from '../surroundings/named-looks.js';
import { reducedRules } from './reduced.js';
import type { Sheet } from './sheet.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';

/** One target's stylesheet while it is written. */
export interface Output {
  context: PartContext;
  sheet: Sheet;
  printer: StylesheetPrinter;
}

const MOST_NAMES_IN_TITLE = 6;
const REDUCED_NAMES_A_SECTION = 100;

function titleOf(look: NamedLook): string {
  const each = look.slice(0, MOST_NAMES_IN_TITLE).map(({ names }) => names.map((name) => `"${name}"`).join(' and '));
  const rest = look.length > each.length ? ` and ${look.length - each.length} more` : '';
  return `Named ${each.join(', ')}${rest}`;
}

/** Gives each rule of the first name to the others as well. */
function sharedBy(look: NamedLook, groups: readonly RuleGroup[]): RuleGroup[] {
  const [first = '', ...others] = look.map(({ names }) => `#${identifier(names[0] ?? '')}`);
  return groups.map(({ selectors, declarations }) => {
    const pieces = selectors.join(',\n').split(first);
    return { selectors: [...selectors, ...others.map((id) => pieces.join(id))], declarations };
  });
}

/** A cascade of its own lets go of the group's merged styles when the group is done. */
const rootFor = ({ attachments }: NameGroup, { cascade, plan }: ThemeScopes): Branch =>
  new Cascade(cascade).root(plan.general, attachments);

/** One name's drawings are of little use to the next, and hundreds of names would fill the memory. */
function forgetDrawings(outputs: readonly Output[]): void {
  for (const { context, sheet } of outputs) {
    context.boxes.forget();
    sheet.fullRules.forget();
  }
}

/** The statements of the groups that are not drawn match where those of the first do. */
function shareMatches([first, ...others]: NamedLook, keys: LookKeys, matched: Set<StyleAttachment>): void {
  const isMatched = keys.inReadingOrder(first).map((attachment) => matched.has(attachment));
  for (const group of others)
    for (const [index, attachment] of keys.inReadingOrder(group).entries())
      if (isMatched[index]) matched.add(attachment);
}

function writeReduced(groups: readonly NameGroup[], theme: ThemeScopes, outputs: readonly Output[]): void {
  const rules = outputs.map((): Rule[] => []);
  for (const group of groups.filter(({ names }) => names.length === 1)) {
    const rulesFor = reducedRules(group.names[0] ?? '', theme.resolver, rootFor(group, theme));
    for (const [index, { sheet }] of outputs.entries()) rules[index]?.push(...sheet.lacking(rulesFor(sheet.fullRules)));
  }
  for (const [index, { printer }] of outputs.entries())
    printer.add([{ title: 'Further names, in less detail', groups: groupRules(rules[index] ?? []) }]);
  forgetDrawings(outputs);
}

/**
 * Writes the sections for the widget names that no known application owns. `general` has the differences that
 * containers make. Gives the statements past the limits, which get only what `reducedRules` does.
 */
export function writeNamed(
  theme: ThemeScopes,
  general: readonly Difference[],
  outputs: readonly Output[],
): Set<StyleAttachment> {
  const keys = new LookKeys(theme.plan, theme.root);
  const { looks, reduced } = sortIntoLooks(theme.plan.named, keys);
  const combined = namesInCombinations(looks.flat());
  for (const look of looks) {
    const [{ names, scopes }] = look;
    const finder = new DifferenceFinder(theme.resolver, rootFor(look[0], theme), names.length);
    const differences = finder.amongNames(scopes, general);
    const styles = new Set(look.flatMap(({ attachments }) => attachments.map(({ target }) => target.name)));
    const isKept = names.length === 1 && combined.has(names[0] ?? '');
    for (const { sheet, printer } of outputs) {
      const groups = sharedBy(look, sheet.addNamed(names, differences, isKept));
      printer.add([{ title: titleOf(look), styles: [...styles], groups }]);
    }
    shareMatches(look, keys, theme.resolver.matched);
    forgetDrawings(outputs);
  }
  for (let start = 0; start < reduced.length; start += REDUCED_NAMES_A_SECTION)
    writeReduced(reduced.slice(start, start + REDUCED_NAMES_A_SECTION), theme, outputs);
  return new Set(reduced.flatMap(({ own }) => own));
}
