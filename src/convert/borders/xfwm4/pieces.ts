import { remember } from '../../../core/memo.js';
import { wholeOf, withPixels } from '../../../images/edit.js';
import type { Picture, Raster } from '../../../images/picture.js';
import { Canvas, repeating } from '../canvas.js';
import type { BorderFolder } from '../folder.js';
import { pixelsOf } from '../svg-pixels.js';
import type { Themerc } from './themerc.js';

/** The first of these that can be read lies over the XPM of the same name. */
export const OVERLAYS = ['svg', 'png', 'gif', 'jpg', 'bmp'];

/** xfwm4 cuts a window to shape, so a pixel shows either fully or not at all. */
function cutToShape(raster: Raster): Raster {
  let pixels: Uint8Array | undefined;
  for (let at = 3; at < raster.pixels.length; at += 4) {
    const opacity = raster.pixels[at];
    if (opacity && opacity < 255) (pixels ??= Uint8Array.from(raster.pixels))[at] = 0;
  }
  return pixels ? withPixels(raster, pixels) : raster;
}

/** The images of an xfwm4 theme, by names such as `title-3-active`. Each is read when it is first asked for. */
export class Pieces {
  private readonly files = new Map<string, Picture[]>();
  private readonly rasters = new Map<string, Raster>();
  /** Most themes have the same image under many names. */
  private readonly byContents = new Map<string, Picture>();

  constructor(
    private readonly folder: BorderFolder,
    private readonly themerc: Themerc,
  ) {}

  has(name: string): boolean {
    return this.picturesOf(name).length > 0;
  }

  raster(name: string): Raster | undefined {
    const [base, overlay] = this.picturesOf(name).map((picture) => pixelsOf(picture, this.folder.spend));
    return base && remember(this.rasters, name, () => cutToShape(overlay ? this.composed(base, overlay) : base));
  }

  /** From the bottom up. An SVG stays one. */
  layers(name: string): Picture[] {
    const pictures = this.picturesOf(name);
    return pictures.at(-1)?.kind === 'raster' ? [this.raster(name) as Raster] : pictures;
  }

  private composed(base: Raster, overlay: Raster): Raster {
    const canvas = new Canvas(base.name, base.width, base.height, this.folder.spend);
    canvas.pixels.set(base.pixels);
    canvas.paint(wholeOf(overlay), repeating(overlay));
    return canvas;
  }

  private picturesOf(name: string): Picture[] {
    return remember(this.files, name, () => [['xpm'], OVERLAYS].flatMap((kinds) => this.firstSound(name, kinds) ?? []));
  }

  private firstSound(name: string, extensions: readonly string[]): Picture | undefined {
    for (const file of extensions.map((extension) => `${name}.${extension}`).filter((each) => this.folder.has(each))) {
      const picture = this.folder.passOver('It is left out, as in xfwm4.', () => this.read(file));
      if (picture) return picture;
    }
    return undefined;
  }

  private read(file: string): Picture {
    const bytes = this.folder.bytes(file);
    const text = bytes.toString('latin1');
    // xfwm4 reads XPMs itself, from the first brace after the word XPM, wherever that stands.
    const word = file.endsWith('.xpm') ? text.search(/\bXPM\b/) : -1;
    return remember(this.byContents, text, () => {
      if (word < 0) return this.folder.decode(file, bytes);
      const xpm = Buffer.from(`/* XPM */${text.slice(text.indexOf('{', word))}`, 'latin1');
      return this.folder.decode(file, xpm, undefined, (symbol) => this.themerc.symbol(symbol.toLowerCase()));
    });
  }
}
