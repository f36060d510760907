import path from 'node:path';
import { findEngine } from '../engines/registry.js';
import type { Dialect } from '../gtk/states.js';
import type { Node } from '../syntax/ast.js';
import { gtk2Syntax } from '../syntax/gtk1.js';
import { walk } from '../syntax/walk.js';
import { readBytes } from './load.js';
import type { Theme } from './model.js';
import { Reader } from './reader.js';
import { readFile } from './statements.js';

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

const hasGtk1Name = (file: string): boolean =>
  /[\\/](?:gtk[\\/]gtkrc|\.gtkrc|\.gtkrc-1\.2[^\\/]*)$/.test(path.resolve(file));

function hasNode({ trace }: Theme, test: (node: Node) => unknown): boolean {
  let found = false;
  for (const { statements } of trace.documents.values())
    walk(statements, (node) => void (found ||= Boolean(test(node))));
  return found;
}

const usesXeno = (theme: Theme): boolean =>
  theme.files.some(({ text }) => /["'][xX]eno/.test(text)) &&
  hasNode(theme, (node) => node.kind === 'engine' && findEngine(node.name.text, 'gtk1')?.name === 'xeno');

/** Reads a gtkrc and all that it includes. Throws a `Refusal` if it cannot be read, or is past a limit. */
export function readTheme(input: ThemeInput, { dialect, recover, overlay }: ReadOptions): Theme {
  const bytes = input.bytes ?? readBytes(input.path);
  const readAs = (chosen: Dialect): Theme => {
    const reader = new Reader(chosen, recover, overlay);
    readFile(reader, input.path, reader.loader.load(input.path, bytes));
    return reader.theme;
  };
  if (dialect !== 'auto') return readAs(dialect);

  const modern = hasGtk1Name(input.path) ? undefined : readAs('gtk2');
  if (modern && (!usesXeno(modern) || hasNode(modern, gtk2Syntax))) return modern;
  const old = readAs('gtk1');
  return hasNode(old, gtk2Syntax) ? (modern ?? readAs('gtk2')) : old;
}
