import zlib from 'node:zlib';
import { PNG } from 'pngjs';
import { BadImage, type Pixels } from './picture.js';

const SIGNATURE_BYTES = 8;
/** Its length, its type and its checksum. */
const CHUNK_OVERHEAD = 12;
/** The other chunks hold metadata, and colour profiles that GTK 2 ignores and later versions would not. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** libpng passes over some data after the last row. */
const SPARE_BYTES = 65536;

interface ColorType {
  channels: number;
  depths: number[];
  isIndexed?: boolean;
  /** The length of a tRNS chunk, which names one colour as clear. */
  clearColorBytes?: number;
}

const COLOR_TYPES: Record<number, ColorType> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16], clearColorBytes: 2 },
  2: { channels: 3, depths: [8, 16], clearColorBytes: 6 },
  3: { channels: 1, depths: [1, 2, 4, 8], isIndexed: true },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Where each pass of an interlaced image starts, and its steps. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const ONE_PASS = [[0, 0, 1, 1]] as const;

interface Header extends ColorType {
  width: number;
  height: number;
  depth: number;
  isInterlaced: boolean;
}

const typeOf = (chunk: Buffer): string => chunk.toString('latin1', 4, 8);
const dataOf = (chunk: Buffer): Buffer => chunk.subarray(8, -4);

/** zlib.crc32 came only with Node 20.15. A gzip stream ends with the same checksum, and then its length. */
function crc32(bytes: Buffer): number {
  if (zlib.crc32) return zlib.crc32(bytes);
  const stored = zlib.gzipSync(bytes, { level: 0 });
  return stored.readUInt32LE(stored.length - 8);
}

function makeChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.alloc(data.length + CHUNK_OVERHEAD);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4);
  chunk.set(data, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const isIntact = (chunk: Buffer): boolean => makeChunk(typeOf(chunk), dataOf(chunk)).equals(chunk);

function pixelChunks(bytes: Buffer): Buffer[] {
  const chunks: Buffer[] = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_OVERHEAD <= bytes.length;) {
    const end = at + bytes.readUInt32BE(at) + CHUNK_OVERHEAD;
    const chunk = bytes.subarray(at, end);
    const type = typeOf(chunk);
    // The size was checked in the file's first chunk, so no other may give one.
    if ((type === 'IHDR') !== (at === SIGNATURE_BYTES)) throw new BadImage('is damaged');
    if (PIXEL_CHUNKS.includes(type)) chunks.push(chunk);
    if (type === 'IEND') return chunks;
    at = end;
  }
  throw new BadImage('is cut short');
}

function readHeader(bytes: Buffer): Header {
  const fields = bytes.subarray(SIGNATURE_BYTES + 8);
  const depth = fields.readUInt8(8);
  const type = COLOR_TYPES[fields.readUInt8(9)];
  if (!type?.depths.includes(depth)) throw new BadImage('is damaged');
  const isInterlaced = fields.readUInt8(12) > 0;
  return { ...type, width: fields.readUInt32BE(0), height: fields.readUInt32BE(4), depth, isInterlaced };
}

/** libpng heeds the first tRNS chunk that is intact, in its place and of a fitting length. pngjs would heed any. */
function withoutIgnoredChunks(chunks: Buffer[], { isIndexed, clearColorBytes }: Header): Buffer[] {
  let paletteLength = 0;
  let isTooLate = false;
  return chunks.filter((chunk) => {
    const { length } = dataOf(chunk);
    if (typeOf(chunk) === 'PLTE') paletteLength = length / 3;
    if (typeOf(chunk) === 'IDAT') isTooLate = true;
    if (typeOf(chunk) !== 'tRNS') return true;
    const fits = isIndexed ? length > 0 && length <= paletteLength : length === clearColorBytes;
    const isHeeded = fits && !isTooLate && isIntact(chunk);
    isTooLate ||= isHeeded;
    return isHeeded;
  });
}

/** Node's other ways to pack give other bytes on other processors, and a conversion must be the same on all. */
const PACKING = { strategy: zlib.constants.Z_RLE };

/** How long the rows are once unpacked. */
function unpackedSize({ width, height, depth, channels, isInterlaced }: Header): number {
  let size = 0;
  for (const [x, y, across, down] of isInterlaced ? PASSES : ONE_PASS) {
    const columns = Math.ceil((width - x) / across);
    const rows = Math.ceil((height - y) / down);
    if (columns > 0) size += rows * (1 + Math.ceil((columns * depth * channels) / 8));
  }
  return size;
}

/** pngjs unpacks an interlaced image without a bound, fills missing rows from stale memory, and refuses spare data. */
function withExactRows(chunks: Buffer[], header: Header): Buffer[] {
  const isRows = (chunk: Buffer): boolean => typeOf(chunk) === 'IDAT';
  const size = unpackedSize(header);
  const packed = Buffer.concat(chunks.filter(isRows).map(dataOf));
  const rows = zlib.inflateSync(packed, { maxOutputLength: size + SPARE_BYTES });
  if (rows.length < size) throw new BadImage('is cut short');
  if (rows.length === size) return chunks;
  const exact = makeChunk('IDAT', zlib.deflateSync(rows.subarray(0, size), PACKING));
  return chunks.filter((chunk) => !isRows(chunk)).toSpliced(chunks.findIndex(isRows), 0, exact);
}

/** To libpng an index past the palette is black, and to pngjs an error. */
function withFullPalette(chunk: Buffer, { isIndexed, depth }: Header): Buffer {
  if (!isIndexed || typeOf(chunk) !== 'PLTE' || !isIntact(chunk)) return chunk;
  return makeChunk('PLTE', Buffer.concat([dataOf(chunk)], 3 * 2 ** depth));
}

/** `png` is the file with nothing but its pixels. */
export function decodePng(bytes: Buffer): Pixels & { png?: Buffer } {
  const found = pixelChunks(bytes);
  const header = readHeader(bytes);
  const chunks = withExactRows(withoutIgnoredChunks(found, header), header);
  const fileOf = (parts: Buffer[]): Buffer => Buffer.concat([bytes.subarray(0, SIGNATURE_BYTES), ...parts]);
  const readable = fileOf(chunks.map((chunk) => withFullPalette(chunk, header)));
  const isDeep = header.depth === 16;
  const { width, height, data } = PNG.sync.read(readable, { skipRescale: isDeep });
  if (!isDeep) return { width, height, pixels: data, png: fileOf(chunks) };
  // GTK 2 and 3 drop the low byte. GTK 4 would round, so the file is not copied.
  return { width, height, pixels: new Uint8Array(data.map((channel) => channel >> 8)) };
}

export function encodePng({ width, height, pixels }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length) };
  // Trying each filter on each row, as pngjs does unless told, takes five times as long.
  return PNG.sync.write(image as PNG, { filterType: 2, deflateStrategy: PACKING.strategy });
}
