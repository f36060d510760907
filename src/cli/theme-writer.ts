import fs from 'node:fs';
import path from 'node:path';
import type { Contents } from '../core/contents.js';
import type { Output } from '../convert/files.js';
import { MANIFEST, type Manifest, manifestOf, parseManifest, printManifest } from '../project/manifest.js';
import { DARK_STYLESHEET, INDEX, STYLESHEET, VARIABLES_FOLDER, topOf } from '../convert/output/paths.js';
import { remember } from '../core/memo.js';
import { Refusal } from '../core/refusal.js';
import { ENTRIES } from '../project/entry-file.js';
import { entriesOf, isFile, isFolder, realPath } from '../project/files.js';
import { checkDestinations } from './check-destinations.js';
import { destinationOf, isLink } from './destinations.js';
import { APPLICATION_FOLDERS, removeFiles, staleCopies, staleGenerated } from './leftovers.js';
import {
  type Objection,
  type Protection,
  holds,
  inputTest,
  objectionTo,
  refuseToReplace,
  textOf,
} from './protection.js';
import { tell } from './terminal.js';
import { makeFolder, writeFileAtomically, writeNewFolder } from './write-file.js';

type Copies = ReadonlyMap<string, Uint8Array>;

export function writeStylesheet(file: string, css: Contents, { sources, force }: Protection): void {
  if (holds(file, css)) return;
  if (!force && isFile(file)) refuseToReplace(file, objectionTo(file, inputTest(sources)));
  if (!fs.existsSync(file)) makeFolder(path.dirname(destinationOf(file)));
  writeFileAtomically(file, css);
}

/** Of these generated files, a theme's own says more than ours, so it stays and the rest is written. */
const GIVING_WAY = [INDEX, ENTRIES.gtk2, ...APPLICATION_FOLDERS.map((folder) => `${folder}/${STYLESHEET}`)];

const isDark = (name: string): boolean => name.endsWith(`/${DARK_STYLESHEET}`) && topOf(name) !== VARIABLES_FOLDER;

const mayGiveWay = (name: string): boolean => GIVING_WAY.includes(name) || isDark(name);

function givesWay(name: string, file: string, objection: Objection | undefined, force: boolean): boolean {
  // People put a link there, or the conversion of a darker theme, which would otherwise pass for ours.
  if (isDark(name)) return !force || isLink(file);
  return objection === 'foreign' || (objection !== undefined && !force);
}

function readManifest(folder: string, force: boolean): Manifest {
  const file = path.join(folder, MANIFEST);
  const manifest = isFile(file) ? parseManifest(textOf(file)) : new Map();
  if (manifest || force) return manifest ?? new Map();
  throw new Refusal(`${file} is damaged or from a later release, so nothing was written. Use --force to replace it.`);
}

/** Without those that the folder already has through a link, such as one to the source's own `xfwm4`. */
function withoutLinked(folder: string, copies: Copies): Copies {
  if (!isFolder(folder)) return copies;
  const linked = new Set([...new Set([...copies.keys()].map(topOf))].filter((top) => isLink(path.join(folder, top))));
  if (!linked.size) return copies;
  return new Map(
    [...copies].filter(([name, bytes]) => !linked.has(topOf(name)) || !holds(path.join(folder, name), bytes)),
  );
}

function writeAll(folder: string, files: ReadonlyMap<string, Contents>): void {
  const byTop = new Map<string, [string, Contents][]>();
  for (const entry of files) remember(byTop, topOf(entry[0]), () => []).push(entry);
  makeFolder(destinationOf(folder));
  for (const [top, entries] of byTop) {
    const isNewFolder = !files.has(top) && !fs.lstatSync(path.join(folder, top), { throwIfNoEntry: false });
    if (isNewFolder) {
      const inside = entries.map(([name, contents]): [string, Contents] => [name.slice(top.length + 1), contents]);
      writeNewFolder(path.join(folder, top), inside);
      continue;
    }
    for (const [name, contents] of entries) {
      const file = path.join(folder, name);
      if (!fs.existsSync(file)) makeFolder(path.dirname(destinationOf(file)));
      writeFileAtomically(file, contents);
    }
  }
}

/** GTK looks for `gtk-3.24`, `gtk-3.22` and so on before `gtk-3.0`. */
function mentionRivals(folder: string, files: Output['files']): void {
  for (const { name } of entriesOf(folder)) {
    const ours = `${name.replace(/\.[1-9]\d*$/, '.0')}/${STYLESHEET}`;
    if (files.has(`${name}/${STYLESHEET}`)) continue;
    const rival = path.join(folder, name, STYLESHEET);
    if (files.has(ours) && isFile(rival) && realPath(rival) !== realPath(path.join(folder, ours)))
      tell(`GTK loads ${rival} in place of ${ours}.`);
  }
}

function writeManifest(file: string, copies: Copies): void {
  const text = printManifest(manifestOf(copies));
  if (!holds(file, text)) writeFileAtomically(file, text);
}

/**
 * Checks every file before it writes the first. Gives the names of the theme's files.
 * Without `copies`, those of an earlier run are left as they are.
 */
export function writeTheme(
  folder: string,
  generated: Output['files'],
  protection: Protection,
  copies?: Copies,
): string[] {
  const { force } = protection;
  const isInput = inputTest(protection.sources);
  const at = (name: string): string => path.join(folder, name);
  const manifest = copies ? readManifest(folder, force) : new Map<string, string>();
  const objectionOf = (name: string): Objection | undefined => objectionTo(at(name), isInput, manifest.get(name));

  const ownCopies = withoutLinked(folder, copies ?? new Map());
  const files = new Map<string, Contents>([...generated, ...ownCopies]);
  const staying = [...generated]
    .filter(([name, contents]) => mayGiveWay(name) && isFile(at(name)) && !holds(at(name), contents))
    .map(([name]) => name)
    .filter((name) => givesWay(name, at(name), objectionOf(name), force));
  for (const name of staying) files.delete(name);

  const checked = [...files.keys(), ...staying.filter((name) => name === INDEX)];
  const existing = checkDestinations(folder, ownCopies.size ? [...checked, MANIFEST] : checked);
  const changed = new Map([...files].filter(([name, contents]) => !existing.has(name) || !holds(at(name), contents)));
  const replaced = [...changed.keys()].filter((name) => existing.has(name));
  if (!force) for (const name of replaced) refuseToReplace(at(name), objectionOf(name));
  for (const name of staying) tell(`${at(name)} was written or edited by someone else, so it stays as it is.`);

  const wanted = new Set([...files.keys(), ...(copies?.keys() ?? [])]);
  const stale = [...staleGenerated(folder, files), ...staleCopies(folder, manifest, wanted)];
  writeAll(folder, changed);
  removeFiles(folder, stale, isInput);
  // Last, so that a run which fails on the way leaves the older copies known.
  if (ownCopies.size) writeManifest(at(MANIFEST), ownCopies);
  else if (copies) removeFiles(folder, [MANIFEST], isInput);
  mentionRivals(folder, files);
  return [...files.keys()];
}
