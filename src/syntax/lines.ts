import type { TextEdit } from '../core/finding.js';
import type { Span } from './ast.js';

// Edits to whole lines, for fixes.

const startOfLine = (text: string, offset: number): number => (offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0);

/** The start of the line at `offset`, or of a `gtkrc-disable-next-line` comment that has the line above it. */
export function startWithDisableComment(text: string, offset: number): number {
  const own = startOfLine(text, offset);
  const above = startOfLine(text, Math.max(0, own - 1));
  return /^[ \t]*(?:#|\/\*)\s*gtkrc-disable-next-line/.test(text.slice(above, own)) ? above : own;
}

/** Moves the lines of `item`, with its comments, below those of `other`. Nothing if either shares a line with other text. */
export function moveBelow(text: string, item: Span, other: Span): TextEdit[] | undefined {
  const restOfLine = (offset: number): string | undefined => {
    const rest = /[ \t]*(?:#.*)?(?:\r?\n|$)/y;
    rest.lastIndex = offset;
    return rest.exec(text)?.[0];
  };
  const [ownRest, otherRest] = [restOfLine(item.end), restOfLine(other.end)];
  const sharesLine = /[^ \t]/.test(text.slice(startOfLine(text, item.start), item.start));
  if (!ownRest || otherRest === undefined || sharesLine) return undefined;
  const start = startWithDisableComment(text, item.start);
  const [end, below] = [item.end + ownRest.length, other.end + otherRest.length];
  const lines = (otherRest.endsWith('\n') ? '' : '\n') + text.slice(start, end);
  return [
    { start, end, text: '' },
    { start: below, end: below, text: lines },
  ];
}
