import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../../core/bytes.js';
import { isFile, realPath } from '../../core/disk.js';
import { LIMITS, megabytes } from '../../core/limits.js';
import { Refusal } from '../../core/refusal.js';
import { decode } from '../../syntax/encoding.js';
import { parse } from '../../syntax/parse.js';
import type { SourceFile } from '../../core/source.js';
import type { Theme } from '../model.js';
import type { ReadOptions } from '../read.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'no permission to read it',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
};

function checkSize(file: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`${file}: larger than the limit of ${megabytes(LIMITS.fileBytes)} for one file.`);
}

/** Opens nothing but a regular file: a pipe or a device could keep us waiting for ever. */
export function readBytes(file: string): Uint8Array {
  try {
    const stats = fs.statSync(onDisk(file));
    if (!stats.isFile()) {
      throw new Refusal(
        `${file}: ${stats.isDirectory() ? 'a folder, not a file' : 'not a regular file. To read a pipe, use `-`'}.`,
      );
    }
    checkSize(file, stats.size);
    // The kernel's own files claim to be empty, and may have no end.
    return stats.size ? fs.readFileSync(onDisk(file)) : new Uint8Array();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new Refusal(`${file}: ${REASONS[code] ?? `cannot be read (${code})`}.`) : error;
  }
}

/** Adds files to a theme, each parsed once however it is reached, and keeps their sum within the limits. */
export class Loader {
  private readonly known = new Map<string, { file: SourceFile; size: number }>();
  private bytesRead = 0;

  constructor(
    private readonly theme: Theme,
    private readonly options: Pick<ReadOptions, 'engines' | 'overlay' | 'isFixing'>,
  ) {}

  /** Whether the file's contents were handed in, so that it need not be on disk. */
  holds(name: string): boolean {
    return this.options.overlay?.get(path.resolve(name)) !== undefined;
  }

  canRead(name: string): boolean {
    return this.holds(name) || isFile(name);
  }

  hasRead(name: string): boolean {
    return this.known.has(realPath(name));
  }

  load(name: string, bytes?: Uint8Array): SourceFile {
    const { files, trace } = this.theme;
    const identity = realPath(name);
    const known = this.known.get(identity);
    const contents = known ? undefined : (bytes ?? this.options.overlay?.get(path.resolve(name)) ?? readBytes(name));
    const size = known?.size ?? contents?.length ?? 0;
    checkSize(name, size);
    if ((this.bytesRead += size) > LIMITS.themeBytes) {
      throw new Refusal(
        `${files[0]?.path}: with all that it includes, larger than the limit of ${megabytes(LIMITS.themeBytes)}.`,
      );
    }
    if (known) return known.file;

    const { text, encoding } = decode(contents as Uint8Array);
    const file = { path: name, text };
    const document = parse(file, { ...this.options, dialect: this.theme.dialect });
    trace.documents.set(file, { ...document, absolutePath: path.resolve(name), encoding });
    files.push(file);
    this.known.set(identity, { file, size });
    return file;
  }
}
