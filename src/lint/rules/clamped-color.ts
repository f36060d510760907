import { listed } from '../../suggest.js';
import { colorTriples } from '../color-triples.js';
import { at, textOf } from '../context.js';
import type { Rule } from '../rule.js';

export const clampedColor: Rule = {
  name: 'clamped-color',
  severity: 'warning',
  summary: 'A colour component is out of range.',
  explanation: `In \`{ red, green, blue }\` a number with a decimal point runs from 0.0 to 1.0, and a whole number from 0
to 65535. GTK clamps what is larger.`,
  example: {
    bad: `style "calm" {
  bg[NORMAL] = { 244.0, 240.0, 232.0 }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  bg[NORMAL] = { 0.96, 0.94, 0.91 }
}
class "GtkWidget" style "calm"`,
  },
  *check(context) {
    for (const { origin, components } of colorTriples(context)) {
      const [first, ...others] = components.filter(({ kind, number }) => number > (kind === 'float' ? 1 : 65535));
      if (!first) continue;
      const written = listed(
        [first, ...others].map((component) => textOf(at(origin.file, component))),
        'and',
      );
      const [form, top] =
        first.kind === 'float' ? ['A component with a decimal point', '1.0'] : ['A whole component', '65535'];
      yield { message: `${form} ends at ${top}, so GTK clamps ${written} to that.`, origin };
    }
  },
};
