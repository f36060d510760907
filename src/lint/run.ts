import path from 'node:path';
import type { Dialect } from '../gtk/states.js';
import { type Finding, unsafeFixOf } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { type Refusal, unlessRefused } from '../core/refusal.js';
import { collectReports, type LintReport } from './collect.js';
import type { Config } from '../project/config-file.js';
import { Configuration } from '../project/config.js';
import { withoutCopies } from './copies.js';
import { filesOf } from './inputs.js';
import { isFolder, Overlay, realPath } from '../project/files.js';
import { type Change, fixAll, type FixOf, placeOf } from './fixing.js';
import { pathBelow } from '../project/globs.js';
import { type Reading, type ReadingOptions, Readings } from './readings.js';
import { RULES } from './rules/index.js';
import { Selection } from './selection.js';

/** A file or a folder, or the contents to read in place of the file at `path`. */
export type LintInput = string | { path: string; contents: string | Uint8Array };

export interface LintOptions {
  /** Wins over the configuration's. */
  dialect?: Dialect | 'auto';
  /** A config file's path, a config itself, or `false` for none. Left out, each file takes the nearest one above it. */
  config?: string | Config | false;
  /** Apply the safe fixes in memory, and report what is left. */
  fix?: boolean;
  /** With `fix`, also apply each suggestion that is a finding's only one. */
  unsafeFixes?: boolean;
}

export interface LintRun {
  reports: LintReport[];
  readings: Reading[];
  /** By real path. Nothing is written yet. */
  changes: Map<string, Change>;
  /** How many fixes were not applied because they would bring a new error. */
  heldBack: number;
  /** The inputs that could not be read. The others are linted all the same. */
  refusals: Refusal[];
  /** The templates of themes that have no gtkrc to check. */
  unbuilt: string[];
  /** How many files have no report because `convert` wrote them. */
  copies: number;
  configuration: Configuration;
}

export interface RunOptions extends LintOptions, Pick<ReadingOptions, 'skipUnrelated'> {
  selection?: Selection;
}

/** The themes within which the inputs are read. `overlay` must hold the contents of those that are in memory. */
export function readInputs(
  inputs: readonly LintInput[],
  configuration: Configuration,
  overlay: Overlay,
  options: ReadingOptions,
): Pick<LintRun, 'readings' | 'refusals' | 'unbuilt'> {
  const readings = new Readings(configuration, overlay, options);
  const refusals: Refusal[] = [];
  const unbuilt: string[] = [];
  const attempt = (action: () => void): void =>
    unlessRefused(action, (refusal) => {
      // A broken config refuses every file below it.
      if (refusals.at(-1)?.message !== refusal.message) refusals.push(refusal);
    });
  const isWanted = (file: string): boolean => !configuration.of(file).ignored;
  for (const input of inputs) {
    attempt(() => {
      const found =
        typeof input === 'string' ? filesOf(input, options.skipUnrelated) : { files: [input.path], unbuilt: [] };
      unbuilt.push(...found.unbuilt.filter(isWanted));
      for (const file of found.files) if (isWanted(file)) attempt(() => readings.add(file));
    });
  }
  return { readings: readings.all, refusals, unbuilt };
}

/** Tells which files may be rewritten. An include can lead anywhere, such as to an installed theme. */
export function writableTest(inputs: readonly LintInput[]): (file: string) => boolean {
  const onDisk = inputs.filter((input) => typeof input === 'string');
  const folders = onDisk.map((input) => realPath(isFolder(input) ? input : path.dirname(input)));
  const named = new Set(inputs.map((input) => realPath(typeof input === 'string' ? input : input.path)));
  const known = new Map<string, boolean>();
  const isWithin = (real: string): boolean => named.has(real) || folders.some((folder) => pathBelow(folder, real));
  return (file) => remember(known, file, () => isWithin(realPath(file)));
}

export function runLint(
  inputs: readonly LintInput[],
  { dialect, config, fix, unsafeFixes, skipUnrelated, selection = new Selection() }: RunOptions,
  /** Contents of files that are not asked for, but may be read. It gains the inputs' contents, and the fixes. */
  overlay = new Overlay(),
): LintRun {
  const configuration = new Configuration(RULES, config, selection.defaultLevels);
  for (const input of inputs) if (typeof input !== 'string') overlay.set(input.path, Buffer.from(input.contents));

  const lintOnce = (): Omit<LintRun, 'changes' | 'heldBack'> => {
    const read = readInputs(inputs, configuration, overlay, { dialect, skipUnrelated, isFixing: fix });
    const collected = collectReports(read.readings, configuration, skipUnrelated);
    const reports = withoutCopies(collected, read.readings);
    return { ...read, reports, copies: collected.length - reports.length, configuration };
  };

  const isWritable = writableTest(fix ? inputs : []);
  const fixOf: FixOf = (finding, { file, own }) =>
    fix &&
    own &&
    selection.has(finding) &&
    isWritable(file.path) &&
    ((unsafeFixes && unsafeFixOf(finding)) || finding.fix);
  // It sees the findings of every rule, since a fix for a selected one can bring an error of another.
  const { run, changes, heldBack } = fixAll(lintOnce, overlay, fixOf);
  const withoutHeldFix = (finding: Finding): Finding =>
    heldBack.size && heldBack.has(placeOf(finding)) ? { ...finding, fix: undefined, suggestions: undefined } : finding;
  const reports = run.reports.map((report) => ({
    ...report,
    findings: report.findings.filter(({ rule }) => selection.hasRule(rule)).map(withoutHeldFix),
    // A baseline can also hold the losses of a conversion, which `lint` does not look for.
    wasChecked: (rule: string) => !rule.startsWith('convert/') && selection.hasRule(rule) && report.wasChecked(rule),
  }));
  return { ...run, reports, changes, heldBack: heldBack.size };
}
