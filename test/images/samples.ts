import zlib from 'node:zlib';
import { encode } from 'jpeg-js';
import { GifWriter } from 'omggif';

/** Each sample is 2 × 2: red and green over blue and white. */
export const PIXELS = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255];

const bigEndian = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

export function chunk(type: string, data: Iterable<number> = []) {
  const body = Buffer.from([...Buffer.from(type), ...data]);
  // A gzip stream ends with the same checksum, and then its length.
  const checksum = zlib.gzipSync(body).subarray(-8, -4).reverse();
  return Buffer.concat([bigEndian(body.length - 4), body, checksum]);
}

export const header = ({ width = 2, height = 2, depth = 8, type = 2, interlaced = 0 } = {}) =>
  chunk('IHDR', [...bigEndian(width), ...bigEndian(height), depth, type, 0, 0, interlaced]);
export const rows = (bytes: ArrayLike<number>) => chunk('IDAT', zlib.deflateSync(Uint8Array.from(bytes)));
export const pngOf = (...chunks: Buffer[]) =>
  Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks, chunk('IEND')]);

export const RGB_ROWS = rows([0, 255, 0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 255]);
export const PALETTE = chunk(
  'PLTE',
  PIXELS.filter((_, at) => at % 4 < 3),
);

function bmp(bits: number, height: number, palette: number[], data: number[]) {
  const start = Buffer.alloc(54);
  start.write('BM');
  [54 + palette.length, 40, 2, height, 1 + (bits << 16)].forEach((value, at) => start.writeInt32LE(value, 10 + 4 * at));
  return Buffer.from([...start, ...palette, ...data]);
}

function gif() {
  const bytes = Buffer.alloc(100);
  const writer = new GifWriter(bytes, 2, 2, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff] });
  writer.addFrame(0, 0, 2, 2, [0, 1, 2, 3]);
  return bytes.subarray(0, writer.end());
}

export const LOSSLESS = {
  PNG: pngOf(header(), RGB_ROWS),
  'PNG with a palette': pngOf(header({ depth: 2, type: 3 }), PALETTE, rows([0, 0x10, 0, 0xb0])),
  'interlaced PNG': pngOf(header({ interlaced: 1 }), rows([0, 255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 255])),
  GIF: gif(),
  BMP: bmp(24, 2, [], [255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0]),
  'top-down BMP with a palette': bmp(
    4,
    -2,
    [0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0],
    [1, 0, 0, 0, 0x23, 0, 0, 0],
  ),
  XPM: Buffer.from(`/* XPM */ static char *a[] = { /* "not this" */ "2 2 4 2 0 0",
    "r  c #F00", "g  s leaf m black c #0000FFFF0000", "/* c blue", "w\tg  white", "r g ", "/*w\t" };`),
};

export const JPEG = encode({ width: 8, height: 8, data: Buffer.alloc(256, 128) }, 90).data;
export const SVG = Buffer.from(
  '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><!-- <a> --><svg width="2" height="2"><g id="a>"><style><![CDATA[ < ]]></style></g></svg>',
);
