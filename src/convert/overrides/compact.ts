import type { Section } from '../css/rule.js';
import { withShorthands } from './properties.js';

const LINE_LENGTH = 120;

function packed(selectors: readonly string[]): string[] {
  const lines: string[] = [];
  for (const selector of selectors.flatMap((each) => each.split(',\n'))) {
    const joined = `${lines.at(-1)}, ${selector}`;
    if (lines.length && joined.length < LINE_LENGTH - 1) lines[lines.length - 1] = joined;
    else lines.push(selector);
  }
  return lines;
}

/** Overrides have many selectors for few declarations, so the selectors share lines. */
export const compacted = (section: Section): Section => ({
  ...section,
  groups: section.groups.map(({ selectors, declarations }) => ({
    selectors: packed(selectors),
    declarations: withShorthands(declarations),
  })),
});
