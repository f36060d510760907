import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';
import { fixedIf, suggestion } from '../../core/suggest.js';
import { unknownEngines } from '../analysis/unknown-engines.js';

export const misspelledEngine: Rule = {
  name: 'misspelled-engine',
  severity: 'warning',
  summary: "An engine's name is nearly that of a real one.",
  explanation: `GTK loads the library of that very name. When there is none it warns and skips the block. The widget is then
drawn by the engine of the next style that matches it, or else in GTK's own plain style. The engine in the package
\`gtk2-engines-pixbuf\` is called \`pixmap\`.`,
  fix: 'corrects the case of the name.',
  example: {
    needsAuthor: true,
    bad: inStyle('engine "pixbuf" { }'),
    good: inStyle('engine "pixmap" { }'),
  },
  *check(context) {
    for (const { name, origin, absence } of unknownEngines(context)) {
      if (absence?.reason !== 'misspelled') continue;
      const message = `GTK will find no engine \`${name}\`, and skip this block. The engine is called \`${absence.intended}\`.`;
      const suggestions = [suggestion(origin, `"${absence.intended}"`)];
      yield { ...fixedIf(name.toLowerCase() === absence.intended, { message, suggestions }), origin };
    }
  },
};
