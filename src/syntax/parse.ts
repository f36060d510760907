import { LIMITS } from '../core/limits.js';
import type { SourceFile } from '../core/source.js';
import type { Document, Mistake, Node, Span, Statement } from './ast.js';
import { buildNode } from './build.js';
import { type Language, matchIn, SKIPPED_ENGINE } from './containers.js';
import { Cursor } from './cursor.js';
import { describeFlaw } from './recovery/flaws.js';
import { reportUnclosed } from './recovery/misplaced.js';
import { recover, recoverFromFlaw } from './recovery/recover.js';
import { scan, type Token, type Scan } from './scanner.js';

/** In tokens. */
const LONGEST_UNQUOTED_PATH = 32;

const lacksClosingQuote = ({ flaw, text }: Token): boolean =>
  flaw === 'unclosed-quote' || (flaw === 'typographic' && /^["']/.test(text));

/** In `file = art/knob.png"`, the word `art` is no value. `next` is the token after the piece. */
function lacksOpeningQuote(cursor: Cursor, next: number): boolean {
  if (cursor.token(next - 1).kind !== 'word') return false;
  for (let index = next; index < next + LONGEST_UNQUOTED_PATH; index++) {
    const { startsLine, text, flaw } = cursor.token(index);
    if (startsLine || text === '=') return false;
    if (flaw === 'unclosed-quote') return true;
  }
  return false;
}

/** The node of a piece with wrong quotes, if GTK can read it all the same, as it can `{ “a” }` in a property. */
function readAsGtkDoes({ file, container }: Cursor, { start, end }: Span): Node | undefined {
  const { tokens } = scan(file.text.slice(start, end), 'as-gtk');
  if (tokens.some(({ flaw }) => flaw)) return undefined;
  const match = matchIn(container, tokens, 0);
  if ('failedAt' in match || tokens[match.to]?.kind !== 'end') return undefined;
  const inFile = tokens.map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
  return buildNode(match, inFile, 0);
}

/** GTK passes over anything in the block of an engine that it lacks, but a string there must still end. */
function skipToCloser(cursor: Cursor): void {
  const closer = cursor.closerOf(cursor.index);
  const unclosed = cursor.tokens.slice(cursor.index, closer).find(lacksClosingQuote);
  if (unclosed) cursor.complain(describeFlaw(unclosed));
  cursor.index = closer;
}

/** Reads one piece or one `}`, or else recovers. */
export function step(cursor: Cursor): void {
  const { tokens, index } = cursor;
  if (cursor.depth > 0 && cursor.token().text === '}') {
    cursor.index++;
    return cursor.close();
  }
  if (cursor.container === SKIPPED_ENGINE) return skipToCloser(cursor);
  const match = matchIn(cursor.container, tokens, index);
  if ('failedAt' in match) return recover(cursor, match);
  const next = index + match.to;
  if (lacksOpeningQuote(cursor, next) && recoverFromFlaw(cursor, next - 1)) return;

  const node = buildNode(match, tokens, index);
  const flawed = tokens.slice(index, next).filter(({ flaw }) => flaw);
  const readable = flawed.length === 0 ? node : readAsGtkDoes(cursor, node);
  if (!readable) for (const token of flawed) cursor.complain(describeFlaw(token));
  cursor.index = next;
  // Where an unclosed string ends is a guess, so its value is not judged.
  const isGuess = !readable && flawed.some(({ flaw }) => flaw === 'unclosed-quote');
  if (!isGuess || 'items' in node) cursor.add(match, readable ?? node);
}

interface Reading {
  cursor: Cursor;
  comments: Span[];
}

function read(file: SourceFile, { tokens, comments }: Scan, language: Language, mostMistakes: number): Reading {
  const cursor = new Cursor(file, tokens, language);
  const spared = (): number => (language.isFixing ? Math.min(cursor.fixable, LIMITS.fixableMistakes) : 0);
  while (cursor.token().kind !== 'end' && cursor.mistakes.length - spared() < mostMistakes) step(cursor);
  if (cursor.token().kind === 'end' && cursor.depth > 0) reportUnclosed(cursor, 0);
  while (cursor.depth > 0) cursor.close();
  return { cursor, comments };
}

/** Stretches the mistake about a lost quote to `stop`, where GTK notices it, unless that is the end of the text. */
function stretchToStop(mistakes: readonly Mistake[], runaway: Span, stop: Span, text: string): void {
  const cause = mistakes.find(({ end }) => end > runaway.start);
  if (!cause || stop.end <= runaway.start) return;
  const ends = [runaway.end, stop.end].filter((offset) => offset < text.trimEnd().length);
  Object.assign(cause, { end: Math.max(cause.end, ...ends) });
}

/** Reads with the strings that the author seems to have meant. One lost quote turns all later ones inside out. */
function readAsMeant(file: SourceFile, text: string, language: Language): Reading {
  const paired = scan(text, 'paired');
  if (!paired.runaway) return read(file, paired, language, LIMITS.mistakes);
  const unmended = read(file, paired, language, 1);
  const [stop] = unmended.cursor.mistakes;
  if (!stop) return unmended;
  const mended = read(file, scan(text, 'mended'), language, LIMITS.mistakes);
  stretchToStop(mended.cursor.mistakes, paired.runaway, stop, text);
  return mended;
}

/** Whether a file has a mistake is decided on the tokens that GTK sees. Guesses at its quotes only explain one better. */
function readFile(file: SourceFile, language: Language): Reading {
  // GTK takes a zero byte for the end of the file.
  const text = file.text.split('\0', 1).join('');
  const exact = scan(text, 'as-gtk');
  if (exact.hasOddQuotes && read(file, exact, language, 1).cursor.mistakes.length > 0) {
    const meant = readAsMeant(file, text, language);
    if (meant.cursor.mistakes.length > 0) return meant;
  }
  return read(file, exact, language, LIMITS.mistakes);
}

/** Never fails on bad syntax, which becomes `mistake` nodes. Throws a `Refusal` past a limit. */
export function parse(file: SourceFile, language: Language): Document {
  const { cursor, comments } = readFile(file, language);
  const last = cursor.mistakes.at(-1);
  const unreadLength = cursor.token().kind === 'end' ? 0 : file.text.length - cursor.token().start;
  if (last && unreadLength)
    last.message += ` That makes ${cursor.mistakes.length} syntax errors, so the rest of the file was not checked.`;
  return { statements: cursor.openBlocks[0].items as Statement[], comments, unreadLength };
}
