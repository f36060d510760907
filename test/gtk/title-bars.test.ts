// Header bars in GTK 3 and 4, focused and not, beside a window that xfwm4 or marco frames with the same theme.
// GTKRC_TEST_PICTURES names a folder for the photographs.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeStacked } from './harness/photo.js';
import { CACHE, ROOT } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { compareTitleBars } from './harness/title-bars.js';
import { buildProbes } from './harness/window-manager.js';

const desktop = await desktopForSuite();
const probes = await buildProbes(desktop.newFolder());

const FOLDERS = { xfwm4: 'xfwm4', metacity: 'metacity-1' };
const LEAST_SHARE = 0.9;

const debianThemes = ['debian', 'bordered']
  .map((set) => path.join(CACHE, set, 'usr/share/themes'))
  .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
  .filter((theme) => fs.existsSync(path.join(theme, 'gtk-2.0/gtkrc')));

async function missesOf(theme: string, kind: string) {
  const { misses, colors, complaints, shots } = await compareTitleBars(desktop, probes, theme, kind);
  const pictures = process.env.GTKRC_TEST_PICTURES;
  if (pictures) writeStacked(path.join(pictures, `${path.basename(theme)}-${kind}.png`), shots);
  expect([...colors, ...complaints], theme).toEqual([]);
  return misses;
}

test("the sample's border", async () => {
  expect(await missesOf(path.join(ROOT, 'samples/harbour'), 'metacity')).toEqual([]);
});

test.each(Object.entries(FOLDERS))("Debian's %s borders", { timeout: 3_600_000 }, async (kind, folder) => {
  const themes = sampled(
    debianThemes.filter((theme) => fs.existsSync(path.join(theme, folder))),
    20,
  );
  const failures = [];
  for (const theme of themes) {
    const misses = await missesOf(theme, kind);
    if (misses.length) failures.push(`${path.basename(theme)}: ${misses.join('; ')}`);
  }
  console.log([`${themes.length - failures.length} of ${themes.length} match ${kind}.`, ...failures].join('\n'));
  expect(1 - failures.length / themes.length).toBeGreaterThanOrEqual(LEAST_SHARE);
});
