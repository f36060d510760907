import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../core/bytes.js';
import { LIMITS, megabytes } from '../core/limits.js';
import { Refusal } from '../core/refusal.js';
import type { Dialect } from '../gtk/states.js';
import { decodeBmp } from './bmp.js';
import { assertImageFits } from './bounds.js';
import { decodeGif } from './gif.js';
import { decodeJpeg } from './jpeg.js';
import { BadImage, type Picture, type Pixels, type Size, type Vector } from './picture.js';
import { decodePng } from './png.js';
import { type ImageInfo, probeBytes } from './probe.js';
import { decodeSvg, showsSignature } from './svg.js';
import { decodeXbm } from './xbm.js';
import { type Symbols, decodeXpm } from './xpm.js';

type Decoder = (bytes: Buffer, dialect: Dialect, symbols?: Symbols) => Pixels & { png?: Buffer };

const DECODERS: Record<Exclude<ImageInfo['format'], 'svg'>, Decoder> = {
  png: decodePng,
  jpeg: decodeJpeg,
  gif: decodeGif,
  bmp: decodeBmp,
  xpm: decodeXpm,
  xbm: decodeXbm,
};

function assertUsableSize(file: string, { width = 0, height = 0 }: Partial<Size>): void {
  if (!(width > 0 && height > 0)) throw new BadImage('has no size');
  assertImageFits(file, width, height);
}

function decodeVector(bytes: Buffer, file: string): Vector {
  const decoded = decodeSvg(bytes);
  assertUsableSize(file, decoded);
  const source = showsSignature(bytes) ? { path: file } : undefined;
  return { kind: 'vector', name: path.parse(file).name, ...decoded, source };
}

/** `file` names the image in a refusal, and gives it its name. `symbols` are for an XPM of xfwm4's. */
export function decodePicture(bytes: Buffer, file: string, dialect: Dialect = 'gtk2', symbols?: Symbols): Picture {
  const info = probeBytes(bytes);
  if (!info) throw new BadImage('is not a PNG, JPEG, GIF, BMP, XPM, XBM or SVG file');
  try {
    if (info.format === 'svg') return decodeVector(bytes, file);
    assertUsableSize(file, info);
    const { png, ...decoded } = DECODERS[info.format](bytes, dialect, symbols);
    if (decoded.width !== info.width || decoded.height !== info.height) throw new BadImage('is damaged');
    // gdk-pixbuf knows an XBM only by its name, which GTK 3 does not tell it, and knows no symbols.
    const source = info.format === 'xbm' || symbols ? undefined : { path: file, png };
    return { kind: 'raster', name: path.parse(file).name, ...decoded, source };
  } catch (error) {
    const isForeseen = error instanceof BadImage || error instanceof Refusal;
    throw isForeseen || isMissingPackage(error) ? error : new BadImage('is damaged');
  }
}

const isMissingPackage = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND';

function readBytes(file: string): Buffer {
  try {
    const stats = fs.statSync(onDisk(file));
    if (!stats.isFile()) throw new BadImage('is not a file');
    if (stats.size > LIMITS.imageBytes)
      throw new Refusal(`${file}: the image is larger than the limit of ${megabytes(LIMITS.imageBytes)}.`);
    return fs.readFileSync(onDisk(file));
  } catch (error) {
    throw error instanceof BadImage || error instanceof Refusal ? error : new BadImage('cannot be read');
  }
}

/** Throws a `BadImage` for a file that is no sound image, and a `Refusal` for one past the limits. */
export const readPicture = (file: string, dialect?: Dialect): Picture => decodePicture(readBytes(file), file, dialect);
