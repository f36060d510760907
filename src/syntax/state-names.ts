import type { Advice } from '../core/finding.js';
import { fixedIf, listed, nearest, withNear } from '../core/suggest.js';
import { type State, STATES } from '../gtk/states.js';
import type { Span } from './ast.js';

/** What CSS and other toolkits call the states. */
const OTHER_NAMES: [RegExp, State][] = [
  [/^(?:hover|mouse.?over|highlight)/i, 'PRELIGHT'],
  [/^(?:disabled?|inactive)$/i, 'INSENSITIVE'],
  [/^(?:pressed|checked|down)$/i, 'ACTIVE'],
  [/^default$/i, 'NORMAL'],
];

/** The state that a word spells, be it as `active` or as C's `GTK_STATE_ACTIVE`. */
export const stateSpelledBy = (word: string): State | undefined =>
  STATES.find((state) => state === word.toUpperCase().replace(/^(?:GTK_)?STATE_/, ''));

export function describeUnknownState(word: Span & { text: string }): Advice {
  const lead = `\`${word.text.slice(0, 40)}\` is not a state.`;
  const spelled = stateSpelledBy(word.text);
  const near = spelled ?? nearest(word.text, STATES) ?? OTHER_NAMES.find(([names]) => names.test(word.text))?.[1];
  return near ? fixedIf(Boolean(spelled), withNear(lead, near, word)) : { message: `${lead} Write ${listed(STATES)}.` };
}
