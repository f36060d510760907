/** A stylesheet stays a list of texts until it is written: joined, its megabytes would be in memory three times. */
export type Contents = string | Uint8Array | string[];

export const joined = (contents: Contents): string | Uint8Array =>
  Array.isArray(contents) ? contents.join('') : contents;

export function bytesOf(contents: Contents): Buffer {
  const whole = joined(contents);
  return typeof whole === 'string' ? Buffer.from(whole) : Buffer.from(whole.buffer, whole.byteOffset, whole.length);
}
