import { diffLines } from 'diff';
import { type CodeAction, CodeActionKind, type CodeActionParams, type Range, TextEdit } from 'vscode-languageserver';
import type { Finding, TextEdit as OffsetEdit } from '../core/finding.js';
import { remember } from '../core/memo.js';
import type { Analysis } from './analysis.js';
import { diagnosticOf, SOURCE } from './diagnostics.js';
import { DisableEdits } from './disable-edits.js';
import type { OpenFile } from './open-file.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.${SOURCE}`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** Past this many changed lines, a diff takes long, and the text is replaced whole. */
const MOST_CHANGED_LINES = 1000;
const SHORT_TEXT = /^.{1,60}$/;

/** No comment silences the first. The others are about how the file is saved, or about text that is no gtkrc yet. */
const NEVER_DISABLED = /(?:unused-disable|byte-order-mark|encoding|line-ending|syntax-error|typographic-quotes)$/;

/** The title of a suggestion that makes the same change, or else the change itself, if it is short and can be seen. */
function fixTitle({ rule, origin, fix = [], suggestions }: Finding): string {
  const worded = suggestions?.find(({ edits }) => JSON.stringify(edits) === JSON.stringify(fix));
  if (worded) return worded.title;
  const [edit] = fix;
  if (!edit || fix.length > 1) return `Fix ${rule}`;
  const before = origin.file.text.slice(edit.start, edit.end).trim();
  const after = edit.text.trim();
  if (!before || !SHORT_TEXT.test(before + after)) return `Fix ${rule}`;
  return after ? `Fix ${rule}: write ${after} for ${before}` : `Fix ${rule}: remove ${before}`;
}

/** Only the lines that differ, so that the cursor and the marks in the others stay. */
export function editsTowards({ document }: OpenFile, text: string): TextEdit[] {
  const before = document.getText();
  const replace = (start: number, end: number, newText: string): TextEdit =>
    TextEdit.replace({ start: document.positionAt(start), end: document.positionAt(end) }, newText);
  const changes = diffLines(before, text, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [replace(0, before.length, text)];

  const edits: OffsetEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    if (added || removed) {
      if (edits.at(-1)?.end !== offset) edits.push({ start: offset, end: offset, text: '' });
      const edit = edits.at(-1) as OffsetEdit;
      if (added) edit.text += value;
      else edit.end += value.length;
    }
    if (!added) offset += value.length;
  }
  return edits.map((edit) => replace(edit.start, edit.end, edit.text));
}

const workspaceEdit = ({ document }: OpenFile, edits: TextEdit[]): CodeAction['edit'] => ({
  changes: { [document.uri]: edits },
});

/** A range's end is exclusive, so a selection of whole lines, which ends at column 0, does not have that last line. */
const lastLineOf = ({ start, end }: Range): number =>
  end.character === 0 && end.line > start.line ? end.line - 1 : end.line;

/** All of the cursor's line counts: few editors put it right on the finding. */
const shareLine = (first: Range, second: Range): boolean =>
  first.start.line <= lastLineOf(second) && second.start.line <= lastLineOf(first);

function quickFixes(analysis: Analysis, open: OpenFile, { range }: CodeActionParams): CodeAction[] {
  const report = analysis.reportOf(open);
  if (!report) return [];
  const { file } = report;
  const positions = analysis.positionsIn(file);
  const findings = report.findings.filter(({ origin }) => shareLine(positions.rangeOf(origin), range));
  if (!findings.length) return [];

  // An edit to what the editor hides, such as a byte-order mark, would change nothing.
  const isVisible = (edit: OffsetEdit): boolean =>
    open.shown(file.text.slice(edit.start, edit.end)) !== open.shown(edit.text);
  const action = (title: string, finding: Finding, edits?: OffsetEdit[], isPreferred?: true): CodeAction[] => {
    if (!edits?.some(isVisible)) return [];
    const textEdits = edits.map((edit) => TextEdit.replace(positions.rangeOf(edit), open.shown(edit.text)));
    const diagnostics = [diagnosticOf(finding, positions, analysis)];
    return [{ title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred, edit: workspaceEdit(open, textEdits) }];
  };

  const comments = new DisableEdits(file);
  const disabling = findings
    .filter(({ rule }) => !NEVER_DISABLED.test(rule))
    .flatMap((finding) => [
      ...action(`Disable ${finding.rule} for this line`, finding, comments.forLine(finding)),
      ...action(`Disable ${finding.rule} for this file`, finding, comments.forFile(finding)),
    ]);
  const offered = [
    ...findings.flatMap((finding) => action(fixTitle(finding), finding, finding.fix, true)),
    ...findings.flatMap(
      (finding) => finding.suggestions?.flatMap(({ title, edits }) => action(title, finding, edits)) ?? [],
    ),
    ...disabling,
  ];
  // A suggestion can repeat the fix, and two findings on a line can share their disable comment.
  const byEdit = new Map<string, CodeAction>();
  for (const each of offered) remember(byEdit, JSON.stringify(each.edit), () => each);
  return [...byEdit.values()];
}

function fixAll(analysis: Analysis, open: OpenFile): CodeAction[] {
  if (!analysis.reportOf(open)?.findings.some(({ fix }) => fix?.length)) return [];
  const edits = editsTowards(open, open.shown(analysis.fixedText(open)));
  return edits.length ? [{ title: 'Apply all safe fixes', kind: FIX_ALL, edit: workspaceEdit(open, edits) }] : [];
}

export function codeActions(analysis: Analysis, open: OpenFile, params: CodeActionParams): CodeAction[] {
  const isWanted = (kind: string): boolean =>
    params.context.only?.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? quickFixes(analysis, open, params) : []),
    ...(isWanted(FIX_ALL) ? fixAll(analysis, open) : []),
  ];
}
