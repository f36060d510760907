import type { Span } from './ast.js';

/** What GTK stumbles over in a token, whatever its place. */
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
}

/** The last four are the same quotes in a file that was saved as Windows-1252. */
const CURLY = '“”„‘’«»‹›\x91\x92\x93\x94';

// This only finds where tokens end; the grammar says what they are. The groups are: line break, comment,
// word, string, string in typographic quotes, number.
const tokenPattern = (lineEnd: string): RegExp =>
  new RegExp(
    String.raw`[ \t]*(?:([\r\n][ \t\r\n]*)|(#[^${lineEnd}]*|/\*[^]*?(?:\*/|$))|([A-Za-z_][\w-]*)` +
      String.raw`|("[^"\\]*(?:\\[^][^"\\]*)*"?|'[^']*'?)|([${CURLY}][^\r\n"(){}${CURLY}]{0,999}(?:[${CURLY}]|"(?![\w#<*])))` +
      String.raw`|((?:0[xX]|\$)[\dA-Za-z.]*|[\d.](?:[eE][+-]|[\dA-Za-z.])*)|[\ud800-\udbff]?[^ \t])`,
    'y',
  );
const AT_LINE_FEEDS = tokenPattern(String.raw`\n`);
const AT_RETURNS = tokenPattern(String.raw`\r\n`);
const DOUBLED_QUOTES = /""[\w<*][^\r\n"{}#=]{0,999}""/y;
const LIKELY_STRING = /.(?:[^\r\n"“”‘’]*[“”‘’]|[^\s,)\]{}]*)/y;

function isClosed(string: string): boolean {
  if (string.length < 2 || string.at(-1) !== string[0]) return false;
  let backslashes = 0;
  while (string[0] === '"' && string.at(-2 - backslashes) === '\\') backslashes++;
  return backslashes % 2 === 0;
}

/** A quote that ends a string of several lines, and has text right after it, was meant to open the next string. */
const runsAway = (string: string, next = ' '): boolean =>
  !isClosed(string) || (/[\r\n]/.test(string) && /[^\s}]/.test(next));

/** As the classic Mac OS saved text. A stray CR in any other file does not end a comment. */
export const endsLinesWithReturns = (text: string): boolean =>
  text.includes('\r') && text.split(/\r(?!\n)/).length > text.split('\n').length;

/** With `mendQuotes`, a string that runs away is cut where it was probably meant to end. */
export function scan(text: string, mendQuotes = false): Scan {
  const result: Scan = { tokens: [], comments: [] };
  const pattern = endsLinesWithReturns(text) ? AT_RETURNS : AT_LINE_FEEDS;
  pattern.lastIndex = text.startsWith('\ufeff') ? 1 : 0;
  let startsLine = true;
  const add = (kind: Token['kind'], found: string, flaw?: Flaw): void => {
    const end = pattern.lastIndex;
    result.tokens.push({ kind, text: found, start: end - found.length, end, startsLine, flaw });
    startsLine = false;
  };
  const addString = (string: string): void => {
    const [start, end] = [pattern.lastIndex - string.length, pattern.lastIndex];
    DOUBLED_QUOTES.lastIndex = start;
    const doubled = string === '""' && DOUBLED_QUOTES.exec(text)?.[0];
    if (doubled) {
      pattern.lastIndex = start + doubled.length;
      return add('string', doubled, 'doubled-quotes');
    }
    if (!runsAway(string, text[end])) return add('string', string);
    result.runaway ??= { start, end };
    if (!mendQuotes) return add('string', string, isClosed(string) ? undefined : 'unclosed-quote');
    LIKELY_STRING.lastIndex = start;
    const likely = LIKELY_STRING.exec(text)?.[0] ?? string;
    pattern.lastIndex = start + likely.length;
    add('string', likely, /[“”‘’]$/.test(likely) ? 'typographic' : 'unclosed-quote');
  };

  for (let match; (match = pattern.exec(text));) {
    if (match[1]) startsLine = true;
    else if (match[3]) add('word', match[3]);
    else if (match[4]) addString(match[4]);
    else if (match[5]) add('string', match[5], 'typographic');
    else if (match[6]) add('number', match[6]);
    else if (!match[2]) add('symbol', match[0].replace(/^[ \t]+/, ''));
    else if (match[2][0] === '/' && !match[2].endsWith('*/', match[2].length < 4 ? 0 : undefined))
      add('symbol', match[2], 'unclosed-comment');
    else {
      const start = pattern.lastIndex - match[2].length;
      result.comments.push({ start, end: pattern.lastIndex - (match[2].endsWith('\r') ? 1 : 0) });
    }
  }
  pattern.lastIndex = text.length;
  startsLine = true;
  add('end', '');
  return result;
}

/** The token at `index`; past the last one, the end. */
export const tokenAt = (tokens: readonly Token[], index: number): Token => (tokens[index] ?? tokens.at(-1)) as Token;
