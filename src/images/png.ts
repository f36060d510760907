import zlib from 'node:zlib';
import { requireLazily } from '../lazy.js';
import { BadImage, type Pixels } from './picture.js';

const pngjs = requireLazily<typeof import('pngjs')>('pngjs');

const SIGNATURE_BYTES = 8;
const INTERLACE_FLAG = 28;

/** The compressed pixels, and where the image ends. */
function chunksOf(bytes: Buffer): { data: Buffer[]; end: number } {
  const data: Buffer[] = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= bytes.length;) {
    const [length, type] = [bytes.readUInt32BE(at), bytes.toString('latin1', at + 4, at + 8)];
    if (type === 'IDAT') data.push(bytes.subarray(at + 8, at + 8 + length));
    at += length + 12;
    if (type === 'IEND') return { data, end: at };
  }
  throw new BadImage('is cut short');
}

/** `png` is the file without whatever follows the image. */
export function decodePng(bytes: Buffer, pixelCount: number): Pixels & { png: Buffer } {
  const { data, end } = chunksOf(bytes);
  // pngjs unpacks an interlaced image without a bound, so a small file could fill the memory.
  if (bytes[INTERLACE_FLAG]) zlib.inflateSync(Buffer.concat(data), { maxOutputLength: 10 * pixelCount + 1024 });
  const png = bytes.subarray(0, end);
  const { width, height, data: pixels } = pngjs().PNG.sync.read(png);
  return { width, height, pixels, png };
}

export function encodePng({ width, height, pixels }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length) };
  // Trying each filter on each row, as pngjs does unless told, takes five times as long.
  return pngjs().PNG.sync.write(image as import('pngjs').PNG, { filterType: 2, deflateLevel: 6, deflateStrategy: 0 });
}
