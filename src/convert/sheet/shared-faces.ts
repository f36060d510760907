import { remember } from '../../core/memo.js';
import { shorthandOf } from './cascade.js';
import type { RuleToGroup } from './group-rules.js';

/** What a further rule takes besides its selector, and what it has to save to be worth the reader's trouble. */
const LEAST_SAVING = 40;

/**
 * A pressed and a checked button often have one long gradient, and differ in a padding. This gives what they share
 * rules of its own, which can then be joined. Each selector is written `copies` times.
 */
export function withSharedFaces(rules: readonly RuleToGroup[], copies: number): RuleToGroup[] {
  const byImage = new Map<string, RuleToGroup[]>();
  for (const rule of rules) {
    const image = rule.declarations['background-image'];
    if (image) remember(byImage, (rule.joins ?? rule.section) + image, () => []).push(rule);
  }
  const pieces = new Map<RuleToGroup, RuleToGroup[]>();
  for (const alike of byImage.values()) {
    if (alike.length < 2) continue;
    const shared = Object.entries(alike[0]?.declarations ?? {}).filter(
      ([name, value]) => shorthandOf(name) === name && alike.every(({ declarations }) => declarations[name] === value),
    );
    const face = Object.fromEntries(shared);
    const versions = new Set(alike.map(({ declarations }) => JSON.stringify(declarations)));
    const cost = alike.reduce((sum, { selector }) => sum + copies * selector.text.length + LEAST_SAVING, 0);
    if ((versions.size - 1) * JSON.stringify(face).length < cost) continue;
    for (const rule of alike) {
      const rest = Object.entries(rule.declarations).filter(([name]) => !face[name]);
      const own = rest.length ? [face, Object.fromEntries(rest)] : [face];
      pieces.set(
        rule,
        own.map((declarations) => ({ ...rule, declarations })),
      );
    }
  }
  return rules.flatMap((rule) => pieces.get(rule) ?? rule);
}
