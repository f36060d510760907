// Nothing separates Xenophilia's options, so the grammar often notices a slip only in the next line, or takes half a
// value for the whole. Its author thinks in lines, so here the line is judged as one.
import { fixedIf } from '../../core/suggest.js';
import type { Span } from '../ast.js';
import { knowsName } from '../containers.js';
import type { Complaint, Cursor } from '../cursor.js';
import { adviceFor } from '../options/correction.js';
import { isUnseen } from './flaws.js';
import type { Token } from '../scanner.js';
import { stateSpelledBy } from '../state-names.js';

/** In tokens. */
const LONGEST_OPTION = 24;

/** As in `shine = [ACTIVE] 1.4`. */
const LATE_STATE = /^\[\s*(\w+)\s*\]\s*/;

/** Indexes of tokens. An option without a value has `value` equal to `end`. */
interface OptionLine {
  name: number;
  value: number;
  end: number;
}

const isSeparator = ({ text }: Token): boolean => text === '=' || text === ':';

/** The token after the `=`, or after the name and its state if there is no `=`. */
function startOfValue(cursor: Cursor, name: number): number {
  for (let index = name + 1; index < name + LONGEST_OPTION; index++) {
    const token = cursor.token(index);
    if (token.startsLine || token.kind === 'number' || token.text === '}' || knowsName(cursor.container, token.text))
      break;
    if (!isSeparator(token)) continue;
    while (isSeparator(cursor.token(index))) index++;
    return index;
  }
  return cursor.token(name + 1).text === '[' && cursor.token(name + 3).text === ']' ? name + 4 : name + 1;
}

/** Whether the value that starts at `value` has ended before the token at `index`. */
function endsValue(cursor: Cursor, name: number, value: number, index: number): boolean {
  const [token, next] = [cursor.token(index), cursor.token(index + 1)];
  if (token.startsLine) return index > value || (token.kind !== 'number' && token.kind !== 'string');
  if (token.text === ';' || cursor.file.text.startsWith('//', token.start)) return true;
  if (token.text === ',') return next.text === '}' || endsValue(cursor, name, value, index + 1);
  if (token.kind !== 'word') return false;
  if (!next.startsLine && (isSeparator(next) || next.text === '[')) return true;
  const type = cursor.container.options?.[cursor.token(name).text]?.type;
  const isValueWord = index === value || (type?.kind === 'custom' && type.sharedWords?.includes(token.text));
  return knowsName(cursor.container, token.text) && !isValueWord;
}

export function optionLineAt(cursor: Cursor, name: number): OptionLine {
  const value = startOfValue(cursor, name);
  let [end, braces] = [value, 0];
  for (; end < value + LONGEST_OPTION && !endsValue(cursor, name, value, end); end++) {
    const { text } = cursor.token(end);
    if (text === '{') braces++;
    if (text === '}' && --braces < 0) break;
  }
  return { name, value, end };
}

export const valueOf = (cursor: Cursor, { value, end }: OptionLine): string =>
  end > value ? cursor.file.text.slice(cursor.token(value).start, cursor.token(end - 1).end) : '';

/** The option before the cursor, if the cursor is at the rest of its value: the `%` of `shine = 150%`. */
function unfinishedOption(cursor: Cursor): OptionLine | undefined {
  const last = cursor.block.items.at(-1);
  if (last?.kind !== 'option' || cursor.token().startsLine) return undefined;
  let name = cursor.index;
  while (cursor.token(name).start > last.start) name--;
  const line = optionLineAt(cursor, name);
  return line.end > cursor.index ? line : undefined;
}

/** What is wrong between the name and the value, if anything. */
function describeHead(cursor: Cursor, line: OptionLine): Complaint | undefined {
  const { text } = cursor.file;
  const name = cursor.token(line.name);
  const value = valueOf(cursor, line);
  const end = cursor.token(line.value - 1).end;
  const [, state = '', gap = '', separator = ''] = /^([^=:]*?)(\s*)([=:][^]*)?$/.exec(text.slice(name.end, end)) ?? [];
  // Before a value that makes no sense, where the head ends is only a guess.
  const correction = cursor.container.table?.correctValue?.(name.text, value.replace(LATE_STATE, ''));
  const isClear = !correction || Boolean(correction.isSure);
  const rewrite = (message: string, span: Span, by: string, isSure = isClear): Complaint => ({
    ...fixedIf(isSure, { message, suggestions: [{ title: `Write \`${by.trim()}\``, edits: [{ ...span, text: by }] }] }),
    start: name.start,
    end: span.end,
  });

  if (/#|\/\*/.test(state + separator)) return undefined;
  const [late = '', lateState = ''] = LATE_STATE.exec(value) ?? [];
  if (late && !state) {
    const span = { start: name.end, end: cursor.token(line.value).start + late.length };
    return rewrite(
      `The state goes before the \`=\`: write \`${name.text}[${lateState}] = ${value.slice(late.length)}\`.`,
      span,
      `[${lateState}] = `,
    );
  }
  if (!/^(?:\s*\[\s*[A-Za-z_][\w-]+\s*\])?$/.test(state)) {
    const words = state.match(/\w+/g) ?? [];
    const states = words.flatMap((word) => stateSpelledBy(word) ?? []);
    const span = { start: name.end, end: name.end + state.length };
    const [first] = states;
    if (!first || states.length < words.length) {
      const message = `Between \`${name.text}\` and its \`=\` there can only be a state, such as \`[ACTIVE]\`.`;
      return words.length ? { message, start: name.start, end } : rewrite(message, span, '', false);
    }
    if (states.length === 1)
      return rewrite(`A state stands in square brackets: write \`${name.text}[${first}]\`.`, span, `[${first}]`);
    const message = `An option takes one state at a time. Write a line for each, starting with \`${name.text}[${first}] = ${value}\`.`;
    return { message, start: name.start, end };
  }
  if (separator === '=' || !value) return undefined;
  const span = { start: end - separator.length, end };
  if (separator) return rewrite(`Write \`=\` after \`${name.text}\`, not \`${separator}\`.`, span, gap ? '=' : ' =');
  const { start } = cursor.token(line.value);
  const message = `An \`=\` is missing after \`${name.text}${state}\`.`;
  return rewrite(message, { start, end: start }, start > end ? '= ' : ' = ');
}

function describeValue(cursor: Cursor, line: OptionLine): Complaint | undefined {
  const name = cursor.token(line.name);
  const written = valueOf(cursor, line);
  const correction = cursor.container.table?.correctValue?.(name.text, written);
  if (!correction) return undefined;
  const { end } = cursor.token(line.end - 1);
  const start = end - written.length;
  const before = cursor.file.text.slice(name.start, cursor.token(line.value - 1).end);
  const lead = written ? '' : before.endsWith('=') ? ' ' : ' = ';
  const head = before.replace(/[\s=:]+$/, '');
  const advice = adviceFor(correction, head, (value) => ({ start, end, text: lead + value }));
  return { ...advice, start: written ? start : name.start, end };
}

/** Reports the one cause of a slip in an option of an engine that can correct its values. */
export function recoverOptionLine(cursor: Cursor): boolean {
  const { container, index, tokens } = cursor;
  if (!container.table?.correctValue) return false;
  const unfinished = unfinishedOption(cursor);
  const line = unfinished ?? (knowsName(container, cursor.token().text) && optionLineAt(cursor, index));
  // Wrong quotes and characters that cannot be seen have messages of their own.
  if (!line || tokens.slice(line.name, line.end).some((token) => token.flaw || isUnseen(token))) return false;
  const complaint = describeHead(cursor, line) ?? describeValue(cursor, line);
  if (!complaint) return false;
  if (unfinished) cursor.block.items.pop();
  cursor.complain(complaint, line.end);
  return true;
}
