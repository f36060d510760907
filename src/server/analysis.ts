import path from 'node:path';
import type { Location } from 'vscode-languageserver';
import { remember } from '../core/memo.js';
import { type Refusal, unlessRefused } from '../core/refusal.js';
import type { Origin, SourceFile } from '../core/source.js';
import { runFormat } from '../format/run.js';
import type { LintReport } from '../lint/collect.js';
import { type Reading, Readings } from '../lint/readings.js';
import { RULES } from '../lint/rules/index.js';
import { type LintRun, runLint } from '../lint/run.js';
import { Configuration } from '../project/config.js';
import { isEntryFile } from '../project/discover.js';
import { Overlay, realPath } from '../project/files.js';
import { uriOfFile } from '../project/uris.js';
import { decode } from '../syntax/encoding.js';
import { type KnownFindings, knownFindingsIn } from './known-findings.js';
import type { OpenFile } from './open-file.js';
import { Positions } from './positions.js';
import { View } from './view.js';

/** What `lint` would say of the open files if they were all saved now, and the themes that it read for that. */
export class Analysis {
  readonly reports: readonly LintReport[];
  readonly readings: readonly Reading[];
  readonly known: KnownFindings;
  /** The files that could not be checked, for a bad config or a limit. */
  readonly refusals = new Map<OpenFile, Refusal>();
  private readonly realPaths = new Map<string, string>();
  private readonly byRealPath: Map<string, OpenFile>;
  private readonly contents: Map<string, Uint8Array>;
  private readonly views = new Map<OpenFile, View[]>();
  private readonly fixedTexts = new Map<OpenFile, string>();

  /** Of a file that is open under two names, the later one counts. */
  constructor(files: readonly OpenFile[]) {
    this.byRealPath = new Map(files.map((open) => [this.realPathOf(open), open]));
    this.contents = new Map(this.files.map((open) => [open.path, open.bytes()]));
    let run = this.lint(this.files);
    if (run.refusals.length) {
      for (const open of this.files) {
        const [refusal] = this.lint([open]).refusals;
        if (refusal) this.refusals.set(open, refusal);
      }
    }
    // The search for a fragment's theme looks on disk, and so misses a theme whose `include` is not yet saved.
    const asked = this.files.filter((open) => !this.refusals.has(open) && !this.wasMisread(open, run.readings));
    if (asked.length < this.files.length) run = this.lint(asked);
    this.reports = run.reports;
    this.readings = run.readings;
    this.known = knownFindingsIn(run.reports);
  }

  get files(): OpenFile[] {
    return [...this.byRealPath.values()];
  }

  openFileOf(file: { path: string }): OpenFile | undefined {
    return this.byRealPath.get(this.realPathOf(file));
  }

  reportOf(open: OpenFile): LintReport | undefined {
    return this.reports.find(({ file }) => this.openFileOf(file) === open);
  }

  /** An open file keeps the editor's own spelling. */
  uriOf(file: { path: string }): string {
    return this.openFileOf(file)?.document.uri ?? uriOfFile(file.path);
  }

  positionsIn(file: SourceFile): Positions {
    return new Positions(file, this.openFileOf(file));
  }

  locationOf(origin: Origin): Location {
    return { uri: this.uriOf(origin.file), range: this.positionsIn(origin.file).rangeOf(origin) };
  }

  /** One for each theme that reads the file, the nearest first. There is none for a file that is past a limit. */
  viewsOf(open: OpenFile): View[] {
    return remember(this.views, open, () => {
      const checked = this.viewsIn(this.readings, open);
      return checked.length ? checked : this.viewsIn(this.readUnchecked(open), open);
    });
  }

  /** The text that `lint --fix` would leave of a file that has a report. */
  fixedText(open: OpenFile): string {
    return remember(this.fixedTexts, open, () => {
      const input = this.inputOf(open);
      const run = unlessRefused(() => runLint([input], { fix: true }, this.overlay()));
      return decode(run?.changes.get(this.realPathOf(open))?.after ?? input.contents).text;
    });
  }

  /** Undefined for a file that `format` leaves alone. */
  formattedText(open: OpenFile): string | undefined {
    return unlessRefused(() => runFormat([this.inputOf(open)], {}, this.overlay()))?.formatted[0]?.text;
  }

  private lint(files: readonly OpenFile[]): Pick<LintRun, 'reports' | 'readings' | 'refusals'> {
    const inputs = files.map((open) => this.inputOf(open));
    return unlessRefused(
      () => runLint(inputs, {}, this.overlay()),
      (refusal) => ({ reports: [], readings: [], refusals: [refusal] }),
    );
  }

  /** A file that its config ignores, or whose config is broken, still has colours and names. */
  private readUnchecked(open: OpenFile): Reading[] {
    for (const config of [undefined, false] as const) {
      const readings = new Readings(new Configuration(RULES, config), this.overlay(), {});
      const refusal = unlessRefused(
        () => readings.add(open.path),
        (found) => found,
      );
      if (!refusal) return readings.all;
    }
    return [];
  }

  /** A fragment was read without a theme, although the theme of another open file includes it. */
  private wasMisread(open: OpenFile, readings: readonly Reading[]): boolean {
    const own = readings.filter((reading) => this.ownFileIn(reading, open));
    const isWhole = ({ theme, detached }: Reading): boolean => !detached && isEntryFile(theme.files[0]?.path ?? '');
    const isAlone = ({ theme, detached }: Reading): boolean =>
      detached || this.openFileOf(theme.files[0] as SourceFile) === open;
    return !isEntryFile(open.path) && own.some(isAlone) && own.some(isWhole);
  }

  private viewsIn(readings: readonly Reading[], open: OpenFile): View[] {
    const views = readings.flatMap((reading) => {
      const file = this.ownFileIn(reading, open);
      return file ? new View(reading.theme, file) : [];
    });
    // The order of the readings changes as the user moves between files.
    const distance = ({ theme }: View): number => path.relative(open.path, theme.files[0]?.path ?? '').length;
    return views.sort((first, second) => distance(first) - distance(second));
  }

  private ownFileIn({ own }: Reading, open: OpenFile): SourceFile | undefined {
    return [...own].find((file) => this.openFileOf(file) === open);
  }

  private overlay(): Overlay {
    const overlay = new Overlay();
    for (const [file, bytes] of this.contents) overlay.set(file, bytes);
    return overlay;
  }

  private inputOf(open: OpenFile): { path: string; contents: Uint8Array } {
    return { path: open.path, contents: this.contents.get(open.path) as Uint8Array };
  }

  private realPathOf(file: { path: string }): string {
    return remember(this.realPaths, file.path, () => realPath(file.path));
  }
}
