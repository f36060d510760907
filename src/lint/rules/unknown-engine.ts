import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';
import { unknownEngines } from '../analysis/unknown-engines.js';

export const unknownEngine: Rule = {
  name: 'unknown-engine',
  severity: 'info',
  summary: "The linter does not know an engine's options.",
  explanation: `Its block is skipped, as GTK does when the engine is not installed, so mistakes inside it go unseen.
This is said once for each engine.`,
  example: {
    bad: inStyle('engine "nodoka" { }'),
    good: inStyle('engine "murrine" { }'),
  },
  *check(context) {
    const told = new Set<string>();
    for (const { name, origin, absence } of unknownEngines(context)) {
      if (absence || told.has(name)) continue;
      told.add(name);
      yield {
        message: `The options of the engine \`${name}\` are not known here, so its blocks are not checked.`,
        origin,
      };
    }
  },
};
