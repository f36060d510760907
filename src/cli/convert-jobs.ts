import path from 'node:path';
import { isWithin } from '../convert/output/paths.js';
import type { ConvertOptions } from '../convert/run.js';
import { Refusal } from '../core/refusal.js';
import { RULES } from '../lint/rules/index.js';
import { CONFIG_NAME, Configuration } from '../project/config.js';
import type { Format } from '../report/format.js';

export interface ConvertFlags extends Omit<ConvertOptions, 'themeName' | 'xenoEnvironment'> {
  config?: string | false;
  output?: string;
  outDir?: string;
  dark?: string;
  check?: boolean;
  format?: Format;
  strict?: boolean;
  baseline?: string | false;
  updateBaseline?: boolean;
  quiet?: boolean;
  xenoEnv?: boolean;
  color?: boolean;
}

/** One input, and what to make of it. */
export interface Job extends ConvertFlags {
  input: string;
  /** It comes from the config's `convert` list. */
  isListed?: boolean;
}

export const isToStdout = ({ output = '-', outDir }: ConvertFlags): boolean => outDir === undefined && output === '-';

function assertJob({ input, output, outDir, dark, check }: Job): void {
  if (output === '' || outDir === '') throw new Refusal(`${output === '' ? '--output' : '--out-dir'} needs a path.`);
  if (dark === '' || dark === '-') throw new Refusal("--dark needs the path of a gtkrc or a theme's folder.");
  if (check && isToStdout({ output, outDir }))
    throw new Refusal(`--check needs the --out-dir or -o that ${input} was converted with.`);
}

/** Refuses two entries that write to one place, unless one fills a folder for GTK 3 and the other for GTK 4. */
function assertApart(jobs: readonly Job[], source: string): void {
  for (const [index, job] of jobs.entries()) {
    const place = job.outDir ?? job.output;
    const sharesFolder = ({ outDir, target }: Job): boolean =>
      Boolean(outDir && target && job.target && target !== job.target);
    if (jobs.slice(0, index).some((other) => (other.outDir ?? other.output) === place && !sharesFolder(other)))
      throw new Refusal(`${source}: two entries of \`convert\` write to ${place}.`);
  }
}

/** A flag on the command line goes for every entry. */
function listedJobs(flags: ConvertFlags): Job[] {
  if ([flags.output, flags.outDir, flags.dark].some((each) => each !== undefined))
    throw new Refusal("Name the gtkrc or the theme's folder to convert.");
  const { source, entries } = new Configuration(RULES, flags.config).conversions();
  if (!source || !entries.length)
    throw new Refusal(
      `Name the gtkrc or the theme's folder to convert, or list them under \`convert\` in ${CONFIG_NAME}.`,
    );
  const jobs = entries.map((entry) => ({
    // An input outside the project has no config of its own to find.
    config: isWithin(path.resolve(entry.input), path.resolve(source, '..')) ? undefined : source,
    ...entry,
    noFonts: entry.noFonts || entry.fonts === false,
    ...flags,
    scheme: { ...entry.scheme, ...flags.scheme },
    isListed: true,
  }));
  assertApart(jobs, path.relative('.', source));
  return jobs;
}

export function jobsOf(input: string | undefined, flags: ConvertFlags): Job[] {
  const jobs = input === undefined ? listedJobs(flags) : [{ ...flags, input }];
  jobs.forEach(assertJob);
  return jobs;
}
