import type { Dialect } from '../gtk/states.js';
import type { OptionTable } from './table.js';

export const ENGINES: readonly OptionTable[] = [];

/** The table for `engine "name"`, unless GTK of that version has no such engine and would skip the block. */
export const findEngine = (name: string, dialect: Dialect): OptionTable | undefined =>
  ENGINES.find(
    (engine) => engine.dialects.includes(dialect) && (engine.name === name || engine.olderNames?.includes(name)),
  );
