import path from 'node:path';
import { readXenoEnvironment } from '../engines/xeno/environment.js';
import { count, type FileReport } from '../project/diagnostic.js';
import { realPath } from '../project/files.js';
import type { Change } from '../lint/fixing.js';
import { type LintOptions, type LintRun, runLint } from '../lint/run.js';
import { describeUnbuilt } from '../lint/inputs.js';
import { Selection } from '../lint/selection.js';
import type { Finding, Severity } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { Refusal } from '../core/refusal.js';
import { type Format, formatReports } from '../report/format.js';
import { plural } from '../core/plural.js';
import type { Comparison } from './baseline.js';
import { keeping } from './conversion-findings.js';
import { describeCopies, inputsOf, printDiffs, writeChanges } from './rewriting.js';
import { EXIT, fail, tell, wantsColor } from './terminal.js';

export interface LintFlags extends Pick<LintOptions, 'dialect' | 'fix' | 'unsafeFixes'> {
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

/** Gives whether all were written. */
function writeFixes(changes: Change[]): boolean {
  const written = writeChanges(changes);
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

const remarksOn = ({ unbuilt, copies, heldBack }: LintRun): string[] => [
  ...(heldBack ? [`Left ${plural(heldBack, 'problem')} unfixed, as the fix would bring a new error.`] : []),
  ...unbuilt.map(describeUnbuilt),
  ...describeCopies(copies),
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
  const { inputs, piped } = await inputsOf(args, stdinFilename);

  let run = runLint(inputs, { ...flags, selection, fix: fix || diff });
  const changes = [...run.changes.values()];
  // What a file that could not be written still has must be reported.
  if (fix && !diff && !piped && !writeFixes(changes)) run = runLint(inputs, { ...flags, selection, fix: false });
  const { reports: fresh, remarks } = await withoutKnown(run, flags);
  const reports = keeping(fresh, (finding) => selection.has(finding));
  const [errors, warnings] = [count(reports, ({ severity }) => severity === 'error'), count(reports, isWarning)];

  if (diff) {
    await printDiffs(changes);
    const left = errors || warnings ? `, and leave ${plural(errors, 'error')} and ${plural(warnings, 'warning')}` : '';
    tell(
      `\`--fix${flags.unsafeFixes ? ' --unsafe-fixes' : ''}\` would mend ${changes.length ? tally(changes) : 'nothing'}${left}.`,
    );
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
