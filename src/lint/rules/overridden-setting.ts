import { overridden } from '../analysis/overrides.js';
import type { Rule } from '../rule.js';

export const overriddenSetting: Rule = {
  name: 'overridden-setting',
  severity: 'warning',
  summary: 'A setting is replaced by a later one.',
  explanation: `The last assignment in reading order wins, wherever it stands. So a file of local choices must be
included after the lines that it should override. A repeat of the same value is only \`info\`.

The colours of \`gtk-color-scheme\` differ, since a style looks each \`@name\` up as it is read. A colour that is set
anew counts only for the styles below it, and is reported if they all lie above.`,
  fix: 'removes the first of two lines that are the same.',
  example: {
    needsAuthor: true,
    bad: `gtk-font-name = "Serif 14"
gtk-font-name = "Sans 9"`,
    good: `gtk-font-name = "Sans 9"`,
  },
  unanimous: true,
  check: (context) => overridden(context, ({ what }) => what === 'setting' || what === 'scheme-color'),
};
