import { oncePer } from './memo.js';
import type { SourceFile, Origin } from './source.js';

interface LineIndex {
  starts: number[];
  /** The offsets that take no column: a byte-order mark, and the second half of each surrogate pair. */
  uncounted: number[];
}

/** Unlike `matchAll`, `test` makes no object for each line. */
function lineStarts(text: string): number[] {
  const lineBreak = /\r\n?|\n/g;
  const starts = [0];
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

const indexOf = oncePer((file: SourceFile): LineIndex => ({
  starts: lineStarts(file.text),
  uncounted: Array.from(file.text.matchAll(/^\uFEFF|[\uDC00-\uDFFF](?<=[\uD800-\uDBFF].)/g), (unit) => unit.index),
}));

function countBelow(sorted: readonly number[], bound: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? bound) < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Both count from 1. A column is a Unicode code point, a tab included. */
export function positionOf(file: SourceFile, offset: number): { line: number; column: number } {
  const { starts, uncounted } = indexOf(file);
  const line = countBelow(starts, offset + 1);
  const start = starts[line - 1] ?? 0;
  return { line, column: offset - start + 1 - (countBelow(uncounted, offset) - countBelow(uncounted, start)) };
}

export const lineOf = (file: SourceFile, offset: number): number => positionOf(file, offset).line;

/** The offsets of a line without its line break, if the file has that line. */
export function lineSpan(file: SourceFile, line: number): { start: number; end: number } | undefined {
  const { starts } = indexOf(file);
  const [start, next] = [starts[line - 1], starts[line]];
  if (start === undefined) return undefined;
  return {
    start,
    end: next === undefined ? file.text.length : next - (file.text.startsWith('\r\n', next - 2) ? 2 : 1),
  };
}

/** Where `other` is, for a message that is shown at `here`. */
export function where(other: Origin, here: Origin): string {
  const line = lineOf(other.file, other.start);
  return other.file === here.file ? `line ${line}` : `${other.file.path}:${line}`;
}
