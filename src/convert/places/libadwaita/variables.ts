import { toHex } from '../../../gtk/color.js';
import type { Widget } from '../../../paint/widget.js';
import type { Declarations } from '../../css/rule.js';
import { isLighter } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';

/** The variables that applications read since libadwaita 1.6. Most stand for the named colour of the same name. */
export function libadwaitaVariables(colorNames: readonly string[], widget: Widget): Declarations {
  const { window } = paletteOf(widget);
  const isDark = isLighter(window.text, window.fill);
  const named = ['accent_bg_color', 'accent_fg_color', ...colorNames].map((name) => [
    `--${name.replaceAll('_', '-')}`,
    `@${name}`,
  ]);
  // These are for text, where GTK's names `@error_color` and so on are fills.
  const inks = (['error', 'warning', 'success'] as const).map((name) => [`--${name}-color`, toHex(window[name])]);
  return {
    ...Object.fromEntries([...named, ...inks]),
    '--standalone-color-oklab': isDark ? 'max(l, 0.85) a b' : 'min(l, 0.5) a b',
    '--border-color': '@borders',
    '--border-opacity': '15%',
    '--dim-opacity': `${Math.round(100 * window.dim)}%`,
    '--disabled-opacity': '50%',
    '--window-radius': '0',
  };
}
