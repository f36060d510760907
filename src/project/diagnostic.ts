import { readable } from '../core/bytes.js';
import type { Finding, Severity, TextEdit } from '../core/finding.js';
import type { SourceFile } from '../core/source.js';
import { positionOf } from '../core/position.js';

/** Positions count from 1, columns in Unicode code points; the end is exclusive. */
export interface Diagnostic {
  rule: string;
  severity: Severity;
  /** GTK stops reading the file here. */
  fatal: boolean;
  message: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** `--fix` mends it. */
  fixable: boolean;
  /** Changes that `--fix` may not make unseen, such as the name in a "Did you mean". Missing if there are none. */
  suggestions?: { title: string; edits: Replacement[] }[];
}

type Range = Pick<Diagnostic, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** Puts `text` in place of a range of the diagnostic's file. */
interface Replacement extends Range {
  text: string;
}

export interface FileResult {
  file: string;
  diagnostics: Diagnostic[];
}

/** What is left to say about one file once the configuration and its comments are applied, in the order of the file. */
export interface FileReport {
  file: SourceFile;
  findings: Finding[];
}

const LONGEST_MESSAGE = 1000;

/** A message quotes the theme, and a name there can be megabytes long. */
export const shortened = (message: string): string =>
  message.length > LONGEST_MESSAGE
    ? `${message.slice(0, LONGEST_MESSAGE / 2)}…${message.slice(-LONGEST_MESSAGE / 2)}`
    : message;

function rangeOf(file: SourceFile, { start, end }: Omit<TextEdit, 'text'>): Range {
  const { line: endLine, column: endColumn } = positionOf(file, end);
  return { ...positionOf(file, start), endLine, endColumn };
}

export function locate({ rule, severity, fatal = false, message, origin, fix, suggestions }: Finding): Diagnostic {
  const diagnostic: Diagnostic = {
    rule,
    severity,
    fatal,
    message: readable(shortened(message)),
    ...rangeOf(origin.file, origin),
    fixable: Boolean(fix?.length),
  };
  if (suggestions?.length) {
    diagnostic.suggestions = suggestions.map(({ title, edits }) => ({
      title: readable(shortened(title)),
      edits: edits.map((edit) => ({ ...rangeOf(origin.file, edit), text: edit.text })),
    }));
  }
  return diagnostic;
}

export const toResult = ({ file, findings }: FileReport): FileResult => ({
  file: readable(file.path),
  diagnostics: findings.map(locate),
});

export const findingsIn = (reports: readonly FileReport[]): Finding[] => reports.flatMap(({ findings }) => findings);

export const count = (reports: readonly FileReport[], test: (finding: Finding) => unknown): number =>
  reports.reduce((total, { findings }) => total + findings.filter(test).length, 0);
