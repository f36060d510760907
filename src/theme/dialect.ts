// The signs of which GTK a theme is meant for: where it lies, and what it holds.
import path from 'node:path';
import { at, type Origin } from '../core/source.js';
import type { Dialect } from '../gtk/states.js';
import type { Node } from '../syntax/ast.js';
import { gtk2Syntax } from '../syntax/gtk1.js';
import { findTable, type OptionTable } from '../syntax/options/table.js';
import { walk } from '../syntax/walk.js';
import type { Theme } from './model.js';

/** The only GTK that looks for a file of this name, if there is just one. */
export function dialectOfPlace(file: string): Dialect | undefined {
  const absolute = path.resolve(file);
  if (/[\\/]gtk-1\.\d[\\/][^\\/]+$/.test(absolute)) return 'gtk1';
  return /[\\/](?:gtk-2\.0[\\/][^\\/]+|\.gtkrc-2\.0[^\\/]*)$/.test(absolute) ? 'gtk2' : undefined;
}

/** GTK 1.2 looks for these names, but applications also use them for GTK 2. */
export const hasGtk1Name = (file: string): boolean =>
  /[\\/](?:gtk[\\/]gtkrc(\.[a-z]{2}(_[^\\/]+)?)?|\.gtkrc|\.gtkrc-1\.2[^\\/]*)$/.test(path.resolve(file));

export interface Signs {
  /** The name of the first engine that only GTK 1.2 has. */
  ofGtk1?: Origin;
  /** The first piece of syntax that only GTK 2 has. `what` completes "GTK 1.2 has no …". */
  ofGtk2?: Origin & { what: string };
}

export function signsIn({ trace }: Theme, engines: readonly OptionTable[]): Signs {
  const signs: Signs = {};
  for (const [file, { statements }] of trace.documents) {
    walk(statements, (node: Node) => {
      if (node.kind === 'engine' && findTable(engines, node.name.text, 'gtk1')?.impliesGtk1)
        signs.ofGtk1 ??= at(file, node.name);
      const modern = !signs.ofGtk2 && gtk2Syntax(node, engines);
      if (modern) signs.ofGtk2 = { ...at(file, modern.span), what: modern.what };
    });
  }
  return signs;
}
