import path from 'node:path';
import { type Token, scan } from '../../syntax/scanner.js';

/** What the owner has asked for, other than the theme as it is. */
export interface Tuning {
  scheme?: Readonly<Record<string, string>>;
  noFonts?: boolean;
}

/** In a scheme's string as it is written: what comes before an entry, its name, and its colour. */
const SCHEME_ENTRY = /(?<=^["']|[;\n]|\\n|\\0?12)([^:;\n\\]+)(: *)[^;\r\n\\"']*/g;

function recolored({ text }: Token, scheme: NonNullable<Tuning['scheme']>): string {
  return text.replace(SCHEME_ENTRY, (entry, key: string, colon: string) => {
    const name = Buffer.from(key, 'latin1').toString();
    return Object.hasOwn(scheme, name) ? key + colon + scheme[name] : entry;
  });
}

/** Changes only the bytes that it must, whatever the file's encoding. */
function retouched(bytes: Uint8Array, { scheme = {}, noFonts }: Tuning): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  const { tokens } = scan(text, 'as-gtk');
  let [result, copied] = ['', 0];
  for (const [index, name] of tokens.entries()) {
    const value = tokens[index + 2];
    if (name.kind !== 'word' || tokens[index + 1]?.text !== '=' || !value) continue;
    const setting = name.text.replaceAll('_', '-');
    if (setting === 'gtk-color-scheme') result += text.slice(copied, value.start) + recolored(value, scheme);
    else if (noFonts && /^(gtk-)?font-name$/.test(setting))
      result += text.slice(copied, name.start).replace(/[ \t]+$/, '');
    else continue;
    copied = value.end;
  }
  return Buffer.from(result + text.slice(copied), 'latin1');
}

export const isTuned = ({ scheme = {}, noFonts = false }: Tuning): boolean => noFonts || Object.keys(scheme).length > 0;

/** Gives the copied GTK 2 theme the colours and fonts of the conversion. `included` are the files that it is known to read. */
export function retouchCopies(copies: Map<string, Uint8Array>, included: readonly string[], tuning: Tuning): void {
  const names = new Set(included.map((file) => path.basename(file)));
  for (const [name, bytes] of copies) {
    const own = path.basename(name);
    if (names.has(own) || /gtkrc|\.rc\b/.test(own)) copies.set(name, retouched(bytes, tuning));
  }
}
