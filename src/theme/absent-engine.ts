import { nearest } from '../core/suggest.js';
import { GTK2_ENGINE_ALIASES, GTK2_ONLY_ENGINES, NOT_MISSPELLINGS } from '../gtk/engine-names.js';
import type { Dialect } from '../gtk/states.js';
import { findTable, type OptionTable } from '../syntax/options/table.js';

/** Why no machine has an engine of some name. */
export type Absence = { reason: 'misspelled'; intended: string } | { reason: 'gtk2-only' };

/** What a package's or a library's name has around the engine's. */
const PACKAGING = /^(lib|gtk2?-(engines?-)?)(?=.)|(?<=.)[-_]engine$/g;

function intendedEngine(name: string, engines: readonly OptionTable[], dialect: Dialect): string | undefined {
  const bare = name.trim().toLowerCase().replace(PACKAGING, '');
  const renamed = engines.find(({ olderNames }) => olderNames?.some((older) => older.toLowerCase() === bare));
  if (renamed) return renamed.name;
  if (dialect === 'gtk2' && GTK2_ENGINE_ALIASES.has(bare)) return GTK2_ENGINE_ALIASES.get(bare);
  const names = engines.filter(({ dialects }) => dialects.includes(dialect)).map((table) => table.name);
  return names.includes(bare) ? bare : nearest(bare, names);
}

/** Undefined for an engine that GTK may well find, whether or not it has an option table. */
export function absenceOf(name: string, engines: readonly OptionTable[], dialect: Dialect): Absence | undefined {
  // GTK takes a library's file name as it is.
  const isLibrary = /\.(so|la|dll)$/.test(name);
  if (!name || isLibrary || findTable(engines, name, dialect) || NOT_MISSPELLINGS.includes(name)) return undefined;
  if (dialect === 'gtk1' && GTK2_ONLY_ENGINES.includes(name)) return { reason: 'gtk2-only' };
  const intended = intendedEngine(name, engines, dialect);
  return intended ? { reason: 'misspelled', intended } : undefined;
}
