import type { Span } from './ast.js';

// The scanner only finds where tokens end, also in broken text. The grammar says what each one is.

/** What GTK stumbles over in a token. */
export type Flaw = 'typographic' | 'doubled-quotes' | 'unclosed-quote' | 'unclosed-comment';

export interface Token extends Span {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  readonly startsLine: boolean;
  readonly flaw?: Flaw;
}

export interface Scan {
  tokens: Token[];
  comments: Span[];
  /** The first string that seems to lack its closing quote, as far as GTK reads it. */
  runaway?: Span;
  /** Some string runs away, or is in typographic or doubled quotes. */
  hasOddQuotes: boolean;
}

/**
 * How far to guess at strings that are quoted wrongly. `as-gtk` guesses nothing. `paired` makes one flawed string of
 * `“a”` and of `""a""`. `mended` also cuts a string that runs away where it was probably meant to end.
 */
export type Quotes = 'as-gtk' | 'paired' | 'mended';

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['{', '}'],
  ['[', ']'],
]);

/** The last four are the same quotes in a file that was saved as Windows-1252. */
const TYPOGRAPHIC = '“”„‘’«»‹›\x91\x92\x93\x94';

/** Passes over blanks, and takes what follows into one of the groups that `GROUP` numbers. */
function tokenPattern(lineEnds: string): RegExp {
  const lineBreak = String.raw`[\r\n][ \t\r\n]*`;
  const comment = String.raw`#[^${lineEnds}]*|/\*[^]*?\*/`;
  const unclosedComment = String.raw`/\*[^]*`;
  const word = String.raw`[A-Za-z_][\w-]*`;
  const string = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^']*'?`;
  // The first `’` of `‘Bob’s Font’` ends nothing.
  const apostrophes = String.raw`(?:(?<=\w)[’\x92][^\r\n"(){}#=${TYPOGRAPHIC}]{1,99}){1,9}(?<=\S)[’”\x92\x94](?!\w)`;
  // A straight quote may close it, unless it seems to open the next string.
  const closing = String.raw`(?:${apostrophes}|[${TYPOGRAPHIC}]|"(?![\w#<*]))`;
  const typographic = String.raw`[${TYPOGRAPHIC}][^\r\n"(){}${TYPOGRAPHIC}]{0,999}${closing}`;
  // As in GLib, all the letters and points after a digit belong to the number, even if they spoil it.
  const number = String.raw`(?:0[xX]|\$)[\dA-Za-z.]*|[\d.](?:[eE][+-]|[\dA-Za-z.])*`;
  const symbol = String.raw`[\ud800-\udbff]?[^ \t]`;
  const groups = [lineBreak, comment, unclosedComment, word, string, typographic, number, symbol];
  return new RegExp(String.raw`[ \t]*(?:(${groups.join(')|(')}))`, 'y');
}

/** Named groups would cost an object for each token. */
const GROUP = {
  lineBreak: 1,
  comment: 2,
  unclosedComment: 3,
  word: 4,
  string: 5,
  typographic: 6,
  number: 7,
  symbol: 8,
} as const;

const AT_LINE_FEEDS = tokenPattern(String.raw`\n`);
const AT_RETURNS = tokenPattern(String.raw`\r\n`);
const DOUBLED_QUOTES = /""[\w<*][^\r\n"{}#=]{0,999}""/y;
/** From an opening quote to a typographic one on its line, or else to the end of the first word. */
const LIKELY_STRING = /.(?:[^\r\n"“”‘’]*[“”‘’]|[^\s,)\]{}]*)/y;

function isClosed(string: string): boolean {
  const quote = string[0];
  if (string.length < 2 || string.at(-1) !== quote) return false;
  if (quote === "'") return true;
  let backslashes = 0;
  while (string.at(-2 - backslashes) === '\\') backslashes++;
  return backslashes % 2 === 0;
}

/** A quote that ends a string of several lines, and has text right after it, was meant to open the next string. */
function runsAway(string: string, nextCharacter = ' '): boolean {
  if (!isClosed(string)) return true;
  return /[\r\n]/.test(string) && /[^\s}]/.test(nextCharacter);
}

/** As the classic Mac OS saved text. A stray CR in any other file does not end a comment. */
export const endsLinesWithReturns = (text: string): boolean =>
  text.includes('\r') && text.split(/\r(?!\n)/).length > text.split('\n').length;

class Scanner {
  private readonly result: Scan = { tokens: [], comments: [], hasOddQuotes: false };
  private position = 0;
  private startsLine = true;

  constructor(
    private readonly text: string,
    private readonly quotes: Quotes,
  ) {}

  scan(): Scan {
    const pattern = endsLinesWithReturns(this.text) ? AT_RETURNS : AT_LINE_FEEDS;
    if (this.text.startsWith('\ufeff')) this.position = 1;
    for (let match; (match = this.matchAt(this.position, pattern));) {
      this.position = pattern.lastIndex;
      this.take(match);
    }
    this.position = this.text.length;
    this.startsLine = true;
    this.add('end', '');
    return this.result;
  }

  private matchAt(offset: number, pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  private take(match: RegExpExecArray): void {
    let found;
    if (match[GROUP.lineBreak]) this.startsLine = true;
    else if ((found = match[GROUP.word])) this.add('word', found);
    else if ((found = match[GROUP.symbol])) this.add('symbol', found);
    else if ((found = match[GROUP.string])) this.addString(found);
    else if ((found = match[GROUP.number])) this.add('number', found);
    else if ((found = match[GROUP.comment])) this.addComment(found);
    else if ((found = match[GROUP.typographic])) this.addTypographic(found);
    else if ((found = match[GROUP.unclosedComment])) this.add('symbol', found, 'unclosed-comment');
  }

  /** Adds the token that ends at the position. */
  private add(kind: Token['kind'], text: string, flaw?: Flaw): void {
    const end = this.position;
    this.result.tokens.push({ kind, text, start: end - text.length, end, startsLine: this.startsLine, flaw });
    this.startsLine = false;
  }

  /** Adds a token that is longer or shorter than the one that was matched at `start`, and goes on after it. */
  private addInstead(start: number, kind: Token['kind'], text: string, flaw?: Flaw): void {
    this.position = start + text.length;
    this.add(kind, text, flaw);
  }

  private addComment(comment: string): void {
    const start = this.position - comment.length;
    const end = comment.endsWith('\r') ? this.position - 1 : this.position;
    this.result.comments.push({ start, end });
  }

  private addTypographic(string: string): void {
    this.result.hasOddQuotes = true;
    if (this.quotes === 'as-gtk') this.addInstead(this.position - string.length, 'symbol', string.charAt(0));
    else this.add('string', string, 'typographic');
  }

  private addString(string: string): void {
    const end = this.position;
    const start = end - string.length;
    const doubled = string === '""' && this.matchAt(start, DOUBLED_QUOTES);
    if (doubled) this.result.hasOddQuotes = true;
    if (doubled && this.quotes !== 'as-gtk') return this.addInstead(start, 'string', doubled[0], 'doubled-quotes');
    if (!runsAway(string, this.text[end])) return this.add('string', string);

    this.result.hasOddQuotes = true;
    this.result.runaway ??= { start, end };
    if (this.quotes !== 'mended') return this.add('string', string, isClosed(string) ? undefined : 'unclosed-quote');
    const likely = this.matchAt(start, LIKELY_STRING)?.[0] ?? string;
    this.addInstead(start, 'string', likely, /[“”‘’]$/.test(likely) ? 'typographic' : 'unclosed-quote');
  }
}

export const scan = (text: string, quotes: Quotes = 'paired'): Scan => new Scanner(text, quotes).scan();

/** The token at `index`; past the last one, the end. */
export const tokenAt = (tokens: readonly Token[], index: number): Token => (tokens[index] ?? tokens.at(-1)) as Token;

/** A quote or a comment that runs on over the text after it. */
export const isUnclosed = ({ flaw }: Token): boolean => flaw === 'unclosed-quote' || flaw === 'unclosed-comment';
