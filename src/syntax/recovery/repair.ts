import { fixedIf, nearest, squashed, suggestion } from '../../core/suggest.js';
import type { TextEdit } from '../../core/finding.js';
import { depthMeant } from './braces.js';
import { buildNode } from '../build.js';
import type { Complaint, Cursor } from '../cursor.js';
import { shown } from './flaws.js';
import { FILE, fits, matchIn, blockOpenedBy } from '../containers.js';
import { allKeywords, isKeyword } from '../grammar/keywords.js';
import { scan, type Token } from '../scanner.js';
import { describeStray, describeWholeFactor, isWholeFactor, spanOf } from './wording.js';

/** One small change that might make a piece right, and what to say if it does. */
interface Repair {
  index: number;
  /** 1 to replace or drop the token at `index`, 0 to insert before it. */
  removes: 0 | 1;
  text?: string;
  complaint: Complaint;
}

/** In tokens. */
const LONGEST_PIECE = 96;

/** A string that holds one word, number or symbol. */
const QUOTED_TOKEN = /^.(?:[A-Za-z_][\w-]+|[\d.]+|[^\w\s"'#]).$/;

/** The number that a token of a number's shape was meant to be, with why GTK does not take it. */
function plainNumber(text: string): [number: string, cause: string] | undefined {
  const [, withUnit] = /^([\d.]+)(?:px|(?<=\.\d+)f)$/.exec(text) ?? [];
  if (withUnit) return [withUnit, `\`${text}\` is not a number; gtkrc has no units.`];
  if (/^0\d*[89]\d*$/.test(text))
    return [text.replace(/^0+/, ''), `\`${text}\` is not a number to GTK, as a leading 0 means octal.`];
  const [, whole] = /^(0|[1-9]\d*)\.0*$/.exec(text) ?? [];
  return whole ? [whole, 'GTK takes a whole number here, without a decimal point.'] : undefined;
}

function* respellings(cursor: Cursor, index: number): Generator<Repair> {
  const token = cursor.token(index);
  const { kind, text, start, end } = token;
  const before = cursor.token(index - 1);
  const replace = (by: string, message: string, isSure: boolean, others: string[] = []): Repair => {
    // Without its quotes, a word could run into its neighbours.
    const [left, right] = [cursor.file.text[start - 1], cursor.file.text[end]].map((neighbour = '') =>
      kind === 'string' && /\w/.test(neighbour) ? ' ' : '',
    );
    const suggestions = [...others, by].map((each) => suggestion(token, `${left}${each}${right}`));
    return { index, removes: 1, text: by, complaint: { ...fixedIf(isSure, { message, suggestions }), start, end } };
  };

  if (kind === 'string' && QUOTED_TOKEN.test(text)) {
    yield replace(text.slice(1, -1), `\`${text.slice(1, -1)}\` is written without quotes here.`, true);
  }
  if (isWholeFactor(cursor, index)) {
    yield { index, removes: 1, text: `${text}.0`, complaint: describeWholeFactor(token) };
  }
  const [number, cause] = (kind === 'number' && plainNumber(text)) || [];
  if (number) yield replace(number, `${cause} Write \`${number}\`.`, true);
  // Two colons belong to a style property.
  if (text === ':' && before.text !== ':' && index > cursor.index && !token.startsLine && !isProse(cursor, index)) {
    const repair = replace('=', `Write \`=\` after ${shown(before)}, not \`:\`.`, true);
    for (const edit of repair.complaint.fix ?? []) edit.text = before.end < start ? '=' : ' =';
    yield repair;
  }
  if (kind !== 'word') return;
  const keywords = allKeywords(cursor.container.grammar);
  for (const edits of text.length < 5 ? [0, 1] : [0, 1, 2]) {
    for (const keyword of keywords.filter((candidate) => nearest(text, [candidate], edits))) {
      const message = `GTK does not know ${shown(token)} here. Did you mean \`${keyword}\`?`;
      yield replace(keyword, message, squashed(keyword) === squashed(text));
    }
  }
  if (index === cursor.index || token.startsLine || keywords.includes(text)) return;
  if (!isKeyword(cursor.token().text, 'slot', 'color') || before.text === '[') {
    yield replace(`"${text}"`, `${shown(token)} needs quotes here.`, text.length > 1);
  } else if (cursor.language.dialect === 'gtk1') {
    yield replace(`"${text}"`, `${shown(token)} is not a colour. Write \`"#rrggbb"\`.`, false);
  } else {
    const message = `${shown(token)} is not a colour. Write \`@${text}\` for a symbolic one, or put a name in quotes.`;
    yield replace(`"${text}"`, message, false, [`@${text}`]);
  }
}

/** At the top of the file, any two words would pass for a setting that lacks its `=`. */
function isProse(cursor: Cursor, index: number): boolean {
  const first = cursor.token().text;
  return cursor.container === FILE && index === cursor.index + 1 && !/[-_]/.test(first) && !isKeyword(first, 'style');
}

/** The edit that puts a missing token before the one at `index`, spaced as it usually is. */
function editToInsert(cursor: Cursor, index: number, mark: string): TextEdit {
  const [{ end }, { start, startsLine }] = [cursor.token(index - 1), cursor.token(index)];
  const at = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });
  if (mark === 'style' || (mark === '=' && start > end && !startsLine)) return at(start, `${mark} `);
  if (mark === '=') return at(end, start > end ? ' =' : ' = ');
  if (mark === '[' || mark === '(') return at(start, mark);
  return at(end, mark === '{' || mark === '}' ? ` ${mark}` : mark);
}

/** Whether a mark that makes the piece whole is also missing where people do leave one out, and not amid other damage. */
function isSurelyMissing(cursor: Cursor, index: number, mark: string): boolean {
  const [before, token] = [cursor.token(index - 1), cursor.token(index)];
  const first = cursor.token().text;
  const hasGap = /\s/.test(cursor.file.text.charAt(before.end));
  switch (mark) {
    case '=':
      // At the top of the file, any name would make a setting.
      return hasGap && !token.startsLine && (cursor.container !== FILE || /^(?:gtk[-_]|style$)/.test(first));
    case ',':
      // `0. 9` and `1 .0` are one number.
      return hasGap && !before.text.endsWith('.') && !token.text.startsWith('.');
    case ':':
      return cursor.container !== FILE && /^[A-Z]/.test(first);
    case ')':
    case '{':
      return hasGap && token.startsLine;
    default:
      // A `}` may belong anywhere.
      return mark !== '}';
  }
}

function* insertions(cursor: Cursor, index: number): Generator<Repair> {
  const insert = (text: string, message: string, isSure: boolean): Repair => {
    const suggestions = [{ title: `Insert \`${text}\``, edits: [editToInsert(cursor, index, text)] }];
    const complaint = { ...fixedIf(isSure, { message, suggestions }), ...spanOf(cursor, index) };
    return { index, removes: 0, text, complaint };
  };
  const [before, after] = [shown(cursor.token(index - 1)), shown(cursor.token(index))];
  const isTop = cursor.container === FILE;
  // `binding` could stand there too.
  if (isTop && cursor.token(index).kind === 'string')
    yield insert('style', `The word \`style\` is missing before ${after}.`, false);
  if (index === cursor.index) return;

  const marks = [',', ']', ')', '[', '(', ':', '}'];
  // `style "bar" "bar"` has a name too many, and is not its own parent.
  if (!isProse(cursor, index) && before !== after) marks.unshift('=');
  if (depthMeant(cursor, index) > cursor.depth) marks.push('{');
  for (const mark of marks) {
    const message =
      mark === ':' && !isTop
        ? 'A style property has two colons after its class: `Class::property`.'
        : `${mark === '=' ? 'An' : 'A'} \`${mark}\` is missing after ${before}.`;
    yield insert(mark, message, isSurelyMissing(cursor, index, mark));
  }
}

/** A token too many. Mostly it may as well stand for a lost one, so only familiar slips such as `==` are fixed. */
function withRemoval(cursor: Cursor, index: number): Complaint {
  const complaint = describeStray(cursor, index);
  const [before, token] = [cursor.token(index - 1), cursor.token(index)];
  if (complaint.fix) return complaint;
  const isDoubled =
    before.text === token.text && token.kind !== 'number' && (token.text !== ',' || before.end === token.start);
  const edits = [{ start: isDoubled || token.text === '=' ? before.end : token.start, end: token.end, text: '' }];
  const isPlusSign = token.text === '+' && cursor.token(index + 1).kind === 'number';
  // `engine = "xeno"`, `include = "a.rc"`.
  const isNeedlessEquals = token.text === '=' && isKeyword(before.text, 'engine', 'directive');
  const suggestions = [{ title: `Remove ${shown(token)}`, edits }];
  return {
    ...complaint,
    ...fixedIf(isDoubled || isPlusSign || isNeedlessEquals, { message: complaint.message, suggestions }),
  };
}

function* repairs(cursor: Cursor, failedAt: number): Generator<Repair> {
  const token = cursor.token(failedAt);
  if (failedAt > cursor.index) yield* respellings(cursor, failedAt);
  yield* respellings(cursor, cursor.index);
  yield* insertions(cursor, failedAt);
  if (failedAt === cursor.index || token.kind === 'end' || token.startsLine) return;
  // Without its last token a line would borrow the start of the next, and `style = "parent"` its parent's name.
  const next = cursor.token(failedAt + 1);
  const lacksName = token.text === '=' && isKeyword(cursor.token(failedAt - 1).text, 'style');
  if ((next.startsLine && next.text !== '{') || lacksName) return;
  yield { index: failedAt, removes: 1, complaint: withRemoval(cursor, failedAt) };
}

/** The token for `text`, at the place of the one that it replaces or goes before. */
function tokensOf(text: string | undefined, { start, end }: Token, removes: number): Token[] {
  const [token] = text ? scan(text).tokens : [];
  return token ? [{ ...token, start, end: removes ? end : start, startsLine: false }] : [];
}

function mayFollowItem(cursor: Cursor, index: number): boolean {
  const { startsLine, text, start } = cursor.token(index);
  if (startsLine) return text !== '{';
  // These are slips of their own, which leave no doubt that the item has ended.
  const isEnding = /^[;,]$/.test(text) ? cursor.token(index + 1).startsLine : cursor.file.text.startsWith('//', start);
  return isEnding || text === '}' || fits(cursor.container, cursor.tokens, index);
}

/** Tries small changes to the piece at the cursor, and goes on with the first that makes it whole. */
export function recoverByRepair(cursor: Cursor, failedAt: number): boolean {
  const { index: first } = cursor;
  if (failedAt - first > LONGEST_PIECE / 2) return false;
  for (const { index, removes, text, complaint } of repairs(cursor, failedAt)) {
    const added = tokensOf(text, cursor.token(index), removes);
    const tokens = [...cursor.tokens.slice(first, first + LONGEST_PIECE), cursor.token(Infinity)];
    tokens.splice(index - first, removes, ...added);
    const match = matchIn(cursor.container, tokens, 0);
    if ('failedAt' in match || match.to <= index - first) continue;

    const next = first + match.to - added.length + removes;
    const opensBlock = blockOpenedBy(match, cursor.container);
    if (next <= first || !(opensBlock || mayFollowItem(cursor, next))) continue;
    cursor.complain(complaint, next);
    // A block keeps its name and its items; any other piece was a guess, and is not judged further.
    if (opensBlock) cursor.add(match, buildNode(match, tokens, 0));
    return true;
  }
  return false;
}
