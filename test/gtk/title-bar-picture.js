// Part of `sh test/gtk/run.sh showcase`. Draws docs/title-bars.png: the sample's border in marco, GTK 3 and GTK 4.
import path from 'node:path';
import { pixelsOf, writeStacked } from './harness/photo.js';
import { ROOT, openDesktop } from './harness/run.js';
import { buildProbes, startSession } from './harness/window-manager.js';

const [WIDTH, ROW, MARGIN] = [588, 82, 10];
const WINDOWS = [
  [3, 'Framed by marco', 'framed'],
  [3, 'GTK 3', 'busy'],
  [4, 'GTK 4', 'busy'],
  [4, 'GTK 4, without the focus', 'busy'],
];

const onWhite = (color) => (color.some(Boolean) ? color : [255, 255, 255]);

const desktop = await openDesktop();
const probes = await buildProbes(desktop.newFolder());
const session = await startSession(desktop, path.join(ROOT, 'samples/harbour'), 'metacity');
try {
  const ids = [];
  for (const [row, [version, title, mode]] of WINDOWS.entries()) {
    ids.push((await session.open(probes[version], title, mode, 'none')).id);
    await session.x('windowmove', ids[row], MARGIN, row * ROW + MARGIN);
  }
  // Only one window can have the focus, so each row is from a photograph of its own.
  const rows = [];
  for (const row of ids.keys()) {
    await session.x('windowactivate', '--sync', ids[row % 3]);
    const shot = await session.photograph(WIDTH, ids.length * ROW + MARGIN);
    const pixels = pixelsOf(shot, { x: 0, y: row * ROW + MARGIN / 2, width: WIDTH, height: ROW }).flatMap(onWhite);
    rows.push({ width: WIDTH, height: ROW, pixels: Buffer.from(pixels) });
  }
  writeStacked(path.join(ROOT, 'docs/title-bars.png'), rows);
} finally {
  await session.close();
  desktop.close();
}
