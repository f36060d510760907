import { formatPatch, structuredPatch, type StructuredPatch } from 'diff';
import { bytesOfText, hasStrayBytes } from '../core/bytes.js';
import { realPath } from '../project/files.js';
import { pathBelow } from '../project/globs.js';

/** The time to find the shortest patch grows with the square of this. Past it, the patch replaces the whole file. */
const MOST_CHANGED_LINES = 4000;

function replacingAll(names: [string, string], before: string, after: string): StructuredPatch {
  const [removed, added] = [structuredPatch(...names, before, ''), structuredPatch(...names, '', after)];
  const [old, fresh] = [removed.hunks[0], added.hunks[0]];
  if (!old || !fresh) return old ? removed : added;
  return { ...removed, hunks: [{ ...old, newLines: fresh.newLines, lines: [...old.lines, ...fresh.lines] }] };
}

/** As git quotes a name: `"caf\351"`. */
const quotedBytes = (name: string): string =>
  `"${bytesOfText(name)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;

/** A unified diff of the bytes, whatever their encoding, for `git apply` or `patch -p1`. */
export function formatDiff(file: string, before: Uint8Array, after: Uint8Array): Buffer {
  // Neither tool patches through a symbolic link.
  const name = pathBelow('.', realPath(file)) ?? pathBelow('.', file) ?? file.replace(/^\//, '');
  const names: [string, string] = [`a/${name}`, `b/${name}`];
  const [old, fresh] = [Buffer.from(before).toString('latin1'), Buffer.from(after).toString('latin1')];
  const patch =
    structuredPatch(...names, old, fresh, undefined, undefined, { context: 3, maxEditLength: MOST_CHANGED_LINES }) ??
    replacingAll(names, old, fresh);
  const text = formatPatch(patch, { includeIndex: false, includeUnderline: false, includeFileHeaders: true });
  // The library takes every name for UTF-8.
  const header = (): string => `--- ${quotedBytes(names[0])}\n+++ ${quotedBytes(names[1])}`;
  return Buffer.from(hasStrayBytes(name) ? text.replace(/^.*\n.*/, header) : text, 'latin1');
}
