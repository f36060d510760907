// The classes that GTK gives a window that draws its own title bar.

/** A window manager that says which edges are tiled gets the last four, and any other the first. */
export const TILED = ['.tiled', '.tiled-top', '.tiled-right', '.tiled-bottom', '.tiled-left'];

const FILLING = ['.maximized', '.fullscreen'];

const none = (tests: readonly string[]): string => tests.map((test) => `:not(${test})`).join('');

export const NOT_FILLING = none(FILLING);

/** A window that touches no edge of the screen. GTK 3 gives menus and tooltips the class `csd` too. */
export const FLOATING = none([...FILLING, ...TILED, '.popup', 'tooltip']);

/** With a compositor, and without. */
export const DECORATED = '.csd, .solid-csd';
