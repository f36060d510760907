// Each folder in themes/ holds a small theme, and the stylesheet that it must give. The marks are pinned with it, by the
// checksums in their names. engines.test.ts and gtk1.test.ts in test/gtk hold the themes against real GTK.
import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { PLACES } from '../../src/convert/places/index.js';
import { GTK1_PAINTERS, PAINTERS } from '../../src/engines/painters.js';
import { convert } from '../../src/index.js';
import { flawsOf } from '../convert/helpers.js';

const THEMES = path.join(import.meta.dirname, 'themes');
const names = fs.readdirSync(THEMES).filter((name) => !name.startsWith('.'));

/** Selectors and today's widgets are the same for every engine, so a few whole stylesheets pin them. */
const WHOLE = [
  ['stock', 'gtk3'],
  ['stock', 'gtk4'],
  ['xeno', 'gtk3'],
  ['pixmap', 'gtk4'],
];

function stylesheetOf(name, target) {
  const { css, results } = convert(path.join(THEMES, name), { themeName: name, target, config: false });
  const errors = results.flatMap(({ diagnostics }) => diagnostics).filter(({ severity }) => severity === 'error');
  expect([errors, flawsOf(css)]).toEqual([[], []]);
  return css;
}

const OLD_SECTIONS = new Set(PLACES.filter(({ derived }) => !derived).map(({ section }) => section));

/** The rules for the widgets that GTK 2 had, each under its first selector alone. A value stands where it first occurs. */
function drawnByEngine(css) {
  const [rules, seen] = [[], new Set()];
  let section;
  postcss.parse(css).each((node) => {
    if (node.type === 'comment') section = node.text.split('. ')[0];
    if (node.type !== 'rule' || !OLD_SECTIONS.has(section)) return;
    const fresh = node.nodes.map(String).filter((declaration) => !seen.has(declaration));
    for (const declaration of fresh) seen.add(declaration);
    if (fresh.length) rules.push(`${node.selectors[0]} { ${fresh.join(';\n  ')} }\n`);
  });
  return rules.join('');
}

test('each engine with a painter has a theme', () => {
  const forGtk1 = [...GTK1_PAINTERS.keys()].map((name) => (PAINTERS.has(name) ? `gtk1-${name}` : name));
  expect(names).toEqual(expect.arrayContaining([...PAINTERS.keys(), ...forGtk1]));
});

test.each(WHOLE)('the %s theme gives its whole stylesheet for %s', (name, target) =>
  expect(stylesheetOf(name, target)).toMatchFileSnapshot(path.join(THEMES, name, `${target}.css`)),
);

test.each(names.filter((name) => !WHOLE.some((each) => each.join() === `${name},gtk3`)))(
  'the %s theme draws its widgets',
  (name) => expect(drawnByEngine(stylesheetOf(name, 'gtk3'))).toMatchFileSnapshot(path.join(THEMES, name, 'drawn.css')),
);
