import type { Dialect } from '../gtk/states.js';
import { Refusal } from '../refusal.js';
import type { Theme } from './model.js';

export interface ThemeInput {
  path: string;
  /** Read instead of the file at `path`. */
  bytes?: Uint8Array;
}

export interface ReadOptions {
  dialect: Dialect | 'auto';
  /** Go on after a fatal error, where GTK would drop the rest of the file. */
  recover: boolean;
  /** Read instead of included files, by absolute path: text that is fixed but not yet written. */
  overlay?: ReadonlyMap<string, Uint8Array>;
}

export function readTheme(input: ThemeInput, options: ReadOptions): Theme {
  throw new Refusal(`${input.path}: the ${options.dialect} reader is not written yet`);
}
