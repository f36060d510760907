import type { Dirent } from 'node:fs';
import path from 'node:path';
import { readable } from '../../core/bytes.js';
import { entriesOf } from '../../core/disk.js';
import type { Advice } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import { fixedIf, nearest, suggestion, withNear } from '../../core/suggest.js';
import type { StringNode } from '../../syntax/ast.js';
import { quoted } from '../../syntax/literals.js';
import type { Reader } from './reader.js';

/** How many of a theme's folders are searched for a file that is not where the gtkrc says. */
const MOST_FOLDERS = 200;

/** How many folders of a path such as `a/b/c.png` are tried, to find the first that is missing. */
const MOST_STEPS = 16;

const stem = (name: string): string => path.parse(name).name.toLowerCase();

/** Explains a name that leads nowhere: finds the file that was probably meant, or the folder that is missing. */
export class MissingFiles {
  private readonly listings = new Map<string, Dirent[]>();
  private readonly extensions = new Map<string, Set<string>>();
  private filesByName?: Map<string, string>;

  constructor(private readonly reader: Reader) {}

  /** A sentence to append, which may be empty. The name was looked for in `folders`. */
  hint(node: StringNode, folders: readonly string[]): Advice {
    const { reader } = this;
    if (!reader.maySuggest()) return { message: '' };
    // In the value, `\n` has become a line break and other backslashes are gone.
    const slashed = reader.textOf(node).slice(1, -1).replace(/\\+/g, '/');
    if (slashed === node.text || !reader.lookup.firstIn(folders, slashed)) return this.describe(node, folders);
    const message = ` Folders are separated by \`/\`: write \`${slashed}\`.`;
    return { message, fix: suggestion(node, quoted(slashed)).edits };
  }

  /** The widest reason: a whole folder is missing, or all its images of one type, or this one alone. */
  causeOfMissingImage(name: string, folders: readonly string[]): string {
    const { lookup, entryFolder } = this.reader;
    const shown = (inner: string): string => `\`${path.join(entryFolder, inner)}\``;
    const inner = path.dirname(name);
    const steps = inner.split('/', MOST_STEPS);
    const depth = steps.findIndex((_, index) => !lookup.firstIn(folders, steps.slice(0, index + 1).join('/')));
    if (depth >= 0) return `There is no folder ${shown(steps.slice(0, depth + 1).join('/'))}.`;

    const extension = path.extname(name);
    const holdsType = (folder: string): boolean => this.extensionsIn(path.join(folder, inner)).has(extension);
    if (extension && !folders.some(holdsType)) return `There is no \`${extension}\` file in ${shown(inner)}.`;
    return `There is no image ${shown(name)}.`;
  }

  private describe(node: StringNode, folders: readonly string[]): Advice {
    const [inner, base] = [path.dirname(node.text), path.basename(node.text)];
    const entries = folders.flatMap((folder) => this.list(path.join(folder, inner)));
    if (entries.some((entry) => entry.name === base && entry.isSymbolicLink()))
      return { message: ' It is a symbolic link that leads nowhere.' };
    if (entries.some(({ name }) => name !== base && readable(name) === base))
      return { message: ' It is there under a name in Latin-1, but this string is UTF-8. Rename the file.' };

    const names = [...new Set(entries.flatMap((entry) => (entry.isDirectory() ? [] : readable(entry.name))))];
    const beside = (near: string | undefined): Advice => {
      const meant = near && path.posix.join(inner, near);
      return withNear('', meant, node, meant && quoted(meant));
    };
    // A theme that was made on Windows gets away with the wrong case there.
    const recased = names.filter((name) => name !== base && name.toLowerCase() === base.toLowerCase());
    const respelled = recased[0] ?? nearest(base, names, 0);
    if (respelled) return fixedIf(recased.length === 1 && /^[ -~]*$/.test(inner + respelled), beside(respelled));
    const namesake = this.namesakeOf(node.text);
    if (!namesake) return beside(names.find((other) => stem(other) === stem(base)) ?? nearest(base, names));
    const moved = path.relative(this.reader.current.folder, namesake);
    return { message: ` A file of that name is at \`${moved}\`.`, suggestions: [suggestion(node, quoted(moved))] };
  }

  /** Below the entry file's folder, or in the one above, where the variants of a theme keep what they share. */
  private namesakeOf(name: string): string | undefined {
    const { lookup, loader, entryFolder } = this.reader;
    const below = (this.filesByName ??= this.indexTheme()).get(path.basename(name).toLowerCase());
    const namesake = below ?? lookup.firstIn([path.join(entryFolder, '..')], name)?.file;
    return namesake && loader.canRead(namesake) && !loader.hasRead(namesake) ? namesake : undefined;
  }

  private list(folder: string): Dirent[] {
    return remember(this.listings, folder, () => entriesOf(folder));
  }

  private extensionsIn(folder: string): Set<string> {
    return remember(this.extensions, folder, () => new Set(this.list(folder).map(({ name }) => path.extname(name))));
  }

  /** The files in and below the entry file's folder, the shallowest of each name, by that name in lower case. */
  private indexTheme(): Map<string, string> {
    const files = new Map<string, string>();
    const folders = [this.reader.entryFolder];
    for (const folder of folders) {
      for (const entry of this.list(folder)) {
        const file = path.join(folder, entry.name);
        if (entry.isFile()) remember(files, entry.name.toLowerCase(), () => file);
        if (entry.isDirectory() && !entry.name.startsWith('.') && folders.length < MOST_FOLDERS) folders.push(file);
      }
    }
    return files;
  }
}
