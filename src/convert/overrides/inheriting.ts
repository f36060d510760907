import { parseList } from '../css/selector.js';
import type { FullRule } from '../declare/part-rules.js';
import { type Part, on } from '../places/place.js';

const INHERITED_COLOR = { color: 'inherit' };

const inheriting = (selectors: string, isOwn: boolean, isException: boolean): FullRule[] =>
  parseList(selectors).map((selector) => ({ selector, isOwn, declarations: INHERITED_COLOR, isException }));

/** A theme underneath may colour a label itself, so the label is told to follow the node that holds it. */
function labelRules({ selector: { text }, isOwn }: FullRule, { holdsLabels }: Part, setsColor: boolean): FullRule[] {
  if (!holdsLabels) return [];
  // Adwaita colours every node in a tooltip.
  if (text.startsWith('tooltip')) return inheriting(on(text, ' box,  image,  label'), isOwn, !setsColor);
  const disabled = holdsLabels === 'all' ? inheriting(`${text} label:disabled`, isOwn, true) : [];
  return [...inheriting(`${text} label:not(:disabled)`, isOwn, !setsColor), ...disabled];
}

/** A flat button may lie on a selected row or an overlay, where the window's text colour cannot be read. */
const flatButtonRules = ({ selector: { text }, isOwn, declarations }: FullRule): FullRule[] =>
  text.includes('.flat') && declarations.color === 'inherit' ? inheriting(`${text}:not(:disabled)`, isOwn, true) : [];

/** Nor can the colours of links and errors be read on a selected row. */
const onSelectionRules = ({ selector: { text }, declarations }: FullRule): FullRule[] =>
  /\blink\b|^label\.error/.test(text) && declarations.color ? inheriting(`row:selected ${text}`, false, false) : [];

/** The rules that let text follow what it lies on. `drawn` is all of a place, and `written` what the file sets of it. */
export function inheritingRules(
  drawn: readonly (FullRule & { part: Part })[],
  written: readonly FullRule[],
): FullRule[] {
  const setsColor = written.some(({ declarations }) => declarations.color);
  return [
    ...drawn.flatMap((rule) => [...labelRules(rule, rule.part, setsColor), ...flatButtonRules(rule)]),
    ...written.flatMap(onSelectionRules),
  ];
}
