import { Command, CommanderError, Option } from 'commander';
import { VERSION } from '../core/version.js';
import type { InspectFlags } from './inspect.js';
import { EXIT, fail } from './terminal.js';
import { defineConvert } from './usage/convert.js';
import { defineFormat, defineLint } from './usage/lint.js';
import { definePreview } from './usage/preview.js';
import { defineServer } from './usage/server.js';
import { finish, themeCommand } from './usage/shared.js';

const program = new Command('gtkrc-tools')
  .description('Lint GTK 1.2 and GTK 2 gtkrc themes, and convert them to GTK 3 and GTK 4 CSS.')
  .version(VERSION)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();

defineLint(program);
defineFormat(program);
defineConvert(program);
definePreview(program);
defineServer(program);

program
  .command('explain')
  .description('Describe a rule or an option of Xenophilia. With no name, list the rules; with `xeno`, the options.')
  .argument('[name]')
  .action(async (name?: string) => finish((await import('./explain.js')).explainCommand(name)));

themeCommand(program, 'inspect', "Show a widget's final values, and the line that each came from.")
  .argument('<file>', 'a gtkrc')
  .argument('<widget path>', 'classes from the window down, as in GtkWindow.GtkButton#name.GtkLabel')
  .addOption(new Option('-f, --format <name>', 'how to show them').choices(['pretty', 'json']).default('pretty'))
  .action(async (file: string, widget: string, flags: InspectFlags) =>
    finish((await import('./inspect.js')).inspectCommand(file, widget, flags)),
  );

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
process.stderr.on('error', () => {});
process.on('uncaughtException', fail);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) finish(error.exitCode && EXIT.trouble);
  else fail(error);
});
