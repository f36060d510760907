import { remember } from '../memo.js';
import { DEFAULT_PREFIX } from './colors.js';
import type { Declarations } from './css/rule-set.js';
import { parseSelector, subjectOf } from './css/selector.js';
import type { Place } from './places/place.js';
import type { Wish, WishFilter } from './wishes.js';

/** What a gtkrc can set without an engine. Bevels and marks are left to the theme underneath. */
const DIRECTLY_SET = /^(background-color|color|font-.*|padding|min-(width|height)|.*caret-color|-Gtk.*)$/;
const TILED = ['background-image', 'background-size', 'background-position', 'background-repeat'];

function setByFile(own: Declarations, unthemed: Declarations): Declarations {
  const kept = Object.fromEntries(
    Object.entries(own).filter(
      ([property, value]) =>
        DIRECTLY_SET.test(property) &&
        value !== unthemed[property] &&
        !value.includes(`@${DEFAULT_PREFIX}`) &&
        value !== 'inherit',
    ),
  );
  // A gradient of the theme underneath would hide the colour.
  if (kept['background-color']) kept['background-image'] = 'none';
  if (own['background-size'] === 'auto' && own['background-image']?.startsWith('url'))
    for (const name of TILED) kept[name] = own[name] ?? '';
  return kept;
}

/** The one test that `specific` adds to `general`, such as `:hover`. */
function addedState({ selector: general }: Wish, { selector: specific }: Wish): string | undefined {
  const added = specific.text.startsWith(general.text) ? specific.text.slice(general.text.length) : '';
  return /^:[\w-]+$/.test(added) && subjectOf(specific).length === subjectOf(general).length + 1 ? added : undefined;
}

/** An override outranks every rule of the theme underneath, so it must keep out of the states that it does not set. */
function keptToItsStates(wish: Wish, kept: Map<Wish, Declarations>): Wish[] {
  const states = [...kept].flatMap(([other, declarations]) => {
    const state = addedState(wish, other);
    return state ? { state, other, declarations } : [];
  });
  const bySuffix = new Map<string, Record<string, string>>();
  for (const [property, value] of Object.entries(kept.get(wish) ?? {})) {
    const unset = states.filter(
      ({ other, declarations }) => property in other.declarations && !(property in declarations),
    );
    remember(bySuffix, unset.map(({ state }) => `:not(${state})`).join(''), (): Record<string, string> => ({}))[
      property
    ] = value;
  }
  return [...bySuffix].map(([suffix, declarations]) => ({
    ...wish,
    selector: parseSelector(wish.selector.text + suffix),
    declarations,
  }));
}

/** Keeps what the file itself sets. `unthemed` gives a place's wishes under an empty gtkrc. */
export const overridesFilter =
  (unthemed: (place: Place) => Wish[]): WishFilter =>
  (wishes, { place, widget }) => {
    if (widget().style.engine?.name && !place.derived) return wishes;
    const usual = new Map(unthemed(place).map(({ selector, declarations }) => [selector, declarations]));
    const kept = new Map(wishes.map((wish) => [wish, setByFile(wish.declarations, usual.get(wish.selector) ?? {})]));
    return wishes.flatMap((wish) => keptToItsStates(wish, kept));
  };
