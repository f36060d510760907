// Each folder in themes/ holds a small theme, and the whole stylesheet that it must give. The marks are pinned with it,
// by the checksums in their names. engines.test.ts and gtk1.test.ts in test/gtk hold them against real GTK.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GTK1_PAINTERS, PAINTERS } from '../../src/engines/painters.js';
import { convert } from '../../src/index.js';
import { flawsOf } from '../convert/helpers.js';

const THEMES = path.join(import.meta.dirname, 'themes');
const names = fs.readdirSync(THEMES).filter((name) => !name.startsWith('.'));

/** The places are the same for every engine, so a few themes pin them for GTK 4 as well. */
const targetsOf = (name) => (fs.existsSync(path.join(THEMES, name, 'gtk4.css')) ? ['gtk3', 'gtk4'] : ['gtk3']);

test('each engine with a painter has a theme', () => {
  const forGtk1 = [...GTK1_PAINTERS.keys()].map((name) => (PAINTERS.has(name) ? `gtk1-${name}` : name));
  expect(names).toEqual(expect.arrayContaining([...PAINTERS.keys(), ...forGtk1]));
});

test.each(names.flatMap((name) => targetsOf(name).map((target) => [name, target])))(
  'the %s theme gives its stylesheet for %s',
  async (name, target) => {
    const { css, results } = convert(path.join(THEMES, name), { themeName: name, target, config: false });
    const errors = results.flatMap(({ diagnostics }) => diagnostics).filter(({ severity }) => severity === 'error');
    expect([errors, flawsOf(css)]).toEqual([[], []]);
    await expect(css).toMatchFileSnapshot(path.join(THEMES, name, `${target}.css`));
  },
);
