import { requireLazily } from '../core/lazy.js';
import { LIMITS } from '../core/limits.js';
import type { Pixels, Size } from './picture.js';

const jpegJs = requireLazily<typeof import('jpeg-js')>('jpeg-js');

const [JFIF, ADOBE, START_OF_SCAN, PADDING] = [0xe0, 0xee, 0xda, 0xff];
const MEMORY_MEGABYTES = 384;

interface Segment {
  marker: number;
  body: Buffer;
}

/** The segments before the pixels that tell the size, and what the channels mean. */
function segmentsOf(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === PADDING;) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === START_OF_SCAN) break;
    const end = marker === PADDING ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2);
    if (isFrame(marker) || marker === JFIF || marker === ADOBE)
      segments.push({ marker, body: bytes.subarray(at + 4, end) });
    at = end;
  }
  return segments;
}

const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

const frameOf = (segments: Segment[]): Buffer | undefined =>
  segments.find(({ marker, body }) => isFrame(marker) && body.length >= 6)?.body;

export function jpegSize(bytes: Buffer): Partial<Size> {
  const frame = frameOf(segmentsOf(bytes));
  return frame ? { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) } : {};
}

/** Whether three channels are red, green and blue, which jpeg-js does not find out for itself. */
function isPlainRgb(bytes: Buffer): boolean {
  const segments = segmentsOf(bytes);
  const labelled = (wanted: number, label: string): Buffer | undefined =>
    segments.find(({ marker, body }) => marker === wanted && body.toString('latin1', 0, label.length) === label)?.body;
  if (labelled(JFIF, 'JFIF')) return false;
  const transform = labelled(ADOBE, 'Adobe')?.[11];
  if (transform !== undefined) return transform === 0;
  const frame = frameOf(segments);
  const channelNames = [6, 9, 12].map((at) => frame?.toString('latin1', at, at + 1));
  return channelNames.join('') === 'RGB';
}

export function decodeJpeg(bytes: Buffer): Pixels {
  const { width, height, data } = jpegJs().decode(bytes, {
    useTArray: true,
    colorTransform: isPlainRgb(bytes) ? false : undefined,
    maxResolutionInMP: LIMITS.imagePixels / 1e6,
    maxMemoryUsageInMB: MEMORY_MEGABYTES,
  });
  return { width, height, pixels: data };
}
