import type { Finding, TextEdit } from '../core/finding.js';
import { lineOf, lineSpan } from '../core/position.js';
import type { SourceFile } from '../core/source.js';
import { DisableComments, type DisableDirective } from '../project/disable-comments.js';
import type { Span } from '../syntax/ast.js';
import { scanOf } from './view.js';

/** Where the rules of a comment end: before the user's own text, or the closing mark. */
const END_OF_RULES = /\s+--|\s*\*\/$|\s*$/;

const insert = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });
const lineBreakOf = ({ text }: SourceFile): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
const textStartOf = ({ text }: SourceFile): number => (text.startsWith('\ufeff') ? 1 : 0);

function lineAround(file: SourceFile, offset: number): Span {
  const { start, end } = lineSpan(file, lineOf(file, offset)) as Span;
  return { start: Math.max(start, textStartOf(file)), end };
}

/** Writes the disable comments for the findings of one file. */
export class DisableEdits {
  private readonly directives: DisableDirective[];
  /** The strings and comments of several lines, in which a comment would be mere text. */
  private readonly multiline: Span[];
  private readonly lineBreak: string;

  constructor(private readonly file: SourceFile) {
    const { tokens, comments } = scanOf(file);
    this.directives = new DisableComments(file, comments).directives;
    this.multiline = [...tokens, ...comments].filter(({ start, end }) => /[\r\n]/.test(file.text.slice(start, end)));
    this.lineBreak = lineBreakOf(file);
  }

  forLine({ rule, origin }: Finding): TextEdit[] {
    const line = lineAround(this.file, origin.start);
    const around = this.multilineAround(line.start);
    if (around) return this.enclose(rule, around);
    const above = this.directives.find(
      (directive) =>
        directive.action === 'disable-next-line' &&
        lineOf(this.file, directive.origin.end) + 1 === lineOf(this.file, line.start),
    );
    if (!above) return [this.commentAbove(line, `gtkrc-disable-next-line ${rule}`)];
    // A second comment would move the first away from its line. One that names no rule must go on covering them all.
    if (!above.rule) return [insert(line.start, `/* gtkrc-disable-line ${rule} */ `)];
    const comment = this.file.text.slice(above.origin.start, above.origin.end);
    return [insert(above.origin.start + comment.search(END_OF_RULES), `, ${rule}`)];
  }

  /** Undefined where a `gtkrc-enable` on the way would undo it. */
  forFile({ rule, origin }: Finding): TextEdit[] | undefined {
    const isUndone = this.directives.some(
      (directive) =>
        directive.action === 'enable' && (directive.rule ?? rule) === rule && directive.origin.start < origin.start,
    );
    return isUndone ? undefined : [insert(textStartOf(this.file), `# gtkrc-disable ${rule}${this.lineBreak}`)];
  }

  private multilineAround(offset: number): Span | undefined {
    return this.multiline.find(({ start, end }) => start < offset && offset < end);
  }

  private enclose(rule: string, inner: Span): TextEdit[] {
    let first = lineAround(this.file, inner.start);
    let last = lineAround(this.file, inner.end);
    for (let more; (more = this.multilineAround(first.start));) first = lineAround(this.file, more.start);
    for (let more; (more = this.multilineAround(last.end));) last = lineAround(this.file, more.end);
    return [
      this.commentAbove(first, `gtkrc-disable ${rule}`),
      insert(last.end, `${this.lineBreak}${this.indentOf(first)}# gtkrc-enable ${rule}`),
    ];
  }

  private commentAbove(line: Span, text: string): TextEdit {
    return insert(line.start, `${this.indentOf(line)}# ${text}${this.lineBreak}`);
  }

  private indentOf({ start, end }: Span): string {
    return /^[ \t]*/.exec(this.file.text.slice(start, end))?.[0] ?? '';
  }
}
