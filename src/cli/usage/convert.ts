import { type Command, InvalidArgumentError, Option } from 'commander';
import { WINDOW_BORDERS } from '../../project/config-file.js';
import { FORMATS } from '../../report/format.js';
import type { ConvertFlags } from '../convert-jobs.js';
import { finish, targetOption, themeCommand } from './shared.js';

function addToScheme(pair: string, scheme: Record<string, string> = {}): Record<string, string> {
  const [, name, color] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (!name || !color) throw new InvalidArgumentError("Write it as in --scheme 'bg_color=#dcdad5'.");
  return { ...scheme, [name]: color };
}

/** Adds the options that change a theme's look. */
export function withTuning(command: Command): Command {
  const border = new Option('--window-border <kind>', 'the window border that header bars wear (default: auto)');
  return command
    .option('--scheme <name=colour>', 'replace a colour of gtk-color-scheme; can be repeated', addToScheme)
    .option('--dark <input>', 'a second theme, for when dark is preferred')
    .option('--no-fonts', "leave the user's font alone")
    .on('option:no-fonts', () => command.setOptionValue('noFonts', true))
    .option('--overlay-scrollbars', 'let scrollbars hide until the pointer comes near')
    .addOption(border.choices(WINDOW_BORDERS));
}

export function defineConvert(program: Command): void {
  const description = 'Turn a theme into a stylesheet for GTK 3 or GTK 4, or into a whole theme for both.';
  const command = themeCommand(program, 'convert', description)
    .argument('[input]', "a gtkrc, a theme's folder, or - for standard input (default: the config's `convert` list)")
    .addOption(targetOption('the GTK to write for (default: gtk3; with --out-dir, both)'))
    .addOption(
      new Option('-o, --output <file>', 'write the stylesheet here, and not to standard output').conflicts('outDir'),
    )
    .option('--out-dir <folder>', 'write an installable theme, with all that still works of the original')
    .addOption(
      new Option(
        '-f, --format <name>',
        'report every finding in this format: on stdout with --out-dir or -o, otherwise on stderr',
      ).choices(FORMATS),
    )
    .option('--overrides-only', 'write only what the file itself sets, to go on top of another theme');
  withTuning(command)
    .option('--check', 'write nothing, and exit 1 if the output is not current')
    .option('--strict', 'exit 1 on any error, warning or loss that is not in the baseline')
    .option('--baseline <file>', "leave out the findings that this file holds, in place of the config's")
    .option('--no-baseline', 'use no baseline')
    .addOption(new Option('--update-baseline', "accept today's findings and losses").conflicts('check'))
    .option('--partial', 'convert what comes before a fatal error')
    .option('--force', 'as --partial, and replace files that were edited or not generated, keeping a copy')
    .option('-q, --quiet', 'report errors only')
    .option('--xeno-env', 'follow XENO_THEME_PATCH and check XENO_THEME_CMAP')
    .action(async (input: string | undefined, flags: ConvertFlags) =>
      finish(await (await import('../convert.js')).convertCommand(input, flags)),
    );
}
