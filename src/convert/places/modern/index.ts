import type { Place } from '../place.js';
import { ACTIONS, TOOL_ACTIONS } from './actions.js';
import { BARS, BAR_GROUNDS, TOOLBAR_GROUNDS } from './bars.js';
import { BUTTON_GROUPS } from './button-groups.js';
import { DIALOGS } from './dialogs.js';
import { DRAGGING } from './dragging.js';
import { ENTRY_STATES } from './entries.js';
import { GAUGES, GAUGE_STATES } from './gauges.js';
import { LIST_BOX, LIST_GROUNDS } from './lists.js';
import { OTHER_PROGRAMS } from './other-programs.js';
import { OVERLAY } from './overlays.js';
import { POPOVERS } from './popovers.js';
import { SCROLL_EDGES, SCROLL_INDICATORS } from './scrolling.js';
import { TEXT_CLASSES } from './text.js';
import { TITLE_BAR_GROUNDS } from './title-bars.js';

/** The places that only a whole theme has. On top of another theme, that one draws these widgets. */
export const THEME_ONLY: readonly Place[] = [
  TEXT_CLASSES,
  LIST_GROUNDS,
  TOOLBAR_GROUNDS,
  BAR_GROUNDS,
  TITLE_BAR_GROUNDS,
  OVERLAY,
  ACTIONS,
  TOOL_ACTIONS,
  BUTTON_GROUPS,
  ENTRY_STATES,
  GAUGE_STATES,
  SCROLL_EDGES,
  DIALOGS,
  DRAGGING,
  OTHER_PROGRAMS,
];

/** The widgets that GTK 2 never had, in the order of the stylesheet. */
export const MODERN: readonly Place[] = [LIST_BOX, ...BARS, ...POPOVERS, ...GAUGES, SCROLL_INDICATORS, ...THEME_ONLY];
