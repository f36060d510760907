import { isKeyword } from '../syntax/grammar/keywords.js';
import { endsLinesWithReturns } from '../syntax/scanner.js';
import { type Line, linesOf } from './lines.js';
import { hasSpaceBefore, type Item } from './spacing.js';

const INDENT = '  ';
/** A longer line would push the others too far, and is left out of their column. */
const WIDEST_ALIGNED = 80;

/** A line, cut where it can be aligned with its neighbours. */
interface Row {
  line: Line;
  kind: 'assignment' | 'attachment' | 'comment' | 'other';
  /** Up to the `=` of an assignment, or to the `style` of `class "GtkButton" style "button"`. */
  left: string;
  right: string;
  /** After the code. */
  comment: string;
}

/** The kind of a line that has code, and the index of the item that lines up with those of the same kind. */
function columnOf(code: readonly Item[]): [Row['kind'], number] {
  const [first, pattern, third] = code;
  if (first?.kind !== 'word') return ['other', code.length];
  if (pattern?.kind === 'string' && third && isKeyword(first.text, 'patternKind')) return ['attachment', 2];
  const index = code.findIndex(({ text }) => text === '=' || text === '{');
  // Not the `=` of `style "child" = "parent"`, nor one in `image { function = BOX }`.
  return code[index]?.text === '=' && pattern?.kind !== 'string' ? ['assignment', index] : ['other', code.length];
}

function rowOf(line: Line): Row {
  const { items } = line;
  const join = (from: number, to: number): string => {
    let text = '';
    for (let index = from; index < to; index++)
      text += (index > from && hasSpaceBefore(items, index) ? ' ' : '') + (items[index] as Item).text;
    return text;
  };
  const end = items.findLastIndex(({ kind }) => kind !== 'comment') + 1;
  if (!end) return { line, kind: 'comment', left: join(0, items.length), right: '', comment: '' };
  const [kind, column] = columnOf(items.slice(0, end));
  return { line, kind, left: join(0, column), right: join(column, end), comment: join(end, items.length) };
}

/** A run has rows of one kind and depth, with no empty line among them. A line with only a comment does not end it. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  let run: Row[] = [];
  for (const row of rows) {
    const last = run.at(-1);
    if (row.kind !== 'comment') {
      if (last && last.line.depth === row.line.depth && last.kind === row.kind) run.push(row);
      else runs.push((run = [row]));
    }
    if (row.line.breaks.length > 1) run = [];
  }
  return runs;
}

/** Appends one part of each row to its `left`, starting in the same column for all. */
function align(run: readonly Row[], part: 'right' | 'comment'): void {
  const fits = ({ left }: Row): boolean => left.length <= WIDEST_ALIGNED && !/[\r\n]/.test(left);
  const width = run.reduce((widest, row) => (row[part] && fits(row) ? Math.max(widest, row.left.length) : widest), 0);
  for (const row of run) if (row[part]) row.left = `${fits(row) ? row.left.padEnd(width) : row.left} ${row[part]}`;
}

/** At most one empty line stays, and none at the edges of a block or at the end. */
function keepsEmptyLine({ items }: Line, next: Line | undefined): boolean {
  if (!next) return false;
  // Without the empty line, such a comment would apply to another.
  if (items.some(({ kind, text }) => kind === 'comment' && text.includes('gtkrc-disable-next-line'))) return true;
  return items.findLast(({ kind }) => kind !== 'comment')?.text !== '{' && next.items[0]?.text !== '}';
}

/**
 * The text with its white space in the one style. Lines are neither joined nor split, so each comment keeps its line.
 * The text must have no syntax error.
 */
export function layOut(whole: string): string {
  // GTK takes a zero byte for the end of the file.
  const [text = ''] = whole.split('\0', 1);
  const lines = linesOf(text);
  const rows = lines.map(rowOf);
  for (const run of runsOf(rows)) for (const part of ['right', 'comment'] as const) align(run, part);

  const usualBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const body = rows.map(({ line, left }, index) => {
    const breaks = line.breaks.slice(0, line.breaks.length > 1 && keepsEmptyLine(line, lines[index + 1]) ? 2 : 1);
    return INDENT.repeat(line.depth) + left + (breaks.join('') || usualBreak);
  });
  const laidOut = (text.startsWith('\ufeff') ? '\ufeff' : '') + body.join('') + whole.slice(text.length);
  // Where lines end in both CR and LF, the commoner one decides where a comment ends.
  return endsLinesWithReturns(laidOut) === endsLinesWithReturns(whole) ? laidOut : whole;
}
