import { checksum } from '../core/digest.js';
import { withUnixLineEnds } from '../core/line-ends.js';

/** Lists the files that were copied into a theme, since they cannot bear a heading. */
export const MANIFEST = '.gtkrc-tools-manifest.json';

/** What `--force` replaced in an output folder is kept below this. */
export const BACKUP_FOLDER = '.gtkrc-tools-backup';

const VERSION = 1;

/** Checksums, by the path of each file within the theme. */
export type Manifest = ReadonlyMap<string, string>;

export const manifestOf = (copies: ReadonlyMap<string, Uint8Array>): Manifest =>
  new Map([...copies].map(([name, contents]) => [name, checksum(withUnixLineEnds(contents))]));

/** Whether a file is still what a manifest lists, whatever git has done to its line ends. */
export function hasChecksum(contents: Uint8Array, listed: string): boolean {
  const plain = withUnixLineEnds(contents);
  if (checksum(plain) === listed) return true;
  // Release 0.2.0 took the checksum of a text with CRLF as it was.
  const withReturns = Buffer.from(Buffer.from(plain).toString('latin1').replaceAll('\n', '\r\n'), 'latin1');
  return [contents, withReturns].some((each) => checksum(each) === listed);
}

export const printManifest = (manifest: Manifest): string =>
  `${JSON.stringify({ version: VERSION, files: Object.fromEntries(manifest) }, undefined, 2)}\n`;

const staysInside = (name: string): boolean => name.split('/').every((step) => !['', '.', '..'].includes(step));

/** Nothing for a text that is damaged, or of a version that this release does not know. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const { version, files } = JSON.parse(text) as { version: unknown; files: Record<string, string> };
    const entries = Object.entries(files);
    const isSound = entries.every(([name, sum]) => staysInside(name) && typeof sum === 'string');
    return version === VERSION && isSound ? new Map(entries) : undefined;
  } catch {
    return undefined;
  }
}
