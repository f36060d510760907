import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { photograph, pixelsOf } from './harness/photo.js';
import { tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { DEBIAN, entryFiles, themeName, withIncludes } from './harness/themes.js';

const desktop = await desktopForSuite();
const [still, copy] = ['still', 'formatted'].map((name) => path.join(desktop.newFolder(), name));

beforeAll(async () => {
  fs.cpSync(DEBIAN, still, { recursive: true, verbatimSymlinks: true });
  // The stripes of an animated progress bar move with the clock, so no two photographs of it are alike.
  for (const file of entryFiles(still))
    fs.writeFileSync(file, fs.readFileSync(file, 'latin1').replace(/(\banimation\s*=\s*)TRUE/g, '$1FALSE'), 'latin1');
  fs.cpSync(still, copy, { recursive: true, verbatimSymlinks: true });
  expect(await tool(['format', copy])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/\d\d files formatted/),
  });
  expect(await tool(['format', '--check', copy])).toMatchObject({ status: 0 });
}, 300_000);

test.each(sampled(entryFiles(DEBIAN), 10).map((file) => [themeName(file), file]))(
  'GTK 2 draws the formatted %s as the original',
  async (_, file) => {
    const within = (root) => photograph(desktop, 2, { GTK2_RC_FILES: path.join(root, path.relative(DEBIAN, file)) });
    const [original, formatted] = [await within(still), await within(copy)];
    expect(formatted.scenes).toEqual(original.scenes);
    // murrine colours an expander by a variable that it never sets, so two photographs of one file can differ there.
    const isMurrine = /"murrine"/.test(withIncludes(file));
    const isSteady = (name) => !(isMurrine && /^(tree|expander)/.test(name));
    const differs = (scene) =>
      ['bare', 'inked'].some((pass) => `${pixelsOf(formatted[pass], scene)}` !== `${pixelsOf(original[pass], scene)}`);
    const scenes = Object.entries(original.scenes).filter(([name]) => isSteady(name));
    expect(scenes.length).toBeGreaterThan(30);
    expect(scenes.filter(([, scene]) => differs(scene)).map(([name]) => name)).toEqual([]);
    expect(formatted.complaints.length).toBe(original.complaints.length);
  },
);
