import type { Theme } from './model.js';
import type { ReadOptions } from './read.js';
import { Reader } from './reading/reader.js';
import { readFile } from './reading/statements.js';

/**
 * Reads a GTK 2 theme, and then a file that one application reads on top of it. That file knows the theme's colours and
 * styles, and its statements outrank the theme's.
 */
export function readAfter(themeFile: string, file: string, options: Omit<ReadOptions, 'dialect'>): Theme {
  const reader = new Reader('gtk2', options);
  const read = (path: string): void => readFile(reader, path, reader.loader.load(path));
  read(themeFile);
  for (const attachment of reader.theme.styleAttachments)
    if (attachment.priority === 'rc') attachment.priority = 'theme';
  read(file);
  return reader.theme;
}
