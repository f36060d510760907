import { oncePer } from '../core/memo.js';
import { type Origin, type Sourced, textOf } from '../core/source.js';
import { findEngine } from '../engines/registry.js';
import { isHexColor, parseColorString, parseGtk1ColorString } from '../gtk/color-string.js';
import type { Color } from '../gtk/color.js';
import { stylePropertiesOf } from '../gtk/style-properties.js';
import { dashed } from '../lint/context.js';
import type { Engine, Node, Property, Reference, Span, StringNode, Value } from '../syntax/ast.js';
import { stringValue } from '../syntax/literals.js';
import { scan, tokenAt } from '../syntax/scanner.js';
import { evaluateColor } from '../theme/reading/colors.js';
import { touches } from './positions.js';
import { scanOf, type View } from './view.js';

export interface WrittenColor extends Span {
  color: Color;
  /** The colour is written in `gtk-color-scheme`, and so has no quotes of its own. */
  isBare?: boolean;
  /** Set if the colour is written as a `@name`. */
  definition?: Origin;
}

/** What `@name` is likely to mean in text that the reader passed over. */
const guessDefinition = (view: View, name: string, offset: number): Sourced<Color> | undefined =>
  view.styleAt(offset)?.namedColors.get(name) ?? view.theme.colorScheme.get(name);

/** The colour that a value stands for, and then those of its operands. */
function colorsOfValue(view: View, value: Value): WrittenColor[] {
  const { dialect, trace } = view.theme;
  const leaf = (node: StringNode | Reference): Color | undefined => {
    if (node.kind === 'reference') return trace.colorDefinitions.get(node)?.value;
    return (dialect === 'gtk1' && parseGtk1ColorString(node.text)) || parseColorString(node.text);
  };
  if (value.kind === 'compound') return value.references.flatMap((reference) => colorsOfValue(view, reference));
  const isTriple = value.kind === 'list' && value.items.length === 3 && value.items.every((item) => 'number' in item);
  if (value.kind === 'list' && !isTriple) return value.items.flatMap((item) => colorsOfValue(view, item));

  const operands = value.kind === 'call' ? value.args.flatMap((operand) => colorsOfValue(view, operand)) : [];
  const color = evaluateColor(value, leaf);
  if (!color) return operands;
  const definition = value.kind === 'reference' ? trace.colorDefinitions.get(value)?.origin : undefined;
  return [{ start: value.start, end: value.end, color, definition }, ...operands];
}

/** `"Snow"` may be a colour or an icon theme, and `{ 1, 1, 1 }` anything. An application's property tells by its name. */
function isColorProperty({ owner, name, value }: Property): boolean {
  if (value.kind !== 'string' && value.kind !== 'list') return true;
  const known = stylePropertiesOf(owner.text).get(dashed(name.text));
  if (known) return known.type.kind === 'color';
  return /colou?r/i.test(name.text) || (value.kind === 'string' && isHexColor(value.text));
}

/** The block of an engine without a table has no nodes, but its colours are plain to see. */
function colorsInUnreadBlock(view: View, block: Engine): WrittenColor[] {
  const { tokens } = scan(view.file.text.slice(block.start, block.end));
  return tokens.flatMap((token, index): WrittenColor[] => {
    const start = block.start + token.start;
    const next = tokenAt(tokens, index + 1);
    const named = token.text === '@' && guessDefinition(view, next.text, start);
    if (named) return [{ start, end: block.start + next.end, color: named.value, definition: named.origin }];
    const text = token.kind === 'string' ? stringValue(token) : '';
    const color = isHexColor(text) && parseColorString(text);
    return color ? [{ start, end: block.start + token.end, color }] : [];
  });
}

function colorsOfNode(view: View, node: Node): WrittenColor[] {
  const { trace, dialect } = view.theme;
  switch (node.kind) {
    case 'color':
    case 'named-color':
      return colorsOfValue(view, node.value);
    case 'property':
      return isColorProperty(node) ? colorsOfValue(view, node.value) : [];
    case 'option': {
      const { value } = node;
      const parts = value.kind === 'list' && !trace.colors.has(value) ? value.items : [value];
      const isColor = (part: Value): boolean => trace.colors.has(part) || part.kind === 'call';
      return parts.filter(isColor).flatMap((part) => colorsOfValue(view, part));
    }
    case 'engine':
      return findEngine(node.name.text, dialect) ? [] : colorsInUnreadBlock(view, node);
    default:
      return [];
  }
}

/** The entries of `gtk-color-scheme`, also those that a later one replaces. */
export function schemeEntriesIn({ theme, file }: View): Origin[] {
  const current = [...theme.colorScheme.values()].map(({ origin }) => origin);
  const replaced = theme.trace.overrides.flatMap(({ what, earlier }) => (what === 'scheme-color' ? earlier : []));
  const own = [...current, ...replaced].filter((origin) => origin.file === file);
  return [...new Map(own.map((origin) => [origin.start, origin])).values()];
}

export function colorOfEntry(entry: Origin): WrittenColor[] {
  const text = textOf(entry).split(':').at(-1)?.trimStart() ?? '';
  const color = parseColorString(text);
  return color ? [{ start: entry.end - text.length, end: entry.end, color, isBare: true }] : [];
}

/** In the order of the file, so that an expression comes before its operands. */
export const colorsIn = oncePer((view: View): WrittenColor[] =>
  [...schemeEntriesIn(view).flatMap(colorOfEntry), ...view.nodes.flatMap((node) => colorsOfNode(view, node))].sort(
    (first, second) => first.start - second.start,
  ),
);

/** The `@name` at the offset, in a statement that is half typed or comes before the definition. */
function guessReference(view: View, offset: number): WrittenColor | undefined {
  const { tokens } = scanOf(view.file);
  const name = tokens.find((token, index) => tokens[index - 1]?.text === '@' && touches(token, offset));
  const definition = name && guessDefinition(view, name.text, offset);
  return definition && { start: name.start - 1, end: name.end, color: definition.value, definition: definition.origin };
}

/** The innermost colour at the offset: in `shade (0.9, @bg)`, an operand wins over the call. */
export const colorAt = (view: View, offset: number): WrittenColor | undefined =>
  colorsIn(view).findLast((color) => touches(color, offset)) ?? guessReference(view, offset);
