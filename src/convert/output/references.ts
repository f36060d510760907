import path from 'node:path';
import { asLatin1Bytes } from '../../core/bytes.js';
import { Refusal } from '../../core/refusal.js';
import type { SourceFile } from '../../core/source.js';
import { ENGINES } from '../../engines/registry.js';
import { probeImage } from '../../images/probe.js';
import { isFile, realPath } from '../../project/files.js';
import { pixmapFoldersOf } from '../../project/search-folders.js';
import { Cascade } from '../../theme/cascade.js';
import type { Theme } from '../../theme/model.js';
import { readTheme } from '../../theme/read.js';
import type { Include, ImageUse } from '../../theme/trace.js';
import type { Copier } from './copier.js';

/** An include or an image that the original finds, and its copy would not. */
export type Lack = Include | ImageUse;

const isInclude = (reference: Lack): reference is Include => 'cycle' in reference;

/**
 * Adds what a copied gtkrc refers to elsewhere in its theme, such as `../assets/button.png`. Gives what cannot be added.
 * `folder` is the theme's, and `entry` the path of the gtkrc within it.
 */
export function copyReferences(theme: Theme, folder: string, entry: string, copier: Copier): Lack[] {
  const root = path.resolve(folder);
  /** For each copied file, the folders within the theme where GTK looks for the names in it. */
  const searched = new Map<SourceFile | undefined, string[]>([[theme.files[0], [path.posix.dirname(entry)]]]);
  const lacks: Lack[] = [];

  /** The path that the copy looks at, if that is the file which the original found. */
  function placeOf(name: string, folders: string[], found: string): string | undefined {
    // `é` in a gtkrc that was saved as Latin-1 names a file by that one byte.
    const spellings = [...new Set([name, asLatin1Bytes(name)])];
    const places = folders
      .flatMap((each) => spellings.map((spelling) => path.posix.join(each, spelling)))
      .filter((place) => !place.startsWith('../'));
    const exact = places.find((place) => `${root}/${place}` === found);
    return exact ?? places.find((place) => realPath(path.join(root, place)) === realPath(found));
  }

  for (const include of theme.trace.includes) {
    const folders = searched.get(include.origin.file);
    // An absolute path leads to the same file from anywhere.
    if (!folders || !include.file || include.cycle || path.isAbsolute(include.name)) continue;
    const place = placeOf(include.name, folders, path.resolve(include.file.path));
    if (place && !copier.files.has(place)) copier.add(place);
    if (place && copier.files.has(place)) searched.set(include.file, [path.posix.dirname(place), ...folders]);
    else lacks.push(include);
  }

  const pixmapPath = pixmapFoldersOf(theme).filter((each) => path.isAbsolute(each));
  const seen = new Set<string>();
  for (const image of theme.trace.images) {
    const { name, origin, path: found } = image;
    const folders = searched.get(origin.file);
    if (!folders || !found || seen.has(`${name}\0${found}`)) continue;
    seen.add(`${name}\0${found}`);
    const place = placeOf(name, folders, found);
    const isFound = place && (copier.files.has(place) || addImage(place, copier));
    if (isFound || pixmapPath.some((each) => path.join(each, name) === found)) continue;
    // An empty name finds the folder itself, which is no image in the original either.
    if (isFile(found)) lacks.push(image);
  }
  return lacks;
}

/** Naming a file as an image must not be a way to have any file copied. */
function addImage(place: string, copier: Copier): boolean {
  if (!probeImage(copier.pathOf(place))) return false;
  copier.add(place);
  return copier.files.has(place);
}

/** Nothing for a file that cannot be read, which then fares no better in the original. */
export function readForGtk2(file: string, overlay?: ReadonlyMap<string, Uint8Array>): Theme | undefined {
  try {
    return readTheme({ path: file }, { dialect: 'gtk2', engines: ENGINES, recover: false, overlay });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const stopsOf = ({ findings }: Theme): number => findings.filter(({ fatal }) => fatal).length;

const windowStylesOf = (theme: Theme): string =>
  new Cascade(theme)
    .at([{ type: 'GtkWindow' }])
    .style.styles.map(({ name }) => name)
    .join('\0');

/** Whether GTK 2, without the includes among `lacks`, still reads all the rest and gives a plain window its look. */
export function worksWithout(theme: Theme, lacks: readonly Lack[]): boolean {
  const gone = lacks.filter(isInclude).flatMap(({ file }) => file ?? []);
  if (!gone.length) return true;
  const overlay = new Map(gone.map((file) => [path.resolve(file.path), new Uint8Array()]));
  const rest = readForGtk2((theme.files[0] as SourceFile).path, overlay);
  return rest !== undefined && stopsOf(rest) <= stopsOf(theme) && windowStylesOf(rest) === windowStylesOf(theme);
}
