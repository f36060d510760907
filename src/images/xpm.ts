import { BLACK, type Color, TRANSPARENT } from '../gtk/color.js';
import { parseColorString } from '../gtk/color-string.js';
import { BadImage, type Pixels } from './picture.js';

/** The kinds of screen that an XPM can give a colour for, the best first. */
const VISUALS = ['c', 'g', 'g4', 'm'];

function colorOf(definition: string): Color {
  const values = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    if ([...VISUALS, 's'].includes(word) && current?.length !== 0) values.set(word, (current = []));
    else current?.push(word);
  }
  const name = VISUALS.map((visual) => values.get(visual)?.join(' ')).find(Boolean) ?? 'none';
  return name.toLowerCase() === 'none' ? TRANSPARENT : (parseColorString(name) ?? BLACK);
}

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

export function decodeXpm(bytes: Buffer): Pixels {
  const [header = '', ...lines] = stringsOf(bytes.toString('latin1'));
  const [width = 0, height = 0, colorCount = 0, letters = 0] = header.trim().split(/\s+/).map(Number);
  if (![width, height, colorCount, letters].every((value) => Number.isInteger(value) && value > 0))
    throw new BadImage('has no valid XPM header');
  const rows = lines.slice(colorCount, colorCount + height);
  if (rows.length < height || rows.some((row) => row.length < width * letters)) throw new BadImage('is cut short');

  const palette = new Map<string, number>();
  for (const line of lines.slice(0, colorCount)) {
    const { red, green, blue, alpha } = colorOf(line.slice(letters));
    const channels = Uint8Array.from([red, green, blue, alpha], (channel) => Math.round(channel * 255));
    palette.set(line.slice(0, letters), new Uint32Array(channels.buffer)[0] ?? 0);
  }
  const [first = 0] = palette.values();
  const pixels = new Uint32Array(width * height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = palette.get(row.slice(x * letters, (x + 1) * letters)) ?? first;
  });
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}
