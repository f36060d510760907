import { type Location, Range } from 'vscode-languageserver';
import { at, type Origin } from '../core/source.js';
import type { StringNode } from '../syntax/ast.js';
import type { Theme } from '../theme/model.js';
import type { Analysis } from './analysis.js';
import { colorAt } from './colors.js';
import { touches } from './positions.js';
import type { View } from './view.js';

interface BlockName {
  kind: 'style' | 'binding';
  name: StringNode;
}

/** The name of a style or a binding at the offset, wherever it stands. */
function blockNameAt(view: View, offset: number): BlockName | undefined {
  const node = view.nodeAt(offset);
  const touched = (kind: BlockName['kind'], ...names: (StringNode | undefined)[]): BlockName | undefined => {
    const name = names.find((each) => each && touches(each, offset));
    return name && { kind, name };
  };
  if (node?.kind === 'attach') return touched(node.what, node.target);
  if (node?.kind === 'style') return touched('style', node.name, node.parent);
  return node?.kind === 'binding' ? touched('binding', node.name) : undefined;
}

/** The name in each block that defines it. A later block adds to the first. */
const blocksNamed = ({ trace }: Theme, { kind, name }: BlockName): Origin[] =>
  [...trace.documents].flatMap(([file, { statements }]) =>
    statements.flatMap((node) => (node.kind === kind && node.name?.text === name.text ? at(file, node.name) : [])),
  );

function definitionsIn(analysis: Analysis, view: View, offset: number): Location[] {
  const { includes, images } = view.theme.trace;
  const file = view.useAt(includes, offset)?.file?.path ?? view.useAt(images, offset)?.path;
  if (file) return [{ uri: analysis.uriOf({ path: file }), range: Range.create(0, 0, 0, 0) }];
  const color = colorAt(view, offset)?.definition;
  if (color) return [analysis.locationOf(color)];
  const block = blockNameAt(view, offset);
  return block ? blocksNamed(view.theme, block).map((origin) => analysis.locationOf(origin)) : [];
}

/** A fragment's name may mean something else in each theme that includes it. */
export function definitions(analysis: Analysis, views: readonly View[], offset: number): Location[] {
  const locations = views.flatMap((view) => definitionsIn(analysis, view, offset));
  return [...new Map(locations.map((location) => [JSON.stringify(location), location])).values()];
}
