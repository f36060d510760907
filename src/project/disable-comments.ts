import type { Finding } from '../core/finding.js';
import { remember } from '../core/memo.js';
import type { Span } from '../syntax/ast.js';
import { type Origin, type SourceFile, at } from '../core/source.js';
import { lineOf } from '../core/position.js';

const DIRECTIVE = /^(?:#|\/\*)\s*gtkrc-(disable-next-line|disable-line|disable|enable)(?![\w-])/;
const EVERY_RULE = '*';

/** A `gtkrc-disable` or `gtkrc-enable` comment. One that names two rules makes two of these. */
export interface DisableDirective {
  action: string;
  /** Missing where the comment names none, and so means all. */
  rule?: string;
  origin: Origin;
  /** Where the rule's name stands. */
  ruleSpan?: Span;
  used: boolean;
}

function parse(file: SourceFile, comment: Span): DisableDirective[] {
  const text = file.text.slice(comment.start, comment.end);
  const [head, action] = DIRECTIVE.exec(text) ?? [];
  if (!head || !action) return [];
  const directive = { action, origin: at(file, comment), used: false };
  const [list = ''] = text.slice(head.length).split(/\s--|\*\/$/);
  const named = Array.from(list.matchAll(/[^\s,]+/g), ({ 0: rule, index }) => {
    const start = comment.start + head.length + index;
    return { ...directive, rule, ruleSpan: { start, end: start + rule.length } };
  });
  return named.length ? named : [directive];
}

/** The `gtkrc-disable` comments of one file. */
export class DisableComments {
  readonly directives: DisableDirective[];
  private readonly byLine = new Map<string, DisableDirective[]>();
  private readonly switches: DisableDirective[] = [];
  private passed = 0;
  /** The last `disable` or `enable` that was passed, for each rule. */
  private readonly inForce = new Map<string, DisableDirective>();

  constructor(
    private readonly file: SourceFile,
    comments: readonly Span[],
  ) {
    this.directives = file.text.includes('gtkrc-') ? comments.flatMap((comment) => parse(file, comment)) : [];
    for (const directive of this.directives) {
      const { action, rule = EVERY_RULE, origin } = directive;
      if (!action.endsWith('-line')) this.switches.push(directive);
      else {
        const line = action === 'disable-line' ? lineOf(file, origin.start) : lineOf(file, origin.end) + 1;
        remember(this.byLine, `${line} ${rule}`, () => []).push(directive);
      }
    }
  }

  /** Whether a comment disables the finding. Call it in the order of the file. A fatal error must be named by its rule. */
  silence({ rule, fatal, origin }: Finding): boolean {
    if (!this.directives.length) return false;
    this.advanceTo(origin.start);
    const line = lineOf(this.file, origin.start);
    const directive = [
      ...(this.byLine.get(`${line} ${rule}`) ?? this.byLine.get(`${line} ${EVERY_RULE}`) ?? []),
      this.inForce.get(rule) ?? this.inForce.get(EVERY_RULE),
    ].find((candidate) => candidate && candidate.action !== 'enable' && (candidate.rule || !fatal));
    if (directive) directive.used = true;
    return Boolean(directive);
  }

  private advanceTo(offset: number): void {
    for (let next; (next = this.switches[this.passed]) && next.origin.start <= offset; this.passed++) {
      if (!next.rule) this.inForce.clear();
      this.inForce.set(next.rule ?? EVERY_RULE, next);
    }
  }
}
