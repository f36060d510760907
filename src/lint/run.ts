import path from 'node:path';
import type { Dialect } from '../gtk/states.js';
import { Refusal } from '../core/refusal.js';
import { encode } from '../syntax/encoding.js';
import { collectReports, type LintReport } from './collect.js';
import type { Config } from '../project/config-file.js';
import { Configuration } from '../project/config.js';
import { withoutCopies } from './copies.js';
import { filesOf } from './inputs.js';
import { isFolder, Overlay, realPath } from '../project/files.js';
import { applyFixes } from './fix.js';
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
}

export interface Change {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
  fixes: number;
}

export interface LintRun {
  reports: LintReport[];
  readings: Reading[];
  /** By real path. Nothing is written yet. */
  changes: Map<string, Change>;
  /** The inputs that could not be read. The others are linted all the same. */
  refusals: Refusal[];
  /** The templates of themes that have no gtkrc to check. */
  unbuilt: string[];
  /** How many files have no report because `convert` wrote them. */
  copies: number;
  configuration: Configuration;
}

const MOST_PASSES = 10;

export interface RunOptions extends LintOptions, Pick<ReadingOptions, 'skipUnrelated'> {
  selection?: Selection;
}

export function runLint(
  inputs: readonly LintInput[],
  { dialect, config, fix, skipUnrelated, selection = new Selection() }: RunOptions,
  /** Contents of files that are not asked for, but may be read. It gains the inputs' contents, and the fixes. */
  overlay = new Overlay(),
): LintRun {
  const configuration = new Configuration(RULES, config, selection.defaultLevels);
  for (const input of inputs) if (typeof input !== 'string') overlay.set(input.path, Buffer.from(input.contents));
  const paths = inputs.map((input) => (typeof input === 'string' ? input : input.path));

  const lintOnce = (): Omit<LintRun, 'changes'> => {
    const readings = new Readings(configuration, overlay, { dialect, skipUnrelated });
    const refusals: Refusal[] = [];
    const unbuilt: string[] = [];
    const attempt = (action: () => void): void => {
      try {
        action();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        // A broken config refuses every file below it.
        if (refusals.at(-1)?.message !== error.message) refusals.push(error);
      }
    };
    const isWanted = (file: string): boolean => !configuration.of(file).ignored;
    for (const input of inputs) {
      attempt(() => {
        const found = typeof input === 'string' ? filesOf(input, skipUnrelated) : { files: [input.path], unbuilt: [] };
        unbuilt.push(...found.unbuilt.filter(isWanted));
        for (const file of found.files) if (isWanted(file)) attempt(() => readings.add(file));
      });
    }
    const collected = collectReports(readings.all, configuration, skipUnrelated);
    const reports = withoutCopies(collected, readings.all).map((report) => ({
      ...report,
      findings: report.findings.filter(({ rule }) => selection.hasRule(rule)),
      // A baseline can also hold the losses of a conversion, which `lint` does not look for.
      wasChecked: (rule: string) => !rule.startsWith('convert/') && selection.hasRule(rule) && report.wasChecked(rule),
    }));
    const copies = collected.length - reports.length;
    return { reports, readings: readings.all, refusals, unbuilt, copies, configuration };
  };

  // An include can lead anywhere, such as to an installed theme; contents in memory are fixed alone.
  const onDisk = inputs.filter((input) => typeof input === 'string');
  const folders = onDisk.map((input) => realPath(isFolder(input) ? input : path.dirname(input)));
  const named = new Set(paths.map(realPath));
  const mayFix = (real: string): boolean => named.has(real) || folders.some((folder) => pathBelow(folder, real));

  const changes = new Map<string, Change>();
  for (let pass = 0; ; pass++) {
    const run = lintOnce();
    let changed = false;
    for (const { file, parsed, own, findings } of fix && pass < MOST_PASSES ? run.reports : []) {
      const real = realPath(file.path);
      const { text, applied } = applyFixes(
        file.text,
        own && mayFix(real) ? findings.filter((each) => selection.has(each)) : [],
      );
      if (text === file.text) continue;
      const { before = encode(file.text, parsed.encoding), fixes = 0 } = changes.get(real) ?? {};
      const after = encode(text, parsed.encoding);
      changes.set(real, { path: file.path, before, after, fixes: fixes + applied });
      overlay.set(real, after);
      changed = true;
    }
    if (!changed) return { ...run, changes };
  }
}
