import path from 'node:path';
import { readable } from '../../core/bytes.js';
import { Refusal } from '../../core/refusal.js';
import { parseColorString } from '../../gtk/color-string.js';
import type { Node, StringNode } from '../../syntax/ast.js';
import { decode, encode } from '../../syntax/encoding.js';
import { stringBytes } from '../../syntax/literals.js';
import { parse } from '../../syntax/parse.js';
import { walk } from '../../syntax/walk.js';

/** What the owner has asked for, other than the theme as it is. */
export interface Tuning {
  scheme?: Readonly<Record<string, string>>;
  noFonts?: boolean;
}

/** An entry of `gtk-color-scheme`: its name, its colon, its colour and its end. */
const SCHEME_ENTRY = /([^:]*)(: *)([^\r\n;]*)([^\n;]*[\n;]?)/gy;

/** What GTK 2 reads of a file, in order: all up to its first fatal mistake. Engines' blocks are passed over. */
function nodesOf(name: string, text: string): Node[] {
  const nodes: Node[] = [];
  walk(parse({ path: name, text }, { dialect: 'gtk2', engines: [] }).statements, (node) => nodes.push(node));
  const stop = nodes.findIndex((node) => node.kind === 'mistake' && node.fatal);
  return stop < 0 ? nodes : nodes.slice(0, stop + 1);
}

const valueOfSetting = (node: Node, name: string): { kind: string } | undefined =>
  node.kind === 'setting' && node.name.text.replaceAll('_', '-') === name ? node.value : undefined;

const isFont = (node: Node): boolean => node.kind === 'font_name' || Boolean(valueOfSetting(node, 'gtk-font-name'));

const schemeIn = (node: Node): StringNode | undefined =>
  [valueOfSetting(node, 'gtk-color-scheme')].find((value): value is StringNode => value?.kind === 'string');

/** Nothing for an entry that GTK skips, as the stylesheets do too. */
const newColor = ({ scheme = {} }: Tuning, name: string, old: string): string | undefined =>
  Object.hasOwn(scheme, name) && parseColorString(old) ? scheme[name] : undefined;

/** Changes the colours in a quoted scheme, and keeps the spelling of the rest: `"a:\043123\012"` gives `"a:red\012"`. */
function recolored(written: string, tuning: Tuning): string {
  const quote = written.charAt(0);
  const valueOf = (part: string[]): string => readable(stringBytes({ text: quote + part.join('') + quote }));
  // The spelling of each character of the value.
  const spellings: string[] = written.slice(1, -1).match(quote === '"' ? /\\[0-7]{1,3}|\\?[^]/g : /[^]/g) ?? [];
  const value = spellings.map((each) => (each.length > 1 ? valueOf([each]) || '\0' : each)).join('');
  for (const { 1: name = '', 2: colon = '', 3: old = '', index } of value.matchAll(SCHEME_ENTRY)) {
    const color = newColor(tuning, valueOf(spellings.slice(index, index + name.length)), old);
    const start = index + name.length + colon.length;
    if (color) spellings.fill('', start, start + old.length)[start] = color;
  }
  return quote + spellings.join('') + quote;
}

function edited(text: string, nodes: readonly Node[], tuning: Tuning): string {
  let [result, copied] = ['', 0];
  for (const node of nodes) {
    const scheme = schemeIn(node);
    if (!scheme && !(tuning.noFonts && isFont(node))) continue;
    const before = text.slice(copied, (scheme ?? node).start);
    if (scheme) result += before + recolored(text.slice(scheme.start, scheme.end), tuning);
    // The space before a font stays unless one follows, or `1 font_name="x"xthickness` would become `1xthickness`.
    else result += /\S/.test(text.charAt(node.end)) ? before : before.replace(/[ \t]+$/, '');
    copied = node.end;
  }
  return result + text.slice(copied);
}

/** What the nodes say wherever they stand, or would say with the `tuning`. */
function meaningOf(nodes: readonly Node[], tuning: Tuning = {}): string {
  const schemes = new Set<unknown>(nodes.flatMap((node) => schemeIn(node) ?? []));
  const tuned = (entry: string, name: string, colon: string, old: string, end: string): string =>
    name + colon + (newColor(tuning, name, old) ?? old) + end;
  const kept = nodes.flatMap((node) => (tuning.noFonts && isFont(node) ? [] : node.kind === 'mistake' ? {} : node));
  return JSON.stringify(kept, function (this: Node, key, value: unknown) {
    // The items of a block follow it in `nodes`.
    if (key === 'start' || key === 'end' || (key === 'items' && (this.kind as string) !== 'list')) return undefined;
    return key === 'text' && schemes.has(this) ? (value as string).replace(SCHEME_ENTRY, tuned) : value;
  });
}

export const isTuned = ({ scheme = {}, noFonts = false }: Tuning): boolean => noFonts || Object.keys(scheme).length > 0;

/**
 * Gives the copied GTK 2 theme the colours and fonts of the conversion, and changes no other byte. `included` are the
 * files that it is known to read. Each edited file is read again, and refused if it says anything else than was meant.
 */
export function retouchCopies(copies: Map<string, Uint8Array>, included: readonly string[], tuning: Tuning): void {
  const all = [...copies.keys()];
  const named = (file: string): string[] => all.filter((name) => path.basename(name) === path.basename(file));
  const gtkrcs = new Set([
    ...included.flatMap(named),
    ...all.filter((name) => /gtkrc|\.rc\b/.test(path.basename(name))),
  ]);
  for (const name of gtkrcs) {
    const { text, encoding } = decode(copies.get(name) as Uint8Array);
    if (!/include|font[-_]name|color[-_]scheme/.test(text)) continue;
    const nodes = nodesOf(name, text);
    for (const node of nodes) if (node.kind === 'include') for (const each of named(node.path.text)) gtkrcs.add(each);
    const result = edited(text, nodes, tuning);
    if (result === text) continue;
    const bytes = encode(result, encoding);
    if (meaningOf(nodesOf(name, decode(bytes).text)) !== meaningOf(nodes, tuning))
      throw new Refusal(
        `${name}: --scheme or --no-fonts would change more in this file than its colours and fonts, so nothing was written. Run \`gtkrc-tools lint\` on it.`,
      );
    copies.set(name, bytes);
  }
}
