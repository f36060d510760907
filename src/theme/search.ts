import fs from 'node:fs';
import path from 'node:path';
import { remember } from '../memo.js';
import { didYouMean, listed, nearest } from '../suggest.js';
import type { StringNode } from '../syntax/ast.js';
import type { Reader } from './reader.js';

/** In which to look for a file that is not where it should be. */
const MOST_FOLDERS = 200;
/** GTK 1.2 has room for no more, and each one is searched for every image. */
const MOST_PIXMAP_FOLDERS = 128;

const WORKING_DIRECTORY = "the application's working directory";

/** Joins as the system does: `..` after a link leaves the link's target. */
function locate(folder: string, name: string): string | undefined {
  const joined = folder ? `${folder}/${name}` : name;
  if (!fs.existsSync(joined)) return undefined;
  const plain = path.normalize(joined);
  if (!joined.includes('..')) return plain;
  const real = fs.realpathSync.native(joined);
  return fs.existsSync(plain) && fs.realpathSync.native(plain) === real ? plain : real;
}

/** Looks for includes and images where GTK does, and says what it can about those that are not there. */
export class Search {
  private pixmapPath: string[] = [];
  private readonly found = new Map<string, string>();
  private readonly listings = new Map<string, fs.Dirent[]>();
  private filesByName?: Map<string, string>;

  constructor(private readonly reader: Reader) {}

  setPixmapPath(text: string): void {
    this.pixmapPath = text ? [...new Set(text.split(':'))].slice(0, MOST_PIXMAP_FOLDERS) : [];
  }

  /** The absolute path. */
  image(node: StringNode): string | undefined {
    const { reader, pixmapPath } = this;
    const name = node.text;
    const folders = [...pixmapPath, ...this.openFolders()];
    const { file, folder } = this.firstIn(folders, name) ?? {};
    const absolute = file && path.resolve(file);
    reader.theme.trace.images.push({ name, origin: reader.at(node), path: absolute });
    if (!file) {
      reader.report(
        'missing-image',
        node,
        `The image \`${name}\` is not found in ${shown(folders)}.${this.imageHint(name, folders)}`,
      );
    } else if (
      !path.isAbsolute(folder || name) &&
      pixmapPath.includes(folder ?? '') &&
      !this.firstIn(this.openFolders(), name)
    ) {
      reader.warn(
        'missing-image',
        node,
        `\`${name}\` is found only from here: a relative \`pixmap_path\` starts at ${WORKING_DIRECTORY}.`,
      );
    }
    return absolute;
  }

  /** The path to show and to read. */
  include(node: StringNode): string | undefined {
    const { reader } = this;
    const name = node.text;
    const beside = path.isAbsolute(name) ? [''] : this.openFolders();
    const folders = reader.dialect === 'gtk1' ? [''] : beside;
    const { file } = this.firstIn(folders, name) ?? {};
    if (file && !fs.statSync(file).isFile()) {
      reader.warn(
        'missing-include',
        node,
        `\`${name}\` is ${fs.statSync(file).isDirectory() ? 'a folder' : 'a pipe or a device'}, not a file to include.`,
      );
      return undefined;
    }
    if (file) {
      if (reader.dialect === 'gtk1' && !path.isAbsolute(name)) {
        reader.warn(
          'missing-include',
          node,
          `\`${name}\` is found only from here: GTK 1.2 looks for it in ${WORKING_DIRECTORY}.`,
        );
      }
      return file;
    }

    const meant = this.firstIn(beside, name)?.file;
    if (meant && fs.statSync(meant).isFile()) {
      reader.report(
        'missing-include',
        node,
        `GTK 1.2 does not find \`${name}\`: it looks in ${WORKING_DIRECTORY}, not beside this file. Write an absolute path.`,
      );
      return reader.recover ? meant : undefined;
    }
    const where = path.isAbsolute(name) ? '' : ` in ${shown(folders)}`;
    reader.report(
      'missing-include',
      node,
      `The included file \`${name}\` is not found${where}.${this.hint(name, beside)}`,
    );
    return undefined;
  }

  private openFolders(): string[] {
    return this.reader.open.map(({ folder }) => folder);
  }

  private firstIn(folders: readonly string[], name: string): { file: string; folder: string } | undefined {
    for (const folder of folders) {
      const file = remember(this.found, `${folder}\0${name}`, () => locate(folder, name) ?? '');
      if (file) return { file, folder };
    }
    return undefined;
  }

  private imageHint(name: string, folders: readonly string[]): string {
    if (path.isAbsolute(name) && fs.existsSync(name))
      return ' GTK appends even an absolute name to each of those folders.';
    const relative = this.pixmapPath.filter((folder) => !path.isAbsolute(folder));
    const meant = relative.find((folder) => locate(this.reader.current.folder, `${folder}/${name}`));
    if (meant === undefined) return this.hint(name, folders);
    return ` A relative \`pixmap_path\` starts at ${WORKING_DIRECTORY}. Write \`${path.posix.join(meant, name)}\`.`;
  }

  private hint(name: string, folders: readonly string[]): string {
    if (!this.reader.spendAdvice()) return '';
    const [inner, base] = [path.dirname(name), path.basename(name)];
    const entries = folders.flatMap((folder) => this.list(path.join(folder, inner)));
    if (entries.some((entry) => entry.name === base && entry.isSymbolicLink()))
      return ' It is a symbolic link that leads nowhere.';
    const namesake = (this.filesByName ??= this.indexTheme()).get(base);
    if (namesake) return ` A file of that name is at \`${path.relative(this.reader.current.folder, namesake)}\`.`;
    const near = nearest(
      base,
      entries.map((entry) => entry.name),
    );
    return didYouMean(near && path.posix.join(inner, near));
  }

  private list(folder: string): fs.Dirent[] {
    return remember(this.listings, folder, () => {
      try {
        return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      } catch {
        return [];
      }
    });
  }

  /** The files in and below the entry file's folder, the shallowest of each name. */
  private indexTheme(): Map<string, string> {
    const files = new Map<string, string>();
    const folders = this.openFolders().slice(-1);
    for (const folder of folders) {
      for (const entry of this.list(folder)) {
        const file = path.join(folder, entry.name);
        if (entry.isFile() && !files.has(entry.name)) files.set(entry.name, file);
        if (entry.isDirectory() && !entry.name.startsWith('.') && folders.length < MOST_FOLDERS) folders.push(file);
      }
    }
    return files;
  }
}

const shown = (folders: readonly string[]): string => listed([...new Set(folders.map((folder) => folder || '.'))]);
