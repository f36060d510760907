import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const missingImage: Rule = {
  name: 'missing-image',
  severity: 'error',
  summary: 'An image is not found.',
  explanation: `GTK looks in each folder of \`pixmap_path\`, and then beside the gtkrc. Names are case-sensitive. Whatever
needed the image is drawn without it.

Where \`pixmap_path\` has an absolute folder outside the theme, this is \`info\`, since the user's machine may have the
image there. A name such as \`/usr/share/pixmaps/a.png\` is a warning: GTK appends it to each folder like any other.`,
  fix: 'corrects backslashes, and the case of a name that only one file has.',
  example: {
    needsAuthor: true,
    bad: inStyle('bg_pixmap[NORMAL] = "knbo.png"'),
    good: inStyle('bg_pixmap[NORMAL] = "knob.png"'),
  },
};
