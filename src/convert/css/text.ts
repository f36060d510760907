/** Keeps text from a theme inside the CSS token that it is put in. */

/** A space ends a hexadecimal escape, and is no part of the text. */
const escaped = (char: string): string =>
  /[ -/:-~]/.test(char) ? `\\${char}` : `\\${(char.codePointAt(0) || 0xfffd).toString(16)} `;

/** GTK 3 takes nothing but ASCII in a name. */
export const identifier = (name: string): string => name.replace(/^[\d-]|[^\w-]/gu, escaped);

export const quoted = (text: string): string => `"${text.replace(/\p{Cc}/gu, ' ').replace(/["\\]/g, escaped)}"`;

export const commentText = (text: string): string => text.replace(/\p{Cc}/gu, ' ').replace(/\*(?=\/)|\/(?=\*)/g, '$& ');

export const number = (value: number): string => String(Math.round(value * 1000) / 1000 || 0);

export const px = (value: number): string => (number(value) === '0' ? '0' : `${number(value)}px`);

/** Four values, clockwise, in their shortest form. */
export function shorthand(values: readonly string[]): string {
  const [top, right, bottom, left] = values;
  const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1;
  return values.slice(0, count).join(' ');
}
