import type { Rule } from '../rule.js';

export const unusedDisable: Rule = {
  name: 'unused-disable',
  severity: 'warning',
  summary: 'A `gtkrc-disable` comment disables nothing.',
  explanation: `The finding that the comment was written for is gone, or the comment names a rule that does not exist. Left
in place, it would hide the next real mistake. A comment is not judged while its rule does not run: when the rule is
switched off, is one of \`convert\`'s, or needs the whole theme and a fatal error or a missing include cuts that short.`,
  example: {
    bad: `# gtkrc-disable-next-line absolute-path
include "colors.rc"`,
    good: `include "colors.rc"`,
  },
};
