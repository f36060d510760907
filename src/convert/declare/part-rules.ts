import { INHERITED_TEXT, type PartContext, declarationsOf } from './part.js';
import type { Rule } from '../css/rule.js';
import { parseList } from '../css/selector.js';
import { type Part, on } from '../places/place.js';

/** All that some nodes should have, before it is known what more general rules give them already. */
export interface FullRule extends Rule {
  /** The selector starts at a node that carries the widget's name. */
  isOwn: boolean;
}

const LABELS = {
  enabled: ' label,  > label',
  all: ' label,  > label,  label:disabled,  > label:disabled',
};

/** One rule for each selector of a part, and for the labels that it holds. */
export function rulesOfPart(part: Part, context: PartContext): FullRule[] {
  const declarations = declarationsOf(part, context);
  const rules: FullRule[] = [];
  const add = (list: string, isOwn: boolean): void => {
    for (const selector of parseList(list)) rules.push({ selector, isOwn, declarations });
    if (!part.holdsLabels) return;
    for (const selector of parseList(on(list, LABELS[part.holdsLabels])))
      rules.push({ selector, isOwn, declarations: INHERITED_TEXT });
  };
  if (part.selector) add(part.selector, true);
  if (part.otherNodes) add(part.otherNodes, false);
  return rules;
}
