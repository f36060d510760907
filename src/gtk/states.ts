export const STATES = ['NORMAL', 'ACTIVE', 'PRELIGHT', 'SELECTED', 'INSENSITIVE'] as const;
export type State = (typeof STATES)[number];

export const COLOR_SLOTS = ['fg', 'bg', 'text', 'base'] as const;
export type ColorSlot = (typeof COLOR_SLOTS)[number];

export type Dialect = 'gtk1' | 'gtk2';
