import { BUTTONS } from './gtk/buttons.js';
import { CHECKS } from './gtk/checks.js';
import { MODERN } from './modern/index.js';
import { COMBOS } from './gtk/combos.js';
import { ENTRIES } from './gtk/entries.js';
import { FRAMES } from './gtk/frames.js';
import { LISTS } from './gtk/lists.js';
import { MENUS } from './gtk/menus.js';
import { NOTEBOOKS } from './gtk/notebooks.js';
import type { Place } from './place.js';
import { PROGRESS } from './gtk/progress.js';
import { SCALES } from './gtk/scales.js';
import { SCROLLBARS } from './gtk/scrollbars.js';
import { SEPARATORS } from './gtk/separators.js';
import { SPIN_BUTTONS } from './gtk/spin-buttons.js';
import { TOOLBARS } from './gtk/toolbars.js';
import { TITLE_BARS } from './modern/title-bars.js';
import { WINDOWS } from './gtk/windows.js';

/** In the order of the stylesheet. */
export const PLACES: readonly Place[] = [
  ...WINDOWS,
  ...BUTTONS,
  ...CHECKS,
  ...ENTRIES,
  SPIN_BUTTONS,
  ...COMBOS,
  ...SEPARATORS,
  ...FRAMES,
  ...SCROLLBARS,
  ...SCALES,
  ...PROGRESS,
  ...NOTEBOOKS,
  ...LISTS,
  ...TOOLBARS,
  ...TITLE_BARS,
  ...MENUS,
  ...MODERN,
];
