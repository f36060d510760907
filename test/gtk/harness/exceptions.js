// The only fills and text colours that may differ from GTK 2's.
import { withIncludes } from './themes.js';

/**
 * `scenes` matches a whole name. An exception holds for both versions, every kind of check and all themes, unless it has a
 * `version`, a `check`, or a pattern that the `gtkrc` must match. No exception is for the colour of text.
 */
const EXCEPTIONS = [
  {
    scenes: 'spin-rtl',
    why: 'From right to left, GTK draws the two buttons in an order in which they cannot be stacked.',
  },
  { scenes: 'scrollbar(-upright)?', version: 4, why: 'GTK 4 has no steppers.' },
  { scenes: 'statusbar', version: 3, why: "GTK 3's status bar has margins that are set in code, and no resize grip." },
  { scenes: 'statusbar', version: 4, check: 'patch', why: 'GTK 4 has no resize grip.' },
  { scenes: 'frame-titled', version: 4, check: 'patch', why: 'GTK 4 puts the title inside the frame, and not on it.' },
  {
    scenes: 'expander(-open)?',
    gtkrc: /"murrine"/,
    check: 'patch',
    why: 'The engine chooses between `fg` and `text` by a variable that it never sets.',
  },
  {
    scenes: 'spin(-disabled)?',
    gtkrc: /gtk-font-name/,
    check: 'fill',
    why: "Stacked arrows need a known height. It is taken for 10 points, since a desktop overrules a theme's `gtk-font-name`.",
  },
  {
    scenes: 'menu-item-hover',
    version: 4,
    gtkrc: /glowstyle\s*=\s*3/,
    check: 'patch',
    why: "The glow lies in the item's middle, and the scene's item is narrower in GTK 4.",
  },
  {
    scenes: 'check-mixed',
    gtkrc: /"pixmap"/,
    check: 'patch',
    why: "On purpose: a theme with no image for the value in between gets a dash on its own box, and not GTK's stock box.",
  },
  {
    scenes: 'toggle-on-hover',
    gtkrc: /"redmond95"/,
    why: 'The engine asks X where the pointer is, and the scene only sets the state.',
  },
  {
    scenes: 'check-disabled',
    gtkrc: /"thinice"/,
    check: 'patch',
    why: 'On purpose: the engine draws a disabled box the same on and off.',
  },
];

/** A line for each wrong colour in one of `compareTheme`'s results that has no exception. */
export function wrongColors(file, { version, scenes }) {
  const text = withIncludes(file);
  const holding = EXCEPTIONS.filter(
    (each) => (each.version ?? version) === version && (each.gtkrc?.test(text) ?? true),
  );
  const isExcused = (name, miss) =>
    holding.some(({ scenes, check = 'fill|patch' }) => RegExp(`^(${scenes}) (${check}) `).test(`${name} ${miss}`));
  return scenes.flatMap(({ name, misses, patches }) =>
    [...misses, ...patches].filter((miss) => !isExcused(name, miss)).map((miss) => `GTK ${version} ${name}: ${miss}`),
  );
}
