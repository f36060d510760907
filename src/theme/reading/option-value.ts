import { adviceFor } from '../../syntax/options/correction.js';
import { booleansOf, describeType } from '../../syntax/options/describe.js';
import { type OptionSpec, type OptionTable, type OptionType, engineRule } from '../../syntax/options/table.js';
import { BLACK } from '../../gtk/color.js';
import type { Advice } from '../../core/finding.js';
import { fixedIf, nearest, withNear } from '../../core/suggest.js';
import type { OptionValue } from '../../gtk/values.js';
import type { Option, Value } from '../../syntax/ast.js';
import { isKeyword } from '../../syntax/grammar/keywords.js';
import { type Fitted, listOfFitted, Misfit, wordAmong } from '../../syntax/options/misfit.js';
import { readColor } from './colors.js';
import type { Style } from '../model.js';
import type { Reader } from './reader.js';

export interface OptionScope {
  reader: Reader;
  style: Style;
  table: OptionTable;
  spec: OptionSpec;
  node: Option;
  /** In a part, the engine gets past any value. */
  isInPart?: boolean;
}

const isNegative = (node: Value): boolean => 'number' in node && (node.number < 0 || Object.is(node.number, -0));

function isColor(node: Value): boolean {
  if (node.kind === 'list')
    return node.items.length === 3 && node.items.every((item) => 'number' in item && !isNegative(item));
  return node.kind === 'string' || node.kind === 'reference' || node.kind === 'call';
}

function convert(scope: OptionScope, type: OptionType, node: Value): Fitted {
  const { reader, table, spec, style } = scope;
  const parts = (node.kind === 'list' ? node.items : [node]) as [Value, ...Value[]];
  const respelled = node.kind === 'word' ? spec.otherSpelling?.(node.text) : undefined;
  if (respelled !== undefined) return respelled;
  switch (type.kind) {
    case 'boolean': {
      const word = wordAmong(node, booleansOf(table).flat());
      return word instanceof Misfit ? word : booleansOf(table).some(([yes]) => yes === word);
    }
    case 'integer':
    case 'float':
    case 'number': {
      const fits =
        'number' in node && (type.kind === 'number' || type.kind === node.kind) && (spec.signed || !isNegative(node));
      return fits ? node.number : new Misfit(node);
    }
    case 'string':
      return node.kind === 'string' ? node.text : new Misfit(node);
    case 'image':
      return node.kind === 'string' ? reader.images.find(node) : new Misfit(node);
    case 'color':
      return isColor(node) ? readColor(reader, node, style) : new Misfit(node);
    case 'any':
      return isOneToken(node) ? reader.textOf(node) : new Misfit(node);
    case 'keyword':
      return node.kind === 'word' && Object.hasOwn(spec.olderWords ?? {}, node.text)
        ? spec.olderWords?.[node.text]
        : wordAmong(node, type.words);
    case 'list':
      if (type.orFalse && node.kind === 'word') return node.text === 'FALSE' ? false : new Misfit(node, ['FALSE']);
      if (node.kind !== 'list' || parts.length !== type.length) return new Misfit(node);
      return listOfFitted(
        parts.map((item) =>
          spec.forgivesItems ? forgivenColor(scope, item) : convert(scope, { kind: type.of }, item),
        ),
      );
    case 'custom':
      return type.read(parts);
  }
}

const isOneToken = (node: Value): boolean => 'text' in node || ('number' in node && !isNegative(node));

/** The engine gets past a bad colour only if GTK has read all of it, and nothing more, by the time it fails. */
function forgivenColor(scope: OptionScope, node: Value): Fitted {
  const { reader, table } = scope;
  const read = (): Fitted => convert(scope, { kind: 'color' }, node);
  if (node.kind === 'string' || node.kind === 'reference') return reader.withoutStopping(read) ?? BLACK;
  const written = reader.textOf(node);
  if (!isOneToken(node) || isKeyword(written, 'mix', 'shade', 'lighterOrDarker')) return read();
  reader.warn(engineRule(table, 'invalid-value'), node, `\`${written}\` is not a colour, so the engine takes black.`);
  return BLACK;
}

/** The one thing that the author can have meant, if there is one. */
function correction({ node, words }: Misfit, type: OptionType): string | undefined {
  const kind = type.kind === 'list' ? type.of : type.kind;
  if ('text' in node) {
    const text = node.text.toLowerCase();
    if (/^\d+(?:\.\d+)?$/.test(text) && /integer|float|number/.test(kind)) return text;
    if (kind === 'boolean' && /^(?:yes|on|no|off)$/.test(text)) return words[/yes|on/.test(text) ? 0 : 1];
    return words.find((word) => word.toLowerCase() === text);
  }
  if (!('number' in node) || isNegative(node)) return undefined;
  if (kind === 'boolean') return node.kind === 'integer' && node.number < 2 ? words[1 - node.number] : undefined;
  if (node.number >= 1e9 || !Number.isInteger(node.number)) return undefined;
  if (kind === 'float') return `${node.number}.0`;
  return kind === 'integer' ? `${node.number}` : undefined;
}

/** From an engine that knows the slips in its own values. */
function ownAdvice({ reader, table, node }: OptionScope): Advice | undefined {
  const { name, state, value } = node;
  const found = table.correctValue?.(name.text, reader.textOf(value));
  const head = state ? `${name.text}[${state.text}]` : name.text;
  return found && adviceFor(found, head, (text) => ({ start: value.start, end: value.end, text }));
}

function reportMisfit(scope: OptionScope, misfit: Misfit): OptionValue | undefined {
  const { reader, table, spec, node, isInPart } = scope;
  const written = reader.textOf(misfit.node);
  const corrected = correction(misfit, spec.type);
  const sure = corrected === written ? undefined : corrected;
  const near = sure ?? ('text' in misfit.node ? nearest(misfit.node.text, misfit.words) : undefined);
  const sign = isNegative(misfit.node) && !spec.signed ? ' from 0 up' : '';
  const excerpt = written.replace(/\s+/g, ' ').slice(0, 60);
  const lead = `\`${node.name.text}\` takes ${describeType(spec.type, table)}${sign}, not \`${excerpt}\`.`;
  const advise = (message: string): Advice => fixedIf(Boolean(sure), withNear(message, near, misfit.node));
  const rule = engineRule(table, 'invalid-value');
  if (table.isLenient) return void reader.report(rule, misfit.node, ownAdvice(scope) ?? advise(lead));
  // A forgiving engine drops one token. GTK stops at whatever is left of the value.
  const isDroppedWhole = isOneToken(node.value) || (spec.signed && 'number' in node.value);
  if (!isInPart && (!spec.forgiving || !isDroppedWhole)) return reader.stop(rule, misfit.node, advise(lead));
  const outcome = spec.default === undefined ? 'ignores it' : `takes \`${String(spec.default)}\` instead`;
  const message = `${lead} The engine ${outcome}.`;
  // `automatic` for `auto` comes out as it was meant.
  if (typeof spec.default === 'string' && written.toLowerCase().startsWith(spec.default)) {
    const advice = fixedIf(true, withNear(message, spec.default, misfit.node));
    reader.report(rule, misfit.node, advice, { severity: 'info' });
  } else reader.warn(rule, misfit.node, advise(message));
  return spec.default;
}

/** The value as written, or undefined once a finding has said why there is none. */
export function readOptionValue(scope: OptionScope): OptionValue | undefined {
  const read = (): Fitted => convert(scope, scope.spec.type, scope.node.value);
  const result = scope.isInPart ? scope.reader.withoutStopping(read) : read();
  return result instanceof Misfit ? reportMisfit(scope, result) : result;
}
