// sections.tsv has a checksum for each section of the stylesheets that test/gtk shows in real GTK and applications.
// After `-u`, its diff says which sections have changed: look at those with `npm run test:gtk`.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { APPLICATIONS } from '../../src/convert/places/applications/index.js';
import { digest } from '../../src/core/digest.js';
import { convert } from '../../src/index.js';
import { ROOT } from './helpers.js';

const within = (folder: string) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .sort()
    .map((name) => `${folder}/${name}`);

function sectionsOf(input: string, options, isWanted = (title: string) => Boolean(title)) {
  const { files } = convert(path.join(ROOT, input), { ...options, config: false });
  return [...files]
    .filter(([name]) => name.endsWith('gtk.css'))
    .flatMap(([name, css]) =>
      css
        .split(/^\/\* /m)
        .slice(2)
        .map((section) => [section.split(/\. | \*\//)[0], section])
        .filter(([title]) => isWanted(title))
        .map(([title, section]) => [input, name, title, digest(section).slice(0, 6)]),
    );
}

/** Of a whole theme only the applications count here, since test/engines pins the common widgets. */
function desktopSections(input: string) {
  const { route } = JSON.parse(fs.readFileSync(path.join(ROOT, input, 'expect.json'), 'utf8'));
  if (route === 'overrides') return sectionsOf(input, { overridesOnly: true });
  return sectionsOf(input, { themeName: 'Test', target: 'gtk3' }, (title) =>
    APPLICATIONS.some(({ name }) => name === title),
  );
}

test('each section is what it is known to be', async () => {
  const rows = [
    ...within('samples').flatMap((input) => sectionsOf(input, { themeName: 'Test' })),
    ...within('test/gtk/cascade').flatMap((input) => sectionsOf(input, {})),
    ...within('test/gtk/desktop').flatMap(desktopSections),
  ];
  await expect(rows.map((row) => `${row.join('\t')}\n`).join('')).toMatchFileSnapshot('sections.tsv');
});
