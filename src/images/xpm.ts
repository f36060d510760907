import { type Color, TRANSPARENT } from '../gtk/color.js';
import { parseColorString } from '../gtk/color-string.js';
import type { Dialect } from '../gtk/states.js';
import { BadImage, type Pixels } from './picture.js';

/** The kinds of screen that an XPM can give a colour for, the best first. */
const VISUALS = ['c', 'g', 'g4', 'm'];
const KEYS = [...VISUALS, 's'];

/** Gives the colour that a program puts in place of a symbolic name, as in `c #c0c0c0 s active_color_1`. */
export type Symbols = (name: string) => Color | undefined;

/** The words after the first of `keys` that there is, as in `s edge m black c dark red`. */
function nameIn(definition: string, keys: readonly string[]): string | undefined {
  const entries: { key: string; words: string[] }[] = [];
  for (const word of definition.trim().split(/\s+/)) {
    const words = entries.at(-1)?.words;
    if (KEYS.includes(word) && words?.length !== 0) entries.push({ key: word, words: [] });
    else words?.push(word);
  }
  const names = keys.map((wanted) => entries.find(({ key }) => key === wanted)?.words.join(' '));
  return names.find(Boolean);
}

/** GTK 1.2 asks the X server for a name. gdk-pixbuf has a table, which lacks the spellings with spaces and CSS's latest. */
const isUnknownToPixbuf = (name: string): boolean => / |^rebeccapurple$/i.test(name);

/** `None` is clear, and so is any other name that is no colour. */
function colorOf(definition: string, dialect: Dialect): Color {
  const name = nameIn(definition, VISUALS);
  if (!name || (dialect === 'gtk2' && isUnknownToPixbuf(name))) return TRANSPARENT;
  return parseColorString(name) ?? TRANSPARENT;
}

/** The high byte of a 16-bit channel. */
const toByte = (channel: number): number => Math.round(channel * 0xffff) >> 8;

/** The quoted strings, apart from those in comments. */
function stringsOf(text: string): string[] {
  const strings: string[] = [];
  const opening = /"|\/\*/g;
  for (let found; (found = opening.exec(text));) {
    const closing = found[0] === '"' ? '"' : '*/';
    const end = text.indexOf(closing, opening.lastIndex);
    if (end < 0) break;
    if (closing === '"') strings.push(text.slice(opening.lastIndex, end));
    opening.lastIndex = end + closing.length;
  }
  return strings;
}

/** With `symbols` it reads as xfwm4 does, which passes over a row that is short or missing. That row is then clear. */
export function decodeXpm(bytes: Buffer, dialect: Dialect, symbols?: Symbols): Pixels {
  const [header = '', ...lines] = stringsOf(bytes.toString('latin1'));
  const [width = 0, height = 0, colorCount = 0, letters = 0] = header.trim().split(/\s+/).map(Number);
  if (![width, height, colorCount, letters].every((value) => Number.isInteger(value) && value > 0))
    throw new BadImage('has no valid XPM header');
  const rows = lines.slice(colorCount, colorCount + height);
  const isWhole = (row: string): boolean => row.length >= width * letters;
  if (rows.filter(isWhole).length < (symbols ? height / 2 : height)) throw new BadImage('is cut short');

  const palette = new Map<string, number>();
  for (const line of lines.slice(0, colorCount)) {
    const definition = line.slice(letters);
    const { red, green, blue, alpha } = symbols?.(nameIn(definition, ['s']) ?? '') ?? colorOf(definition, dialect);
    const channels = Uint8Array.from([red, green, blue, alpha], toByte);
    palette.set(line.slice(0, letters), new Uint32Array(channels.buffer)[0] ?? 0);
  }
  const [first = 0] = palette.values();
  const pixels = new Uint32Array(width * height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width && isWhole(row); x++)
      pixels[y * width + x] = palette.get(row.slice(x * letters, (x + 1) * letters)) ?? first;
  });
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}
