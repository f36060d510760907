import { isUtf8 } from 'node:buffer';
import { bytesOfText, textOfBytes } from '../core/bytes.js';

export type Encoding = 'utf-8' | 'latin1' | 'utf-16le' | 'utf-16be';

/** A character that is neither ASCII, a byte-order mark, nor a stray byte. */
const TRUE_UTF8 = /[^\0-\x7f\ufeff\udc80-\udcff]/u;

function detect(bytes: Buffer): Encoding {
  if (bytes.length >= 2 && bytes.length % 2 === 0) {
    const [first, second] = bytes;
    // Without a mark, UTF-16 still shows: a gtkrc starts with ASCII, whose other byte is zero.
    if ((first === 0xff && second === 0xfe) || (first && !second && !bytes[3])) return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (!first && second && !bytes[2])) return 'utf-16be';
  }
  // One Latin-1 letter in a comment does not change how GTK reads the UTF-8 in the strings.
  return isUtf8(bytes) || TRUE_UTF8.test(textOfBytes(bytes)) ? 'utf-8' : 'latin1';
}

/** A byte-order mark stays in the text, as U+FEFF, so that `encode` gives back the very same bytes. */
export function decode(input: Uint8Array): { text: string; encoding: Encoding } {
  const bytes = Buffer.from(input);
  const encoding = detect(bytes);
  if (encoding === 'utf-16be') return { text: bytes.swap16().toString('utf-16le'), encoding };
  const text = encoding === 'utf-8' ? textOfBytes(bytes) : bytes.toString(encoding);
  return { text: encoding === 'latin1' ? text.replace(/^\xef\xbb\xbf/, '\ufeff') : text, encoding };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf-16le').swap16();
  if (encoding === 'utf-8') return bytesOfText(text);
  return Buffer.from(encoding === 'latin1' ? text.replace(/^\ufeff/, '\xef\xbb\xbf') : text, encoding);
}
