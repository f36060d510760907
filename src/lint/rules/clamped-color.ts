import { at, textOf } from '../../core/source.js';
import { listed } from '../../core/suggest.js';
import { colorTriples } from '../analysis/written-colors.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

const SCALES = [
  { kind: 'float', top: 1, limit: 'A component with a decimal point ends at 1.0' },
  { kind: 'integer', top: 65535, limit: 'A whole component ends at 65535' },
];

export const clampedColor: Rule = {
  name: 'clamped-color',
  severity: 'warning',
  summary: 'A colour component is out of range.',
  explanation: `In \`{ red, green, blue }\` a number with a decimal point runs from 0.0 to 1.0, and a whole number from 0
to 65535. GTK clamps what is larger.`,
  example: {
    bad: inStyle('bg[NORMAL] = { 244.0, 240.0, 232.0 }'),
    good: inStyle('bg[NORMAL] = { 0.96, 0.94, 0.91 }'),
  },
  *check(context) {
    for (const { origin, components } of colorTriples(context)) {
      const sentences = SCALES.flatMap(({ kind, top, limit }) => {
        const over = components.filter((component) => component.kind === kind && component.number > top);
        const written = over.map((component) => textOf(at(origin.file, component)));
        return over.length ? `${limit}, so GTK clamps ${listed(written, 'and')} to that.` : [];
      });
      if (sentences.length) yield { message: sentences.join(' '), origin };
    }
  },
};
