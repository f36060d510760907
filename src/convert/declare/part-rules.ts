import { INHERITED_TEXT, type PartContext, declarationsOf } from './part.js';
import { type Rank, atLeast } from '../css/order.js';
import type { Declarations, Rule } from '../css/rule.js';
import { inside, parseList } from '../css/selector.js';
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
  const { ground, holdsLabels } = part;
  const push = (list: string, isOwn: boolean, declarations: Declarations, rank?: Rank): void => {
    if (!ground) for (const selector of parseList(list)) rules.push({ selector, isOwn, declarations, rank });
    for (const outer of ground ? parseList(ground.selector) : []) {
      const holders = ground && [{ name: ground.name, length: outer.compounds.length }];
      for (const own of parseList(list))
        rules.push({
          selector: inside(outer, own, false),
          isOwn: false,
          declarations,
          rank: rank ?? ground?.name,
          holders,
        });
    }
  };
  const add = (list: string, isOwn: boolean): void => {
    push(list, isOwn, declarations, part.kind);
    if (holdsLabels) push(on(list, LABELS[holdsLabels]), isOwn, INHERITED_TEXT, part.kind && atLeast('own', part.kind));
  };
  if (part.selector) add(part.selector, true);
  if (part.otherNodes) add(part.otherNodes, false);
  return rules;
}
