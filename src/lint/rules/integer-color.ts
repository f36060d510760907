import { fixedIf, suggestion } from '../../core/suggest.js';
import { rgb, toHex } from '../../gtk/color.js';
import { colorTriples } from '../analysis/written-colors.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

export const integerColor: Rule = {
  name: 'integer-color',
  severity: 'warning',
  summary: 'A colour component is a whole number on the wrong scale.',
  explanation: `A whole number in \`{ red, green, blue }\` counts up to 65535. So \`1\` is not \`1.0\` but next to nothing,
and \`{ 255, 128, 0 }\` is black to the eye.`,
  fix: 'writes `1.0` for a `1` that stands beside a number with a decimal point.',
  example: {
    bad: inStyle('bg[NORMAL] = { 1, 0.94, 0.91 }'),
    good: inStyle('bg[NORMAL] = { 1.0, 0.94, 0.91 }'),
  },
  *check(context) {
    for (const { origin, components } of colorTriples(context)) {
      const whole = components.filter(({ kind }) => kind === 'integer').map(({ number }) => number);
      const largest = Math.max(0, ...whole);
      if (largest === 1) {
        const edits = components
          .filter(({ kind, number }) => kind === 'integer' && number === 1)
          .map(({ start, end }) => ({ start, end, text: '1.0' }));
        const message = 'A whole `1` is 1/65535 of full intensity, which is next to nothing. Write `1.0`.';
        // Beside a fraction, it is on the same scale. `{ 1, 1, 1 }` may be a black that the author has got used to.
        yield { ...fixedIf(whole.length < 3, { message, suggestions: [{ title: 'Write `1.0`', edits }] }), origin };
      } else if (largest > 1 && largest <= 256 && whole.length === 3) {
        const [red = 0, green = 0, blue = 0] = whole.map((number) => Math.min(1, number / 255));
        const hex = `"${toHex(rgb(red, green, blue))}"`;
        yield {
          message: `Whole components run up to 65535, so this is black to the eye. For the scale up to 255, write \`${hex}\`.`,
          origin,
          suggestions: [suggestion(origin, hex)],
        };
      } else if (largest > 1 && largest <= 256)
        yield {
          message: `A whole \`${largest}\` is ${largest}/65535 of full intensity, which is next to nothing. Write a number from 0.0 to 1.0.`,
          origin,
        };
    }
  },
};
