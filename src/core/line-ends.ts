/** Git takes a file for text if it has no NUL among this many first bytes. */
const SNIFFED_BYTES = 8000;

/**
 * A text with LF for each CRLF; anything else as it is. Git's `core.autocrlf` changes line ends from one checkout to
 * the next, and that must not count as an edit by the theme's owner.
 */
export function withUnixLineEnds(contents: string | Uint8Array): string | Uint8Array {
  if (typeof contents === 'string') return contents.replaceAll('\r\n', '\n');
  const firstNul = contents.indexOf(0);
  if ((firstNul >= 0 && firstNul < SNIFFED_BYTES) || !contents.includes(0x0d)) return contents;
  return Buffer.from(Buffer.from(contents).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}
