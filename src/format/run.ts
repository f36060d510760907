import type { Finding } from '../core/finding.js';
import type { SourceFile } from '../core/source.js';
import { copyTest } from '../lint/copies.js';
import type { Reading } from '../lint/readings.js';
import { RULES } from '../lint/rules/index.js';
import { type LintInput, type LintRun, readInputs, type RunOptions, writableTest } from '../lint/run.js';
import { withTemplates } from '../lint/templates.js';
import { Configuration } from '../project/config.js';
import type { FileReport } from '../project/diagnostic.js';
import { Overlay, realPath } from '../project/files.js';
import type { Encoding } from '../syntax/encoding.js';
import type { Theme } from '../theme/model.js';
import { layOut } from './layout.js';

export type FormatOptions = Pick<RunOptions, 'config' | 'dialect' | 'skipUnrelated'>;

export interface FormatRun extends Pick<LintRun, 'refusals' | 'unbuilt' | 'copies'> {
  /** Also those that need no change. */
  formatted: { file: SourceFile; encoding: Encoding; text: string }[];
  /** The files that are left alone for their syntax errors. */
  broken: FileReport[];
  /** A build may need `{{name}}` just as it is written. */
  templates: string[];
  /** Reached by a link or an `include` that leaves what was named, as to an installed theme. */
  outside: string[];
}

/** After one of these, what is a string and where a block ends are guesses. */
const isSyntaxError = ({ rule, severity, fatal }: Finding): boolean =>
  severity === 'error' &&
  (/(?:syntax-error|typographic-quotes)$/.test(rule) || Boolean(fatal && /variable$/.test(rule)));

/** Each file that was asked for, once, with a theme that reads it. */
function ownFiles(readings: readonly Reading[]): [SourceFile, Theme][] {
  const all = readings.flatMap(({ own, theme }) => [...own].map((file): [SourceFile, Theme] => [file, theme]));
  return [...new Map(all.map((each) => [realPath(each[0].path), each])).values()];
}

/** Finds and reads files as `lint` does, but runs no rule. Nothing is written. */
export function runFormat(inputs: readonly LintInput[], options: FormatOptions, overlay = new Overlay()): FormatRun {
  const configuration = new Configuration(RULES, options.config);
  for (const input of inputs) if (typeof input !== 'string') overlay.set(input.path, Buffer.from(input.contents));
  const { readings, refusals, unbuilt } = readInputs(inputs, configuration, overlay, options);
  const run: FormatRun = { formatted: [], broken: [], templates: [], outside: [], copies: 0, refusals, unbuilt };
  const [isWritable, isCopy] = [writableTest(inputs), copyTest()];
  const findingsByTheme = new Map(readings.map(({ theme }) => [theme, withTemplates(theme.findings, theme, true)]));

  for (const [file, theme] of ownFiles(readings)) {
    const parsed = theme.trace.documents.get(file);
    if (!parsed || configuration.of(file.path).ignored) continue;
    const findings = findingsByTheme.get(theme)?.filter(({ origin }) => origin.file === file) ?? [];
    // A file that is included twice has each of its findings twice.
    const errors = new Map(findings.filter(isSyntaxError).map((error) => [error.origin.start, error]));
    if (!isWritable(file.path)) run.outside.push(file.path);
    else if (isCopy(file, parsed)) run.copies++;
    else if (findings.some(({ rule }) => rule === 'template')) run.templates.push(file.path);
    else if (errors.size) run.broken.push({ file, findings: [...errors.values()] });
    else run.formatted.push({ file, encoding: parsed.encoding, text: layOut(file.text) });
  }
  return run;
}
