// GTK turns an SVG into pixels before it draws it, which can blur a mark or smear a stretched image.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareScene, compareTheme } from './harness/compare.js';
import { install, photograph, pixelsOf } from './harness/photo.js';
import { ROOT } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();

test.each([3, 4])('at scale 2 in GTK %i, the dot of a radio button has a sharp edge', async (version) => {
  const themeEnv = await install(desktop, path.join(ROOT, 'test/gtk/cascade/stock.gtkrc'));
  const { scenes, bare } = await photograph(desktop, version, { ...themeEnv, GDK_SCALE: '2' });
  const { x, y, height } = scenes['radio-on'];
  const greys = pixelsOf(bare, { x: 2 * x, y: 2 * y + height - 1, width: 36, height: 1 }).map(([red]) => red);
  // The row crosses black on white four times. Enlarging would leave two grey pixels or more at each.
  expect(greys.filter((grey) => grey < 40).length).toBeGreaterThan(10);
  expect(greys.filter((grey) => grey >= 40 && grey < 200).length).toBeLessThanOrEqual(4);
});

test('an SVG with a border stretches as in GTK 2', async () => {
  const folder = desktop.newFolder();
  fs.writeFileSync(
    path.join(folder, 'framed.svg'),
    `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><rect width="10" height="10" fill="#102080"/>
      <rect x="4" y="4" width="1" height="1" fill="#c03000"/></svg>`,
  );
  const file = path.join(folder, 'gtkrc');
  fs.writeFileSync(
    file,
    `style "s" { engine "pixmap" { image { function = BOX file = "framed.svg" border = { 4, 5, 4, 5 } } } }
    class "GtkButton" style "s"`,
  );
  const results = await compareTheme(desktop, file);
  expect(results.map(({ want, got }) => compareScene('button', want, got).misses)).toEqual([[], []]);
});
