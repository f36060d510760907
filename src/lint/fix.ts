import type { Finding, Suggestion, TextEdit } from '../core/finding.js';
import type { Origin } from '../core/source.js';
import { startWithDisableComment } from '../syntax/lines.js';

export interface Fix {
  finding: Finding;
  edits: TextEdit[];
}

/**
 * Applies each fix that does not overlap one before it. The others are found again in the next pass. An insertion
 * takes up the character after it, so that two at one place are not both made. `mended` tells where each
 * applied fix starts in the new text.
 */
export function applyFixes(text: string, fixes: readonly Fix[]): { text: string; mended: Map<Finding, number> } {
  const taken = new Uint8Array(text.length + 1);
  const reach = ({ start, end }: TextEdit): Uint8Array => taken.subarray(start, Math.max(end, start + 1));
  const chosen: (TextEdit & { finding: Finding })[] = [];
  for (const { finding, edits } of fixes) {
    if (edits.some((edit) => reach(edit).includes(1))) continue;
    for (const edit of edits) {
      reach(edit).fill(1);
      chosen.push({ ...edit, finding });
    }
  }

  const mended = new Map<Finding, number>();
  let [fixed, copied] = ['', 0];
  for (const { start, end, text: replacement, finding } of chosen.sort((a, b) => a.start - b.start)) {
    fixed += text.slice(copied, start);
    mended.set(finding, fixed.length);
    fixed += replacement;
    copied = end;
  }
  return { text: fixed + text.slice(copied), mended };
}

export const replace = ({ start, end }: Omit<TextEdit, 'text'>, text: string): TextEdit[] => [{ start, end, text }];

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** Takes out an item with its line, or with the blanks after it where it shares the line. Comments stay. */
export function remove({ file: { text }, start, end }: Origin): TextEdit[] | undefined {
  if (/#|\/\*/.test(text.slice(start, end).replace(/"[^"]*"/g, ''))) return undefined;
  let [from, to] = [start, end];
  while (isBlank(text[from - 1])) from--;
  while (isBlank(text[to])) to++;
  const startsLine = from === 0 || text[from - 1] === '\n';
  // A disable comment would pass on to the line below.
  if (startWithDisableComment(text, start) <= text.lastIndexOf('\n', start)) return undefined;
  const lineBreak = /^\r?\n/.exec(text.slice(to, to + 2))?.[0];
  if (lineBreak) return replace({ start: from, end: startsLine ? to + lineBreak.length : to }, '');
  // Without a blank before it, the neighbours could run together.
  return replace(
    { start, end: from < start || startsLine ? to : end },
    from < start || startsLine || to > end ? '' : ' ',
  );
}

/** For a value that has no effect. Only the author knows whether it is this one or the other that should go. */
export function removal(origin: Origin): Suggestion[] | undefined {
  const edits = remove(origin);
  return edits && [{ title: 'Remove it', edits }];
}
