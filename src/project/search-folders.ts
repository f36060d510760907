import path from 'node:path';
import type { Theme } from '../theme/model.js';

/** The folders of each `pixmap_path`. */
export function pixmapFoldersOf({ trace }: Theme): string[] {
  const statements = [...trace.documents.values()].flatMap((document) => document.statements);
  return statements.flatMap((node) => (node.kind === 'pixmap_path' ? node.path.text.split(':') : []));
}

/** Each path at which GTK could find one of these names, as the theme's includes and images spell them. */
export function possiblePaths(theme: Theme, names: readonly string[]): string[] {
  const folders = new Set([...theme.files.map((file) => path.dirname(file.path)), ...pixmapFoldersOf(theme)]);
  return [...new Set(names)].flatMap((name) => [...folders].map((folder) => path.resolve(folder, name)));
}
