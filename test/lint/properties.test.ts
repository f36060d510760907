import path from 'node:path';
import { expect, test } from 'vitest';
import { FACTOR_NAMES, factorsOf } from '../../src/engines/xeno/factors.js';
import { BUILT_IN } from '../../src/gtk/defaults.js';
import { STATES } from '../../src/gtk/states.js';
import { lint, type LintResult } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { FUZZ_SCALE, randomSource } from '../convert/helpers.js';
import { folderWith, NEIGHBOURS } from './helpers.js';

/** For a longer search: FUZZ_SCALE=100 FUZZ_SEED=7. */
const RUNS = 400 * FUZZ_SCALE;
const { below, pick } = randomSource(Number(process.env.FUZZ_SEED ?? 1));

const EXAMPLES = [...RULES.values()].flatMap(({ example, fix }) =>
  example && !example.bad.includes('\0') ? { ...example, dialect: example.dialect ?? 'gtk2', fix } : [],
);
const TOKEN = /"[^"\n]*"|[\w.-]+|\s+|./gsu;

/** Some examples of one dialect, a fixable one first, with up to two tokens changed. */
function mangled() {
  const { bad, dialect } = pick(EXAMPLES.filter(({ fix }) => fix));
  const others = EXAMPLES.filter((example) => example.dialect === dialect);
  const tokens = [bad, pick(others).bad, pick(others).good].join('\n').match(TOKEN) ?? [];
  for (let edits = below(3); edits > 0; edits--)
    tokens.splice(below(tokens.length), below(2), below(3) ? pick(tokens) : '');
  return { text: tokens.join(''), dialect };
}

const all = (results: LintResult[]) => results.flatMap(({ diagnostics }) => diagnostics);
const errorsIn = (results: LintResult[]) => all(results).filter(({ severity }) => severity === 'error').length;

test('fixes converge, and add no error', { timeout: RUNS * 100 }, () => {
  const file = path.join(folderWith(NEIGHBOURS), 'theme.gtkrc');
  let changed = 0;
  for (let run = 0; run < RUNS; run++) {
    const { text, dialect } = mangled();
    const [{ output }] = lint({ path: file, contents: text }, { dialect, fix: true }) as [LintResult];
    if (!output) continue;
    changed++;
    const again = lint({ path: file, contents: output }, { dialect, fix: true });
    expect(again[0]?.output, text).toBeUndefined();
    // With no error left, there cannot be more than before.
    const after = errorsIn(again);
    if (after) expect(after, text).toBeLessThanOrEqual(errorsIn(lint({ path: file, contents: text }, { dialect })));
  }
  expect(changed).toBeGreaterThan(RUNS / 2);
});

test('no fix turns a file that GTK reads into one that it stops on', { timeout: RUNS * 200 }, () => {
  const file = path.join(folderWith(NEIGHBOURS), 'theme.gtkrc');
  const stops = (contents, dialect) => all(lint({ path: file, contents }, { dialect })).some(({ fatal }) => fatal);
  let changed = 0;
  for (let run = 0; run < RUNS * 2; run++) {
    const { text, dialect } = mangled();
    if (stops(text, dialect)) continue;
    for (const unsafeFixes of [false, true]) {
      const [{ output }] = lint({ path: file, contents: text }, { dialect, fix: true, unsafeFixes });
      if (output) changed++;
      expect(output && stops(output, dialect), text).toBeFalsy();
    }
  }
  expect(changed).toBeGreaterThan(RUNS / 4);
});

test('a finding that --fix mends never asks "Did you mean"', { timeout: RUNS * 100 }, () => {
  const file = path.join(folderWith(NEIGHBOURS), 'theme.gtkrc');
  for (let run = 0; run < RUNS; run++) {
    const { text, dialect } = mangled();
    for (const { fixable, message } of all(lint({ path: file, contents: text }, { dialect })))
      if (fixable) expect(message).not.toContain('Did you mean');
  }
});

test('every rule gives a range within the file, whatever the text', { timeout: RUNS * 100 }, () => {
  const file = path.join(folderWith(NEIGHBOURS), 'theme.gtkrc');
  const config = { rules: Object.fromEntries([...RULES.keys()].map((name) => [name, 'warning' as const])) };
  for (let run = 0; run < RUNS; run++) {
    const { text, dialect } = mangled();
    const lines = `${text} `.split(/(?<=\r(?!\n)|\n)/);
    for (const { rule, line, column, endLine, endColumn, message } of all(
      lint({ path: file, contents: text }, { dialect, config }),
    )) {
      expect(RULES.has(rule), rule).toBe(true);
      expect(endLine - line || endColumn - column, text).toBeGreaterThanOrEqual(0);
      expect(endColumn, text).toBeLessThanOrEqual(lines[endLine - 1]?.length ?? 0);
      expect(message, text).not.toMatch(/\bundefined\b|NaN|\[object/);
    }
  }
});

test('clamped factors are always in order', () => {
  for (let run = 0; run < RUNS; run++) {
    const assignment = () =>
      [`${pick(FACTOR_NAMES)}[${pick(STATES)}]`, { value: below(500) / 100 - 1, origin: BUILT_IN }] as const;
    const options = new Map(Array.from({ length: below(20) }, assignment));
    for (const state of STATES) {
      const { black, shade, shine, white } = factorsOf(options, state);
      const scale = [0, black.effective, shade.effective, 1, shine.effective, white.effective, 2];
      expect(scale).toEqual(scale.toSorted((a, b) => a - b));
    }
  }
});
