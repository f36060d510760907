import { remove } from '../../fix.js';
import { inEngine, inStyle } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const engineRetiredOption: Rule = {
  name: 'engine/retired-option',
  severity: 'warning',
  summary: 'The engine reads an option and ignores it.',
  explanation: `The option belongs to an older version of the engine. Some engines print a warning about it whenever an
application starts.`,
  fix: 'removes the option.',
  example: {
    bad: inEngine('murrine', 'gradients = FALSE'),
    good: inStyle('engine "murrine" { }'),
  },
  *check({ theme }) {
    for (const { spec, table, node, origin } of theme.trace.options)
      if (spec.retired)
        yield {
          message: `${table.name} no longer supports \`${node.name.text}\` and ignores this option. Remove it.`,
          origin,
          fix: remove(origin),
        };
  },
};
