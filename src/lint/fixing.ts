import type { Finding, TextEdit } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { lineOf, lineSpan } from '../core/position.js';
import { textOf } from '../core/source.js';
import { type Overlay, realPath } from '../project/files.js';
import { encode } from '../syntax/encoding.js';
import type { LintReport } from './collect.js';
import { applyFixes, type Fix } from './fix.js';
import type { Reading } from './readings.js';

export interface Change {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
  fixes: number;
}

/** One fix can uncover the next. */
const MOST_PASSES = 10;
/** Each try lints everything again, and a bad fix among a thousand takes about ten to find. */
const MOST_FAILED_TRIES = 100;

const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Stays the same when fixes move an error, or change the rest of its stretch. */
const errorKey = ({ rule, fatal, origin }: Finding): string =>
  `${rule} ${Boolean(fatal)} ${/^\W?[\w-]*/.exec(textOf(origin))?.[0]}`;

/** Knows a finding again in a later pass, by its rule and the text of its line. */
export function placeOf({ rule, origin: { file, start } }: Finding): string {
  const line = lineSpan(file, lineOf(file, start));
  return `${file.path} ${rule} ${file.text.slice(line?.start, line?.end)}`;
}

/** The edits to make for a finding, if it is to be fixed. */
export type FixOf = (finding: Finding, report: LintReport) => TextEdit[] | false | undefined;

/**
 * Whether the fixes have given a file an error that it did not have. One that they only uncover does not count: once
 * `include panel.rc` has its quotes, that file may turn out to be missing. Nor does one that the next pass will mend.
 */
function hasNewError(before: LintReport, after: LintReport, fixOf: FixOf, mended?: Map<Finding, number>): boolean {
  const known = new Map<string, number>();
  for (const key of before.findings.filter(isError).map(errorKey)) known.set(key, (known.get(key) ?? 0) + 1);
  const mendedOnLine = new Map<number, Finding[]>();
  for (const [finding, start] of mended ?? [])
    remember(mendedOnLine, lineOf(after.file, start), () => []).push(finding);
  // What was not read has had no fix, so it is as long as before.
  const unreadFrom = before.parsed.unreadLength ? after.file.text.length - before.parsed.unreadLength : Infinity;

  return after.findings.filter(isError).some((error) => {
    const left = known.get(errorKey(error)) ?? 0;
    known.set(errorKey(error), left - 1);
    if (left > 0 || error.origin.end >= unreadFrom) return false;
    const uncovers = (old: Finding): boolean =>
      Boolean(fixOf(error, after) || (!error.rule.endsWith('syntax-error') && (old.fatal || !error.fatal)));
    return !mendedOnLine.get(lineOf(after.file, error.origin.start))?.filter(isError).some(uncovers);
  });
}

/** For each file's real path, those of all the files that a change to it can reach through the themes that read them. */
function filesReadTogether(readings: readonly Reading[]): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const { theme } of readings) {
    const met = new Set(theme.files.map(({ path }) => realPath(path)).map((real) => groups.get(real) ?? [real]));
    const joined = new Set([...met].flatMap((group) => [...group]));
    for (const real of joined) groups.set(real, joined);
  }
  return groups;
}

type FileFix = Fix & { report: LintReport };

/** Puts each file into the overlay with just the chosen ones of its fixes. Gives where they start in those that change. */
function write(overlay: Overlay, all: FileFix[], chosen: FileFix[]): Map<LintReport, Map<Finding, number>> {
  const byReport = new Map(all.map(({ report }): [LintReport, Fix[]] => [report, []]));
  for (const fix of chosen) byReport.get(fix.report)?.push(fix);
  const mendedIn = new Map<LintReport, Map<Finding, number>>();
  for (const [report, own] of byReport) {
    const { text, mended } = applyFixes(report.file.text, own);
    overlay.set(report.file.path, encode(text, report.parsed.encoding));
    if (text !== report.file.text) mendedIn.set(report, mended);
  }
  return mendedIn;
}

/**
 * Applies fixes to the overlay, pass after pass, and gives the last run. `changes` go by real path, and `heldBack` has
 * the `placeOf` each finding whose fix would bring a new error.
 */
export function fixAll<Run extends { reports: LintReport[]; readings: Reading[]; refusals: unknown[] }>(
  lint: () => Run,
  overlay: Overlay,
  fixOf: FixOf,
): { run: Run; changes: Map<string, Change>; heldBack: Set<string> } {
  const [changes, heldBack] = [new Map<string, Change>(), new Set<string>()];
  let [run, failedTries] = [lint(), 0];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { reports, readings, refusals } = run;
    const fixes = reports.flatMap((report) =>
      report.findings.flatMap((finding) => {
        const edits = fixOf(finding, report);
        return edits && edits.length && !(heldBack.size && heldBack.has(placeOf(finding)))
          ? { finding, edits, report }
          : [];
      }),
    );
    if (!fixes.length) break;
    const realPaths = new Map(reports.map((report) => [report, realPath(report.file.path)]));
    const realOf = (report: LintReport): string => realPaths.get(report) as string;

    /** Lints with these fixes, and gives the files that are read together with one that has come to harm. */
    const attempt = (chosen: FileFix[]): { next: Run; suspects: Set<string> } => {
      const [mendedIn, next] = [write(overlay, fixes, chosen), lint()];
      const afterwards = new Map(next.reports.map((report) => [realPath(report.file.path), report]));
      const harmed = reports.filter((before) => {
        const after = afterwards.get(realOf(before));
        return after ? hasNewError(before, after, fixOf, mendedIn.get(before)) : next.refusals.length > refusals.length;
      });
      const together = filesReadTogether(harmed.length ? [...readings, ...next.readings] : []);
      return { next, suspects: new Set(harmed.flatMap((report) => [...(together.get(realOf(report)) ?? [])])) };
    };

    // A theme's fixes are tried as one batch. If that brings an error, each half is tried, and so on down to the one at
    // fault. Themes that share no file each try their next batch in the same run.
    const together = filesReadTogether(readings);
    const byGroup = new Map<unknown, FileFix[]>();
    for (const fix of fixes) remember(byGroup, together.get(realOf(fix.report)), () => []).push(fix);
    let queues = [...byGroup.values()].map((batch) => [batch]);
    let sound: FileFix[] = [];
    let soundRun: Run | undefined;
    while (queues.length && failedTries < MOST_FAILED_TRIES) {
      const { next, suspects } = attempt([...sound, ...queues.flatMap(([batch = []]) => batch)]);
      soundRun = suspects.size ? undefined : next;
      if (suspects.size) failedTries++;
      for (const queue of queues) {
        const batch = queue.shift() ?? [];
        if (!batch.some(({ report }) => suspects.has(realOf(report)))) sound = sound.concat(batch);
        else if (batch.length > 1) queue.unshift(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
        else for (const { finding } of batch) heldBack.add(placeOf(finding));
      }
      queues = queues.filter((queue) => queue.length);
    }

    const mendedIn = write(overlay, fixes, sound);
    if (!mendedIn.size) break;
    run = soundRun ?? lint();
    for (const [{ file, parsed }, mended] of mendedIn) {
      const real = realPath(file.path);
      const { before = encode(file.text, parsed.encoding), fixes: earlier = 0 } = changes.get(real) ?? {};
      changes.set(real, {
        path: file.path,
        before,
        after: overlay.get(real) as Uint8Array,
        fixes: earlier + mended.size,
      });
    }
  }
  return { run, changes, heldBack };
}
