import { cName, convertValue } from '../../gtk/convert-value.js';
import type { ValueType } from '../../gtk/value-types.js';
import { nearest, nearMiss } from '../../core/suggest.js';
import type { Property, Setting } from '../../syntax/ast.js';
import { type Sourced, at, textOf } from '../../core/source.js';
import type { PropertyValue } from '../../gtk/values.js';
import { dashed, type Located, OriginMap, type RuleContext } from '../context.js';
import { replace } from '../fix.js';
import type { Problem } from '../rule.js';

const keywordsOf = (type: ValueType): string[] =>
  type.kind === 'enum' ? type.enumeration.nicks.flatMap((nick) => [nick, cName(type.enumeration, nick)]) : [];

/** For a keyword that is more than a matter of spelling away. */
export const nearKeyword = (type: ValueType, value: PropertyValue): string | undefined =>
  'text' in value ? nearest(value.text, keywordsOf(type)) : undefined;

/** GTK pads a word without quotes with spaces, but trims each name in these lists. */
const TRIMMED_LISTS = ['gtk-modules', 'gtk-print-backends'];

/** What to write instead, where there is no doubt about what was meant. */
function respelled(type: ValueType, value: PropertyValue): string | undefined {
  if (value.kind !== 'word' && value.kind !== 'string') return undefined;
  const { text } = value;
  if (type.kind === 'boolean') {
    if (/^(true|yes|on|1)$/i.test(text)) return '1';
    return /^(false|no|off|0)$/i.test(text) ? '0' : undefined;
  }
  if (type.kind === 'string') return value.kind === 'word' ? `"${text}"` : undefined;
  const keywords = keywordsOf(type);
  return keywords.includes(text) ? text : nearest(text, keywords, 0);
}

function complaint(name: string, written: string, type: ValueType, value: PropertyValue): string | undefined {
  const conversion = convertValue(type, value);
  if (!conversion.ok) {
    const fallback = typeof type.default === 'boolean' ? Number(type.default) : type.default;
    const subject = type.kind === 'boolean' ? `\`${name}\` is a boolean and` : `\`${name}\``;
    return `${subject} takes ${conversion.expected}. GTK drops \`${written}\` and uses the default${fallback === undefined || fallback === '' ? '' : `, ${fallback}`}.`;
  }
  if (type.kind === 'string' && value.kind === 'word' && !TRIMMED_LISTS.includes(dashed(name)))
    return `Without quotes, GTK reads this as \`"${conversion.value}"\`, spaces and all.`;
  if (type.kind === 'integer' && value.kind === 'float' && !Number.isInteger(value.number))
    return `\`${name}\` takes a whole number, so GTK cuts \`${written}\` to ${conversion.value}.`;
  return undefined;
}

/** The assignments that GTK cannot use as written, among those whose value the theme ends up with. */
export function* badValues<Assignment extends Property | Setting>(
  context: RuleContext,
  assignments: readonly Located<Assignment>[],
  values: Iterable<Sourced<PropertyValue>>,
  typeOf: (node: Assignment) => ValueType | undefined,
): Iterable<Problem> {
  const valueAt = new OriginMap<PropertyValue>();
  for (const { origin, value } of values) valueAt.set(origin, value);
  for (const { node, file } of assignments) {
    const [type, value, origin] = [typeOf(node), valueAt.get(at(file, node)), at(file, node.value)];
    const message = type && value && complaint(node.name.text, textOf(origin), type, value);
    if (!message || context.isFlawed(origin)) continue;
    const better = respelled(type, value);
    // A word that follows a closing quote at once would join an unquoted value.
    const gap = /[\w-]/.test(file.text[origin.end] ?? '') ? ' ' : '';
    yield better
      ? { message: `${message} Write \`${better}\`.`, origin, fix: replace(origin, better + gap) }
      : nearMiss(origin, message, nearKeyword(type, value));
  }
}
