import type { Advice } from '../core/finding.js';
import type { SourceFile } from '../core/source.js';
import type { Mistake, Node, Span } from './ast.js';
import { type Container, containerInside, FILE, type Language, STYLE } from './containers.js';
import { isKeyword } from './grammar/keywords.js';
import type { Outline } from './grammar/shapes.js';
import { engineRule, findTable } from './options/table.js';
import { type Token, tokenAt } from './scanner.js';

export type BlockNode = Extract<Node, { items: unknown }>;

/** The file, or a block whose `}` is still to come. */
export interface OpenBlock {
  container: Container;
  items: Node[];
  /** None for the file. */
  node?: BlockNode;
  /** The block inside this one that was closed last. */
  lastClosed?: OpenBlock;
}

/** A mistake, before it is known how much text it takes with it. */
export type Complaint = Span & Advice & Partial<Pick<Mistake, 'rule' | 'fatal'>>;

/** How many tokens to go, each way, in search of the ends of a mistake's lines. */
const LONGEST_LINE = 8;

/** Where the parser stands: at which token, inside which blocks. */
export class Cursor {
  index = 0;
  readonly mistakes: Mistake[] = [];
  /** How many of them have a fix. */
  fixable = 0;
  /** From the outside in. */
  readonly openBlocks: [OpenBlock, ...OpenBlock[]] = [{ container: FILE, items: [] }];

  constructor(
    readonly file: SourceFile,
    readonly tokens: readonly Token[],
    readonly language: Language,
  ) {}

  /** The innermost. */
  get block(): OpenBlock {
    return this.openBlocks[this.depth] as OpenBlock;
  }

  get container(): Container {
    return this.block.container;
  }

  get depth(): number {
    return this.openBlocks.length - 1;
  }

  token(index = this.index): Token {
    return tokenAt(this.tokens, index);
  }

  /** Adds the node of a piece whose tokens have been passed, and enters its block if it opens one. */
  add(piece: Outline, node: Node): void {
    const inside = containerInside(piece, node, this.container, this.language);
    if (inside) this.enter(node as BlockNode, inside);
    else this.block.items.push(node);
  }

  enter(node: BlockNode, container: Container): void {
    this.block.items.push(node);
    this.openBlocks.push({ container, items: node.items, node });
  }

  /** Leaves the innermost block, which ends with the token before the cursor. */
  close(): void {
    const closed = this.openBlocks.pop() as OpenBlock;
    if (closed.node) Object.assign(closed.node, { end: this.token(this.index - 1).end });
    this.block.lastClosed = closed;
  }

  /** The `}` that ends the block in which `from` lies, or else the end. */
  closerOf(from: number): number {
    let depth = 1;
    for (let index = from; ; index++) {
      const { text, kind } = this.token(index);
      if (text === '{') depth++;
      if (text === '}') depth--;
      if (depth === 0 || kind === 'end') return index;
    }
  }

  /** Records a mistake, and passes over the tokens before `resume`. */
  complain({ rule = this.syntaxRule(), fatal = true, ...complaint }: Complaint, resume = this.index): void {
    const skipped = this.linesUpTo(resume);
    const mistake: Mistake = { ...complaint, kind: 'mistake', rule, fatal, skipped };
    this.block.items.push(mistake);
    this.mistakes.push(mistake);
    if (mistake.fix) this.fixable++;
    this.index = resume;
  }

  /** The text of the lines from the cursor to the token before `resume`. */
  private linesUpTo(resume: number): string {
    let from = this.index;
    while (from > 0 && !this.token(from).startsLine && this.index - from < LONGEST_LINE) from--;
    let to = Math.max(resume, this.index + 1);
    while (!this.token(to).startsLine && to - resume < LONGEST_LINE) to++;
    return this.file.text.slice(this.token(from).start, this.token(to - 1).end);
  }

  /** An engine with rules of its own also owns the lack of its braces. */
  private syntaxRule(): string {
    const { container } = this;
    if (container.table) return engineRule(container.table, 'syntax-error');
    if (container !== STYLE || !isKeyword(this.token().text, 'engine')) return 'syntax-error';
    const { engines, dialect } = this.language;
    const opened = findTable(engines, this.token(this.index + 1).text.slice(1, -1), dialect);
    return opened?.hasOwnRules ? engineRule(opened, 'syntax-error') : 'syntax-error';
  }

  onOneLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.file.text.slice(from, to));
  }
}
