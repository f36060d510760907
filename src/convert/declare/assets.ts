import type { Picture } from '../../images/picture.js';
import { encodePng } from '../../images/png.js';
import { withUnixLineEnds } from '../../core/line-ends.js';
import { remember } from '../../core/memo.js';
import type { Mark } from '../../paint/mark.js';
import { toSvg } from './svg.js';
import { checksum } from '../../core/digest.js';

export const ASSET_FOLDER = 'assets';

export type Image = Mark | Picture;

/** Where a stylesheet finds its images. */
export interface Assets {
  /** Nothing if this stylesheet has no way to hold the image. */
  url(image: Image): string | undefined;
  /** Notes that a rule has this URL, and gives the one to write. `words` say what the rule is for. */
  use(url: string, words: () => string[]): string;
}

interface Encoded {
  extension: 'svg' | 'png';
  contents: string | Uint8Array;
}

function encode(image: Image): Encoded {
  if (image.kind === 'raster') return { extension: 'png', contents: image.source?.png ?? encodePng(image) };
  return { extension: 'svg', contents: image.kind === 'mark' ? toSvg(image) : withUnixLineEnds(image.svg) };
}

interface Stored extends Encoded {
  /** A mark has no name until a rule uses it. */
  stem?: string;
}

/** Files beside the stylesheets of a theme folder, named by what they show and by their contents. */
export class AssetFolder implements Assets {
  /** Those that ended up in a rule, by their path in the theme. */
  readonly files = new Map<string, string | Uint8Array>();
  private readonly stored: Stored[] = [];
  private readonly keys = new WeakMap<Image, string>();
  private readonly keysByContents = new Map<string, string>();
  private readonly paths = new Map<string, string>();

  /** The URL is only a number until the image is used. */
  url(image: Image): string {
    return remember(this.keys, image, () => {
      const encoded = encode(image);
      const stem = image.kind === 'mark' ? undefined : image.name;
      const identity = stem === undefined ? String(encoded.contents) : `${stem} ${checksum(encoded.contents)}`;
      return remember(this.keysByContents, identity, () => String(this.stored.push({ ...encoded, stem }) - 1));
    });
  }

  use(url: string, words: () => string[]): string {
    return remember(this.paths, url, () => {
      const { extension, contents, stem = ['mark', ...words()].join('-') } = this.stored[Number(url)] as Stored;
      const name = `${ASSET_FOLDER}/${stem.replace(/[^\w-]+/g, '_').slice(0, 60)}-${checksum(contents)}.${extension}`;
      this.files.set(name, contents);
      return `../${name}`;
    });
  }
}

const dataUrls = new WeakMap<Image, string>();

/** A lone GTK 4 stylesheet holds its images itself. */
export const embeddedAssets: Assets = {
  url: (image) =>
    remember(dataUrls, image, () => {
      const { extension, contents } = encode(image);
      return `data:image/${extension === 'svg' ? 'svg+xml' : 'png'};base64,${Buffer.from(contents).toString('base64')}`;
    }),
  use: (url) => url,
};
