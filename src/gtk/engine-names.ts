/** What packages and themes call a GTK 2 engine, where its library has another name. */
export const GTK2_ENGINE_ALIASES: ReadonlyMap<string, string> = new Map([
  ['pixbuf', 'pixmap'],
  ['crux', 'crux-engine'],
  ['redmond', 'redmond95'],
  ['hc', 'hcengine'],
  ['highcontrast', 'hcengine'],
]);

/** Engines that were never built for GTK 1.2. Many others, such as mist and thinice, were built for both. */
export const GTK2_ONLY_ENGINES: readonly string[] = [
  'adwaita',
  'aurora',
  'candido',
  'clearlooks',
  'equinox',
  'glide',
  'hcengine',
  'murrine',
  'nodoka',
  'oxygen-gtk',
  'rezlooks',
  'ubuntulooks',
];

/** Real engines that we have no option table for, and whose names look like a slip for one that we know. */
export const NOT_MISSPELLINGS: readonly string[] = ['motif'];
