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

const NOTHING: Declarations = {};

interface Ranked extends Rule {
  /** Rises through the stylesheet. */
  order: number;
  /** Its declarations again. Asking objects of many shapes for a property that they lack is slow. */
  values: Map<string, string> | undefined;
}

const byPrecedence = (a: Ranked, b: Ranked): number =>
  a.selector.specificity - b.selector.specificity || a.order - b.order;

let ruleCount = 0;

// These functions run very often before V8 optimises them, hence the counted loops.
function winningValue(rules: readonly Ranked[], property: string): string | undefined {
  for (let at = rules.length; at--;) {
    const value = (rules[at] as Ranked).values?.get(property);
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

  /** Takes all that each selector's nodes should have. Gives, at the same index, the rule to write if one is needed. */
  add(fullRules: readonly Rule[]): (Rule | undefined)[] {
    const fresh = new Map<string, Ranked>();
    const ranked = fullRules.map(({ selector, declarations, isException, unnarrowed }): Ranked | undefined => {
      const first = fresh.get(selector.text);
      if (first) first.declarations = { ...declarations, ...first.declarations };
      if (this.selectors.has(selector.text)) return undefined;
      this.selectors.add(selector.text);
      const rule: Ranked = { selector, declarations, isException, unnarrowed, order: ruleCount++, values: undefined };
      fresh.set(selector.text, rule);
      return rule;
    });
    for (const rule of [...fresh.values()].sort(byPrecedence)) {
      rule.declarations = this.missing(rule);
      if (rule.declarations === NOTHING) continue;
      rule.values = new Map(Object.entries(rule.declarations));
      const byFirstNode = remember(this.index, nodeOf(rule.selector), () => new Map<string, Ranked[]>());
      remember(byFirstNode, rule.selector.tests[0] ?? '', () => []).push(rule);
    }
    return ranked.map((rule) => (rule?.declarations === NOTHING ? undefined : rule));
  }

  private missing({ selector, declarations, isException }: Rule): Declarations {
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
    return missing ?? NOTHING;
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
