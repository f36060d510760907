import path from 'node:path';
import { readXenoEnvironment } from '../engines/xeno/environment.js';
import { count, type FileReport } from '../project/diagnostic.js';
import { realPath } from '../project/files.js';
import { STDIN } from '../lint/readings.js';
import { type Change, type LintOptions, type LintRun, runLint } from '../lint/run.js';
import { describeUnbuilt } from '../lint/inputs.js';
import { Selection } from '../lint/selection.js';
import type { Finding, Severity } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { Refusal } from '../core/refusal.js';
import { printable } from '../report/escape.js';
import { type Format, formatReports } from '../report/format.js';
import { plural } from '../core/plural.js';
import type { Comparison } from './baseline.js';
import { keeping } from './conversion-findings.js';
import { EXIT, fail, readStdin, tell, wantsColor } from './terminal.js';
import { writeFileAtomically } from './write-file.js';

export interface LintFlags extends Pick<LintOptions, 'dialect' | 'fix'> {
  config?: string | false;
  format: Format;
  diff?: boolean;
  maxWarnings?: number;
  rule?: string[];
  minSeverity?: Severity;
  baseline?: string | false;
  updateBaseline?: boolean;
  pruneBaseline?: boolean;
  quiet?: boolean;
  stdinFilename?: string;
  skipUnrelated?: boolean;
  xenoEnv?: boolean;
  color?: boolean;
}

const tally = (changes: Change[]): string =>
  `${plural(
    changes.reduce((total, { fixes }) => total + fixes, 0),
    'problem',
  )} in ${plural(changes.length, 'file')}`;

async function printDiffs(changes: Change[]): Promise<void> {
  const { formatDiff } = await import('../report/diff.js');
  const patch = Buffer.concat(changes.map(({ path, before, after }) => formatDiff(path, before, after)));
  process.stdout.write(process.stdout.isTTY ? patch.toString().replace(/[^\n]+/g, printable) : patch);
}

/** Gives whether all were written. */
function writeChanges(changes: Change[]): boolean {
  const written = changes.filter(({ path, after }) => {
    try {
      writeFileAtomically(path, after);
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  });
  if (written.length) tell(`Fixed ${tally(written)}.`);
  return written.length === changes.length;
}

/** Most runs have no baseline, and do not load its code. */
async function withoutKnown({ reports, refusals }: LintRun, flags: LintFlags): Promise<Comparison> {
  const { baseline, updateBaseline, pruneBaseline } = flags;
  const isUsed = baseline || updateBaseline || pruneBaseline || reports.some((report) => report.baseline);
  if (!isUsed || baseline === false) return { reports, remarks: [] };
  const commands = await import('./baseline.js');
  if (!updateBaseline && !pruneBaseline) return commands.compareWithBaselines(reports, baseline);
  if (refusals.length) return { reports: [], remarks: ['The baseline is left as it was.'] };
  return (updateBaseline ? commands.updateBaselines : commands.pruneBaselines)(reports, baseline);
}

const isWarning = ({ severity }: Finding): boolean => severity === 'warning';

/** A line for each limit that is passed. The flag limits all warnings, and a config those of its own files. */
function excessWarnings(reports: readonly FileReport[], { configuration }: LintRun, flag?: number): string[] {
  const groups = new Map<string, { limit: number; warnings: number }>();
  for (const report of reports) {
    const { maxWarnings = Infinity, source = '' } = configuration.of(report.file.path);
    const setter = flag === undefined ? `\`maxWarnings\` in ${path.relative('.', source)}` : '--max-warnings';
    remember(groups, setter, () => ({ limit: flag ?? maxWarnings, warnings: 0 })).warnings += count(
      [report],
      isWarning,
    );
  }
  return [...groups]
    .filter(([, { limit, warnings }]) => warnings > limit)
    .map(([setter, { limit, warnings }]) => `${plural(warnings, 'warning')}, and ${setter} allows ${limit}.`);
}

const remarksOn = ({ unbuilt, copies }: LintRun): string[] => [
  ...unbuilt.map(describeUnbuilt),
  ...(copies ? [`Passed over ${plural(copies, 'file')} that \`convert\` wrote and nobody has edited since.`] : []),
];

async function printReports(
  reports: readonly FileReport[],
  stream: NodeJS.WriteStream,
  flags: LintFlags,
  hasRefusals: boolean,
): Promise<void> {
  const shown = keeping(reports, ({ severity }) => !flags.quiet || severity === 'error');
  // "No problems" would mislead after a refusal or an update of the baseline, and is noise under --quiet.
  const hidesAllClear = flags.format === 'pretty' && (flags.quiet || flags.updateBaseline || hasRefusals);
  if (hidesAllClear && !count(shown, Boolean)) return;
  stream.write(await formatReports(shown, flags.format, wantsColor(stream, flags.color)));
}

export async function lintCommand(args: string[], flags: LintFlags): Promise<number> {
  const { fix, diff, stdinFilename } = flags;
  if (flags.xenoEnv) readXenoEnvironment(process.env);
  if (flags.baseline === false && (flags.updateBaseline || flags.pruneBaseline))
    throw new Refusal('With --no-baseline, there is no baseline to write.');
  const selection = new Selection(flags.rule, flags.minSeverity);
  const fromStdin = args.includes('-') || stdinFilename !== undefined;
  if (fromStdin && args.some((arg) => arg !== '-')) throw new Refusal('Give either paths or standard input, not both.');
  const piped = fromStdin && { path: stdinFilename ?? STDIN, contents: await readStdin() };

  const inputs = piped ? [piped] : args.length ? args : ['.'];
  let run = runLint(inputs, { ...flags, selection, fix: fix || diff });
  const changes = [...run.changes.values()];
  // What a file that could not be written still has must be reported.
  if (fix && !diff && !piped && !writeChanges(changes)) run = runLint(inputs, { ...flags, selection, fix: false });
  const { reports: fresh, remarks } = await withoutKnown(run, flags);
  const reports = keeping(fresh, (finding) => selection.has(finding));
  const [errors, warnings] = [count(reports, ({ severity }) => severity === 'error'), count(reports, isWarning)];

  if (diff) {
    await printDiffs(changes);
    const left = errors || warnings ? `, and leave ${plural(errors, 'error')} and ${plural(warnings, 'warning')}` : '';
    tell(`\`--fix\` would mend ${changes.length ? tally(changes) : 'nothing'}${left}.`);
  } else {
    if (fix && piped) process.stdout.write(run.changes.get(realPath(piped.path))?.after ?? piped.contents);
    await printReports(reports, fix && piped ? process.stderr : process.stdout, flags, run.refusals.length > 0);
    // With standard input the report is on stderr, where a program may be reading it.
    const maySay = fix && !flags.quiet && (!piped || flags.format === 'pretty');
    if (maySay && piped && changes.length) tell(`Fixed ${tally(changes)}.`);
    if (maySay && !changes.length && count(reports, Boolean)) tell('Fixed 0 problems.');
  }

  run.refusals.forEach(fail);
  if (!flags.quiet) [...remarksOn(run), ...remarks].forEach(tell);
  if (flags.updateBaseline) return EXIT.fine;
  const excesses = excessWarnings(reports, run, flags.maxWarnings);
  excesses.forEach(tell);
  return errors || excesses.length || (diff && changes.length) ? EXIT.findings : EXIT.fine;
}
