import { mergeReports, withoutKnown } from '../convert/reports.js';
import { type Conversion, runConversion } from '../convert/run.js';
import { Refusal } from '../core/refusal.js';
import { STDIN } from '../lint/readings.js';
import type { CheckedReport } from '../project/baseline.js';
import { type FileReport, count } from '../project/diagnostic.js';
import { formatReports } from '../report/format.js';
import { isError, isErrorOrWarning, isRelevant, keeping } from './conversion-findings.js';
import { type ConvertFlags, type Job, isToStdout, jobsOf } from './convert-jobs.js';
import { isCurrent, themeNameFor, write } from './convert-output.js';
import { destinationOf } from './destinations.js';
import { EXIT, readStdin, tell, wantsColor } from './terminal.js';

async function convertJob(job: Job): Promise<Conversion> {
  const { input, output, outDir } = job;
  const given = input === '-' ? { path: STDIN, bytes: await readStdin() } : { path: input };
  const options = { ...job, xenoEnvironment: job.xenoEnv ? process.env : undefined };
  if (outDir === undefined) return runConversion(given, options, { stylesheet: isToStdout(job) ? undefined : output });
  return runConversion(given, { ...options, themeName: themeNameFor(outDir) }, { destination: destinationOf(outDir) });
}

/** Gives whether it printed anything. */
async function printFindings(reports: FileReport[], job: Job, isFatal: boolean): Promise<boolean> {
  // Like `lint`'s, a report that was asked for goes to stdout, unless the stylesheet is there.
  const stream = job.format && !isToStdout(job) ? process.stdout : process.stderr;
  const format = job.format ?? (isFatal ? 'pretty' : 'compact');
  // On a terminal the summary counts the losses, and to a check they matter only if it is strict.
  const hidesLosses = !job.format && (job.check ? !job.strict : stream.isTTY);
  const listed = hidesLosses ? keeping(reports, isErrorOrWarning) : reports;
  const shown = job.quiet ? keeping(listed, isError) : listed;
  const isSilent = format === 'pretty' && job.quiet && !count(shown, Boolean);
  const text = isSilent ? '' : await formatReports(shown, format, wantsColor(stream, job.color));
  if (text) stream.write(text);
  return Boolean(text);
}

/** Gives whether all is well. `report` prints the findings, or keeps them for later. */
async function finishJob(conversion: Conversion, job: Job, report: typeof printFindings): Promise<boolean> {
  const { output, emptiness, themes } = conversion;
  const relevant = keeping(conversion.reports, isRelevant);
  const fresh = job.updateBaseline
    ? keeping(relevant, ({ fatal = false }) => fatal)
    : withoutKnown(relevant, job.baseline);
  // A program that reads JSON from stderr must find nothing else there.
  const isStderrTaken = isToStdout(job) && (job.format === 'json' || job.format === 'sarif');
  const say = isStderrTaken ? (): void => {} : tell;

  const hasPrinted = await report(fresh, job, !output);
  if (!output) {
    const outcome = `Nothing was ${job.check ? 'checked' : 'written'}${job.isListed ? ` for ${job.input}` : ''}`;
    say(`${outcome}: GTK stops reading at a fatal error. Mend it, or use --partial to convert what comes before it.`);
    return false;
  }

  const isStale = job.check && !isCurrent({ ...conversion, output }, job);
  if (!job.check) {
    const staying = await write({ ...conversion, output }, job);
    const notices = emptiness ? [emptiness, ...output.leftOut] : output.leftOut;
    if (!job.quiet) for (const notice of notices) say(notice);
    if (!job.quiet && process.stderr.isTTY && !isStderrTaken) {
      const { summarise } = await import('./convert-summary.js');
      const outcome = { theme: themes[0], output, staying, reports: job.format ? [] : fresh };
      const gap = hasPrinted || notices.length ? '\n' : '';
      process.stderr.write(gap + summarise(outcome, job, wantsColor(process.stderr, job.color)));
    }
  }

  const objections = job.strict ? count(fresh, Boolean) : 0;
  if (objections)
    say(`--strict allows no error, warning or loss, and there ${objections > 1 ? `are ${objections}` : 'is one'}.`);
  return !isStale && !objections;
}

/** Without an input, runs each entry of the config's list. Trouble with one does not keep the others from running. */
export async function convertCommand(input: string | undefined, flags: ConvertFlags): Promise<number> {
  const jobs = jobsOf(input, flags);
  const [found, gathered]: [CheckedReport[], FileReport[]] = [[], []];
  // A list's findings make one document in the format that was asked for.
  const gathers = input === undefined && flags.format !== undefined;
  const gather = async (reports: FileReport[]): Promise<boolean> => {
    gathered.push(...reports);
    return false;
  };
  let [status, isComplete]: [number, boolean] = [EXIT.fine, true];
  for (const job of jobs) {
    try {
      const conversion = await convertJob(job);
      if (flags.updateBaseline) found.push(...keeping(conversion.reports, isRelevant));
      isComplete &&= conversion.output !== undefined;
      if (!(await finishJob(conversion, job, gathers ? gather : printFindings))) status ||= EXIT.findings;
    } catch (error) {
      if (!(job.isListed && error instanceof Refusal)) throw error;
      tell(error.message);
      [status, isComplete] = [EXIT.trouble, false];
    }
  }
  if (gathers) await printFindings(mergeReports(gathered), { ...(jobs[0] as Job), quiet: flags.quiet }, false);
  if (flags.updateBaseline && !isComplete) tell('The baseline is left as it was.');
  else if (flags.updateBaseline)
    (await import('./baseline.js')).updateBaselines(mergeReports(found), flags.baseline || undefined);
  return status;
}
