import { stylePropertiesOf } from '../../gtk/style-properties.js';
import type { NumberNode, Value } from '../../syntax/ast.js';
import { at, type Origin, type SourceFile } from '../../core/source.js';
import { oncePer } from '../../core/memo.js';
import { dashed, type RuleContext } from '../context.js';

interface WrittenColor {
  value: Value;
  file: SourceFile;
}

function withParts(value: Value): Value[] {
  const parts = value.kind === 'call' ? value.args : value.kind === 'list' ? value.items : [];
  return [value, ...parts.flatMap(withParts)];
}

/** The value of each colour, style property and engine option that takes colours, and each value within it. */
export const writtenColors = oncePer((context: RuleContext): WrittenColor[] => {
  const properties = context
    .nodes('property')
    .filter(({ node }) => stylePropertiesOf(node.owner.text).get(dashed(node.name.text))?.type.kind === 'color');
  const options = context.theme.trace.options
    .filter(({ spec: { type } }) => (type.kind === 'list' ? type.of : type.kind) === 'color')
    .map(({ node, origin }) => ({ node, file: origin.file }));
  const all = [...context.nodes('color', 'named-color'), ...properties, ...options];
  return all.flatMap(({ node, file }) => withParts(node.value).map((value) => ({ value, file })));
});

/** Each colour that is written as `{ red, green, blue }`. */
export const colorTriples = (context: RuleContext): { origin: Origin; components: NumberNode[] }[] =>
  writtenColors(context).flatMap(({ value, file }) => {
    const components = value.kind === 'list' ? value.items.filter((item) => 'number' in item) : [];
    return components.length === 3 ? { origin: at(file, value), components } : [];
  });
