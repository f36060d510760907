import path from 'node:path';
import type { Finding } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { Refusal } from '../core/refusal.js';
import { type BaselineEntries, type BaselineEntry, readBaseline } from './baseline-file.js';
import { destinationOf } from './destinations.js';
import type { FileReport } from './diagnostic.js';
import { isFile, isFolder, realPath, statsOf } from './files.js';
import { keyOf as wholeKeyOf, type Signature, signaturesOf } from './signature.js';

export interface CheckedReport extends FileReport {
  /** Whether this run would have reported the rule's findings in the file. */
  wasChecked(rule: string): boolean;
  /** The absolute path of the baseline that the file's config names. */
  baseline?: string;
}

/** An entry that no finding has any more. */
export interface StaleEntry extends BaselineEntry {
  /** As the baseline names it. */
  file: string;
}

/** A long `code` was cut at 200 characters, blanks included. Only the first 100 others survive any new layout. */
const keyOf = (signature: Signature): string =>
  wholeKeyOf({ ...signature, code: signature.code.replace(/\s/g, '').slice(0, 100) });

/** One entry for each signature. A merge of two branches can leave several. */
function tally(entries: Iterable<Signature & { count?: number }>): Map<string, BaselineEntry> {
  const tallied = new Map<string, BaselineEntry>();
  for (const entry of entries)
    remember(tallied, keyOf(entry), () => ({ ...entry, count: 0 })).count += entry.count ?? 1;
  return tallied;
}

/** The findings that a baseline can hold, which are all but the fatal errors. */
const knowable = ({ file, findings }: FileReport): Map<Finding, Signature> =>
  signaturesOf({ file, findings: findings.filter(({ fatal }) => !fatal) });

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly folder: string;

  private constructor(
    file: string,
    private readonly entries: BaselineEntries,
  ) {
    this.folder = destinationOf(path.dirname(file));
  }

  static read(file: string): Baseline {
    if (!isFile(file)) throw new Refusal(`${file}: there is no such baseline. \`lint --update-baseline\` writes it.`);
    return new Baseline(file, readBaseline(file));
  }

  /** For an update, which may start from nothing but must not write over a file of another kind. */
  static readOrStart(file: string): Baseline {
    if (isFolder(file)) throw new Refusal(`${file}: a folder, not a baseline.`);
    const isBlank = !isFile(file) || !statsOf(file)?.size;
    return new Baseline(file, isBlank ? new Map() : readBaseline(file));
  }

  /** The report's new findings, and the entries for its file that no finding has any more. */
  compare(report: CheckedReport): { fresh: Finding[]; stale: StaleEntry[] } {
    const file = this.nameOf(report);
    const unmatched = tally(this.entries.get(file) ?? []);
    const known = new Set<Finding>();
    for (const [finding, signature] of unmatched.size ? knowable(report) : []) {
      const entry = unmatched.get(keyOf(signature));
      if (!entry?.count) continue;
      entry.count--;
      known.add(finding);
    }
    const stale = [...unmatched.values()].filter(({ count, rule }) => count > 0 && report.wasChecked(rule));
    return {
      fresh: report.findings.filter((finding) => !known.has(finding)),
      stale: stale.map((entry) => ({ ...entry, file })),
    };
  }

  /** The entries of files that are gone. One that was reported on may exist in memory only. */
  deleted(reports: readonly FileReport[]): StaleEntry[] {
    const reported = new Set(reports.map((report) => this.nameOf(report)));
    return [...this.entries].flatMap(([file, entries]) =>
      reported.has(file) || this.exists(file) ? [] : entries.map((entry) => ({ ...entry, file })),
    );
  }

  /** The entries with what these reports found. What the run did not check stays as it was. */
  updated(reports: readonly CheckedReport[]): BaselineEntries {
    const files = new Map([...this.entries].filter(([file]) => this.exists(file)));
    for (const report of reports) {
      const file = this.nameOf(report);
      const unchecked = [...tally(files.get(file) ?? [])].filter(([, { rule }]) => !report.wasChecked(rule));
      const found = tally(knowable(report).values());
      files.set(file, [...new Map([...unchecked, ...found]).values()]);
    }
    return files;
  }

  /** The entries without these stale ones. */
  without(stale: readonly StaleEntry[]): BaselineEntries {
    const files = new Map([...this.entries].map(([file, entries]) => [file, tally(entries)]));
    for (const { file, ...entry } of stale) {
      const kept = files.get(file)?.get(keyOf(entry));
      if (kept && (kept.count -= entry.count) <= 0) files.get(file)?.delete(keyOf(entry));
    }
    return new Map([...files].map(([file, entries]) => [file, [...entries.values()]]));
  }

  /** A file's name in the baseline. It is the same from any working directory, and through any link. */
  private nameOf({ file }: FileReport): string {
    return path.relative(this.folder, realPath(file.path)).split(path.sep).join('/');
  }

  private exists(name: string): boolean {
    return isFile(path.join(this.folder, name));
  }
}
