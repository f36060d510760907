import { at } from '../../core/source.js';
import { OriginMap } from '../context.js';
import { overridden } from '../analysis/overrides.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const overriddenValue: Rule = {
  name: 'overridden-value',
  severity: 'warning',
  summary: 'A style sets the same thing twice.',
  explanation: `The later value wins, also when the style is reopened. Often the line was copied and its state was not
changed. A repeat of the same value, or an override from another file, is only \`info\`.`,
  fix: 'removes the first of two lines that are the same.',
  example: {
    needsAuthor: true,
    bad: inStyle('bg[NORMAL] = "#f4f0e8"', 'bg[NORMAL] = "#fffcf4"'),
    good: inStyle('bg[NORMAL] = "#f4f0e8"', 'bg[ACTIVE] = "#fffcf4"'),
  },
  unanimous: true,
  check(context) {
    // Naming an engine loads it, and some themes want no more than that.
    const onlyLoads = new OriginMap<boolean>();
    for (const { node, file } of context.nodes('engine')) onlyLoads.set(at(file, node.name), !node.items.length);
    return overridden(context, ({ what, earlier }) => what === 'style-value' && !onlyLoads.get(earlier));
  },
};
