import path from 'node:path';
import { where } from '../../core/position.js';
import { contrast, toHex } from '../../gtk/color.js';
import { BUILT_IN } from '../../gtk/defaults.js';
import type { Origin } from '../../core/source.js';
import { CONTRAST } from '../../paint/thresholds.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';
import { textColors } from '../analysis/text-colors.js';

export const lowContrast: Rule = {
  name: 'low-contrast',
  severity: 'warning',
  summary: 'Text cannot be read against its background.',
  explanation: `Compares the colours that common widgets end up with, from all their styles: a label's \`fg\` with the \`bg\` of
the window, button, menu or tooltip behind it, and \`text\` with \`base\`. A WCAG contrast ratio below 1.5 is reported;
ordinary text wants 4.5. Disabled text, and backgrounds that are images, are left out. It is only \`info\` for a style
that sets just the background of an application's own widgets, since those may show no text.`,
  example: {
    bad: inStyle('fg[NORMAL] = "#303030"', 'bg[NORMAL] = "#383838"'),
    good: inStyle('fg[NORMAL] = "#e8e8e8"', 'bg[NORMAL] = "#383838"'),
  },
  needsWholeTheme: true,
  *check(context) {
    if (!context.complete) return;
    // Any other file goes on top of some theme, which decides the colours that it leaves out.
    const isTheme = path.basename(context.theme.files[0]?.path ?? '') === 'gtkrc';
    const told = new Set<Origin>();
    for (const { place, text, background, doubtful } of textColors(context)) {
      const ratio = contrast(text.value, background.value);
      const [blamed, other] = text.origin === BUILT_IN || doubtful ? [background, text] : [text, background];
      if (
        ratio >= CONTRAST.anyText ||
        blamed.origin === BUILT_IN ||
        (other.origin === BUILT_IN && !isTheme) ||
        told.has(blamed.origin)
      )
        continue;
      told.add(blamed.origin);
      const [front, back] = [text, background].map((color) => {
        const source = color.origin === BUILT_IN ? "GTK's default" : where(color.origin, blamed.origin);
        return `\`${color.key}\` ${toHex(color.value)}${color === blamed ? '' : ` (${source})`}`;
      });
      yield {
        message: `Text in ${place} cannot be read: ${front} on ${back} has a contrast of ${ratio.toFixed(2)} to 1.`,
        origin: blamed.origin,
        severity: doubtful ? 'info' : 'warning',
      };
    }
  },
};
