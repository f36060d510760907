import path from 'node:path';
import { describe, test } from 'vitest';
import { ROOT } from './harness/run.js';
import { desktopForSuite, expectColors, expectLook, sampled } from './harness/suite.js';
import { DEBIAN as UNPACKED, debianTheme, entryFiles, themeName } from './harness/themes.js';

const desktop = await desktopForSuite();

// Each row has a theme, and the colours and edges that it must reach in GTK 3 and then in GTK 4. They are just under
// what `npm run measure` gives.
const CASCADES = [
  ['colours.gtkrc', { colors: 99.5, edges: 95 }, { colors: 99.5, edges: 92.5 }],
  ['metrics.gtkrc', { colors: 99.5, edges: 93 }, { colors: 99.5, edges: 91 }],
  ['no-inheritance.gtkrc', { colors: 98.5, edges: 94.5 }, { colors: 99, edges: 92.5 }],
  ['precedence.gtkrc', { colors: 99, edges: 95 }, { colors: 99, edges: 92.5 }],
  ['stock.gtkrc', { colors: 99, edges: 95 }, { colors: 99, edges: 92.5 }],
];
const SAMPLES = [
  ['harbour', { colors: 99, edges: 91.5 }, { colors: 99, edges: 89 }],
  ['ember', { colors: 99, edges: 91 }, { colors: 98.5, edges: 88 }],
];
/** One for each engine. */
const DEBIAN = [
  ['Arc', { colors: 99.5, edges: 95 }, { colors: 99.5, edges: 92.5 }],
  ['Greybird', { colors: 99, edges: 92.5 }, { colors: 99, edges: 90.5 }],
  ['Clearlooks', { colors: 99, edges: 89 }, { colors: 99, edges: 88 }],
  ['DarkBlood', { colors: 99, edges: 93.5 }, { colors: 99, edges: 91 }],
  ['Crux', { colors: 99, edges: 94.5 }, { colors: 98.5, edges: 92.5 }],
  ['Mist', { colors: 99.5, edges: 94 }, { colors: 99.5, edges: 91 }],
  ['Industrial', { colors: 99.5, edges: 90.5 }, { colors: 99.5, edges: 88.5 }],
  ['ThinIce', { colors: 99.5, edges: 92 }, { colors: 99.5, edges: 90.5 }],
  ['Redmond', { colors: 97.5, edges: 87.5 }, { colors: 97.5, edges: 86.5 }],
  ['HighContrast', { colors: 97.5, edges: 95 }, { colors: 98.5, edges: 93 }],
];

describe('a conversion looks as the gtkrc does in GTK 2', () => {
  test.each(sampled(CASCADES, 4))('the cascade: %s', (name, gtk3, gtk4) =>
    expectLook(desktop, path.join(ROOT, 'test/gtk/cascade', name), { gtk3, gtk4 }),
  );

  test.each(sampled(SAMPLES, 2))('the sample %s', (name, gtk3, gtk4) =>
    expectLook(desktop, path.join(ROOT, 'samples', name, 'gtk-2.0/gtkrc'), { gtk3, gtk4 }),
  );

  test.each(sampled(DEBIAN, 4))("Debian's %s", (name, gtk3, gtk4) =>
    expectLook(desktop, debianTheme(name), { gtk3, gtk4 }),
  );

  const others = entryFiles(UNPACKED)
    .map((file) => ({ file, name: themeName(file) }))
    .filter(({ name }) => !DEBIAN.some(([listed]) => listed === name));

  test.for(sampled(others, 25))("the colours of Debian's $name", ({ file }, { skip }) =>
    expectColors(desktop, file, () => skip('GTK 2 cannot draw it here.')),
  );
});
