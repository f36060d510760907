import type { Contents } from './contents.js';
import { requireLazily } from './lazy.js';

const loadCrypto = requireLazily<typeof import('node:crypto')>('node:crypto');

export function digest(contents: Contents): string {
  const crypto = loadCrypto();
  // `crypto.hash` is the faster for small files, but came only with Node 20.12.
  if (!Array.isArray(contents) && crypto.hash) return crypto.hash('sha1', contents);
  const hash = crypto.createHash('sha1');
  for (const piece of [contents].flat()) hash.update(piece);
  return hash.digest('hex');
}

/** Later runs know their own files by this: it is in a text's first line, an image's name or the manifest. */
export const checksum = (contents: Contents): string => digest(contents).slice(0, 8);
