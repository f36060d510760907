import { parseList } from '../css/selector.js';
import type { FullRule } from '../declare/part-rules.js';
import { type Part, on } from '../places/place.js';

const INHERITED_COLOR = { color: 'inherit' };

const inheriting = (
  selectors: string,
  { isOwn, rank }: Pick<FullRule, 'isOwn' | 'rank'>,
  isException: boolean,
): FullRule[] =>
  parseList(selectors).map((selector) => ({ selector, isOwn, rank, declarations: INHERITED_COLOR, isException }));

/** A theme underneath may colour a label itself, so the label is told to follow the node that holds it. */
function labelRules({ selector: { text }, isOwn }: FullRule, part: Part, setsColor: boolean): FullRule[] {
  if (!part.holdsLabels) return [];
  // Where Adwaita has white on black, as in a tooltip, it colours every node.
  if (part.asOverride === 'both-colors') return inheriting(on(text, ' box,  image,  label'), { isOwn }, !setsColor);
  const disabled = part.holdsLabels === 'all' ? inheriting(`${text} label:disabled`, { isOwn }, true) : [];
  return [...inheriting(`${text} label:not(:disabled)`, { isOwn }, !setsColor), ...disabled];
}

/** A flat button may lie on a selected row or an overlay, where the window's text colour cannot be read. */
const flatButtonRules = (rule: FullRule, { asOverride }: Part): FullRule[] =>
  asOverride === 'flat-button' && rule.declarations.color === 'inherit'
    ? inheriting(`${rule.selector.text}:not(:disabled)`, rule, true)
    : [];

/** Nor can the colours of links and errors be read on a selected row. */
const onSelectionRules = ({ selector: { text }, rank, declarations }: FullRule): FullRule[] =>
  rank === 'ink' && declarations.color
    ? inheriting(`row:selected ${text}`, { isOwn: false, rank: 'selection' }, false)
    : [];

/** The rules that let text follow what it lies on. `drawn` is all of a place, and `written` what the file sets of it. */
export function inheritingRules(
  drawn: readonly (FullRule & { part: Part })[],
  written: readonly FullRule[],
): FullRule[] {
  const setsColor = written.some(({ declarations }) => declarations.color);
  return [
    ...drawn.flatMap((rule) => [...labelRules(rule, rule.part, setsColor), ...flatButtonRules(rule, rule.part)]),
    ...written.flatMap(onSelectionRules),
  ];
}
