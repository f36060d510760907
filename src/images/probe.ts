import fs from 'node:fs';
import { attempt } from '../core/attempt.js';
import { onDisk } from '../core/bytes.js';
import { LIMITS } from '../core/limits.js';
import { jpegSize } from './jpeg.js';
import type { Size } from './picture.js';
import { declaredSize } from './svg-size.js';
import { svgText } from './svg-text.js';
import { xbmSize } from './xbm.js';

/** The size is missing where the header does not tell. */
export interface ImageInfo extends Partial<Size> {
  format: 'png' | 'gif' | 'bmp' | 'jpeg' | 'xpm' | 'xbm' | 'svg';
}

const HEADER_BYTES = 65536;

function bmpSize(bytes: Buffer): Size {
  if (bytes.readUInt32LE(14) === 12) return { width: bytes.readUInt16LE(18), height: bytes.readUInt16LE(20) };
  // A negative height means that the rows run downwards.
  return { width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) };
}

function xpmSize(text: string): Partial<Size> {
  const [, width, height] = /"\s*(\d+)\s+(\d+)\s+\d+\s+\d+/.exec(text) ?? [];
  return width ? { width: Number(width), height: Number(height) } : {};
}

/** Only looks at the root's tag, so that the linter needs no XML parser. */
function probeSvg(bytes: Buffer): ImageInfo | undefined {
  const text = attempt(() => svgText(bytes).slice(0, HEADER_BYTES), '');
  if (!text.startsWith('<')) return undefined;
  const tag = /<(?:[\w.-]+:)?svg\b[^>]*/.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[0];
  if (!tag) return undefined;
  const attributes = [...tag.matchAll(/\s(\w+)\s*=\s*["']([^"']*)/g)].map(([, name, value]) => [name, value]);
  return { format: 'svg', ...declaredSize(Object.fromEntries(attributes)) };
}

/** Goes by the contents, as GTK does, and not by the file's name. */
export function probeBytes(bytes: Buffer): ImageInfo | undefined {
  const starts = (signature: string, size: number): boolean =>
    bytes.length >= size && bytes.toString('latin1', 0, signature.length) === signature;
  if (starts('\x89PNG\r\n\x1a\n', 24))
    return { format: 'png', width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  if (starts('GIF8', 10)) return { format: 'gif', width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) };
  if (starts('BM', 26)) return { format: 'bmp', ...bmpSize(bytes) };
  if (starts('\xff\xd8', 4)) return { format: 'jpeg', ...jpegSize(bytes) };
  const text = bytes.toString('latin1', 0, HEADER_BYTES);
  if (/\/\*\s*XPM\s*\*\//.test(text)) return { format: 'xpm', ...xpmSize(text) };
  if (/^(#define |\/\*)/.test(text) && xbmSize(text).width) return { format: 'xbm', ...xbmSize(text) };
  return probeSvg(bytes);
}

/** Reads a file's format and size from its header. Undefined for what is no image, or cannot be read. */
export function probeImage(path: string): ImageInfo | undefined {
  let descriptor: number | undefined;
  try {
    // Not blocking, in case it is a pipe.
    const opened = (descriptor = fs.openSync(onDisk(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK));
    const { size } = fs.fstatSync(opened);
    const probeFirst = (most: number): ImageInfo | undefined => {
      const bytes = Buffer.allocUnsafe(Math.min(size, most));
      return probeBytes(bytes.subarray(0, fs.readSync(opened, bytes, 0, bytes.length, 0)));
    };
    const info = probeFirst(HEADER_BYTES);
    // A JPEG's size can come after any amount of metadata.
    return info?.format === 'jpeg' && !info.width ? probeFirst(LIMITS.imageBytes) : info;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
