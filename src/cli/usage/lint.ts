import { type Command, InvalidArgumentError, Option } from 'commander';
import { SEVERITIES } from '../../lint/selection.js';
import { FORMATS } from '../../report/format.js';
import { formatCommand, type FormatFlags } from '../format.js';
import { type LintFlags, lintCommand } from '../lint.js';
import { finish, themeCommand } from './shared.js';

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 0 up.');
  return Number(text);
}

function fileName(text: string): string {
  if (!text) throw new InvalidArgumentError('It must be the name of a file.');
  return text;
}

const oneMore = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A command that finds and reads files as `lint` does. */
const filesCommand = (program: Command, name: string, description: string): Command =>
  themeCommand(program, name, description)
    .argument('[path...]', 'files, folders, or - for standard input (default: the current folder)')
    .option('--stdin-filename <path>', 'read standard input as if it were this file')
    .option('--skip-unrelated', 'pass over files that no theme includes and that do not look like a gtkrc');

export function defineFormat(program: Command): void {
  filesCommand(program, 'format', 'Tidy the white space of gtkrc files, in place.')
    .option('--check', 'write nothing, and exit 1 if a file would change')
    .option('--diff', 'as --check, and print the changes as a patch')
    .action(async (paths: string[], flags: FormatFlags) => finish(await formatCommand(paths, flags)));
}

export function defineLint(program: Command): void {
  filesCommand(program, 'lint', 'Report what GTK refuses, and what it ignores without a word.')
    .addOption(new Option('-f, --format <name>', 'how to report').choices(FORMATS).default('pretty'))
    .option('--fix', 'apply the safe fixes')
    .option('--diff', 'print the safe fixes as a patch, and write nothing')
    .option('--unsafe-fixes', 'with --fix or --diff, also apply each suggestion that is the only one')
    .option('--rule <name>', 'only this rule, or a group such as engine/* (may be repeated)', oneMore)
    .addOption(new Option('--min-severity <level>', 'only findings that are at least this severe').choices(SEVERITIES))
    .option('--max-warnings <count>', 'exit 1 when there are more warnings', wholeNumber)
    .option('--baseline <file>', 'report only the findings that this file does not hold', fileName)
    .option('--no-baseline', "report the findings in the config's baseline too")
    .addOption(
      new Option('--update-baseline', 'write the findings to the baseline, and exit 0').conflicts([
        'diff',
        'minSeverity',
      ]),
    )
    .addOption(
      new Option('--prune-baseline', "remove the baseline's entries that no longer occur, and add none").conflicts([
        'diff',
        'updateBaseline',
      ]),
    )
    .option('-q, --quiet', 'report errors only')
    .option('--xeno-env', 'check XENO_THEME_PATCH and XENO_THEME_CMAP')
    .action(async (paths: string[], flags: LintFlags) => finish(await lintCommand(paths, flags)));
}
