import { nearest } from '../suggest.js';
import type { Node } from './ast.js';
import { depthMeant } from './braces.js';
import { buildNode } from './build.js';
import type { Complaint, Cursor } from './cursor.js';
import { shown } from './flaws.js';
import { keywordsOf } from './match.js';
import { fits, matchIn } from './places.js';
import { scan, type Token } from './scanner.js';
import { describeStray, spanOf } from './wording.js';

/** One small change that might make a piece right, and what to say if it does. */
interface Repair {
  index: number;
  /** 1 to replace or drop the token at `index`, 0 to insert before it. */
  removes: 0 | 1;
  text?: string;
  complaint: Complaint;
}

const LONGEST_PIECE = 96;

function* respellings(cursor: Cursor, index: number): Generator<Repair> {
  const token = cursor.token(index);
  const { kind, text, start, end } = token;
  const replace = (by: string, message: string): Repair => ({
    index,
    removes: 1,
    text: by,
    complaint: { message, start, end },
  });

  if (kind === 'string' && /^.[A-Za-z_][\w-]+.$|^.[\d.]+.$/.test(text)) {
    yield replace(text.slice(1, -1), `\`${text.slice(1, -1)}\` is written without quotes here.`);
  }
  if (kind === 'number' && /^\d+$/.test(text)) {
    yield replace(`${text}.0`, `GTK needs a decimal point here: write \`${text}.0\`.`);
  }
  if (kind === 'word') {
    const keywords = keywordsOf(cursor.frame.place.rule);
    for (const edits of text.length < 5 ? [0, 1] : [0, 1, 2]) {
      for (const keyword of keywords.filter((candidate) => nearest(text, [candidate], edits))) {
        yield replace(keyword, `GTK does not know ${shown(token)} here. Did you mean \`${keyword}\`?`);
      }
    }
  }
}

function* repairs(cursor: Cursor, failedAt: number): Generator<Repair> {
  const token = cursor.token(failedAt);
  const before = cursor.token(failedAt - 1);
  if (failedAt > cursor.index) yield* respellings(cursor, failedAt);
  yield* respellings(cursor, cursor.index);
  if (failedAt === cursor.index) return;

  const opensBlock = depthMeant(cursor, failedAt) > cursor.depth;
  for (const text of ['=', ',', ']', ')', '[', '(', ':', '}', ...(opensBlock ? ['{'] : [])]) {
    const message = `A \`${text}\` is missing after ${shown(before)}.`;
    yield { index: failedAt, removes: 0, text, complaint: { message, ...spanOf(cursor, failedAt) } };
  }
  if (token.kind !== 'end' && !token.startsLine)
    yield { index: failedAt, removes: 1, complaint: describeStray(cursor, failedAt) };
}

function tokensOf(text: string | undefined, { start, end }: Token, removes: number): Token[] {
  const [token] = text ? scan(text).tokens : [];
  return token ? [{ ...token, start, end: removes ? end : start, startsLine: false }] : [];
}

/** Tries small changes to the piece at the cursor, and goes on with the first that makes it whole. */
export function recoverByRepair(cursor: Cursor, failedAt: number): boolean {
  const { index: first, frame } = cursor;
  if (failedAt - first > LONGEST_PIECE / 2) return false;
  for (const { index, removes, text, complaint } of repairs(cursor, failedAt)) {
    const added = tokensOf(text, cursor.token(index), removes);
    const tokens = [...cursor.tokens.slice(first, first + LONGEST_PIECE), cursor.token(Infinity)];
    tokens.splice(index - first, removes, ...added);
    const match = matchIn(frame.place, tokens, 0);
    if ('failedAt' in match || match.to <= index - first) continue;

    const next = first + match.to - added.length + removes;
    const node: Node = buildNode(match, tokens, 0);
    const after = cursor.token(next);
    const endsWell =
      'items' in node || after.startsLine || after.text === '}' || fits(frame.place, cursor.tokens, next);
    if (!endsWell || next <= first) continue;
    cursor.complain(complaint, next);
    // A block keeps its name and its items; any other piece was a guess, and is not judged further.
    if (tokens[match.to - 1]?.text === '{') cursor.add(node);
    return true;
  }
  return false;
}
