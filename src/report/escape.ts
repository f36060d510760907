import { readable } from '../core/bytes.js';

/** Controls, line separators, the byte-order mark, and the marks that reverse the direction of text. */
const UNSAFE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu;

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a theme as one line that a terminal only shows. */
export const printable = (text: string): string =>
  readable(text).replace(UNSAFE, (character) => ({ '\n': '\\n', '\r': '\\r' })[character] ?? escapeOf(character));

/** JSON leaves some controls as they are, and it ends up in terminals too. */
export const toJson = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2).replace(UNSAFE, (character) => (character === '\n' ? character : escapeOf(character)))}\n`;
