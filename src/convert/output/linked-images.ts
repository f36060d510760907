import path from 'node:path';
import { hasStrayBytes } from '../../core/bytes.js';
import { repositoryOf } from '../../project/discover.js';
import { uriOfFile } from '../../project/uris.js';
import type { Assets, Image } from '../declare/assets.js';
import { isWithin } from './paths.js';

/** GTK 3 cannot read a `data:` URL, so a lone stylesheet can only point at the theme's own files. */
export class LinkedImages implements Assets {
  /** The files that a rule names by their absolute path. */
  readonly absolute = new Set<string>();
  private readonly files: string[] = [];
  private readonly folder?: string;
  private readonly repository?: string;

  /** An image in the same repository as `stylesheet` gets a relative path, which holds in every checkout. */
  constructor(stylesheet?: string) {
    if (stylesheet === undefined) return;
    this.folder = path.dirname(path.resolve(stylesheet));
    this.repository = repositoryOf(this.folder);
  }

  /** The URL is only a number until the image is used. */
  url(image: Image): string | undefined {
    if (image.kind === 'mark' || !image.source) return undefined;
    const index = this.files.indexOf(image.source.path);
    return String(index < 0 ? this.files.push(image.source.path) - 1 : index);
  }

  use(url: string): string {
    const file = this.files[Number(url)] as string;
    if (!this.folder || !this.repository || !isWithin(file, this.repository) || hasStrayBytes(file)) {
      this.absolute.add(file);
      return uriOfFile(file);
    }
    // GTK 3 takes a relative URL for a plain path, without percent escapes, unless it starts like `name:`.
    const relative = path.relative(this.folder, file).replace(/^[^/]*:/, './$&');
    return relative.replace(/["\\\p{Cc}]/gu, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  }
}
