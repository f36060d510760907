import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { succeeds } from '../../core/attempt.js';
import { cannotStart } from './viewers.js';

export type CommandLine = readonly [program: string, ...args: string[]];

/** How long the command may take to end when asked, and then the processes that it started. */
const GRACE_MS = { command: 1000, group: 300 };
const CHECK_EVERY_MS = 10;

/** The exit code of a process that a signal ended, as a shell reports it. */
export const statusOf = (signal: NodeJS.Signals): number => 128 + os.constants.signals[signal];

async function waitUntil(isDone: () => boolean, mostMs: number): Promise<void> {
  const end = performance.now() + mostMs;
  while (!isDone() && performance.now() < end) await sleep(CHECK_EVERY_MS);
}

/** A running command. It has a process group of its own, so that stopping a script also stops what that started. */
export class Application {
  /** Set once it has ended. */
  status?: number;
  readonly ended: Promise<void>;
  readonly startedAt = performance.now();

  private constructor(
    child: ChildProcess,
    readonly pid: number,
  ) {
    this.ended = new Promise((resolve) => {
      child.once('exit', (code, signal) => {
        this.status = signal ? statusOf(signal) : (code ?? 0);
        resolve();
      });
    });
  }

  static async start([program, ...args]: CommandLine, env: NodeJS.ProcessEnv): Promise<Application> {
    try {
      const child = spawn(program, args, { env, stdio: 'inherit', detached: true });
      await once(child, 'spawn');
      return new Application(child, child.pid as number);
    } catch (error) {
      throw cannotStart(program, error as NodeJS.ErrnoException);
    }
  }

  async stop(): Promise<void> {
    if (this.status !== undefined) return;
    this.signal('SIGTERM');
    await waitUntil(() => this.status !== undefined, GRACE_MS.command);
    // An application that allows one instance must be gone before the next starts.
    await waitUntil(() => !this.signal(0), GRACE_MS.group);
    this.signal('SIGKILL');
    await this.ended;
  }

  /** Gives whether any process of the group is left. */
  private signal(signal: NodeJS.Signals | 0): boolean {
    return succeeds(() => process.kill(-this.pid, signal));
  }
}
