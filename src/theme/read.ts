import path from 'node:path';
import type { Color } from '../gtk/color.js';
import type { Dialect } from '../gtk/states.js';
import type { Node } from '../syntax/ast.js';
import { gtk2Syntax } from '../syntax/gtk1.js';
import { findTable, type OptionTable } from '../syntax/options/table.js';
import { walk } from '../syntax/walk.js';
import { readBytes } from './reading/load.js';
import type { Theme } from './model.js';
import { Reader } from './reading/reader.js';
import { readFile } from './reading/statements.js';

export interface ThemeInput {
  path: string;
  /** Read instead of the file at `path`. */
  bytes?: Uint8Array;
}

export interface ReadOptions {
  dialect: Dialect | 'auto';
  /** The engines whose blocks are read. Those of any other are skipped. */
  engines: readonly OptionTable[];
  /** Go on after a fatal error, where GTK would drop the rest of the file. */
  recover: boolean;
  /** Read instead of included files, by absolute path: text that is fixed but not yet written. */
  overlay?: ReadonlyMap<string, Uint8Array>;
  /** Such as `ja` or `pt_BR`: GTK 2 then reads each file's variant for it too. */
  locale?: string;
  /** They replace the colours of these names in every `gtk-color-scheme`, as a desktop's colour chooser does. */
  scheme?: ReadonlyMap<string, Color>;
}

/** Only GTK 1.2 looks there. */
const isInGtk1Folder = (file: string): boolean => /[\\/]gtk-1\.\d[\\/][^\\/]+$/.test(path.resolve(file));

/** Applications also use these names for GTK 2. */
const hasGtk1Name = (file: string): boolean =>
  /[\\/](?:gtk[\\/]gtkrc(\.[a-z]{2}(_[^\\/]+)?)?|\.gtkrc|\.gtkrc-1\.2[^\\/]*)$/.test(path.resolve(file));

function hasNode({ trace }: Theme, test: (node: Node) => unknown): boolean {
  let found = false;
  for (const { statements } of trace.documents.values())
    walk(statements, (node) => void (found ||= Boolean(test(node))));
  return found;
}

/** Reads a gtkrc and all that it includes. Throws a `Refusal` if it cannot be read, or is past a limit. */
export function readTheme(input: ThemeInput, options: ReadOptions): Theme {
  const { dialect, engines, recover, overlay, locale, scheme } = options;
  const bytes = input.bytes ?? readBytes(input.path);
  const readAs = (chosen: Dialect): Theme => {
    const reader = new Reader(chosen, engines, recover, overlay, locale, scheme);
    readFile(reader, input.path, reader.loader.load(input.path, bytes));
    return reader.theme;
  };
  if (dialect !== 'auto') return readAs(dialect);
  if (isInGtk1Folder(input.path)) return readAs('gtk1');

  const needsGtk2 = (node: Node): unknown => gtk2Syntax(node, engines);
  const impliesGtk1 = (node: Node): unknown =>
    node.kind === 'engine' && findTable(engines, node.name.text, 'gtk1')?.impliesGtk1;
  const modern = hasGtk1Name(input.path) ? undefined : readAs('gtk2');
  if (modern && (!hasNode(modern, impliesGtk1) || hasNode(modern, needsGtk2))) return modern;
  const old = readAs('gtk1');
  return hasNode(old, needsGtk2) ? (modern ?? readAs('gtk2')) : old;
}
