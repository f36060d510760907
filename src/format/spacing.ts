import type { Token } from '../syntax/scanner.js';

/** A token or a comment. */
export interface Item extends Pick<Token, 'text' | 'start' | 'end'> {
  kind: Token['kind'] | 'comment';
}

const NO_SPACE_AFTER = new Set('([@');
const NO_SPACE_BEFORE = new Set('),]');
const SPACE_AROUND = new Set('={}(');
const SPACE_AFTER = new Set('),]');

/** Whether a space stands between the item at `index` of a line and the one before it. */
export function hasSpaceBefore(line: readonly Item[], index: number): boolean {
  const [before, item] = [line[index - 1], line[index]] as [Item, Item];
  if (before.kind === 'comment' || item.kind === 'comment') return true;
  if (NO_SPACE_AFTER.has(before.text) || NO_SPACE_BEFORE.has(item.text)) return false;
  if (item.text === '[') return before.kind !== 'word';
  if (before.text === '-' && item.kind === 'number') return false;
  // `GtkRange::slider-width`, but `style : highest`.
  if (item.text === ':') return before.text !== ':' && line[index + 1]?.text !== ':';
  if (before.text === ':') return line[index - 2]?.text !== ':';
  if (SPACE_AROUND.has(before.text) || SPACE_AROUND.has(item.text) || SPACE_AFTER.has(before.text)) return true;
  // An engine that we do not know may take `a/b.png` for one token, so what touches stays together.
  return before.kind === 'string' || item.kind === 'string' || before.end < item.start;
}
