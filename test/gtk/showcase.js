// Usage: sh test/gtk/run.sh showcase
// Draws docs/harbour.png: a sample in GTK 2, beside its conversion in GTK 3 and 4.
import path from 'node:path';
import { install, photograph, pixelsOf, writeStacked } from './harness/photo.js';
import { ROOT, openDesktop } from './harness/run.js';

const PANEL = { x: 0, y: 0, width: 286, height: 380 };
const GUTTER = Array(10).fill([255, 255, 255]);
const sample = path.join(ROOT, 'samples/harbour/gtk-2.0/gtkrc');

const desktop = await openDesktop();
try {
  const converted = await install(desktop, sample);
  const panels = [];
  for (const version of [2, 3, 4]) {
    const shot = await photograph(desktop, version, version === 2 ? { GTK2_RC_FILES: sample } : converted, [
      'showcase',
    ]);
    panels.push(pixelsOf(shot.inked, PANEL));
  }
  const rows = Array.from({ length: PANEL.height }, (_, y) =>
    panels.flatMap((panel, i) => [...(i ? GUTTER : []), ...panel.slice(y * PANEL.width, (y + 1) * PANEL.width)]),
  );
  const picture = { width: rows[0].length, height: rows.length, pixels: Buffer.from(rows.flat(2)) };
  writeStacked(path.join(ROOT, 'docs/harbour.png'), [picture]);
} finally {
  desktop.close();
}
