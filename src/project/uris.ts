import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bytesOfText, hasStrayBytes, textOfBytes } from '../core/bytes.js';

// Node converts only the names that are UTF-8. A name in Latin-1 is escaped byte by byte, as in `caf%E9`.

export const escapePath = (file: string): string =>
  bytesOfText(file)
    .toString('latin1')
    .replace(/[^\w/.~!*'()-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

const unescapePath = (escaped: string): string =>
  escaped.replace(/(?:%[\da-f]{2})+/gi, (bytes) => textOfBytes(Buffer.from(bytes.replaceAll('%', ''), 'hex')));

export const uriOfFile = (file: string): string =>
  hasStrayBytes(file) ? `file://${escapePath(path.resolve(file))}` : pathToFileURL(path.resolve(file)).href;

/** Undefined for a URI that is not of a local path. */
export function fileOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch (error) {
    return error instanceof URIError ? unescapePath(new URL(uri).pathname) : undefined;
  }
}
