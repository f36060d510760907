import { checksum } from '../../core/digest.js';

/** Lists the files that were copied into a theme, since they cannot bear a heading. */
export const MANIFEST = '.gtkrc-tools-manifest.json';

const VERSION = 1;

/** Checksums, by the path of each file within the theme. */
export type Manifest = ReadonlyMap<string, string>;

export function printManifest(copies: ReadonlyMap<string, Uint8Array>): string {
  const files = Object.fromEntries([...copies].map(([name, contents]) => [name, checksum(contents)]));
  return `${JSON.stringify({ version: VERSION, files }, undefined, 2)}\n`;
}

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
