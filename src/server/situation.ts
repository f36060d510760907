import { LIMITS } from '../core/limits.js';
import { ENGINES } from '../engines/registry.js';
import { type Container, fits, matchIn, SKIPPED_ENGINE } from '../syntax/containers.js';
import { Cursor } from '../syntax/cursor.js';
import { isKeyword } from '../syntax/grammar/keywords.js';
import { step } from '../syntax/parse.js';
import { scan, type Token, tokenAt } from '../syntax/scanner.js';
import { scanOf, type View } from './view.js';

// What can be typed at the caret depends only on the text before it. So the parser reads the statement up to there,
// and is stopped at the last piece, while the blocks around that are still open.

export interface Situation {
  /** The innermost open block. */
  container: Container;
  /** The tokens of the item that has been begun; none at the start of one. */
  piece: readonly Token[];
  /** At the start of an item, the one before it on that line, which may yet go on. */
  previous?: readonly Token[];
}

/** Whether a statement of the top level starts here. `style = GUMMY` is an engine's option. */
function startsStatement(tokens: readonly Token[], index: number): boolean {
  const { text, startsLine } = tokenAt(tokens, index);
  const isStatement = isKeyword(text, 'style', 'binding', 'patternKind', 'directive');
  return startsLine && isStatement && tokenAt(tokens, index + 1).kind === 'string';
}

function startsItem(tokens: readonly Token[], index: number): boolean {
  const { kind, startsLine } = tokenAt(tokens, index);
  return kind === 'word' && startsLine && /^[=[:]$/.test(tokenAt(tokens, index + 1).text);
}

/** The tokens from the parser's position to the caret, if they are an item that is still being typed. */
function pieceAtCaret(
  container: Container,
  tokens: readonly Token[],
  index: number,
  caretStartsLine: boolean,
): Token[] | undefined {
  if (container === SKIPPED_ENGINE) return undefined;
  const match = matchIn(container, tokens, index);
  if (!('failedAt' in match)) return undefined;
  const rest = tokens.slice(index, -1);
  // A half-typed line above the caret is left behind, unless it plainly goes on.
  if (match.failedAt >= tokens.length - 1)
    return !caretStartsLine || /^[=,({]$/.test(rest.at(-1)?.text ?? '') ? rest : undefined;
  const isOnCaretsLine = !caretStartsLine && !rest.slice(1).some(({ startsLine }) => startsLine);
  return isOnCaretsLine && !rest.some(({ text }) => text === '{' || text === '}') ? rest : undefined;
}

/** A block that lacks its `}` ends at a line that belongs in a block around it. */
function leaveUnclosedBlocks(cursor: Cursor): void {
  const { tokens, index } = cursor;
  if (!cursor.token().startsLine || cursor.container === SKIPPED_ENGINE) return;
  // Any `name = value` fits the top of a file, but within a block it is more likely a misspelt item.
  const home = cursor.openBlocks.findLastIndex(
    ({ container }, depth) => (depth > 0 || cursor.token(index + 1).text !== '=') && fits(container, tokens, index),
  );
  while (home >= 0 && cursor.depth > home) cursor.close();
}

/** The parser recovers from a mistake by the braces that follow it, so it gets those that are still to be typed. */
function withClosers(tokens: readonly Token[]): Token[] {
  const end = tokens.at(-1) as Token;
  const open = tokens.reduce((depth, { text }) => Math.max(0, depth + Number(text === '{') - Number(text === '}')), 0);
  return [...tokens.slice(0, -1), ...Array<Token>(open).fill({ ...end, kind: 'symbol', text: '}' }), end];
}

/** What the text before the offset leaves open. The offset must not lie within a token. */
export function situationAt({ file, theme }: View, offset: number): Situation {
  const all = scanOf(file).tokens;
  const before = all.filter(({ kind, end }) => kind !== 'end' && end <= offset);
  const caretStartsLine = /[\r\n]/.test(file.text.slice(before.at(-1)?.end, offset));
  const statement = Math.max(
    0,
    all.findLastIndex((_, index) => index < before.length - 1 && startsStatement(all, index)),
  );
  const typed = [...before.slice(statement), { ...(all.at(-1) as Token), start: offset, end: offset }];
  const cursor = new Cursor(file, withClosers(typed), { dialect: theme.dialect, engines: ENGINES });

  let previous: Token[] | undefined;
  while (cursor.index < typed.length - 1 && cursor.mistakes.length < LIMITS.mistakes) {
    leaveUnclosedBlocks(cursor);
    const { container, index } = cursor;
    const mistakes = cursor.mistakes.length;
    const piece = pieceAtCaret(container, typed, index, caretStartsLine);
    if (piece) return { container, piece };
    step(cursor);
    // After `roundness =` with no value yet, the name on the next line was taken for one.
    if (cursor.index > index + 1 && startsItem(typed, cursor.index - 1)) cursor.index--;
    const wasItem =
      cursor.container === container && container !== SKIPPED_ENGINE && cursor.mistakes.length === mistakes;
    previous = wasItem && !caretStartsLine ? typed.slice(index, cursor.index) : undefined;
  }
  return { container: cursor.container, piece: [], previous };
}

/** Whether the grammar lets the piece go on with this text. */
export function mayFollow({ container, piece }: Situation, text: string): boolean {
  const tokens = [...piece, ...scan(text).tokens];
  const match = matchIn(container, tokens, 0);
  return ('failedAt' in match ? match.failedAt : match.to) >= tokens.length - 1;
}
