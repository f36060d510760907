// Overrides on top of real themes. What the gtkrc colours must have the colour that GTK 2 gives it.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareScene, hex } from './harness/compare.js';
import { photograph, pixelsOf } from './harness/photo.js';
import { tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { DEBIAN } from './harness/themes.js';

const desktop = await desktopForSuite();
const STATES = ['NORMAL', 'PRELIGHT', 'ACTIVE', 'SELECTED', 'INSENSITIVE'];
const COLORS = {
  bg: ['#c0d0a0', '#d8e8b8', '#a0b080', '#803060', '#c8c8b0'],
  fg: ['#400060', '#500010', '#004030', '#ffffa0', '#707050'],
  base: ['#fff0d0', '#fff0d0', '#305080', '#305080', '#e0d8c8'],
  text: ['#003070', '#003070', '#ffd0ff', '#ffd0ff', '#807070'],
};
const items = Object.entries(COLORS).flatMap(([slot, colors]) =>
  colors.map((color, state) => `${slot}[${STATES[state]}] = "${color}"`),
);
const folder = desktop.newFolder();
const gtkrc = path.join(folder, 'gtkrc');
// The usual bg[PRELIGHT] would be lost on a progress bar's trough, and give way to the selection's colour.
fs.writeFileSync(
  gtkrc,
  `style "all" { ${items.join('\n')} } class "GtkWidget" style "all"
  style "bar" { bg[PRELIGHT] = "#e07020" } class "GtkProgressBar" style "bar"`,
);
const want = await photograph(desktop, 2, { GTK2_RC_FILES: gtkrc });

function colorCounts({ bare, scenes }, name) {
  const counts = new Map();
  for (const color of pixelsOf(bare, scenes[name]).map(hex)) counts.set(color, (counts.get(color) ?? 0) + 1);
  return counts;
}

/** A scene's commonest colour in GTK 2. Borders and sizes are the other theme's, so it need only show. */
const groundOf = (name) => [...colorCounts(want, name)].sort((a, b) => b[1] - a[1])[0][0];
const FEWEST_GROUND_PIXELS = 30;

const cases = ['Adwaita', 'Adwaita:dark', 'Greybird'].flatMap((theme) => [3, 4].map((version) => [theme, version]));

test.each(sampled(cases, 4))('on top of %s in GTK %i', async (theme, version) => {
  const file = path.join(folder, `gtk-${version}.0/gtk.css`);
  await tool(['convert', gtkrc, '--overrides-only', '--target', `gtk${version}`, '-o', file]);
  const env = { GTK_THEME: theme, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: path.join(DEBIAN, 'usr/share') };
  const got = await photograph(desktop, version, env);
  const scenes = Object.keys(want.scenes);
  const textMisses = (name) => compareScene(name, want, got).misses.filter((miss) => miss.startsWith('text'));
  expect(scenes.flatMap((name) => textMisses(name).map((miss) => `${name}: ${miss}`))).toEqual([]);
  const showsGround = (name) => (colorCounts(got, name).get(groundOf(name)) ?? 0) >= FEWEST_GROUND_PIXELS;
  expect(scenes.filter((name) => !showsGround(name))).toEqual([]);
});
