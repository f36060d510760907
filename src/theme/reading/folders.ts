import fs from 'node:fs';
import path from 'node:path';
import { onDisk, readable } from '../../core/bytes.js';
import { realPath } from '../../core/disk.js';
import { remember } from '../../core/memo.js';
import { listed } from '../../core/suggest.js';

export const exists = (file: string): boolean => fs.existsSync(onDisk(file));

/** Joins as the system does: `..` after a link leaves the link's target. */
function locate(folder: string, name: string): string | undefined {
  const joined = folder ? `${folder}/${name}` : name;
  if (!exists(joined)) return undefined;
  const plain = path.normalize(joined);
  if (!joined.includes('..')) return plain;
  const real = realPath(joined);
  return exists(plain) && realPath(plain) === real ? plain : real;
}

/** Looks names up in lists of folders. The empty folder is the working directory. */
export class FolderLookup {
  private readonly found = new Map<string, string>();

  firstIn(folders: readonly string[], name: string): { file: string; folder: string } | undefined {
    for (const folder of folders) {
      const file = remember(this.found, `${folder}\0${name}`, () => locate(folder, name) ?? '');
      if (file) return { file, folder };
    }
    return undefined;
  }

  /**
   * GTK looks for the very bytes in the file. Where those are Latin-1 and lead nowhere, the folder has most likely been
   * unpacked with its names in UTF-8; the rule `encoding` reports that.
   */
  firstSpellingIn(folders: readonly string[], bytes: string): { file: string; folder: string } | undefined {
    return this.firstIn(folders, bytes) ?? this.firstIn(folders, readable(bytes));
  }
}

export const WORKING_DIRECTORY = "the application's working directory";

export function showFolders(folders: readonly string[]): string {
  const names = [...new Set(folders.map((folder) => folder || '.'))];
  return listed(names).replace('`.`', 'the current folder');
}
