import path from 'node:path';
import { remember } from '../../../core/memo.js';
import type { Picture, Raster } from '../../../images/picture.js';
import { decodeXpm } from '../../../images/xpm.js';
import { Canvas, repeating } from '../canvas.js';
import type { BorderFolder } from '../folder.js';
import { pixelsOf } from '../svg-pixels.js';
import type { Themerc } from './themerc.js';

/** The first of these that there is lies over the XPM of the same name. */
const OVERLAYS = ['svg', 'png', 'gif', 'jpg', 'bmp'];

/** xfwm4 cuts a window to shape, so a pixel shows either fully or not at all. */
function cutToShape(raster: Raster): Raster {
  let pixels: Uint8Array | undefined;
  for (let at = 3; at < raster.pixels.length; at += 4) {
    const opacity = raster.pixels[at];
    if (opacity && opacity < 255) (pixels ??= Uint8Array.from(raster.pixels))[at] = 0;
  }
  return pixels ? { kind: 'raster', name: raster.name, width: raster.width, height: raster.height, pixels } : raster;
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
    return this.namesOf(name).length > 0;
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
    canvas.paint({ x: 0, y: 0, width: overlay.width, height: overlay.height }, repeating(overlay));
    return canvas;
  }

  private namesOf(name: string): string[] {
    const isThere = (file: string): boolean => this.folder.has(file);
    const overlay = OVERLAYS.map((extension) => `${name}.${extension}`).find(isThere);
    return [...[`${name}.xpm`].filter(isThere), ...(overlay ? [overlay] : [])];
  }

  private picturesOf(name: string): Picture[] {
    return remember(this.files, name, () => this.namesOf(name).map((file) => this.read(file)));
  }

  private read(file: string): Picture {
    const bytes = this.folder.bytes(file);
    const withSymbols = (): Raster => ({
      kind: 'raster',
      name: path.parse(file).name,
      ...decodeXpm(bytes, 'gtk1', (symbol) => this.themerc.symbol(symbol.toLowerCase())),
    });
    const isXpm = file.endsWith('.xpm') && bytes.subarray(0, 64).includes('XPM');
    return remember(this.byContents, bytes.toString('latin1'), () =>
      this.folder.decode(file, bytes, undefined, isXpm ? withSymbols : undefined),
    );
  }
}
