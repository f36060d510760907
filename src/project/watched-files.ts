import { statsOf } from './files.js';

/** File times come from a clock that can lag by a few milliseconds. */
const CLOCK_LAG_MS = 20;

/** Differs once a file is written, replaced, made or removed, and once a folder gains or loses an entry. */
function stateOf(file: string): string {
  const stats = statsOf(file);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
}

/**
 * Notices changes to files and folders by polling. Unlike `fs.watch`, that works for what does not exist yet, and
 * through links, editors' renames and network mounts.
 */
export class WatchedFiles {
  private states = new Map<string, string | undefined>();

  /**
   * Watches these paths from now on. They were read from `readAtMs` on, so a new one that is younger counts as changed.
   * Without that time, every new one does.
   */
  follow(paths: Iterable<string>, readAtMs = -Infinity): void {
    const before = this.states;
    const firstState = (file: string): string | undefined =>
      (statsOf(file)?.ctimeMs ?? 0) > readAtMs - CLOCK_LAG_MS ? undefined : stateOf(file);
    this.states = new Map(Array.from(paths, (file) => [file, before.has(file) ? before.get(file) : firstState(file)]));
  }

  /** Whether any has changed since the last call. */
  haveChanged(): boolean {
    const before = this.states;
    this.states = new Map(Array.from(before.keys(), (file) => [file, stateOf(file)]));
    return [...this.states].some(([file, state]) => before.get(file) !== state);
  }
}
