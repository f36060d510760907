import path from 'node:path';
import { ENTRIES } from '../../project/entry-file.js';
import { isFolder, realPath, skim } from '../../project/files.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { type Carried, carry } from './carry.js';
import type { Contents } from '../../core/contents.js';
import { indexTheme } from './index-theme.js';
import { MANIFEST } from '../../project/manifest.js';
import { INDEX, isWithin, topOf } from './paths.js';
import { type Tuning, isTuned, retouchCopies } from './retouch.js';
import { smallGtkrc } from './small-gtkrc.js';

const WINDOW_THEME = 'metacity-1';

interface Naming {
  /** The name of the new theme. */
  name: string;
  /** The folder of the source; missing for a gtkrc that is no theme. */
  source?: string;
  /** The real path of the folder that the theme is for, if that is known. */
  destination?: string;
}

export interface CompleteTheme extends Pick<Carried, 'leftOut' | 'ignored' | 'linked'> {
  files: Map<string, Contents>;
  /** Missing if copies are not this output's concern, as in the theme's own folder, where the files are already. */
  copies?: Carried['copies'];
}

/** Whether the output goes into the theme that the input is part of. */
function isInPlace(entry: string, { source, destination }: Naming): boolean {
  if (destination === undefined) return false;
  return source === undefined ? isWithin(entry, destination) : realPath(source) === destination;
}

/** Adds to the generated files what a desktop needs to list the theme, and to show it everywhere. */
export function completeTheme(
  generated: Map<string, Contents>,
  scopes: ThemeScopes,
  where: Naming,
  tuning: Tuning,
): CompleteTheme {
  const { name, source, destination } = where;
  const { theme } = scopes;
  const entry = realPath(theme.files[0]?.path ?? '');
  const inPlace = isInPlace(entry, where);
  const inOutput = (own: string): string => realPath(`${destination}/${own}`);
  const uncopied = (index: string): Carried => ({ copies: new Map(), index, leftOut: [], ignored: [], linked: [] });
  const { copies, index, leftOut, ...others } =
    source && !inPlace ? carry(theme, source, destination) : uncopied(inPlace ? skim(inOutput(INDEX)) : '');

  const files = new Map(generated);
  const hasGtk2Theme = inPlace ? inOutput(ENTRIES.gtk2) === entry : copies.has(ENTRIES.gtk2);
  if (!hasGtk2Theme) files.set(ENTRIES.gtk2, smallGtkrc(scopes));
  if (isTuned(tuning)) {
    const read = theme.files.map((file) => file.path);
    retouchCopies(copies, read, tuning);
    if (hasGtk2Theme && inPlace) leftOut.push(`${read[0]} is the input, so GTK 2 keeps its colours and fonts.`);
  }

  const copied = new Set([...copies.keys()].map(topOf));
  const hasWindowTheme = inPlace ? isFolder(inOutput(WINDOW_THEME)) : copied.has(WINDOW_THEME);
  files.set(INDEX, indexTheme(theme, name, { index, name: source && path.basename(realPath(source)), hasWindowTheme }));

  // A gtkrc can refer to a file of any name.
  for (const own of [...files.keys(), MANIFEST]) copies.delete(own);
  return { files, copies: inPlace ? undefined : copies, leftOut, ...others };
}
