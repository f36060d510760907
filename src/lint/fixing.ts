import type { Finding, TextEdit } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { lineOf, lineSpan } from '../core/position.js';
import { textOf } from '../core/source.js';
import { type Overlay, realPath } from '../project/files.js';
import { encode } from '../syntax/encoding.js';
import type { LintReport } from './collect.js';
import { applyFixes, type Fix } from './fix.js';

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

/**
 * Applies fixes to the overlay, pass after pass, and gives the last run. `changes` go by real path, and `heldBack` has
 * the `placeOf` each finding whose fix would bring a new error.
 */
export function fixAll<Run extends { reports: LintReport[]; refusals: unknown[] }>(
  lint: () => Run,
  overlay: Overlay,
  fixOf: FixOf,
): { run: Run; changes: Map<string, Change>; heldBack: Set<string> } {
  const [changes, heldBack] = [new Map<string, Change>(), new Set<string>()];
  let [run, failedTries] = [lint(), 0];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { reports, refusals } = run;
    const fixes = reports.flatMap((report) =>
      report.findings.flatMap((finding) => {
        const edits = fixOf(finding, report);
        return edits && edits.length && !(heldBack.size && heldBack.has(placeOf(finding)))
          ? { finding, edits, report }
          : [];
      }),
    );
    if (!fixes.length) break;
    const byRealPath = new Map(reports.map((report) => [realPath(report.file.path), report]));
    const write = (chosen: typeof fixes): Map<LintReport, Map<Finding, number>> => {
      const byReport = new Map(fixes.map(({ report }): [LintReport, Fix[]] => [report, []]));
      for (const fix of chosen) byReport.get(fix.report)?.push(fix);
      const mendedIn = new Map<LintReport, Map<Finding, number>>();
      for (const [report, own] of byReport) {
        const { text, mended } = applyFixes(report.file.text, own);
        overlay.set(report.file.path, encode(text, report.parsed.encoding));
        if (text !== report.file.text) mendedIn.set(report, mended);
      }
      return mendedIn;
    };

    // All the fixes are tried together. If that brings an error, each half is tried, and so on down to the one at fault.
    let sound: typeof fixes = [];
    const attempt = (some: typeof fixes): void => {
      if (failedTries >= MOST_FAILED_TRIES) return;
      const [mendedIn, next] = [write([...sound, ...some]), lint()];
      const isWorse = next.reports.some((after) => {
        const before = byRealPath.get(realPath(after.file.path));
        return before && hasNewError(before, after, fixOf, mendedIn.get(before));
      });
      if (!isWorse && next.refusals.length <= refusals.length) return void ([sound, run] = [[...sound, ...some], next]);
      failedTries++;
      if (some.length > 1) [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].forEach(attempt);
      else for (const { finding } of some) heldBack.add(placeOf(finding));
    };
    attempt(fixes);

    const mendedIn = write(sound);
    if (!mendedIn.size) break;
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
