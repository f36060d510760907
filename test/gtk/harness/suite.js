import { afterAll, expect } from 'vitest';
import { compareTheme, score } from './compare.js';
import { wrongColors } from './exceptions.js';
import { openDesktop } from './run.js';

/** One desktop for the test file that asks for it. */
export async function desktopForSuite() {
  const desktop = await openDesktop();
  afterAll(() => desktop.close());
  return desktop;
}

function expectClean(results) {
  expect(results.map(({ version }) => version)).toEqual([3, 4]);
  expect(results.flatMap(({ complaints }) => complaints)).toEqual([]);
}

/** GTK complains of nothing, and each fill and text has its colour. `onNoEngine` is called if GTK 2 cannot draw it. */
export async function expectColors(desktop, file, onNoEngine = () => {}) {
  const results = await compareTheme(desktop, file);
  if (!results.length) onNoEngine();
  expectClean(results);
  expect(results.flatMap((result) => wrongColors(file, result))).toEqual([]);
  return results;
}

/** `least` has the colours and edges to reach in `gtk3` and `gtk4`. */
export function expectFigures(results, least) {
  expectClean(results);
  for (const { version, scenes } of results) {
    const { colors, edges } = score(scenes);
    expect(colors, `colours in GTK ${version}`).toBeGreaterThanOrEqual(least[`gtk${version}`].colors);
    expect(edges, `edges in GTK ${version}`).toBeGreaterThanOrEqual(least[`gtk${version}`].edges);
  }
}

export const expectLook = async (desktop, file, least, onNoEngine) =>
  expectFigures(await expectColors(desktop, file, onNoEngine), least);

/** All of the cases, or every `step`th when GTKRC_TEST_SAMPLE asks for a quick run. */
export const sampled = (cases, step) =>
  process.env.GTKRC_TEST_SAMPLE ? cases.filter((_, i) => i % step === 0) : cases;
