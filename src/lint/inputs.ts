import path from 'node:path';
import { Refusal } from '../core/refusal.js';
import { findRcFiles, isEntryFile, isEntryTemplate, isRcFile, isVariant, looksLikeGtkrc } from '../project/discover.js';
import { isFolder } from '../project/files.js';
import { BACKUP_FOLDER } from '../project/manifest.js';

export interface InputFiles {
  files: string[];
  /** The templates, such as `gtkrc.in`, that have no gtkrc beside them. */
  unbuilt: string[];
}

export const describeUnbuilt = (template: string): string =>
  `${template} is a template with no gtkrc beside it, so its theme is not checked. Build the theme, and lint the result.`;

/** The files that a path on the command line stands for. */
export function filesOf(input: string, skipUnrelated?: boolean): InputFiles {
  const isBackup = path.normalize(input).split(path.sep).includes(BACKUP_FOLDER);
  if (!isFolder(input)) return { files: skipUnrelated && isBackup ? [] : [input], unbuilt: [] };

  const isWanted = (file: string): boolean => isRcFile(file) || isEntryTemplate(file) || isVariant(file);
  const found = findRcFiles(input, Infinity, isWanted).sort();
  const entries = found.filter((file) => isEntryFile(file) || isVariant(file));
  const unbuilt = found.filter(
    (file) => isEntryTemplate(file) && !entries.includes(path.join(path.dirname(file), 'gtkrc')),
  );
  const files = entries.length ? entries : found.filter((file) => !isEntryTemplate(file) && looksLikeGtkrc(file));
  if (files.length || skipUnrelated) return { files, unbuilt };
  throw new Refusal(unbuilt[0] ? describeUnbuilt(unbuilt[0]) : `${input}: there is no gtkrc in this folder.`);
}
