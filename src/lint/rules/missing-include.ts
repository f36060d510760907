import type { Rule } from '../rule.js';

export const missingInclude: Rule = {
  name: 'missing-include',
  severity: 'error',
  summary: 'An included file is not found.',
  explanation: `GTK 2 looks for a relative name beside the file that includes it, and beside the files that led there.
GTK 1.2 looks in the working directory. GTK goes on without the file. If the build puts the file in
place, lint the built theme, or disable this rule for that line.

Two cases are only \`info\`: an absolute path, which the user's machine may have, and a file that a build will make,
as from \`colors.rc.in\`. An undefined style or colour further down is then \`info\` too, as it may come from that file.`,
  fix: 'corrects backslashes, and the case of a name that only one file has.',
  example: {
    needsAuthor: true,
    bad: `include "extras/colors.rc"`,
    good: `include "colors.rc"`,
  },
};
