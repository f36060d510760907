import { fixedIf, suggestion } from '../../core/suggest.js';
import type { Complaint, Cursor } from '../cursor.js';
import { describeVariable } from '../options/describe.js';
import { shown } from './flaws.js';
import { engineRule, type OptionTable, ownerOfVariable } from '../options/table.js';
import { FILE, fits } from '../containers.js';
import { describeLostColor } from './wording.js';
import { isKeyword } from '../grammar/keywords.js';

// Mistakes that come from reading gtkrc as a file of lines, like an ini file or a shell script.

/** The token after the line that `index` is on, or a `}` before that. */
function endOfLine(cursor: Cursor, index: number): number {
  do index++;
  while (!cursor.token(index).startsLine && cursor.token(index).text !== '}');
  return index;
}

/** `name =` with nothing after it takes the first word of the next line for its value. */
export function recoverLostValue(cursor: Cursor): boolean {
  const { index } = cursor;
  const [equals, word] = [cursor.token(index - 2), cursor.token(index - 1)];
  const last = cursor.block.items.at(-1);
  const isValueOnNextLine = index >= 3 && equals.text === '=' && word.kind === 'word' && word.startsLine;
  if (!isValueOnNextLine || last?.end !== word.end || last.kind === 'mistake') return false;
  if (!fits(cursor.container, cursor.tokens, index - 1)) return false;
  cursor.block.items.pop();
  const lostColor = describeLostColor(cursor, equals.end);
  const hint = lostColor ? ' A colour needs quotes: `#` starts a comment.' : '';
  const message = `${shown(cursor.token(index - 3))} has no value, so GTK takes ${shown(word)} for it.${hint}`;
  cursor.complain({ message, fix: lostColor?.fix, start: last.start, end: cursor.token().end }, index - 1);
  return true;
}

/** In `gtk-font-name = Sans Bold 10`, GTK takes the first word for the whole value. */
export function recoverUnquotedText(cursor: Cursor): boolean {
  const { index } = cursor;
  const last = cursor.block.items.at(-1);
  const value = last?.kind === 'setting' || last?.kind === 'property' ? last.value : undefined;
  if (value?.kind !== 'word' || value.end !== cursor.token(index - 1).end) return false;
  if (
    cursor.token().startsLine ||
    /^[;,{}]$/.test(cursor.token().text) ||
    cursor.file.text.startsWith('//', cursor.token().start)
  )
    return false;
  const resume = endOfLine(cursor, index);
  const message = 'This value needs quotes: without them, GTK takes only its first word.';
  const span = { start: value.start, end: cursor.token(resume - 1).end };
  const words = cursor.file.text.slice(span.start, span.end);
  const suggestions = /^[\w .,-]+$/.test(words) ? [suggestion(span, `"${words}"`)] : undefined;
  // Only a name is sure to have several words. In `= icons small`, the second may be the slip.
  const isName = last?.kind === 'setting' && /[-_]name$/.test(last.name.text);
  if (isName) cursor.block.items.pop();
  cursor.complain({ ...fixedIf(isName, { message, suggestions }), ...span }, resume);
  return true;
}

/** `include apps/panel.rc`. */
export function recoverUnquotedPath(cursor: Cursor): boolean {
  const { index } = cursor;
  const [keyword, first] = [cursor.token(), cursor.token(index + 1)];
  if (cursor.container !== FILE || !isKeyword(keyword.text, 'directive')) return false;
  if (first.startsLine || first.text === '}') return false;
  const resume = endOfLine(cursor, index);
  const { start } = first;
  const { end } = cursor.token(resume - 1);
  const [, bracketed, plain] =
    /^(?:<([^\s"'\\]+)>|([\w./~][^\s"'\\;]*))$/.exec(cursor.file.text.slice(start, end)) ?? [];
  if (!(bracketed ?? plain)) return false;
  const text = `"${bracketed ?? plain}"`;
  const message = `The path needs quotes: write \`${keyword.text} ${text.slice(0, 200)}\`.`;
  cursor.complain({ message, fix: [{ start, end, text }], start, end }, resume);
  return true;
}

/** `art/knob.png` without its quotes, which falls apart into several tokens. */
export function describeUnquotedFile(cursor: Cursor, failedAt: number): Complaint | undefined {
  const { text } = cursor.file;
  const { start: failure, startsLine } = cursor.token(failedAt);
  const start = failure - (/[\w./-]*$/.exec(text.slice(Math.max(0, failure - 200), failure))?.[0].length ?? 0);
  const [name] = /^[\w./-]+\.(?:png|xpm|svg|jpe?g|gif|bmp|xbm)(?=[\s,}]|$)/i.exec(text.slice(start, start + 300)) ?? [];
  if (!name || startsLine || !/[={]\s*$/.test(text.slice(Math.max(0, start - 80), start))) return undefined;
  const span = { start, end: start + name.length };
  return {
    message: `The file's name needs quotes: write \`"${name}"\`.`,
    fix: suggestion(span, `"${name}"`).edits,
    ...span,
  };
}

/** A line from a shell's profile, with or without `export`. The lone `NAME = value` is a valid setting. */
export function recoverVariable(cursor: Cursor): boolean {
  const { index } = cursor;
  const last = cursor.block.items.at(-1);
  const ownerOf = ({ text }: { text: string }): OptionTable | undefined =>
    ownerOfVariable(cursor.language.engines, text);
  // In `NAME=NOT SCALE`, a setting has matched up to the first word.
  const goesOn = last?.kind === 'setting' && ownerOf(last.name) && !cursor.token().startsLine;
  const next = cursor.token(index + 1);
  const firstWords = next.startsLine ? [cursor.token()] : [cursor.token(), next];
  const name = goesOn ? last.name : firstWords.find(ownerOf);
  const owner = name && ownerOf(name);
  if (!owner) return false;
  if (goesOn) cursor.block.items.pop();
  // To the engine it is an unknown option, which it gets past.
  const fatal = !cursor.container.table?.isLenient || next.text !== '=';
  const { start, end, text } = name;
  const complaint = {
    rule: engineRule(owner, 'environment-variable'),
    message: describeVariable(text),
    fatal,
    start,
    end,
  };
  cursor.complain(complaint, endOfLine(cursor, index));
  return true;
}
