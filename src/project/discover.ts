import path from 'node:path';
import { remember } from '../core/memo.js';
import { ancestors, entriesOf, isFile, skim, statsOf } from './files.js';
import { asLocaleVariant } from './locales.js';
import { BACKUP_FOLDER } from './manifest.js';
import { compileGlobs, type GlobTest, pathBelow } from './globs.js';

/** `.pc` has quilt's copies of the files that a package patches. */
const SKIPPED_FOLDERS = ['.git', '.hg', '.svn', '.bzr', '_darcs', 'CVS', '.pc', 'node_modules', BACKUP_FOLDER];

/** Macs and file servers keep data about a file under that file's own name, as in `.AppleDouble/gtkrc`. */
export const isMetadata = (file: string): boolean =>
  /(^|[\\/])((\.AppleDouble|__MACOSX|\.resource|resource\.frk|@eaDir|\.xvpics)([\\/]|$)|\._[^\\/]*$)/.test(file);

/** Tells a gtkrc by its contents, since Windows resource scripts and much else end in `rc` too. */
export const looksLikeGtkrc = (file: string): boolean =>
  /^\uFEFF?[ \t]*((style|widget|widget_class|class|binding|include)[ \t]+["“]|gtk[-_][\w-]+[ \t]*=)/m.test(skim(file));

/** Whether GTK or an application would be pointed at a file of this name, as opposed to a theme including it. */
export function isEntryFile(file: string): boolean {
  if (!path.basename(file).includes('gtkrc')) return false;
  const name = path.basename(asLocaleVariant(file)?.base ?? file);
  if (/^\.?gtkrc(-[12]\.\d[\w-]*|\.mine|\.key\.\w+)?$|\.gtkrc$/.test(name)) return true;
  // A variant such as `gtkrc-dark`, which a build installs as `gtkrc`.
  return /^gtkrc-[\w-]+$/.test(name) && looksLikeGtkrc(file);
}

/** Backups, templates and patches, which are named after a gtkrc and can look like one. */
const NOT_VARIANTS = /[._](bak|back(up)?|old|orig|new|rej|save|tmp|dpkg-\w+|rpm\w+|te?m?pl(ate)?|txt|diff|patch|\d+)$/i;

/** Such as `gtkrc.hidpi`, which the user or an installer puts in the gtkrc's place, or after it. */
export const isVariant = (file: string): boolean =>
  /^gtkrc[._][\w-]{3,}$/.test(path.basename(file)) && !NOT_VARIANTS.test(file) && looksLikeGtkrc(file);

const repositories = new Map<string, string>();

export const repositoryOf = (folder: string): string | undefined =>
  ancestors(folder).find((ancestor) => statsOf(path.join(ancestor, '.git')));

/** The path by which a code host knows a file, also when the command runs in a subfolder. */
export const pathInRepository = (file: string): string | undefined =>
  pathBelow(
    remember(repositories, process.cwd(), () => repositoryOf('.') ?? '.'),
    file,
  );

function gitignoreIn(folder: string): GlobTest[] {
  const file = path.join(folder, '.gitignore');
  return isFile(file) ? [compileGlobs(path.resolve(folder), skim(file))] : [];
}

const isIgnored = (gitignores: GlobTest[], file: string, isFolder: boolean): boolean =>
  gitignores.reduce((ignored, test) => test(path.resolve(file), isFolder) ?? ignored, false);

/** The .gitignore files above a folder, outermost first. A folder that is named although git ignores it has none. */
function gitignoresAbove(folder: string): GlobTest[] {
  const above = ancestors(folder);
  const inherited = above
    .slice(1, above.indexOf(repositoryOf(folder) ?? '') + 1)
    .reverse()
    .flatMap(gitignoreIn);
  return isIgnored(inherited, folder, true) ? [] : inherited;
}

export const isRcFile = (file: string): boolean => file.endsWith('.rc') || isEntryFile(file);

/** Such as `gtkrc.in`, from which a build makes the gtkrc. */
export const isEntryTemplate = (file: string): boolean => /(^|[\\/])gtkrc(\.in)+$/.test(file);

/** The entry files and `*.rc` files below a folder, the nearest first. Links to folders are not followed. */
export function findRcFiles(top: string, mostFolders = Infinity, isWanted = isRcFile): string[] {
  const found: string[] = [];
  const queue = [{ folder: top, inherited: gitignoresAbove(top) }];
  for (const { folder, inherited } of queue) {
    const gitignores = [...inherited, ...gitignoreIn(folder)];
    for (const entry of entriesOf(folder)) {
      const isFolder = entry.isDirectory();
      const child = path.join(folder, entry.name);
      if (isFolder ? SKIPPED_FOLDERS.includes(entry.name) : !isWanted(child)) continue;
      if (isMetadata(entry.name) || isIgnored(gitignores, child, isFolder)) continue;
      if (isFolder && queue.length < mostFolders) queue.push({ folder: child, inherited: gitignores });
      else if (isFile(child)) found.push(child);
    }
  }
  return found;
}
