import { withEnding } from '../../core/suggest.js';
import { parseColorString } from '../../gtk/color-string.js';
import { named } from '../../gtk/color.js';
import type { Span, StringNode } from '../../syntax/ast.js';
import { describeBadColor } from './colors.js';
import type { Reader } from './reader.js';
import { withLineFeeds } from './saved-form.js';

/** A name runs to the next colon, whatever is in between. */
const ENTRY = /([^:]*): *([^\n;]*)[\n;]?/gy;

/** Gives the place of each entry in turn. Escapes make the string in the file longer than its value. */
function entryFinder(written: string, node: StringNode): (name: string, value: string) => Span {
  let from = 1;
  return (name, value) => {
    const start = from < 0 ? -1 : written.indexOf(`${name}:`, from);
    const valueStart = start < 0 ? -1 : written.indexOf(value, start + name.length + 1);
    from = valueStart < 0 ? -1 : valueStart + value.length;
    return from < 0 ? node : { start: node.start + start, end: node.start + from };
  };
}

/** Adds the colours of `gtk-color-scheme = "name:colour\n…"` to those that the theme has. */
export function readColorScheme(reader: Reader, node: StringNode): void {
  const { file } = reader.current;
  const find = entryFinder(reader.textOf(node), node);
  let toldOfReturns = false;
  let rest = node.text;
  for (const { 0: entry, 1: key = '', 2: text = '', index } of node.text.matchAll(ENTRY)) {
    rest = node.text.slice(index + entry.length);
    const name = key.slice(key.search(/(?<![^\s;,])[^\s;,]*\s*$/)).trim();
    const span = find(key === key.trimEnd() ? name : key.trimStart(), text);
    const color = parseColorString(text);
    if (!color) {
      const advice = describeBadColor(reader, text, { start: span.end - text.length, end: span.end });
      // If the entry was not found in the string, there is no place for an edit.
      const placed = span === node ? { message: advice.message } : advice;
      reader.warn('invalid-color', span, withEnding(placed, ' GTK skips this entry.'));
      const swallowed = [...text.matchAll(/(?<![\w-])([\w-]+):/g)].map(([, other = '']) => other);
      for (const lost of [name, ...swallowed])
        reader.rejectedColors.set(lost, 'its entry in `gtk-color-scheme` is not a valid colour');
      continue;
    }
    if (name !== key)
      reader.rejectedColors.set(
        name,
        `in \`gtk-color-scheme\` its name is ${JSON.stringify(key)}, as GTK trims nothing off`,
      );
    const origin = reader.at(span);
    const value = named(key, reader.options.scheme?.get(key) ?? color);
    reader.overrides('scheme-color', key, reader.put(reader.theme.colorScheme, key, { value, origin }), origin);

    if (span === node || file.text[span.end] !== '\r') continue;
    reader.colorsBeforeReturn.add(key);
    const message =
      'GTK takes the carriage return after this colour for a part of it, and skips the entry. Save the file with LF.';
    if (!toldOfReturns) reader.warn('line-ending', span, { message, fix: withLineFeeds(file.text) });
    toldOfReturns = true;
  }

  const [name] = /[\w-]+/.exec(rest) ?? [];
  if (!name) return;
  reader.warn('invalid-color', node, `\`${name}\` has no \`:\` after it, so GTK skips it. Write \`name:colour\`.`);
  for (const lost of rest.match(/[\w-]+/g) ?? [])
    reader.rejectedColors.set(lost, 'its entry in `gtk-color-scheme` has no `:`');
}
