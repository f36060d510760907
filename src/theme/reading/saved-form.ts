import type { TextEdit } from '../../core/finding.js';
import type { Span } from '../../syntax/ast.js';
import { endsLinesWithReturns, scan } from '../../syntax/scanner.js';
import type { Reader } from './reader.js';
import type { ParsedFile } from '../trace.js';

// How a file was saved can stop GTK, but never our reading: the theme is the same as from the clean file.

const FATAL = { fatal: true };
const characterAt = (start: number): Span => ({ start, end: start + 1 });

/** One edit, so that it is never applied in part. */
export function withLineFeeds(text: string): TextEdit[] {
  const [start, end] = [text.indexOf('\r'), text.lastIndexOf('\r') + 1];
  const lines = text.slice(start, end + 1).replace(/\r\n?/g, '\n');
  return [{ start, end: Math.min(end + 1, text.length), text: lines }];
}

function checkEncoding(reader: Reader, text: string, { encoding }: ParsedFile): void {
  if (encoding.startsWith('utf-16')) {
    reader.report(
      'encoding',
      characterAt(0),
      'The file is saved as UTF-16, so GTK ignores the whole file. Save it as UTF-8.',
      FATAL,
    );
  } else if (text.startsWith('\ufeff')) {
    const message =
      'The file starts with a byte-order mark, so GTK ignores the whole file. Save it as UTF-8 without one.';
    reader.report('byte-order-mark', characterAt(0), message, { ...FATAL, fix: [{ ...characterAt(0), text: '' }] });
  }
  const zero = text.indexOf('\0');
  if (zero >= 0 && /[^\0\s]/.test(text.slice(zero))) {
    reader.warn(
      'encoding',
      characterAt(zero),
      'GTK takes this zero byte for the end of the file, and ignores the text after it.',
    );
  }
}

/** GTK 1.2 passes a carriage return only inside a comment or a string. */
function checkGtk1Lines(reader: Reader, text: string): void {
  const { tokens, comments } = scan(text);
  let from = 0;
  for (const { start, end } of [...tokens, ...comments].sort((a, b) => a.start - b.start)) {
    const found = text.slice(from, start).indexOf('\r');
    if (found >= 0) {
      const message = `GTK 1.2 stops at a carriage return, and lines here end in ${text.includes('\r\n') ? 'CRLF' : 'CR'}. Save the file with LF.`;
      return reader.report('line-ending', characterAt(from + found), message, { ...FATAL, fix: withLineFeeds(text) });
    }
    from = text[start] === '#' && text[end] === '\r' ? end + 1 : end;
  }
}

function checkGtk2Lines(reader: Reader, text: string, { comments, statements }: ParsedFile): void {
  const comment =
    endsLinesWithReturns(text) && comments.find(({ start, end }) => text[start] === '#' && text[end] === '\r');
  const next = comment && statements.find(({ end }) => end > comment.end);
  if (!comment || !next) return;
  const message =
    'Lines here end in CR alone, so to GTK this comment never ends, and it ignores the rest of the file. Save the file with LF.';
  // Between statements GTK has nothing to complain of.
  const weight = next.start < comment.start ? FATAL : ({ severity: 'warning' } as const);
  reader.report('line-ending', comment, message, { ...weight, fix: withLineFeeds(text) });
}

export function checkSavedForm(reader: Reader, parsed: ParsedFile): void {
  const { text } = reader.current.file;
  checkEncoding(reader, text, parsed);
  if (!text.includes('\r')) return;
  if (reader.dialect === 'gtk1') checkGtk1Lines(reader, text);
  else checkGtk2Lines(reader, text, parsed);
}
