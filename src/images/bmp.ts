import { BadImage, type Pixels } from './picture.js';

const FILE_HEADER = 14;
const BIT_FIELDS = 3;

/** Uncompressed Windows bitmaps of 1, 4, 8, 24 or 32 bits. */
export function decodeBmp(bytes: Buffer): Pixels {
  const [start, headerSize] = [bytes.readUInt32LE(10), bytes.readUInt32LE(FILE_HEADER)];
  const [width, signedHeight, bits, compression] = [
    bytes.readInt32LE(18),
    bytes.readInt32LE(22),
    bytes.readUInt16LE(28),
    bytes.readUInt32LE(30),
  ];
  const isPlain = compression === 0 || (compression === BIT_FIELDS && bits === 32);
  if (headerSize < 40 || !isPlain || ![1, 4, 8, 24, 32].includes(bits))
    throw new BadImage('is a kind of BMP that cannot be read');
  const height = Math.abs(signedHeight);
  const stride = 4 * Math.ceil((width * bits) / 32);
  if (start + stride * height > bytes.length) throw new BadImage('is cut short');

  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const row = start + stride * (signedHeight < 0 ? y : height - 1 - y);
    for (let x = 0; x < width; x++) {
      let at = row + ((x * bits) >> 3);
      if (bits <= 8)
        at =
          FILE_HEADER + headerSize + 4 * ((bytes.readUInt8(at) >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1));
      pixels.set([bytes.readUInt8(at + 2), bytes.readUInt8(at + 1), bytes.readUInt8(at), 255], 4 * (y * width + x));
    }
  }
  return { width, height, pixels };
}
