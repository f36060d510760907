import { mergeReports, withoutKnown } from '../convert/reports.js';
import { type Conversion, runConversion } from '../convert/run.js';
import { STDIN } from '../lint/readings.js';
import type { CheckedReport } from '../project/baseline.js';
import { type FileReport, count } from '../project/diagnostic.js';
import { formatReports } from '../report/format.js';
import { isError, isErrorOrWarning, isFatal, isRelevant, keeping } from './conversion-findings.js';
import { type ConvertFlags, type Job, isToStdout, jobsOf } from './convert-jobs.js';
import { type Converted, isCurrent, themeNameFor, write } from './convert-output.js';
import { destinationOf } from '../project/destinations.js';
import { EXIT, fail, readStdin, tell, wantsColor } from './terminal.js';

async function convertJob(job: Job): Promise<Conversion> {
  const { input, output, outDir } = job;
  const given = input === '-' ? { path: STDIN, bytes: await readStdin() } : { path: input };
  const options = { ...job, xenoEnvironment: job.xenoEnv ? process.env : undefined };
  if (outDir === undefined) return runConversion(given, options, { stylesheet: isToStdout(job) ? undefined : output });
  return runConversion(given, { ...options, themeName: themeNameFor(outDir) }, { destination: destinationOf(outDir) });
}

/** Gives whether it printed anything. */
async function printFindings(reports: FileReport[], job: Job, hasStopped: boolean): Promise<boolean> {
  // Like `lint`'s, a report that was asked for goes to stdout, unless the stylesheet is there.
  const stream = job.format && !isToStdout(job) ? process.stdout : process.stderr;
  const format = job.format ?? (hasStopped ? 'pretty' : 'compact');
  // On a terminal the summary counts the losses, and to a check they matter only if it is strict.
  const hidesLosses = !job.format && (job.check ? !job.strict : stream.isTTY);
  const listed = hidesLosses ? keeping(reports, isErrorOrWarning) : reports;
  const shown = job.quiet ? keeping(listed, isError) : listed;
  const isSilent = format === 'pretty' && job.quiet && !count(shown, Boolean);
  const text = isSilent ? '' : await formatReports(shown, format, wantsColor(stream, job.color));
  if (text) stream.write(text);
  return Boolean(text);
}

/** A program that reads JSON from stderr must find nothing else there. */
const isStderrTaken = (job: Job): boolean => isToStdout(job) && (job.format === 'json' || job.format === 'sarif');

function say(job: Job, message: string): void {
  if (!isStderrTaken(job)) tell(message);
}

/** A job's findings, and whether stderr has them on it already. */
type Listing = { findings: FileReport[]; hasPrinted: boolean };

async function writeAndTell(converted: Converted, job: Job, { findings, hasPrinted }: Listing): Promise<void> {
  const { output, emptiness, themes } = converted;
  const staying = await write(converted, job);
  if (job.quiet || isStderrTaken(job)) return;
  const notices = emptiness ? [emptiness, ...output.leftOut] : output.leftOut;
  notices.forEach(tell);
  if (!process.stderr.isTTY) return;
  const { summarise } = await import('./convert-summary.js');
  const outcome = { theme: themes[0], output, staying, reports: job.format ? [] : findings };
  const gap = hasPrinted || notices.length ? '\n' : '';
  process.stderr.write(gap + summarise(outcome, job, wantsColor(process.stderr, job.color)));
}

/** Writes or checks the output. Gives whether all is well. */
async function finishJob(conversion: Conversion, job: Job, listing: Listing): Promise<boolean> {
  const { output } = conversion;
  if (!output) {
    const outcome = `Nothing was ${job.check ? 'checked' : 'written'}${job.isListed ? ` for ${job.input}` : ''}`;
    const remedy = 'Mend it, or use --partial to convert what comes before it.';
    say(job, `${outcome}: GTK stops reading at a fatal error. ${remedy}`);
    return false;
  }
  const isStale = job.check && !isCurrent({ ...conversion, output }, job);
  if (!job.check) await writeAndTell({ ...conversion, output }, job, listing);
  const objections = job.strict ? count(listing.findings, Boolean) : 0;
  const howMany = objections > 1 ? `are ${objections}` : 'is one';
  if (objections) say(job, `--strict allows no error, warning or loss, and there ${howMany}.`);
  return !isStale && !objections;
}

/** Without an input, runs each entry of the config's list. Trouble with one does not keep the others from running. */
export async function convertCommand(input: string | undefined, flags: ConvertFlags): Promise<number> {
  const jobs = jobsOf(input, flags);
  // A list's findings make one document in the format that was asked for.
  const printsAtEnd = input === undefined && flags.format !== undefined;
  const [forBaseline, forEnd]: [CheckedReport[], FileReport[]] = [[], []];
  let status: number = EXIT.fine;
  let hasConvertedAll = true;
  for (const job of jobs) {
    try {
      const conversion = await convertJob(job);
      const relevant = keeping(conversion.reports, isRelevant);
      const findings = flags.updateBaseline ? keeping(relevant, isFatal) : withoutKnown(relevant, job.baseline);
      if (flags.updateBaseline) forBaseline.push(...relevant);
      if (printsAtEnd) forEnd.push(...findings);
      hasConvertedAll &&= conversion.output !== undefined;
      const hasPrinted = !printsAtEnd && (await printFindings(findings, job, !conversion.output));
      if (!(await finishJob(conversion, job, { findings, hasPrinted }))) status ||= EXIT.findings;
    } catch (error) {
      if (!job.isListed) throw error;
      fail(error);
      [status, hasConvertedAll] = [EXIT.trouble, false];
    }
  }
  if (printsAtEnd) await printFindings(mergeReports(forEnd), { ...(jobs[0] as Job), quiet: flags.quiet }, false);
  if (flags.updateBaseline) {
    const { updateBaselines } = await import('./baseline.js');
    if (hasConvertedAll) updateBaselines(mergeReports(forBaseline), flags.baseline || undefined);
    else tell('The baseline is left as it was.');
  }
  return status;
}
