import { CLOSERS, scan } from '../syntax/scanner.js';
import type { Item } from './spacing.js';

export interface Line {
  items: Item[];
  /** How many steps it is indented by. */
  depth: number;
  /** The line ends that follow it, as the file has them: two or more make empty lines. */
  breaks: string[];
}

const CLOSING = new Set(CLOSERS.values());

/** The tokens and comments, in the order of the text. */
function itemsOf(text: string): Item[] {
  const { tokens, comments } = scan(text, 'as-gtk');
  const items: Item[] = tokens.slice(0, -1);
  for (const { start, end } of comments) items.push({ kind: 'comment', text: text.slice(start, end), start, end });
  return items.sort((first, second) => first.start - second.start);
}

/** The lines that are not empty. A string or a comment of several lines is a part of the line that it starts on. */
export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  /** For each open bracket, the depth of its line. So two that open on one line indent by one step. */
  const open: number[] = [];
  let line: Line | undefined;
  let lastToken = '';
  const items = itemsOf(text);
  for (const [index, item] of items.entries()) {
    const closed = CLOSING.has(item.text) ? open.pop() : undefined;
    if (!line) {
      const continues = item.text === '=' || (lastToken === '=' && item.text !== '{');
      line = { items: [], depth: closed ?? (open.at(-1) ?? -1) + (continues ? 2 : 1), breaks: [] };
      lines.push(line);
    }
    line.items.push(item);
    if (CLOSERS.has(item.text)) open.push(line.depth);
    if (item.kind !== 'comment') lastToken = item.text;
    const breaks = text.slice(item.end, items[index + 1]?.start).match(/\r\n?|\n/g);
    if (!breaks) continue;
    line.breaks = breaks;
    line = undefined;
  }
  return lines;
}
