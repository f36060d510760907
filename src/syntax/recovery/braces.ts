import { oncePer } from '../../core/memo.js';
import type { Cursor } from '../cursor.js';
import { isKeyword } from '../grammar/keywords.js';
import { CLOSERS } from '../scanner.js';

/** Whether the file ends at `index`, or one of the usual statements that only its top can hold starts there. */
export function startsStatement(cursor: Cursor, index: number): boolean {
  const { kind, text, startsLine } = cursor.token(index);
  if (kind === 'end') return true;
  if (kind !== 'word' || cursor.token(index + 1).kind !== 'string') return false;
  // These two also stand in the middle of `class "GtkButton" style "name"`.
  if (isKeyword(text, 'style', 'binding')) return startsLine || /^[{=]$/.test(cursor.token(index + 2).text);
  return isKeyword(text, 'patternKind', 'themeDirective');
}

const depthsMeant = oncePer((cursor: Cursor): Int32Array => {
  const depths = new Int32Array(cursor.tokens.length);
  let depth = 0;
  for (let index = depths.length - 1; index >= 0; index--) {
    const { text } = cursor.token(index);
    if (startsStatement(cursor, index)) depth = 0;
    else if (text === '}') depth++;
    else if (text === '{') depth--;
    depths[index] = depth;
  }
  return depths;
});

/** How many blocks the braces from `from` to the next statement close: the depth that the author had in mind. */
export const depthMeant = (cursor: Cursor, from: number): number => depthsMeant(cursor)[from] ?? 0;

/** `Class::name` is four tokens. */
const LONGEST_NAME = 4;

/** The index of the first bracket of the piece at the cursor, if nothing closes it the way GTK pairs a value's brackets. */
export function unclosedBracket(cursor: Cursor): number | undefined {
  let equals = cursor.index;
  while (cursor.token(equals).text !== '=' && equals < cursor.index + LONGEST_NAME) equals++;
  if (cursor.token(equals).text !== '=') return undefined;
  const isCall = cursor.token(equals + 1).kind === 'word';
  const first = isCall ? equals + 2 : equals + 1;

  const awaited: string[] = [];
  for (let index = first; cursor.token(index).kind !== 'end'; index++) {
    const { text } = cursor.token(index);
    const closer = CLOSERS.get(text);
    if (text === awaited.at(-1)) awaited.pop();
    else if (closer) awaited.push(closer);
    if (awaited.length === 0) return undefined;
  }
  return awaited.length > 0 ? first : undefined;
}
