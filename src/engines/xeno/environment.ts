import { oncePer } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';

export const PATCHES = [
  'SCROLLBAR',
  'SCALE',
  'RADIO_BUTTON',
  'CHECK_BUTTON',
  'PANED',
  'SPIN_BUTTON',
  'COMBO',
  'CLIST',
] as const;
export type Patch = (typeof PATCHES)[number];

const COLOR_MAP_MODES = ['YES', 'NO', 'TEST'];

export interface XenoEnvironment {
  XENO_THEME_PATCH?: string;
  XENO_THEME_CMAP?: string;
}

function parsePatches(value: string): Patch[] {
  const words = value.split(/\s+/).filter(Boolean);
  const negated = words[0] === 'NOT';
  if (negated) words.shift();
  const whole = words.length === 1 && ['ALL', 'DEFAULT', 'NONE'].includes(words[0] ?? '');
  const stray = whole ? undefined : words.find((word) => !PATCHES.includes(word as Patch));
  if (stray !== undefined) {
    throw new Refusal(
      `XENO_THEME_PATCH: ${JSON.stringify(stray)} does not belong there. ` +
        `After an optional NOT, write ALL, NONE or DEFAULT alone, or any of ${PATCHES.join(' ')}.`,
    );
  }
  return PATCHES.filter((patch) => (whole ? words[0] !== 'NONE' : words.includes(patch)) !== negated);
}

/** Checks the engine's two variables, and gives the patches that they leave switched on. */
export function readXenoEnvironment({ XENO_THEME_PATCH, XENO_THEME_CMAP }: XenoEnvironment): Set<Patch> {
  if (XENO_THEME_CMAP !== undefined && !COLOR_MAP_MODES.includes(XENO_THEME_CMAP.trim())) {
    throw new Refusal(`XENO_THEME_CMAP: ${JSON.stringify(XENO_THEME_CMAP)} is not one of YES, NO and TEST.`);
  }
  return new Set(XENO_THEME_PATCH === undefined ? PATCHES : parsePatches(XENO_THEME_PATCH));
}

/** The same, for a painter, which asks at every call. */
export const patchesIn = oncePer<XenoEnvironment, ReadonlySet<Patch>>(readXenoEnvironment);
