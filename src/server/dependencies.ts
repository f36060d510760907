import path from 'node:path';
import { CONFIG_NAME } from '../project/config.js';
import { findRcFiles, repositoryOf } from '../project/discover.js';
import { ancestors } from '../project/files.js';
import { HostSearch } from '../project/hosts.js';
import { MANIFEST } from '../project/manifest.js';
import { possiblePaths } from '../project/search-folders.js';
import type { Theme } from '../theme/model.js';
import type { Analysis } from './analysis.js';

const MOST_FOLDERS = 100;

/** The theme's files and images, and the folders in which one that it names could turn up. */
function pathsOf(theme: Theme): string[] {
  const { images, includes } = theme.trace;
  const subfolders = [...images, ...includes].map(({ name }) => path.dirname(name));
  return [...[...theme.files, ...images].flatMap((file) => file.path ?? []), ...possiblePaths(theme, subfolders)];
}

/** The themes nearby, any of which may come to include the file, and the folders in which a new one could start. */
function surroundingsOf(file: string, search: HostSearch): string[] {
  const folder = path.dirname(file);
  const above = ancestors(folder);
  const top = above.indexOf(repositoryOf(folder) ?? path.dirname(folder));
  return [...search.near(file), ...above.slice(0, top + 1)];
}

/** The files and folders on disk, existing or not, whose change can change the analysis. */
export function dependenciesOf(analysis: Analysis): Set<string> {
  const search = new HostSearch();
  const open = analysis.files.map((file) => file.path);
  const views = analysis.files.flatMap((file) => analysis.viewsOf(file));
  const themes = [...new Set([...views, ...analysis.readings].map(({ theme }) => theme))];
  const read = [...open, ...themes.flatMap(({ files }) => files.map((file) => file.path))];
  const folders = [...new Set(read.map((file) => path.dirname(file)))].flatMap(ancestors);
  // Past a limit there is no theme to say what a file includes.
  const unread = analysis.files.filter((file) => !analysis.viewsOf(file).length);
  return new Set([
    ...open,
    ...open.flatMap((file) => surroundingsOf(file, search)),
    ...themes.flatMap(pathsOf),
    ...unread.flatMap((file) => findRcFiles(path.dirname(file.path), MOST_FOLDERS)),
    ...folders.flatMap((folder) => [CONFIG_NAME, MANIFEST].map((name) => path.join(folder, name))),
    ...analysis.reports.flatMap(({ baseline }) => baseline ?? []),
  ]);
}
