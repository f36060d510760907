import { remember } from '../../core/memo.js';
import { type Selector, hovered, nodeOf, subjectOf, subsumes } from '../css/selector.js';
import type { Declarations, Rule } from '../css/rule.js';

/** What these properties are where no rule sets them. A rule that says only this is not needed. */
export const UNSET: Declarations = {
  'background-color': 'transparent',
  'background-image': 'none',
  'background-size': 'auto',
  'background-position': '0 0',
  'background-repeat': 'repeat',
  'background-clip': 'border-box',
  'background-origin': 'padding-box',
  'border-width': '0',
  'border-radius': '0',
  'border-image': 'none',
  'box-shadow': 'none',
  'outline-style': 'none',
  '-gtk-icon-transform': 'none',
  padding: '0',
  margin: '0',
  'min-width': '0',
  'min-height': '0',
  color: 'inherit',
  'text-shadow': 'inherit',
  'font-family': 'inherit',
  'font-size': 'inherit',
  'font-weight': 'inherit',
  'font-style': 'inherit',
  'font-stretch': 'inherit',
  'font-variant': 'inherit',
};

interface Ranked {
  selector: Selector;
  unnarrowed?: Selector;
  /** Rises through the stylesheet. */
  order: number;
  /** A map, since asking objects of many shapes for a property that they lack is slow. */
  values: Map<string, string>;
}

const byPrecedence = (a: Ranked, b: Ranked): number =>
  a.selector.specificity - b.selector.specificity || a.order - b.order;

let ruleCount = 0;

// These functions run very often before V8 optimises them, hence the counted loops.
function winningValue(rules: readonly Ranked[], property: string): string | undefined {
  for (let at = rules.length; at--;) {
    const value = (rules[at] as Ranked).values.get(property);
    if (value !== undefined) return value;
  }
  return undefined;
}

function collect(byFirstNode: Map<string, Ranked[]>, selector: Selector, inAnyState: boolean, into: Ranked[]): void {
  const { tests, bits } = selector;
  for (let test = 0; test < tests.length; test++) {
    const candidates = byFirstNode.get(tests[test] as string);
    for (let at = 0; candidates && at < candidates.length; at++) {
      const rule = candidates[at] as Ranked;
      const general = (inAnyState && rule.unnarrowed) || rule.selector;
      if (!(general.bits & ~bits) && subsumes(general, selector)) into.push(rule);
    }
  }
}

/** Plays CSS's cascade, so that a rule says only what the more general rules get wrong. */
export class RuleSet {
  /** By a test of the last node, then by one of the first: `frame > label` is under `label` and `frame`. */
  private readonly index = new Map<string, Map<string, Ranked[]>>();
  private readonly selectors = new Set<string>();

  /**
   * `unset` is what holds where no rule applies: nothing is known for a stylesheet that lies over another theme.
   * The rules of `earlier` stand before these in the stylesheet.
   */
  constructor(
    private readonly unset: Declarations,
    private readonly earlier: readonly RuleSet[] = [],
  ) {}

  /** A set that builds on this one and `others`, and leaves them as they are: for one application, or one name. */
  extended(...others: RuleSet[]): RuleSet {
    return new RuleSet(this.unset, [...this.earlier, this, ...others]);
  }

  /** Takes all that each selector's nodes should have, and cuts each rule down. One that is not needed becomes `undefined`. */
  add<Given extends Rule>(rules: readonly Given[]): (Given | undefined)[] {
    const fresh = new Map<string, Given>();
    for (const rule of rules) {
      const first = fresh.get(rule.selector.text);
      if (first) first.declarations = { ...rule.declarations, ...first.declarations };
      else if (!this.selectors.has(rule.selector.text)) fresh.set(rule.selector.text, rule);
    }
    const needed = new Set<Given>();
    // The sort is stable, so this is the order in which CSS lets the rules win.
    const ranked = [...fresh.values()].map((rule) => ({ rule, order: ruleCount++ }));
    for (const { rule, order } of ranked.sort((a, b) => a.rule.selector.specificity - b.rule.selector.specificity)) {
      const { selector, unnarrowed } = rule;
      this.selectors.add(selector.text);
      const missing = this.missing(rule);
      if (!missing) continue;
      rule.declarations = missing;
      needed.add(rule);
      const byFirstNode = remember(this.index, nodeOf(selector), () => new Map<string, Ranked[]>());
      const values = new Map(Object.entries(missing));
      remember(byFirstNode, selector.tests[0] ?? '', () => []).push({ selector, unnarrowed, order, values });
    }
    return rules.map((rule) => (needed.has(rule) ? rule : undefined));
  }

  private missing({ selector, declarations, isException }: Rule): Declarations | undefined {
    const applying = this.applyingTo(selector, isException);
    const whenHovered = selector.text.includes(':active') ? this.applyingTo(hovered(selector)) : undefined;
    const otherwise = isException ? declarations : this.unset;
    let missing: Record<string, string> | undefined;
    for (const property in declarations) {
      const wanted = declarations[property] as string;
      const isMissing =
        wanted !== (winningValue(applying, property) ?? otherwise[property]) ||
        (whenHovered && wanted !== (winningValue(whenHovered, property) ?? otherwise[property]));
      if (isMissing) (missing ??= {})[property] = wanted;
    }
    return missing;
  }

  /** The rules that select all the nodes of `selector`, the winning one last. */
  private applyingTo(selector: Selector, inAnyState = false): Ranked[] {
    const rules: Ranked[] = [];
    const subject = subjectOf(selector);
    for (let set = 0; set <= this.earlier.length; set++) {
      for (let at = 0; at < subject.length; at++) {
        const byFirstNode = (this.earlier[set] ?? this).index.get(subject[at] as string);
        if (byFirstNode) collect(byFirstNode, selector, inAnyState, rules);
      }
    }
    return rules.length > 1 ? rules.sort(byPrecedence) : rules;
  }
}
