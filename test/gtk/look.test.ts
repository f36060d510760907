import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareTheme, score } from './harness/compare.js';
import { ROOT } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { debianTheme, entryFiles, themeName } from './harness/themes.js';

const desktop = await desktopForSuite();
const named = (files) => files.map((file) => [themeName(file), file]);

async function expectLook(file, least) {
  const results = await compareTheme(desktop, file);
  expect(results.map(({ version }) => version)).toEqual([3, 4]);
  for (const { version, scenes, complaints } of results) {
    const { colors, edges } = score(scenes);
    expect(complaints).toEqual([]);
    expect(colors, `colours in GTK ${version}`).toBeGreaterThanOrEqual(least.colors);
    expect(edges, `edges in GTK ${version}`).toBeGreaterThanOrEqual(least.edges);
  }
}

describe('a conversion looks as the gtkrc does in GTK 2', () => {
  test.each(named(sampled(entryFiles(path.join(ROOT, 'test/gtk/cascade')), 4)))('the cascade: %s', (_, file) =>
    expectLook(file, { colors: 97, edges: 82 }),
  );

  test.each(sampled(['harbour', 'ember'], 2))('the sample %s', (name) =>
    expectLook(path.join(ROOT, 'samples', name, 'gtk-2.0/gtkrc'), { colors: 97, edges: 82 }),
  );

  const oneForEachEngine = [
    'Arc',
    'Greybird',
    'Clearlooks',
    'DarkBlood',
    'Mist',
    'Industrial',
    'ThinIce',
    'Redmond',
    'HighContrast',
  ];
  test.each(sampled(oneForEachEngine, 4))("Debian's %s", (name) =>
    expectLook(debianTheme(name), { colors: 93, edges: 72 }),
  );
});
