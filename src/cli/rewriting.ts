// What `lint --fix` and `format` share.
import { plural } from '../core/plural.js';
import { Refusal } from '../core/refusal.js';
import type { Change } from '../lint/fixing.js';
import { STDIN } from '../lint/readings.js';
import type { LintInput } from '../lint/run.js';
import { printable } from '../report/escape.js';
import { fail, readStdin } from './terminal.js';
import { writeFileAtomically } from './write-file.js';

type Rewrite = Omit<Change, 'fixes'>;

interface Inputs {
  inputs: LintInput[];
  /** The only input, if it is standard input. */
  piped?: { path: string; contents: Buffer };
}

export async function inputsOf(args: string[], stdinFilename?: string): Promise<Inputs> {
  if (!args.includes('-') && stdinFilename === undefined) return { inputs: args.length ? args : ['.'] };
  if (args.some((arg) => arg !== '-')) throw new Refusal('Give either paths or standard input, not both.');
  const piped = { path: stdinFilename ?? STDIN, contents: await readStdin() };
  return { inputs: [piped], piped };
}

export async function printDiffs(changes: readonly Rewrite[]): Promise<void> {
  const { formatDiff } = await import('../report/diff.js');
  const patch = Buffer.concat(changes.map(({ path, before, after }) => formatDiff(path, before, after)));
  process.stdout.write(process.stdout.isTTY ? patch.toString().replace(/[^\n]+/g, printable) : patch);
}

/** Gives those that were written, and reports the others. */
export const writeChanges = <Each extends Rewrite>(changes: readonly Each[]): Each[] =>
  changes.filter(({ path, after }) => {
    try {
      writeFileAtomically(path, after);
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  });

export const describeCopies = (copies: number): string[] =>
  copies ? [`Passed over ${plural(copies, 'file')} that \`convert\` wrote and nobody has edited since.`] : [];
