import path from 'node:path';
import { textOfBytes } from '../../core/bytes.js';
import { groupBy } from '../../core/memo.js';
import { lineOf } from '../../core/position.js';
import { ENTRIES } from '../../project/entry-file.js';
import { entriesOf, realPath } from '../../project/files.js';
import type { Theme } from '../../theme/model.js';
import { Copier, type Omission, REASONS } from './copier.js';
import { INDEX, topOf } from './paths.js';
import { type Lack, copyReferences, readForGtk2, worksWithout } from './references.js';
import { authorOf } from '../../project/stamp.js';

/** The parts of a theme that work beside GTK 3 and 4 as they are. If a limit is reached, the later ones lose files. */
const FOLDERS = ['gtk-2.0', 'gtk-2.0-key', 'xfwm4', 'metacity-1', 'openbox-3', 'labwc', 'xfce-notify-4.0'];
const LICENCE = /^(?:licen[cs]e|copying|copyright|authors?|credits|notice|[al]?gpl)/i;

export interface Carried {
  /** By their paths within the theme. */
  copies: Map<string, Uint8Array>;
  /** The text of the source's `index.theme`. */
  index: string;
  /** Sentences on what should have been copied, and was not. */
  leftOut: string[];
  /** The theme's other folders. */
  ignored: string[];
  /** The real paths of what the theme's links lead to outside it. */
  linked: string[];
}

const andMore = (all: readonly unknown[]): string => (all.length > 1 ? ` and ${all.length - 1} more` : '');

/** One sentence for each reason in each part of the theme. */
function describeOmissions(folder: string, omissions: readonly Omission[]): string[] {
  const groups = groupBy(omissions, ({ name, reason }) => `${topOf(name)} ${reason}`);
  return [...groups.values()].map((group) => {
    const { name, reason } = group[0];
    return `Did not copy ${path.join(folder, name)}${andMore(group)}: ${REASONS[reason]}.`;
  });
}

function describeLacks(entry: string, lacks: readonly Lack[]): string {
  const { name, origin } = lacks[0] as Lack;
  const place = `${origin.file.path}:${lineOf(origin.file, origin.start)}`;
  return `A copy of ${entry} lacks \`${name}\` (${place})${andMore(lacks)}, as only the theme's own gtkrc files and images are copied.`;
}

const textOf = (bytes: Uint8Array | undefined): string => textOfBytes(Buffer.from(bytes ?? []));

/** Completes the copy of one gtkrc, or drops it if it cannot work. Gives a sentence if it lacks anything. */
function completeGtkrc(entry: string, folder: string, converted: Theme, copier: Copier): string | undefined {
  const contents = copier.files.get(entry);
  if (!contents) return undefined;
  const file = path.join(folder, entry);
  const isConverted = path.resolve(file) === path.resolve(converted.files[0]?.path ?? '');
  // An earlier conversion into the theme's own folder left it there, and it may be out of date.
  if (!isConverted && authorOf(textOf(contents)) === 'generated') return void copier.take(entry);

  const theme = isConverted && converted.dialect === 'gtk2' ? converted : readForGtk2(file);
  const lacks = theme ? copyReferences(theme, folder, entry, copier) : [];
  if (!theme || !lacks.length) return undefined;
  if (worksWithout(theme, lacks)) return describeLacks(entry, lacks);
  for (const name of copier.files.keys()) if (topOf(name) === topOf(entry)) copier.take(name);
  return `${describeLacks(entry, lacks)} It would not work, so ${topOf(entry)} is left out.`;
}

/** Reads what still works of the theme in `folder`, of which `converted` is one gtkrc. */
export function carry(converted: Theme, folder: string, destination: string | undefined): Carried {
  const entries = entriesOf(folder);
  const present = entries.map(({ name }) => name);
  const wanted = [INDEX, ...FOLDERS].filter((name) => present.includes(name));
  const licences = present.filter((name) => LICENCE.test(name));

  const copier = new Copier(folder, destination);
  for (const name of [...licences, ...wanted]) copier.add(name);
  const index = textOf(copier.take(INDEX));
  const omissions = describeOmissions(folder, copier.omissions);
  const lacks = [ENTRIES.gtk2, ENTRIES.keys].flatMap((entry) => completeGtkrc(entry, folder, converted, copier) ?? []);

  const known = new Set([...wanted, ...[...copier.files.keys()].map(topOf)]);
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const ignored = folders.filter((name) => !known.has(name) && !name.startsWith('.'));
  const linked = copier.omissions.flatMap(({ name, reason }) =>
    reason === 'outside' ? realPath(copier.pathOf(name)) : [],
  );
  return { copies: copier.files, index, leftOut: [...omissions, ...lacks], ignored, linked };
}
