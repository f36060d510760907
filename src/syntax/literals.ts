import { readable, textOfBytes } from '../core/bytes.js';
import type { NumberNode } from './ast.js';
import type { Token } from './scanner.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

function octalBytes(escapes: string): string {
  const bytes = escapes.split('\\').slice(1);
  return textOfBytes(Buffer.from(bytes.map((digits) => parseInt(digits, 8))));
}

/** French sets a space inside each of its quotes. */
export const betweenQuotes = (text: string): string =>
  /^[«‹]/.test(text) ? text.slice(1, -1).trim() : text.slice(1, -1);

function withoutQuotes({ text, flaw }: Pick<Token, 'text' | 'flaw'>): string {
  if (flaw === 'doubled-quotes') return text.slice(2, -2);
  return flaw === 'unclosed-quote' ? text.slice(1) : betweenQuotes(text);
}

/** The bytes that GTK has for a string, as `textOfBytes` gives them. */
export function stringBytes(token: Pick<Token, 'text' | 'flaw'>): string {
  const body = withoutQuotes(token);
  if (!/[\\\r]/.test(body)) return body;
  const lines = body.replace(/\r\n?/g, '\n');
  if (token.text.startsWith("'")) return lines;
  const unescaped = lines.replace(/(?:\\[0-7]{1,3})+|\\([^])/g, (escapes, character?: string) =>
    character ? (ESCAPES[character] ?? character) : octalBytes(escapes),
  );
  // To C, a zero byte ends the string.
  return unescaped.split('\0', 1).join('');
}

export const stringValue = (token: Token): string => readable(stringBytes(token));

/** The string, as it is written in a file, that has this value. */
export const quoted = (value: string): string => `"${value.replace(/["\\]/g, '\\$&')}"`;

export function numberValue(text: string): Pick<NumberNode, 'kind' | 'number'> {
  const literal = text.replace('$', '0x');
  const kind = /^\d*[.eE]/.test(literal) ? 'float' : 'integer';
  const number = /^0\d+$/.test(literal) ? parseInt(literal, 8) : Number(literal);
  return { kind, number: Math.min(number, kind === 'float' ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER) };
}
