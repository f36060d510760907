import { isUtf8 } from 'node:buffer';

// To GTK and to the file system, names are bytes, and old themes have some in Latin-1. So that such a byte survives in
// a string, it stands there as a lone surrogate, as in Python: 0xE9 is U+DCE9. Valid UTF-8 never decodes to one.

const ESCAPE_BASE = 0xdc00;
const STRAY_BYTE = /[\udc80-\udcff]/u;
const STRAY_BYTES = /[\udc80-\udcff]/gu;

/** In bytes that are read as Latin-1: one that is not ASCII, with the continuation bytes that it announces. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The text with each letter of Latin-1 as its one byte: how a file in that encoding spells it. */
export const asLatin1Bytes = (text: string): string =>
  text.replace(/[\x80-\xff]/g, (letter) => String.fromCharCode(ESCAPE_BASE + letter.charCodeAt(0)));

/** Reads UTF-8, and keeps each byte that is not. */
export function textOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE, (sequence) => {
    const own = Buffer.from(sequence, 'latin1');
    return isUtf8(own) ? own.toString() : asLatin1Bytes(sequence);
  });
}

export const hasStrayBytes = (text: string): boolean => STRAY_BYTE.test(text);

/** For people, and for CSS: each byte that is not UTF-8 becomes its letter in Latin-1. */
export const readable = (text: string): string =>
  text.replace(STRAY_BYTES, (byte) => String.fromCharCode(byte.charCodeAt(0) - ESCAPE_BASE));

/** The reverse of `textOfBytes`. */
export function bytesOfText(text: string): Buffer {
  const pieces = text.split(/([\udc80-\udcff]+)/u);
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.from(readable(piece), 'latin1') : Buffer.from(piece))),
  );
}

/** A path as the functions of `node:fs` need it. */
export const onDisk = (file: string): string | Buffer => (hasStrayBytes(file) ? bytesOfText(file) : file);
