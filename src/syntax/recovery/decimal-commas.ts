// `0,5`, as much of the world writes a half.
import { fixedIf, suggestion } from '../../core/suggest.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import type { Node } from '../ast.js';
import { fits } from '../containers.js';
import type { Complaint, Cursor } from '../cursor.js';
import { scan } from '../scanner.js';

/** In tokens. */
const LONGEST_LINE = 48;

/** `0,5`, but not a part of `0,5,5`. */
export function isDecimalComma(cursor: Cursor, index: number): boolean {
  const [before, after] = [cursor.token(index - 1), cursor.token(index + 1)];
  const around = cursor.file.text.slice(Math.max(0, before.start - 1), after.end + 2);
  return cursor.token(index).text === ',' && /^[^,]\d+,\d+(?![\d.]|,\d)/.test(around);
}

function describe(cursor: Cursor, commas: readonly [number, ...number[]], isSure: boolean): Complaint {
  const [first] = commas;
  const title = `\`${cursor.token(first - 1).text}.${cursor.token(first + 1).text}\``;
  const edits = commas.flatMap((comma) => suggestion(cursor.token(comma), '.').edits);
  const { start, end } = cursor.token(first);
  const message = `Decimals take a point, not a comma: write ${title}.`;
  return { ...fixedIf(isSure, { message, suggestions: [{ title: `Write ${title}`, edits }] }), start, end };
}

/** Those within the piece at the cursor, as in `{ 0,5, 0,5, 0,5 }`, if one comes by the time that it fails. */
export function describeDecimalCommas(cursor: Cursor, failedAt: number): Complaint | undefined {
  let end = failedAt + 2;
  while (!cursor.token(end).startsLine && end < failedAt + LONGEST_LINE) end++;
  const indexes = Array.from({ length: end - cursor.index }, (_, offset) => cursor.index + offset);
  const [first, ...others] = indexes.filter((index) => isDecimalComma(cursor, index));
  if (first === undefined || first > failedAt + 1) return undefined;
  const pointed = indexes.map((index) => (isDecimalComma(cursor, index) ? '.' : ` ${cursor.token(index).text} `));
  const { tokens } = scan(pointed.join('').replaceAll(' . ', '.'));
  return describe(cursor, [first, ...others], fits(cursor.container, tokens, 0));
}

function takesFraction({ container }: Cursor, node: Node): boolean {
  if (node.kind === 'option') return /^(?:float|number)$/.test(container.options?.[node.name.text]?.type.kind ?? '');
  if (node.kind !== 'property') return false;
  return stylePropertiesOf(node.owner.text).get(node.name.text.replaceAll('_', '-'))?.type.kind === 'float';
}

/** In `contrast = 1,5`, the piece before the cursor has ended at the `1`. */
export function recoverDecimalComma(cursor: Cursor): boolean {
  const { index, block } = cursor;
  const last = block.items.at(-1);
  if (!isDecimalComma(cursor, index) || last?.end !== cursor.token().start || !takesFraction(cursor, last))
    return false;
  block.items.pop();
  cursor.complain(describe(cursor, [index], true), index + 2);
  return true;
}
