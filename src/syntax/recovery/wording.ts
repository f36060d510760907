import { describeType } from '../options/describe.js';
import type { Advice } from '../../core/finding.js';
import { listed, suggestion } from '../../core/suggest.js';
import { isHexColor } from '../../gtk/color-string.js';
import type { Span } from '../ast.js';
import { depthMeant } from './braces.js';
import type { Complaint, Cursor } from '../cursor.js';
import { isUnseen, shown } from './flaws.js';
import { findTable } from '../options/table.js';
import { describeDecimalCommas, isDecimalComma } from './decimal-commas.js';
import { describeUnknownState } from '../state-names.js';
import { describeUnknownOption } from './unknown-option.js';
import { BIND, BINDING, FILE, type Container, STYLE, blockNamesIn, fits } from '../containers.js';
import { isKeyword, keywordsOf } from '../grammar/keywords.js';
import type { Token } from '../scanner.js';

const COLOR = '`"#rrggbb"`, `{ 0.5, 0.5, 0.5 }`, `@name`, `shade (0.9, colour)` or `mix (0.5, colour, colour)`';
const LONGEST_COMMENT = 1000;
const BLOCK_FORM = '`$1 "name" { … }`, with the braces';

/** How each construct is written, by the grammar's rule for its first word. `$1` stands for that word. */
const FORMS: Readonly<Record<string, string>> = {
  slot: `\`$1[STATE] = colour\`, where a colour is ${COLOR}`,
  color: `\`$1["name"] = colour\`, where a colour is ${COLOR}`,
  bgPixmap: '`$1[STATE] = "file"`',
  thickness: '`$1 = 2`, with a whole number from 0 up',
  font: '`$1 = "font"`',
  stock: '`$1["id"] = { { "file", direction, state, "size" }, … }`, with one source or more',
  engine: BLOCK_FORM,
  style: BLOCK_FORM,
  binding: BLOCK_FORM,
  patternKind: '`$1 "pattern" style "name"`',
  directive: '`$1 "path"`',
  bind: '`$1 "key" { "signal" (arguments) }`',
  unbind: '`$1 "key"`',
};

/** The token that failed; if it is on a later line, also the unfinished piece before it. */
export function spanOf(cursor: Cursor, failedAt: number): Span {
  const { start, end, startsLine, kind } = cursor.token(failedAt);
  if (!startsLine) return { start, end };
  return { start: cursor.token().start, end: kind === 'end' ? cursor.token(failedAt - 1).end : end };
}

/** As in `shade (1, …)`. */
export function isWholeFactor(cursor: Cursor, index: number): boolean {
  const bracket = index - (cursor.token(index - 1).text === '-' ? 2 : 1);
  return (
    /^(?:0|[1-9]\d*)$/.test(cursor.token(index).text) &&
    cursor.token(bracket).text === '(' &&
    isKeyword(cursor.token(bracket - 1).text, 'shade', 'mix') &&
    // `shade (1,05, …)` has a comma for its point.
    cursor.token(index + 2).kind !== 'number'
  );
}

export const describeWholeFactor = ({ text, start, end }: Token): Complaint => ({
  message: `GTK needs a decimal point in a factor: write \`${text}.0\`.`,
  fix: [{ start, end, text: `${text}.0` }],
  start,
  end,
});

function headIn(container: Container): string {
  if (container.table) return listed(blockNamesIn(container)) || 'option';
  if (container === FILE) return '`style "name"`';
  return container === STYLE ? '`engine "name"`' : '`bind "key"`';
}

function contentsOf(container: Container): string {
  if (container === BINDING) return '`bind` and `unbind`';
  if (container === STYLE) return 'colours, fonts, thicknesses, `Class::property` values and an engine';
  return '`style`, `widget`, `class`, `binding`, `include` and settings';
}

export function describeStray(cursor: Cursor, index: number): Complaint {
  const token = cursor.token(index);
  const { text, start, end } = token;
  const [before, after] = [cursor.token(index - 1), cursor.token(index + 1)];
  const say = (message: string, replacement?: string): Complaint => ({
    message,
    start,
    end,
    fix: replacement === undefined ? undefined : [{ start, end, text: replacement }],
  });

  const removal = after.startsLine || after.start > end ? '' : ' ';

  if (isUnseen(token))
    return say(`GTK cannot read the ${shown(token)} here.`, /\s/.test(text) ? ' ' : text === '\u200b' ? '' : undefined);
  if (text === ';' && !token.startsLine) {
    return say('Stray `;`: gtkrc has no semicolons.', removal);
  }
  if (text === '/' && after.text === '/') {
    // Without a blank before it, it is more likely part of a path.
    const isComment = after.start === end && (token.startsLine || before.end < start);
    // In `{ xthickness = 2 // thin }`, a comment would take the `}` with it.
    const rest = /^.*/.exec(cursor.file.text.slice(end, end + LONGEST_COMMENT))?.[0] ?? '';
    const hidesBrace = !token.startsLine && rest.split('{').length !== rest.split('}').length;
    const fix = isComment && !hidesBrace ? [{ start, end: after.end, text: '#' }] : undefined;
    return { ...say('`//` does not start a comment. Write `#`.'), fix };
  }
  if (isDecimalComma(cursor, index)) {
    return say(`Decimals take a point, not a comma: write \`${before.text}.${after.text}\`.`);
  }
  if (text === '}') return say('Stray `}`: no block is open here.');
  if (text === '{' && index === cursor.index && depthMeant(cursor, index + 1) > cursor.depth) {
    return say(`This block has no ${headIn(cursor.container)} before it.`);
  }
  if (text === '-' && after.kind === 'number' && index > cursor.index) return say('GTK takes no negative number here.');
  if (text === ',' && index === cursor.index) {
    const endsItem = after.text === '}' || after.kind === 'end' || fits(cursor.container, cursor.tokens, index + 1);
    return say('Stray `,`: nothing separates one item from the next.', endsItem ? removal : undefined);
  }
  if (!token.startsLine) return say(`Stray ${shown(token)} after ${shown(before)}.`);
  const where = cursor.container === FILE ? 'between statements' : `in ${cursor.container.name}`;
  return say(`Stray ${shown(token)} ${where}.`);
}

function formOf(cursor: Cursor): string | undefined {
  const { container } = cursor;
  const { text } = cursor.token();
  if (container.table) {
    const spec = container.options?.[text];
    const state = spec?.states === 'required' ? '[STATE]' : '';
    return spec
      ? `\`${text}${state} = value\`, where the value is ${describeType(spec.type, container.table)}`
      : `\`${text} { … }\``;
  }
  if (container === BIND) return '`"signal" (arguments)`, with commas between numbers, strings and words';
  for (const [rule, form] of Object.entries(FORMS)) if (isKeyword(text, rule)) return form.replace('$1', text);
  const next = cursor.token(cursor.index + 1).text;
  if (container === FILE && next === '=') return `\`${text} = value\`, with a number, a string or a word`;
  return container === STYLE && (next === ':' || /^[A-Z][a-z]/.test(text)) ? '`Class::property = value`' : undefined;
}

/** After `=`, a colour without quotes has become a comment. `from` is the offset after that `=`. */
export function describeLostColor({ file }: Cursor, from: number): Advice | undefined {
  const [whole = '', color] = /^[ \t]*(#[\da-f]{3,12})\b/i.exec(file.text.slice(from, from + 200)) ?? [];
  if (!color) return undefined;
  const end = from + whole.length;
  return {
    message: `\`${color}\` needs quotes: without them, \`#\` starts a comment.`,
    fix:
      isHexColor(color) && file.text[end] !== '"'
        ? suggestion({ start: end - color.length, end }, `"${color}"`).edits
        : undefined,
  };
}

/** What is wrong with the token itself, or with it after the one before. */
function describeToken(cursor: Cursor, failedAt: number): string | undefined {
  const token = cursor.token(failedAt);
  const { kind, text } = token;
  const before = cursor.token(failedAt - 1);
  if (kind === 'number' && /^0\d*[89]\d*$/.test(text))
    return `${shown(token)} is not a number to GTK, as a leading 0 means octal.`;
  if (kind === 'number' && Number.isNaN(Number(text.replace('$', '0x'))))
    return `${shown(token)} is not a number; gtkrc has no units.`;
  if (kind !== 'word' || token.startsLine) return undefined;
  if (before.text === '@' || (before.text === ':' && cursor.token(failedAt - 2).text === ':')) {
    return `${shown(token)} cannot be a name here, as ${text.length === 1 ? 'a name needs two characters' : 'it is a keyword'}.`;
  }
  if (before.text === ':' && cursor.container === FILE)
    return `${shown(token)} is not a priority. Write ${listed(keywordsOf('priority'))}.`;
  return undefined;
}

/** Says why the piece at the cursor does not match. */
export function describeMismatch(cursor: Cursor, failedAt: number): Complaint {
  const { index } = cursor;
  const [first, token] = [cursor.token(), cursor.token(failedAt)];
  if (failedAt === index)
    return cursor.container.table && first.kind === 'word'
      ? describeUnknownOption(cursor, cursor.container.table)
      : describeStray(cursor, index);

  if (isUnseen(token)) return describeStray(cursor, failedAt);
  if (isWholeFactor(cursor, failedAt)) return describeWholeFactor(token);
  const commas = describeDecimalCommas(cursor, failedAt);
  if (commas) return commas;

  const span = spanOf(cursor, failedAt);
  const form = formOf(cursor);
  const before = cursor.token(failedAt - 1);
  const lostColor = form && describeLostColor(cursor, before.end);
  if (lostColor) return { ...lostColor, ...span };
  const isState = before.text === '[' && token.kind === 'word' && !isKeyword(first.text, 'color', 'stock');
  if (form && isState && !token.startsLine) return { ...describeUnknownState(token), ...span };
  const specific = form && describeToken(cursor, failedAt);
  if (specific) return { message: specific, ...span };
  const { engines, dialect } = cursor.language;
  if (cursor.container === STYLE && token.text === '{' && findTable(engines, first.text, dialect)) {
    const head = `engine "${first.text}"`;
    return {
      message: `An engine's block starts with \`${head}\`.`,
      fix: suggestion(first, head).edits,
      start: first.start,
      end: token.end,
    };
  }
  if (!form) {
    return {
      message: `GTK does not know ${shown(first)}: ${cursor.container.name} holds ${contentsOf(cursor.container)}.`,
      start: first.start,
      end: token.kind === 'end' ? first.end : token.end,
    };
  }
  const problem = token.startsLine
    ? `Something is missing after ${shown(before)}`
    : `${shown(token)} cannot stand here`;
  return { message: `${problem}. Write ${form}.`, ...span };
}
