import path from 'node:path';
import { remember } from '../core/memo.js';
import { findRcFiles, isEntryFile, repositoryOf } from './discover.js';
import { ancestors, entriesOf, isFile, skim } from './files.js';
import { pathBelow } from './globs.js';

const LEVELS_UP = 4;
const THEME_FOLDERS = ['.', 'gtk-2.0', 'gtk', 'gtk-1.0', 'gtk-1.2'];
const MOST_FOLDERS = 5000;

/** Finds the files that may include a fragment. Reading them settles whether they do. */
export class HostSearch {
  private readonly nearByFolder = new Map<string, string[]>();
  private readonly includersByProject = new Map<string, Map<string, string[]>>();

  /** The entry files beside and above it within its repository, the nearest first. */
  near(fragment: string): string[] {
    const start = path.dirname(fragment);
    const entries = remember(this.nearByFolder, start, () => {
      const above = ancestors(start).slice(0, LEVELS_UP + 1);
      return above
        .slice(0, above.indexOf(repositoryOf(start) ?? '') + 1 || undefined)
        .flatMap((_, level) => THEME_FOLDERS.map((name) => path.join(start, '../'.repeat(level), name)))
        .flatMap((folder) => entriesOf(folder).map(({ name }) => path.join(folder, name)))
        .filter((file) => isEntryFile(file) && isFile(file));
    });
    return entries.filter((entry) => path.resolve(entry) !== path.resolve(fragment));
  }

  /** The files anywhere in its project that seem to include a file of that name, directly or not. */
  far(fragment: string): string[] {
    // Nothing includes text without a file, whose name is such as `<untitled:1>`.
    if (/^<.*>$/.test(path.basename(fragment))) return [];
    const project = repositoryOf(path.dirname(fragment)) ?? (pathBelow('.', fragment) ? process.cwd() : undefined);
    if (!project) return [];
    const includers = remember(this.includersByProject, project, () => includersByName(project));
    const found = new Set([path.resolve(fragment)]);
    for (const file of found) for (const includer of includers.get(path.basename(file)) ?? []) found.add(includer);
    return [...found].slice(1).map((file) => (path.isAbsolute(fragment) ? file : path.relative('.', file)));
  }
}

function includersByName(project: string): Map<string, string[]> {
  const includers = new Map<string, string[]>();
  for (const file of findRcFiles(project, MOST_FOLDERS))
    for (const [, name = ''] of skim(file).matchAll(/\binclude\s*["']([^"'\n]*)/g))
      remember(includers, path.basename(name), () => []).push(file);
  return includers;
}
