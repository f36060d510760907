import { LIMITS } from '../../core/limits.js';
import { lineOf } from '../../core/position.js';
import { Refusal } from '../../core/refusal.js';
import type { StringNode } from '../ast.js';
import { depthMeant, startsStatement, unclosedBracket } from './braces.js';
import type { Complaint, Cursor } from '../cursor.js';
import { describeFlaw } from './flaws.js';
import { stringValue } from '../literals.js';
import {
  describeUnquotedFile,
  recoverLostValue,
  recoverUnquotedPath,
  recoverUnquotedText,
  recoverVariable,
} from './loose-text.js';
import type { Mismatch } from '../grammar/match.js';
import { recoverMisplaced } from './misplaced.js';
import { recoverDecimalComma } from './decimal-commas.js';
import { recoverOptionLine } from './option-line.js';
import { recoverInPart } from './passed-over.js';
import { BIND, BINDING, FILE, fits, matchIn, STYLE } from '../containers.js';
import { CLOSERS, isUnclosed, type Token } from '../scanner.js';
import { recoverByRepair } from './repair.js';
import { describeMismatch } from './wording.js';

/** Whether a new piece seems to start at `index`, be it right or wrong. */
function startsPiece(cursor: Cursor, index: number, inBrackets: boolean): boolean {
  const { container } = cursor;
  const [token, next] = [cursor.token(index), cursor.token(index + 1)];
  if (token.kind !== (container === BIND ? 'string' : 'word')) return false;
  if (token.startsLine && !inBrackets) return true;
  if (next.kind !== 'string' && !/^[=[:{(]$/.test(next.text)) return false;
  if (token.startsLine && /^[=[:]$/.test(next.text)) return true;
  // Three tokens that fit are enough to tell.
  const match = matchIn(container, cursor.tokens, index);
  return !('failedAt' in match) || match.failedAt > index + 2;
}

/** What starts a comment in other languages. */
function startsForeignComment(cursor: Cursor): boolean {
  const { start, startsLine, text } = cursor.token();
  return (startsLine || text === '/') && /^(?:\/\/|;|--|!)/.test(cursor.file.text.slice(start, start + 2));
}

/** At the top of the file, a `{` that is closed and starts no list of numbers. */
function opensTopBlock(cursor: Cursor, index: number): boolean {
  if (cursor.depth > 0 || cursor.token(index).text !== '{') return false;
  return cursor.token(index + 1).kind !== 'number' && depthMeant(cursor, index + 1) > 0;
}

/** The first token from `from` on at which reading can go on; at the top of the file, also a block's `{`. */
function resumePoint(cursor: Cursor, from: number): number {
  // The rest of a line that was meant as a comment is prose.
  if (startsForeignComment(cursor)) while (!cursor.token(from).startsLine) from++;
  const ownBraces = cursor.token().text === '{' ? 1 : 0;
  /** The `}` ahead that no open block needs; negative if some are lacking. */
  let spareClosers = depthMeant(cursor, cursor.index + 1) - cursor.depth - ownBraces;
  let braces = 0;
  let brackets = 0;
  for (let index = cursor.index; ; index++) {
    const mayResume = index >= from;
    if (mayResume && startsStatement(cursor, index)) return index;
    if (mayResume && braces === 0 && startsPiece(cursor, index, brackets > 0)) return index;
    if (opensTopBlock(cursor, index)) return index;
    switch (cursor.token(index).text) {
      case '{':
        // A brace that nothing closes is not the start of a block to pass over.
        if (spareClosers < 0) spareClosers++;
        else braces++;
        break;
      case '}':
        if (braces > 0) braces--;
        else if (mayResume && spareClosers <= 0) return index;
        else if (mayResume) spareClosers--;
        break;
      case '(':
      case '[':
        brackets++;
        break;
      case ')':
      case ']':
        brackets--;
    }
  }
}

/** The first string of a head that is not empty. After an `=` comes the parent's name. */
function nameIn(head: readonly Token[]): StringNode | undefined {
  const token = head.find(({ kind, text }) => text === '=' || (kind === 'string' && text.length > 2));
  if (token?.kind !== 'string') return undefined;
  return { kind: 'string', text: stringValue(token), start: token.start, end: token.end };
}

/** Enters the block at the cursor, whose head is past repair, under the name that it seems to have. */
function enterBlock(cursor: Cursor, head: number): void {
  const name = nameIn(cursor.tokens.slice(head, cursor.index));
  const span = { start: cursor.token(head).start, end: cursor.token().end };
  cursor.index++;
  if (fits(BINDING, cursor.tokens, cursor.index)) cursor.enter({ kind: 'binding', name, items: [], ...span }, BINDING);
  else cursor.enter({ kind: 'style', name, items: [], ...span }, STYLE);
}

function skip(cursor: Cursor, complaint: Complaint | undefined, failedAt: number): void {
  const first = cursor.index;
  const resume = resumePoint(cursor, Math.max(first + 1, failedAt));
  if (complaint) cursor.complain(complaint, resume);
  else cursor.index = resume;
  if (cursor.depth > 0) return;

  const { text, kind, start } = cursor.token();
  if (text === '{') return enterBlock(cursor, first);
  // `style "name"` without its brace, but with its items.
  if (kind === 'word' && depthMeant(cursor, resume) > 0 && fits(STYLE, cursor.tokens, resume)) {
    cursor.enter({ kind: 'style', items: [], start: cursor.token(first).start, end: start }, STYLE);
  }
}

/** A lost or typographic quote explains whatever else is wrong on its line. */
export function recoverFromFlaw(cursor: Cursor, failedAt: number): boolean {
  let [from, to] = [failedAt, failedAt + 1];
  while (from > 0 && !cursor.token(from).startsLine) from--;
  while (!cursor.token(to).startsLine) to++;
  // A piece that fails at the start of a later line has nothing to do with that line.
  if (from === failedAt && failedAt > cursor.index) to = failedAt;
  const flawed = cursor.tokens.slice(Math.min(from, cursor.index), to).find(isUnclosed);
  if (!flawed || (flawed.flaw === 'unclosed-comment' && flawed !== cursor.token(failedAt))) return false;
  const reported = (cursor.mistakes.at(-1)?.end ?? 0) > flawed.start;
  const complaint = { ...describeFlaw(flawed), start: Math.min(flawed.start, cursor.token(failedAt).start) };
  skip(cursor, reported ? undefined : complaint, failedAt);
  return true;
}

/** In a property or a setting, a bracket that is never closed takes all the rest of the file. */
function recoverUnclosedBracket(cursor: Cursor, { failedAt, limit }: Mismatch): boolean {
  const { container } = cursor;
  const leftItsLine = limit || !cursor.onOneLine(cursor.token().start, cursor.token(failedAt).start);
  const isSettingOrProperty =
    container === FILE || (container === STYLE && cursor.token(cursor.index + 1).text === ':');
  const bracket = leftItsLine && isSettingOrProperty ? unclosedBracket(cursor) : undefined;
  if (bracket === undefined || (!limit && bracket > failedAt)) return false;
  const { start, end, text } = cursor.token(bracket);
  const stop = limit || cursor.token(failedAt).kind === 'end' ? end : cursor.token(failedAt).end;
  skip(
    cursor,
    { message: `This \`${text}\` is never closed with \`${CLOSERS.get(text)}\`.`, start, end: stop },
    bracket,
  );
  return true;
}

function refusal(cursor: Cursor, limit: NonNullable<Mismatch['limit']>): Refusal {
  const excess =
    limit === 'nesting'
      ? `nests deeper than the limit of ${LIMITS.nesting} levels`
      : `is longer than the limit of ${LIMITS.valueTokens} tokens`;
  return new Refusal(`${cursor.file.path}:${lineOf(cursor.file, cursor.token().start)}: a value ${excess}`);
}

/** Reports why the piece at the cursor does not match, and moves on to where the author's meaning is clear again. */
export function recover(cursor: Cursor, mismatch: Mismatch): void {
  const { failedAt, limit } = mismatch;
  if (limit !== 'nesting' && recoverUnclosedBracket(cursor, mismatch)) return;
  if (limit) throw refusal(cursor, limit);
  if (cursor.container.part && recoverInPart(cursor, failedAt)) return;
  if (recoverOptionLine(cursor) || recoverDecimalComma(cursor)) return;
  if (recoverVariable(cursor) || recoverLostValue(cursor) || recoverMisplaced(cursor)) return;
  if (recoverFromFlaw(cursor, failedAt) || recoverUnquotedText(cursor) || recoverUnquotedPath(cursor)) return;
  const unquoted = describeUnquotedFile(cursor, failedAt);
  if (unquoted) {
    // `file = knob` has passed for a whole option.
    if ((cursor.block.items.at(-1)?.end ?? 0) > unquoted.start) cursor.block.items.pop();
    return skip(
      cursor,
      unquoted,
      cursor.tokens.findIndex(({ start }) => start >= unquoted.end),
    );
  }
  const isUnknownOption = cursor.container.table && failedAt === cursor.index;
  if (isUnknownOption || !recoverByRepair(cursor, failedAt)) skip(cursor, describeMismatch(cursor, failedAt), failedAt);
}
