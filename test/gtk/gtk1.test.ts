// Vouches for what test/engines pins of GTK 1.2. It needs one with gtk-engines 0.12, in the folder that GTK1_PREFIX names.
// To measure another call, add its line to a pixels.txt, after an empty line, and run this with `-u`.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { MEASURED, fileOf, picturesOf, textOf } from '../engines/gtk1-themes.js';
import { compareGtk1Theme } from './harness/compare.js';
import { CACHE } from './harness/run.js';
import { desktopForSuite, expectFigures } from './harness/suite.js';

const desktop = await desktopForSuite();

function probe(theme, args, input = '') {
  const env = { ...desktop.env, LC_ALL: 'C', GTK_RC_FILES: fileOf(theme) };
  return execFileSync(path.join(CACHE, 'gtk1-probe'), args, { env, input, encoding: 'utf8', timeout: 60_000 });
}

describe.skipIf(!process.env.GTK1_PREFIX).each(MEASURED)('the %s theme in GTK 1.2', (theme) => {
  test('has the pixels that are stored', async () => {
    const calls = picturesOf(theme).map(({ call }) => `${call}\n`);
    await expect(probe(theme, [], calls.join(''))).toMatchFileSnapshot(fileOf(theme, 'pixels.txt'));
  });

  test('has the sizes that are stored', async () => {
    await expect(probe(theme, ['sizes'])).toMatchFileSnapshot(fileOf(theme, 'sizes.tsv'));
  });

  test('looks like its conversion', async () =>
    expectFigures(await compareGtk1Theme(desktop, fileOf(theme)), JSON.parse(textOf(theme, 'least.json'))));
});
