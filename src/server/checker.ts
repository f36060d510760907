import type { Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { WatchedFiles } from '../project/watched-files.js';
import type { Analysis } from './analysis.js';
import { dependenciesOf } from './dependencies.js';
import { Publisher } from './diagnostics.js';
import type { Workspace } from './workspace.js';

/** Long enough to take in the keystrokes that came during the last check, and too short to be felt. */
const PAUSE_MS = 5;
/** Many editors watch no files, and none watches those outside its workspace, so we look ourselves. */
export const POLL_MS = 500;

/** Checks the open files again after each change, in the editor or on disk. */
export class Checker {
  private readonly publisher: Publisher;
  private readonly poller = setInterval(() => this.poll(), POLL_MS).unref();
  private timer?: NodeJS.Timeout;
  private readonly watched = new WatchedFiles();
  /** The latest analysis, until the next poll has looked up its files. That is too slow for each keystroke. */
  private unwatched?: Analysis;

  constructor(
    connection: Connection,
    private readonly workspace: Workspace,
  ) {
    this.publisher = new Publisher(connection);
  }

  opened(uri: string): void {
    this.publisher.forget(uri);
  }

  changed(document: TextDocument): void {
    this.workspace.update(document);
    this.schedule();
  }

  saved(uri: string): void {
    this.workspace.saved(uri);
    this.schedule();
  }

  closed(uri: string): void {
    this.workspace.close(uri);
    this.publisher.forget(uri);
    this.schedule();
  }

  diskChanged(): void {
    this.workspace.invalidate();
    this.schedule();
  }

  stop(): void {
    clearInterval(this.poller);
    clearTimeout(this.timer);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), PAUSE_MS);
  }

  private check(): void {
    try {
      this.unwatched = this.workspace.analysis;
      this.publisher.publish(this.unwatched);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.publisher.tell([`This is a bug in gtkrc-tools; please report it with the input. ${message}`]);
    }
  }

  private poll(): void {
    if (this.unwatched) this.watched.follow(dependenciesOf(this.unwatched));
    this.unwatched = undefined;
    if (this.watched.haveChanged()) this.diskChanged();
  }
}
