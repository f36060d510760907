import { oncePer } from '../core/memo.js';
import type { Origin, SourceFile } from '../core/source.js';
import type { Node } from '../syntax/ast.js';
import { scan, type Scan } from '../syntax/scanner.js';
import { walk } from '../syntax/walk.js';
import type { Style, Theme } from '../theme/model.js';
import { touches } from './positions.js';

/** With guesses at lost quotes, since a string that is being typed has no end yet. */
export const scanOf = oncePer((file: SourceFile): Scan => scan(file.text, 'mended'));

/** One file as one theme reads it. */
export class View {
  private walked?: Node[];

  constructor(
    readonly theme: Theme,
    readonly file: SourceFile,
  ) {}

  get nodes(): readonly Node[] {
    if (this.walked) return this.walked;
    const nodes: Node[] = [];
    walk(this.theme.trace.documents.get(this.file)?.statements ?? [], (node) => nodes.push(node));
    return (this.walked = nodes);
  }

  /** The innermost node at the offset. */
  nodeAt(offset: number): Node | undefined {
    return this.nodes.findLast((node) => node.kind !== 'mistake' && touches(node, offset));
  }

  /** The style whose block, closed or not, was the last to start before the offset. */
  styleAt(offset: number): Style | undefined {
    const statements = this.theme.trace.documents.get(this.file)?.statements ?? [];
    const block = statements.findLast(({ kind, start }) => kind === 'style' && start <= offset);
    return block?.kind === 'style' && block.name ? this.theme.styles.get(block.name.text) : undefined;
  }

  /** The entry of one of the trace's lists that is written at the offset. */
  useAt<Use extends { origin: Origin }>(uses: readonly Use[], offset: number): Use | undefined {
    return uses.findLast(({ origin }) => origin.file === this.file && touches(origin, offset));
  }
}
