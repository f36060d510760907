import { type Edges, SIDES } from '../../paint/geometry.js';

/** Keeps text from a theme inside the CSS token that it is put in. */

/** A space ends a hexadecimal escape, and is no part of the text. */
const escaped = (char: string): string =>
  /[ -/:-~]/.test(char) ? `\\${char}` : `\\${(char.codePointAt(0) || 0xfffd).toString(16)} `;

/** GTK 3 takes nothing but ASCII in a name. */
export const identifier = (name: string): string => name.replace(/^[\d-]|[^\w-]/gu, escaped);

export const quoted = (text: string): string => `"${text.replace(/\p{Cc}/gu, ' ').replace(/["\\]/g, escaped)}"`;

export const commentText = (text: string): string => text.replace(/\p{Cc}/gu, ' ').replace(/\*(?=\/)|\/(?=\*)/g, '$& ');

export const number = (value: number): string => String(Math.round(value * 1000) / 1000 || 0);

export function px(value: number): string {
  const digits = number(value);
  return digits === '0' ? digits : `${digits}px`;
}

/** Four values, clockwise, in their shortest form. */
export function shorthand(values: readonly string[]): string {
  const [top = '', right, bottom, left] = values;
  if (left !== right) return `${top} ${right} ${bottom} ${left}`;
  if (bottom !== top) return `${top} ${right} ${bottom}`;
  return right === top ? top : `${top} ${right}`;
}

export const edgeList = (values: Edges): string => shorthand(SIDES.map((side) => px(values[side])));
