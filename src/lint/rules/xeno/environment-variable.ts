import { inEngine, inStyle } from '../../examples.js';
import type { Rule } from '../../rule.js';

export const xenoEnvironmentVariable: Rule = {
  name: 'xeno/environment-variable',
  severity: 'error',
  summary: "One of Xenophilia's environment variables is written into a theme.",
  explanation: `\`XENO_THEME_PATCH\` and \`XENO_THEME_CMAP\` are read from the environment of the application. To keep the
engine away from a widget, attach no xeno style to it.`,
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'XENO_THEME_CMAP = NO'),
    good: inStyle('engine "xeno" { }'),
  },
};
