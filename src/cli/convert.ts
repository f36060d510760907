import path from 'node:path';
import type { CompleteTheme } from '../convert/output/complete-theme.js';
import { joined } from '../core/contents.js';
import { STYLESHEET } from '../convert/output/paths.js';
import { whyNothingIsSet } from '../convert/output/sets-nothing.js';
import { type Conversion, type ConvertOptions, runConversion } from '../convert/run.js';
import { type FileReport, count } from '../project/diagnostic.js';
import { STDIN } from '../lint/readings.js';
import { Refusal } from '../core/refusal.js';
import { type Format, formatReports } from '../report/format.js';
import { isError, isErrorOrWarning, isRelevant, keeping } from './conversion-findings.js';
import { destinationOf } from './destinations.js';
import { EXIT, readStdin, tell, wantsColor } from './terminal.js';
import { writeStylesheet, writeTheme } from './theme-writer.js';

export interface ConvertFlags extends Pick<ConvertOptions, 'dialect' | 'target' | 'overridesOnly' | 'force'> {
  config?: string | false;
  output?: string;
  outDir?: string;
  format?: Format;
  strict?: boolean;
  quiet?: boolean;
  xenoEnv?: boolean;
  color?: boolean;
}

const isToStdout = ({ output = '-', outDir }: ConvertFlags): boolean => outDir === undefined && output === '-';

/** Like `lint`'s, a report that was asked for goes to stdout, unless the stylesheet is there. */
const reportStream = (flags: ConvertFlags): NodeJS.WriteStream =>
  flags.format && !isToStdout(flags) ? process.stdout : process.stderr;

async function convertInput(input: string, flags: ConvertFlags): Promise<Conversion> {
  const { output, outDir } = flags;
  if (output === '' || outDir === '') throw new Refusal(`${output === '' ? '--output' : '--out-dir'} needs a path.`);
  const given = input === '-' ? { path: STDIN, bytes: await readStdin() } : { path: input };
  const options = { ...flags, xenoEnvironment: flags.xenoEnv ? process.env : undefined };
  if (outDir === undefined) return runConversion(given, options);
  const themeName = path.basename(path.resolve(outDir));
  return runConversion(given, { ...options, themeName }, { destination: destinationOf(outDir) });
}

/** Gives whether it printed anything. */
async function printFindings(reports: FileReport[], flags: ConvertFlags, isFatal: boolean): Promise<boolean> {
  const stream = reportStream(flags);
  const format = flags.format ?? (isFatal ? 'pretty' : 'compact');
  // On a terminal, the summary counts the losses.
  const listed = !flags.format && stream.isTTY ? keeping(reports, isErrorOrWarning) : reports;
  const shown = flags.quiet ? keeping(listed, isError) : listed;
  const isSilent = format === 'pretty' && flags.quiet && !count(shown, Boolean);
  const text = isSilent ? '' : await formatReports(shown, format, wantsColor(stream, flags.color));
  if (text) stream.write(text);
  return Boolean(text);
}

/** Gives the names of the files in `--out-dir`. */
function write({ files, copies }: CompleteTheme, sources: string[], flags: ConvertFlags): string[] {
  const protection = { sources, force: flags.force ?? false };
  if (flags.outDir !== undefined) return writeTheme(flags.outDir, files, protection, copies);
  const css = files.get(STYLESHEET) ?? '';
  if (flags.output === undefined || isToStdout(flags)) process.stdout.write(joined(css));
  else writeStylesheet(flags.output, css, protection);
  return [];
}

export async function convertCommand(input: string, flags: ConvertFlags): Promise<number> {
  const { reports, output, sources, themes } = await convertInput(input, flags);
  const relevant = keeping(reports, isRelevant);
  // A program that reads JSON from stderr must find nothing else there.
  const isStderrTaken = isToStdout(flags) && (flags.format === 'json' || flags.format === 'sarif');
  const say = isStderrTaken ? (): void => {} : tell;

  const hasPrinted = await printFindings(relevant, flags, !output);
  if (!output) {
    say(
      'Nothing was written: GTK stops reading at a fatal error. Mend it, or use --force to convert what comes before it.',
    );
    return EXIT.findings;
  }

  const written = write(output, sources, flags);
  const emptiness = whyNothingIsSet(themes);
  const notices = emptiness ? [emptiness, ...output.leftOut] : output.leftOut;
  if (!flags.quiet) for (const notice of notices) say(notice);
  if (!flags.quiet && process.stderr.isTTY && !isStderrTaken) {
    const { summarise } = await import('./convert-summary.js');
    const outcome = { input, output, written, reports: flags.format ? [] : relevant };
    const gap = hasPrinted || notices.length ? '\n' : '';
    process.stderr.write(gap + summarise(outcome, flags, wantsColor(process.stderr, flags.color)));
  }

  const objections = flags.strict ? count(relevant, Boolean) : 0;
  if (objections)
    say(`--strict allows no error, warning or loss, and there ${objections > 1 ? `are ${objections}` : 'is one'}.`);
  return objections ? EXIT.findings : EXIT.fine;
}
