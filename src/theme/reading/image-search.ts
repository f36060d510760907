import path from 'node:path';
import { readable } from '../../core/bytes.js';
import type { Advice } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import { nearest, suggestion, withLead, withNear } from '../../core/suggest.js';
import type { StringNode } from '../../syntax/ast.js';
import { quoted } from '../../syntax/literals.js';
import { exists, showFolders, WORKING_DIRECTORY } from './folders.js';
import { isAbsolute, isMachinePath, ownFoldersOf, themeRootOf } from './installed-paths.js';
import type { Reader } from './reader.js';

/** GTK 1.2 has room for no more, and each one is searched for every image. */
const MOST_PIXMAP_FOLDERS = 128;

const liesIn = (root: string, folder: string): boolean => !path.relative(root, folder).startsWith('..');

/** Looks for images where GTK does, and says what it can about those that are not there. */
export class ImageSearch {
  private pixmapPath: string[] = [];
  /** The folders of `pixmap_path` outside the theme, which hold other files on each machine. */
  private foreignFolders: string[] = [];
  private readonly absolutePaths = new Map<string, string>();

  constructor(private readonly reader: Reader) {}

  setPixmapPath(text: string): void {
    const written = text ? [...new Set(text.split(':'))].slice(0, MOST_PIXMAP_FOLDERS) : [];
    const { entryFolder, lookup } = this.reader;
    this.pixmapPath = [];
    this.foreignFolders = [];
    for (const folder of written) {
      this.pixmapPath.push(exists(folder) ? folder : readable(folder));
      if (!path.isAbsolute(folder) || liesIn(themeRootOf(entryFolder), folder)) continue;
      const own = ownFoldersOf(folder, entryFolder).find((each) => lookup.firstIn([''], each));
      if (own) this.pixmapPath.push(path.resolve(own));
      else this.foreignFolders.push(folder);
    }
  }

  /** The absolute path of the image that `node` names. One that is missing is reported. */
  find(node: StringNode): string | undefined {
    const { reader, pixmapPath } = this;
    const { lookup, openFolders } = reader;
    const name = node.text;
    const folders = [...pixmapPath, ...openFolders];
    const { file, folder = '' } = lookup.firstSpellingIn(folders, reader.bytesOf(node)) ?? {};
    const absolute = file && remember(this.absolutePaths, file, () => path.resolve(file));
    reader.theme.trace.images.push({ name, origin: reader.at(node), path: absolute });
    const startsAtWorkingDirectory = !path.isAbsolute(folder || name) && pixmapPath.includes(folder);
    if (!file) this.reportMissing(node, folders);
    else if (startsAtWorkingDirectory && !lookup.firstIn(openFolders, name)) {
      const message = `\`${name}\` is found only from here: a relative \`pixmap_path\` starts at ${WORKING_DIRECTORY}.`;
      reader.warn('missing-image', node, message);
    }
    return absolute;
  }

  private reportMissing(node: StringNode, folders: readonly string[]): void {
    const { reader, foreignFolders } = this;
    const name = node.text;
    const lack = `The image \`${name}\` is not found in ${showFolders(folders)}.`;
    const excuse = foreignFolders.length
      ? `On the user's machine it may be in ${showFolders(foreignFolders)}.`
      : undefined;
    if (isMachinePath(name) || (isAbsolute(name) && reader.lookup.firstIn([''], name))) {
      const advice = withLead(
        `${lack} GTK appends even an absolute name to each folder.`,
        reader.missingFiles.hint(node, folders),
      );
      return reader.report('missing-image', node, advice, { severity: 'warning', excuse });
    }
    const cause = reader.missingFiles.causeOfMissingImage(name, folders);
    reader.report('missing-image', node, withLead(lack, this.hint(node, folders)), { excuse, cause });
  }

  private hint(node: StringNode, folders: readonly string[]): Advice {
    const { lookup, missingFiles, current } = this.reader;
    const name = node.text;
    const special = nearest(name, ['<parent>', '<none>']);
    if (special) return withNear('', special, node, quoted(special));
    const relative = this.pixmapPath.filter((folder) => !path.isAbsolute(folder));
    const meant = relative.find((folder) => lookup.firstIn([current.folder], `${folder}/${name}`));
    if (meant === undefined) return missingFiles.hint(node, folders);
    const whole = path.posix.join(meant, name);
    const message = ` A relative \`pixmap_path\` starts at ${WORKING_DIRECTORY}. Write \`${whole}\`.`;
    return { message, suggestions: [suggestion(node, quoted(whole))] };
  }
}
