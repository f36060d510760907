import type { ChalkInstance } from 'chalk';
import { lineSpan, positionOf } from '../core/position.js';
import type { Origin } from '../core/source.js';
import { printable } from './escape.js';

/** How much of a long line is shown on each side of the finding's start. */
const REACH = 80;
const TAB = '    ';

const shown = (text: string): string => printable(text).replaceAll('\t', TAB);

/** The width in a terminal's cells. The library for it is slow to load, so ASCII does without. */
async function widthOf(text: string): Promise<number> {
  if (/^[ -~]*$/.test(text)) return text.length;
  const { default: stringWidth } = await import('string-width');
  return stringWidth(text);
}

/** The first line of a finding, underlined, below the line before it. */
export async function codeFrame(
  { file, start, end }: Origin,
  dim: ChalkInstance,
  mark: ChalkInstance,
): Promise<string[]> {
  const { line } = positionOf(file, start);
  const gutter = (label: number | ''): string => dim(`  ${String(label).padStart(String(line).length)} |`);
  const span = lineSpan(file, line) ?? { start, end };
  const from = Math.max(span.start, start - REACH);
  const to = Math.min(span.end, start + REACH);
  const before = (from > span.start ? '…' : '') + shown(file.text.slice(from, start));
  const marked = shown(file.text.slice(start, Math.min(end, to)));
  const after = shown(file.text.slice(Math.min(end, to), to)) + (to < span.end ? '…' : '');

  const above = lineSpan(file, line - 1);
  const context =
    above && above.end - above.start <= 2 * REACH && shown(file.text.slice(above.start, above.end)).trimEnd();
  const indent = ' '.repeat(await widthOf(before));
  const underline = '^'.repeat((await widthOf(marked)) || 1);
  return [
    ...(context ? [`${gutter(line - 1)} ${dim(context)}`] : []),
    `${gutter(line)} ${before}${marked}${after}`.trimEnd(),
    `${gutter('')} ${indent}${mark(underline)}`,
  ];
}
