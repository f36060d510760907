import path from 'node:path';
import { Chalk } from 'chalk';
import type { CompleteTheme } from '../convert/output/complete-theme.js';
import { STYLESHEET, folderOf, topOf } from '../convert/output/paths.js';
import { fontsOf } from '../convert/tuning.js';
import { plural } from '../core/plural.js';
import type { FileReport } from '../project/diagnostic.js';
import { ENTRIES } from '../project/entry-file.js';
import { printable } from '../report/escape.js';
import { summariseLosses } from '../report/loss-summary.js';
import type { Theme } from '../theme/model.js';
import type { Job } from './convert-jobs.js';
import { type Row, stepsForStylesheet, stepsForTheme } from './next-steps.js';

export interface Outcome {
  theme: Theme;
  output: CompleteTheme;
  /** The files of `output` that were not written, since somebody else's file of that name stays. */
  staying: string[];
  /** The reports whose losses are to be counted. */
  reports: readonly FileReport[];
}

function table(rows: Row[], indent: string): string[] {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `${indent}${`${label}:`.padEnd(width + 2)}${printable(text)}`);
}

const namesWritten = ({ output: { files, copies }, staying }: Outcome): string[] =>
  [...files.keys(), ...(copies?.keys() ?? [])].filter((name) => !staying.includes(name));

function contentsOf(outcome: Outcome): Row[] {
  const [{ output }, written] = [outcome, namesWritten(outcome)];
  const topsOf = (names: string[]): string[] => [...new Set(names.map(topOf))];
  const generated = written.filter((name) => output.files.has(name));
  const converted = topsOf(generated.filter((name) => name.endsWith(STYLESHEET)));
  if (generated.includes(ENTRIES.gtk2)) converted.push('gtk-2.0 (colours and fonts only)');
  const lists: [string, string[]][] = [
    ['Converted', converted],
    ['Copied', topsOf(written.filter((name) => !output.files.has(name)))],
    ['Left behind', output.ignored],
  ];
  return lists.filter(([, names]) => names.length).map(([label, names]) => [label, names.join(', ')]);
}

function describe(outcome: Outcome, job: Job): { heading: string; contents: Row[]; steps: Row[] } {
  const { outDir, overridesOnly, target } = job;
  if (outDir === undefined) {
    const file = job.output === '-' ? undefined : job.output;
    const heading = `Wrote a ${target === 'gtk4' ? 'GTK 4' : 'GTK 3'} stylesheet to ${file ?? 'standard output'}.`;
    return { heading, contents: [], steps: stepsForStylesheet(file, target) };
  }
  const heading = `Wrote ${plural(namesWritten(outcome).length, 'file')} to ${outDir}.`;
  const steps = overridesOnly
    ? stepsForStylesheet(path.join(outDir, folderOf(target ?? 'gtk3'), STYLESHEET), target)
    : stepsForTheme(job, outDir);
  return { heading, contents: contentsOf(outcome), steps };
}

/** With `--overrides-only`, the font is what the user came for. */
function fontRows({ theme }: Outcome, { noFonts, overridesOnly }: Job): Row[] {
  const [font, ...others] = noFonts || overridesOnly ? [] : fontsOf(theme);
  if (font === undefined) return [];
  const more = others.length ? ` and ${others.length} more` : '';
  return [['Font', `the theme sets "${font}"${more}. --no-fonts leaves the user's font alone`]];
}

/** For a person at a terminal: what was written, what was lost, and what to do next. */
export function summarise(outcome: Outcome, job: Job, color: boolean): string {
  const chalk = new Chalk({ level: color ? 1 : 0 });
  const { heading, contents, steps } = describe(outcome, job);
  const blocks = [
    [chalk.bold(printable(heading)), ...table([...contents, ...fontRows(outcome, job)], '  ')],
    summariseLosses(outcome.reports, chalk),
    // Whoever has listed their themes in the config knows the steps.
    job.isListed ? [] : table(steps, ''),
  ];
  const texts = blocks.filter((lines) => lines.length).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n${job.isListed ? '\n' : ''}`;
}
