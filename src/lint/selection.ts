import type { Finding, Severity } from '../core/finding.js';
import { Refusal } from '../core/refusal.js';
import { didYouMean, nearest } from '../core/suggest.js';
import { type Level, ruleSelectors, selects } from '../project/rule-catalogue.js';
import { RULES } from './rules/index.js';

/** From the least to the most severe. */
export const SEVERITIES = ['info', 'warning', 'error'] as const;

/** The findings that a run is about. The others are neither reported, nor counted, nor fixed. */
export class Selection {
  /** `rules` has names, and groups such as `engine/*`. With none, every rule is selected. */
  constructor(
    private readonly rules: readonly string[] = [],
    private readonly minSeverity: Severity = 'info',
  ) {
    const unknown = rules.length ? rules.find((rule) => !ruleSelectors(RULES).includes(rule)) : undefined;
    if (unknown === undefined) return;
    const hint = didYouMean(nearest(unknown, ruleSelectors(RULES))) || ' `gtkrc-tools explain` lists them.';
    throw new Refusal(`There is no rule \`${unknown}\`.${hint}`);
  }

  /** Asking for a rule that is off by default switches it on. */
  get defaultLevels(): Record<string, Level> {
    const dormant = this.rules.filter((rule) => RULES.get(rule)?.severity === 'off');
    return Object.fromEntries(dormant.map((rule) => [rule, 'info']));
  }

  hasRule(rule: string): boolean {
    return !this.rules.length || this.rules.some((selector) => selects(selector, rule));
  }

  has({ rule, severity }: Finding): boolean {
    return this.hasRule(rule) && SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(this.minSeverity);
  }
}
