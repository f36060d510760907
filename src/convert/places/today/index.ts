import type { Place } from '../place.js';

/** The places that only a whole theme has. On top of another theme, that one draws these widgets. */
export const THEME_ONLY: readonly Place[] = [];
