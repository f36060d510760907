import path from 'node:path';

// A theme that names its own files by the place where it will be installed can be read before it is there.

/** Takes `C:\` as well as `/`, since a theme for Windows is linted on Linux too. */
export const isAbsolute = (name: string): boolean => /^(\/|[A-Za-z]:[\\/])/.test(name);

/** Unlike `/Tabs/top.png`, which is a common way to name a theme's own image. */
export const isMachinePath = (name: string): boolean =>
  /^(\/(home|Users|root|usr|etc|opt|var|mnt|media|tmp|nix)\/|[A-Za-z]:)/.test(name);

/** How many steps at the end of an absolute path are looked for in the theme. No theme's folders nest so deep. */
const MOST_STEPS = 16;

export interface OwnCopy {
  path: string;
  /** The absolute path spells the name of the theme's folder too, so it cannot mean another theme. */
  isCertain: boolean;
}

/** The folder above `gtk-2.0/`, or the entry file's own where that is no part of a larger theme. */
export const themeRootOf = (entryFolder: string): string =>
  /^gtk(-\d|$)/.test(path.basename(path.resolve(entryFolder))) ? path.join(entryFolder, '..') : entryFolder;

/** The places where the end of `absolute` would lie in the theme, or in one beside it. The longest end comes first. */
export function ownCopiesOf(absolute: string, entryFolder: string): OwnCopy[] {
  const root = themeRootOf(entryFolder);
  const steps = absolute
    .split(/[\\/]+/)
    .filter((step) => step && step !== '.' && step !== '..')
    .slice(-MOST_STEPS);
  // Every theme has a `gtk-2.0/gtkrc`, so that end says nothing without the theme's name.
  const isEntry = steps.at(-1) === 'gtkrc';
  return steps.flatMap((_, index) => {
    const end = steps.slice(index);
    const inFolders = isEntry && end.length < 3 ? [] : [entryFolder, root];
    const copies = inFolders.map((folder) => ({ path: path.join(folder, ...end), isCertain: false }));
    const startsAtTheme = /^\.?themes$/.test(steps[index - 1] ?? '');
    return startsAtTheme ? [{ path: path.join(root, '..', ...end), isCertain: true }, ...copies] : copies;
  });
}

/** Where a folder of `pixmap_path` would lie in the theme, if it leads into some theme at all. */
export function ownFoldersOf(absolute: string, entryFolder: string): string[] {
  const [, name, rest = ''] = /[\\/]\.?themes[\\/]+([^\\/]+)(.*)/.exec(absolute) ?? [];
  if (!name) return [];
  const root = themeRootOf(entryFolder);
  return [path.join(root, '..', name, rest), path.join(root, rest)];
}
