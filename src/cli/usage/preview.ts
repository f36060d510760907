import type { Command } from 'commander';
import type { PreviewFlags } from '../preview/command.js';
import { withTuning } from './convert.js';
import { finish, targetOption, themeCommand } from './shared.js';

export function definePreview(program: Command): void {
  const description = 'Show a theme in a GTK 3 or GTK 4 application, without installing it.';
  const command = themeCommand(program, 'preview', description)
    .usage('[options] <input> [-- command...]')
    .argument('<input>', "a gtkrc or a theme's folder")
    .argument('[command...]', "the application to start (default: GTK's widget factory or demo)")
    .addOption(targetOption('the GTK to show it in'))
    .option('-w, --watch', "show each change to the theme's files");
  withTuning(command)
    .option('--partial', 'after a fatal error, show what GTK would have read')
    .option('--force', 'the same as --partial')
    .option('-q, --quiet', 'report errors only')
    .option('--xeno-env', 'follow XENO_THEME_PATCH and check XENO_THEME_CMAP')
    .action(async (input: string, commandLine: string[], flags: PreviewFlags) =>
      finish(await (await import('../preview/command.js')).previewCommand(input, commandLine, flags)),
    );
}
