import path from 'node:path';
import { isFile, isFolder } from '../../core/disk.js';
import { withLead } from '../../core/suggest.js';
import type { StringNode } from '../../syntax/ast.js';
import { showFolders, WORKING_DIRECTORY } from './folders.js';
import { isAbsolute, type OwnCopy, ownCopiesOf } from './installed-paths.js';
import type { Reader } from './reader.js';

/** What builds add to the name of a file from which they make another. */
const SOURCE_SUFFIXES = ['.in', '.template', '.tpl', '.tmpl', '.m4', '.j2'];

/** The file, unless it is something that cannot be included. */
function ifRegular(reader: Reader, node: StringNode, file: string): string | undefined {
  if (isFile(file)) return file;
  const what = isFolder(file) ? 'a folder' : 'a pipe or a device';
  reader.warn('missing-include', node, `\`${node.text}\` is ${what}, not a file to include.`);
  return undefined;
}

function findOwnCopy(reader: Reader, name: string): OwnCopy | undefined {
  const { loader, entryFolder } = reader;
  // A file that is read already was not meant: that is a namesake in the theme that this one builds on.
  return ownCopiesOf(name, entryFolder).find(
    (copy) => loader.canRead(copy.path) && (copy.isCertain || !loader.hasRead(copy.path)),
  );
}

function findAbsolute(reader: Reader, node: StringNode): string | undefined {
  const name = node.text;
  const own = findOwnCopy(reader, name);
  if (own?.isCertain) return own.path;
  const installed = reader.lookup.firstSpellingIn([''], reader.bytesOf(node))?.file;
  if (installed) return ifRegular(reader, node, installed);
  if (reader.loader.holds(name)) return name;
  if (own) return own.path;
  const advice = withLead(`The included file \`${name}\` is not found.`, reader.missingFiles.hint(node, ['']));
  const excuse = "Only the user's machine can tell whether it is there, and GTK goes on without it.";
  reader.report('missing-include', node, advice, { excuse, fix: undefined });
  return undefined;
}

function reportMissing(reader: Reader, node: StringNode, searched: readonly string[]): void {
  const { lookup, missingFiles, openFolders } = reader;
  const lack = `The included file \`${node.text}\` is not found in ${showFolders(searched)}.`;
  const source = SOURCE_SUFFIXES.map((suffix) => node.text + suffix).find((name) => lookup.firstIn(openFolders, name));
  if (!source) return reader.report('missing-include', node, withLead(lack, missingFiles.hint(node, openFolders)));
  const excuse = 'Lint the built theme to check it.';
  reader.report('missing-include', node, `${lack} A build makes it from \`${source}\`.`, { excuse });
}

function findRelative(reader: Reader, node: StringNode): string | undefined {
  const { lookup, loader, openFolders } = reader;
  const name = node.text;
  const isOld = reader.dialect === 'gtk1';
  const folders = isOld ? [''] : openFolders;
  const found = lookup.firstSpellingIn(folders, reader.bytesOf(node))?.file;
  if (found) {
    const file = ifRegular(reader, node, found);
    const message = `\`${name}\` is found only from here: GTK 1.2 looks for it in ${WORKING_DIRECTORY}.`;
    if (file && isOld) reader.warn('missing-include', node, message);
    return file;
  }
  const unsaved = folders.map((folder) => path.join(folder, name)).find((each) => loader.holds(each));
  if (unsaved) return unsaved;

  const meant = lookup.firstSpellingIn(openFolders, reader.bytesOf(node))?.file;
  if (!meant || !isFile(meant)) return void reportMissing(reader, node, folders);
  const message = `GTK 1.2 does not find \`${name}\`: it looks in ${WORKING_DIRECTORY}, not beside this file. Write an absolute path.`;
  reader.report('missing-include', node, message);
  return reader.options.recover ? meant : undefined;
}

/** Looks for an included file where GTK does, and gives the path to show and to read. */
export const findInclude = (reader: Reader, node: StringNode): string | undefined =>
  isAbsolute(node.text) ? findAbsolute(reader, node) : findRelative(reader, node);
