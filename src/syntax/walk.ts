import type { Node } from './ast.js';

/** Visits each node, and then what its block holds, in the order of the file. `parents` runs from the outside in. */
export function walk(
  nodes: readonly Node[],
  visit: (node: Node, parents: readonly Node[]) => void,
  parents: readonly Node[] = [],
): void {
  for (const node of nodes) {
    visit(node, parents);
    if ('items' in node) walk(node.items, visit, [...parents, node]);
  }
}
