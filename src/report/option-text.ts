// What an engine's table says of its options, as Markdown for hovers, `explain` and docs/xeno.md alike.
import { toHex } from '../gtk/color.js';
import type { OptionValue } from '../gtk/values.js';
import { showNumber } from '../lint/inspect.js';
import { booleansOf, describeType } from '../syntax/options/describe.js';
import type { OptionSpec, OptionTable, OptionType } from '../syntax/options/table.js';

/** As it is written in the engine's block. */
export function spellOptionValue(value: OptionValue, type: OptionType, table: OptionTable): string {
  if (typeof value === 'boolean') return booleansOf(table)[0]?.[value ? 0 : 1] ?? String(value);
  if (typeof value === 'string') return type.kind === 'string' || type.kind === 'image' ? `"${value}"` : value;
  if (typeof value === 'number') {
    const needsPoint = (type.kind === 'list' ? type.of : type.kind) === 'float' && Number.isInteger(value);
    return needsPoint ? value.toFixed(1) : showNumber(value);
  }
  if ('red' in value) return `"${toHex(value)}"`;
  const items = value.map((item) => spellOptionValue(item, type, table));
  return type.kind === 'list' ? `{ ${items.join(', ')} }` : items.join(' ');
}

export function describeRange([low, high]: readonly [number, number]): string {
  return Number.isFinite(high) ? `${low} to ${high}` : `from ${low} up`;
}

const STATE_NOTES = {
  all: 'Without a `[STATE]` it sets all five.',
  sensitive: 'Without a `[STATE]` it sets all but INSENSITIVE.',
  required: 'It needs a `[STATE]`.',
};

export function describeOption(spec: OptionSpec, table: OptionTable): string {
  if (spec.retired) return 'The engine reads it, and ignores it.';
  const sentences = [`Takes ${describeType(spec.type, table)}.`];
  if (spec.about) sentences.unshift(spec.about);
  if (spec.range) sentences.push(`Range: ${describeRange(spec.range)}.`);
  if (spec.default !== undefined) sentences.push(`Default: \`${spellOptionValue(spec.default, spec.type, table)}\`.`);
  if (spec.states) sentences.push(STATE_NOTES[spec.states]);
  if (spec.needs) sentences.push(`Needs \`${spec.needs}\`.`);
  if (spec.renamed) sentences.push(`An older name for \`${spec.renamed.to}\`.`);
  return sentences.join(' ');
}

/** The options that have a sentence on what they do. */
export const documentedOptions = ({ options }: OptionTable): [string, OptionSpec][] =>
  Object.entries(options).filter(([, { about }]) => about);
