import { at } from '../../../core/source.js';
import { findEngine } from '../../../engines/registry.js';
import { replace } from '../../fix.js';
import { olderName } from '../../analysis/options.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoOlderName: Rule = {
  name: 'xeno/older-name',
  severity: 'warning',
  summary: 'A Xenophilia option, keyword or engine name is an older one.',
  explanation: `\`thin = true\` is now \`thickness = 1\`, \`scrollbar_dimple = true\` is \`scrollbar_knob = dimple\`, the knob
\`normal\` is \`none\`, and the engine \`Xenophilia\` is \`xeno\`.`,
  fix: 'writes the current form.',
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'thin = true'),
    good: inEngine('xeno', 'thickness = 1'),
  },
  *check(context) {
    const { trace, dialect } = context.theme;
    yield* trace.options.flatMap((use) => (use.table.name === 'xeno' && olderName(use)) || []);
    for (const {
      node: { name },
      file,
    } of context.nodes('engine'))
      if (name.text !== 'xeno' && findEngine(name.text, dialect)?.name === 'xeno')
        yield {
          message: `\`${name.text}\` is an older name of the engine. Write \`"xeno"\`.`,
          origin: at(file, name),
          fix: replace(name, '"xeno"'),
        };
  },
};
