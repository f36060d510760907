import { type Command, Option } from 'commander';
import { DIALECTS } from '../../project/config-file.js';
import { withHome } from '../../project/config.js';

/** Trouble that was reported on the way keeps its exit code. */
export function finish(code: number): void {
  process.exitCode ??= code;
}

/** No shell expands the `~` of `--out-dir=~/x`, nor that in the arguments of a hook. */
function expandHome(command: Command): void {
  const flags = command.opts<Record<string, unknown>>();
  for (const key of ['config', 'baseline', 'output', 'outDir', 'dark'])
    if (typeof flags[key] === 'string') command.setOptionValue(key, withHome(flags[key]));
}

export const targetOption = (description: string): Option =>
  new Option('--target <name>', description).choices(['gtk3', 'gtk4']);

/** A command that reads a theme. */
export const themeCommand = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .hook('preAction', expandHome)
    .addOption(new Option('--dialect <name>', 'the GTK version that reads the files (default: auto)').choices(DIALECTS))
    .option('--config <file>', 'use this in place of the nearest .gtkrc-tools.json')
    .option('--no-config', 'use no config file')
    .option('--color', 'always use colour')
    .option('--no-color', 'never use colour');
