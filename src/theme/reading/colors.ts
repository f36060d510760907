import { colorNames } from '../../gtk/color-names.js';
import { isHexColor, parseColorName, parseColorString, parseGtk1ColorString } from '../../gtk/color-string.js';
import { type Color, mix, rgb, shade } from '../../gtk/color.js';
import type { Advice } from '../../core/finding.js';
import { fixedIf, nearest, suggestion, withEnding, withNear } from '../../core/suggest.js';
import type { ColorCall, NumberNode, Reference, Span, StringNode, Value } from '../../syntax/ast.js';
import type { Style } from '../model.js';
import type { Reader } from './reader.js';
import { describeUndefinedColor } from './undefined.js';

function whyNoColor(text: string): string | undefined {
  if (/^#(?:[\da-f]{4}){1,2}$/i.test(text)) return 'GTK has no alpha, and takes 3, 6, 9 or 12 digits';
  if (/^#[\da-f]*$/i.test(text)) return `it has ${text.length - 1} digits, and GTK takes 3, 6, 9 or 12`;
  if (/^[^:]*[ ,][\w-]+:/.test(text)) return 'entries need `\\n` or `;` between them';
  if (text.startsWith('#')) return 'only the digits 0 to 9 and a to f can follow the `#`';
  if (/^@|^(?:shade|mix|lighter|darker) *\(/.test(text))
    return 'names and expressions work only in a style, and without quotes';
  return undefined;
}

/** `written` is where `text` stands in the file, without its quotes. */
export function describeBadColor(reader: Reader, text: string, written: Span): Advice {
  const lead = `\`"${text.slice(0, 40)}"\` is not a colour`;
  // With an escape in it, the text is not what stands there.
  const isPlain = reader.textOf(written) === text;
  if (parseColorString(text.trim())) {
    const fix = isPlain && !text.includes('\r') ? suggestion(written, text.trim()).edits : undefined;
    return { message: `${lead}, because of the white space in it.`, fix };
  }
  const reason = whyNoColor(text);
  if (reason) return { message: `${lead}: ${reason}.` };
  if (isHexColor(`#${text}`))
    return fixedIf(isPlain && text.length === 6, withNear(`${lead}.`, `"#${text}"`, written, `#${text}`));
  const near = reader.dialect === 'gtk2' && reader.maySuggest() && nearest(text, colorNames().keys());
  return near ? withNear(`${lead}.`, near, written) : { message: `${lead}. Write \`"#rrggbb"\`.` };
}

function readColorString(reader: Reader, node: StringNode): Color | undefined {
  const { text } = node;
  const isOld = reader.dialect === 'gtk1';
  // A name in GTK 1.2 has been reported as GTK 2's syntax.
  const color = isOld ? (parseGtk1ColorString(text) ?? parseColorName(text)) : parseColorString(text);
  const describe = (): Advice => describeBadColor(reader, text, { start: node.start + 1, end: node.end - 1 });
  if (!color) return reader.stop('invalid-color', node, describe());
  if (isOld && !parseColorString(text))
    reader.warn('invalid-color', node, withEnding(describe(), ' GTK 1.2 makes one up.'));
  return color;
}

export function readReference(reader: Reader, node: Reference, style?: Style): Color | undefined {
  const { name } = node;
  reader.theme.trace.colorUses.add(name);
  const own = style?.namedColors.get(name);
  const found = own ?? (style && reader.theme.colorScheme.get(name));
  if (!found) return reader.stopAtUndefined('color', node, name, () => describeUndefinedColor(reader, node, style));
  if (!own && reader.colorsBeforeReturn.has(name)) {
    reader.colorsBeforeReturn.clear();
    const message = `GTK has no colour \`@${name}\`, as a carriage return follows it in \`gtk-color-scheme\`. Save that file with LF.`;
    reader.report('line-ending', node, message, { fatal: true });
  }
  reader.theme.trace.colorDefinitions.set(node, found);
  return found.value;
}

/** GTK computes in a C `int`, which a huge number overflows. */
function channel({ kind, number }: NumberNode): number {
  if (kind === 'integer') return (number | 0) / 0xffff;
  return number * 0xffff < 2 ** 31 ? number : 0;
}

/** With a factor outside 0 to 1, a channel can leave its 16 bits, and wraps around. */
function mixUnclamped(factor: number, first: Color, second: Color): Color {
  const blend = (name: 'red' | 'green' | 'blue'): number =>
    (((factor * first[name] + (1 - factor) * second[name]) * 0xffff) & 0xffff) / 0xffff;
  return rgb(blend('red'), blend('green'), blend('blue'));
}

function applyCall({ name, args }: ColorCall, [first, second = first]: [Color, ...Color[]]): Color {
  if (name === 'lighter' || name === 'darker') return shade(first, name === 'lighter' ? 1.3 : 0.7);
  const factor = (args[0] as NumberNode).number;
  if (name === 'shade') return shade(first, factor);
  return factor < 0 || factor > 1 ? mixUnclamped(factor, first, second) : mix(second, first, factor);
}

/** The colour that `node` stands for. `leaf` reads the strings and references in it, and may report them. */
export function evaluateColor(
  node: Value,
  leaf: (node: StringNode | Reference) => Color | undefined,
): Color | undefined {
  if (node.kind === 'string' || node.kind === 'reference') return leaf(node);
  if (node.kind === 'list') {
    const [red = 0, green = 0, blue = 0] = (node.items as NumberNode[]).map(channel);
    return rgb(red, green, blue);
  }
  if (node.kind !== 'call') return undefined;
  const operands = node.args.filter(({ kind }) => kind !== 'float').map((operand) => evaluateColor(operand, leaf));
  return operands.every(Boolean) ? applyCall(node, operands as [Color]) : undefined;
}

/** Reads a colour of a style or an engine. There is none only after a finding, when the reader recovers. */
export function readColor(reader: Reader, node: Value, style: Style): Color | undefined {
  const color = evaluateColor(node, (leaf) =>
    leaf.kind === 'string' ? readColorString(reader, leaf) : readReference(reader, leaf, style),
  );
  if (color) reader.theme.trace.colors.set(node, color);
  return color;
}
