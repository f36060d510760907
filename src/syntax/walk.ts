import type { Node } from './ast.js';

/** Visits each node, and then what its block holds, in the order of the file. */
export function walk(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    if ('items' in node) walk(node.items, visit);
  }
}
