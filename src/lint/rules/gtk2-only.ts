import { unknownEngines } from '../analysis/unknown-engines.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const gtk2Only: Rule = {
  name: 'gtk2-only',
  severity: 'error',
  summary: 'A GTK 1.2 file uses syntax or an engine that came with GTK 2.',
  explanation: `GTK 1.2 has no colour names or expressions, \`font_name\`, thickness, style properties, settings, stock
icons or style priorities, and stops reading at the first one. An engine that exists only for GTK 2 is a warning,
since GTK 1.2 skips its block. If the file is meant for GTK 2, pass \`--dialect gtk2\`; but GTK 2 has no Xenophilia.`,
  fix: 'writes a colour name as `"#rrggbb"`.',
  example: {
    needsAuthor: true,
    dialect: 'gtk1',
    bad: inStyle('font_name = "Helvetica 12"'),
    good: inStyle('font = "-*-helvetica-medium-r-*-*-12-*-*-*-*-*-*-*"'),
  },
  *check(context) {
    for (const { name, origin, absence } of unknownEngines(context))
      if (absence?.reason === 'gtk2-only')
        yield {
          message: `The engine \`${name}\` exists only for GTK 2. This file is read as GTK 1.2, which skips the block.`,
          origin,
          severity: 'warning',
        };
  },
};
