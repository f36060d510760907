import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../core/refusal.js';
import { EXIT, tell } from '../terminal.js';
import { type Application, type CommandLine, statusOf } from './application.js';
import { Preview, type PreviewOptions } from './preview.js';
import { installedViewer } from './viewers.js';

export interface PreviewFlags extends PreviewOptions {
  xenoEnv?: boolean;
  watch?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const POLL_MS = 150;
/** An editor may save in several steps. */
const SETTLE_MS = 40;
/** Nobody closes a window this soon, so the application must have handed over to a running instance. */
const AT_ONCE_MS = 1000;

type Say = (message: string) => void;

const AFTER_CHANGE = { started: 'Started', reloaded: 'Reloaded the theme in', restarted: 'Restarted' };

async function showChange(preview: Preview, program: string, say: Say, interrupt: AbortSignal): Promise<void> {
  const outcome = preview.application ? 'The last good look stays.' : 'Waiting for a change.';
  const change = await preview.convert().catch((error: unknown) => {
    // A file can be gone for a moment, or half written.
    if (!(error instanceof Refusal)) throw error;
    tell(error.message);
    return undefined;
  });
  if (!change) say(outcome);
  else if (change === 'none') say('The look is the same as before.');
  else if (!interrupt.aborted) say(`${AFTER_CHANGE[await preview.show(change)]} ${program}.`);
}

/** Until the application ends by itself, or a signal comes. */
async function watch(preview: Preview, program: string, say: Say, interrupt: AbortSignal): Promise<void> {
  const isOver = (): boolean => interrupt.aborted || preview.application?.status !== undefined;
  say('Watching for changes. Ctrl-C ends the preview.');
  for (; !isOver(); await sleep(POLL_MS)) {
    if (!preview.watched.haveChanged()) continue;
    await sleep(SETTLE_MS);
    preview.watched.haveChanged();
    if (!isOver()) await showChange(preview, program, say, interrupt);
  }
}

function mentionRunningInstance({ status, startedAt }: Application, program: string, say: Say): void {
  if (status !== 0 || performance.now() - startedAt > AT_ONCE_MS || !process.stderr.isTTY) return;
  say(`${program} ended at once. If it was running already, close it first, or put \`dbus-run-session\` before it.`);
}

async function run(preview: Preview, program: string, flags: PreviewFlags, interrupt: AbortSignal): Promise<number> {
  const say: Say = flags.quiet ? () => {} : tell;
  const interrupted = once(interrupt, 'abort');
  const change = await preview.convert();
  if (change) await preview.show(change);
  else
    tell(
      'Nothing to show: GTK stops reading at a fatal error. Correct it, or use --partial to see what comes before it.',
    );

  if (flags.watch) await watch(preview, program, say, interrupt);
  else await Promise.race([preview.application?.ended, interrupted]);

  if (interrupt.aborted) return statusOf(interrupt.reason as NodeJS.Signals);
  if (preview.application) mentionRunningInstance(preview.application, program, say);
  return preview.application?.status ?? EXIT.findings;
}

export async function previewCommand(input: string, [given, ...args]: string[], flags: PreviewFlags): Promise<number> {
  if (input === '-' || flags.dark === '-') throw new Refusal('preview reads a file or a folder, not standard input.');
  const { program, target } =
    given === undefined ? installedViewer(flags.target) : { program: given, target: flags.target };
  const command: CommandLine = [program, ...args];

  // The handlers stay to the end, so that a second Ctrl-C does not cut the cleaning up short.
  const interrupt = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => interrupt.abort(signal));

  const xenoEnvironment = flags.xenoEnv ? process.env : undefined;
  const preview = new Preview(input, command, { ...flags, target, xenoEnvironment });
  try {
    return await run(preview, program, flags, interrupt.signal);
  } finally {
    await preview.close();
  }
}
