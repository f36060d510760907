// Usage: sh test/gtk/run.sh showcase
// Draws the pictures in docs/: a sample in each GTK that can show it.
import path from 'node:path';
import { install, photograph, pixelsOf, writeStacked } from './harness/photo.js';
import { ROOT, openDesktop } from './harness/run.js';

const PANEL = { x: 0, y: 0, width: 286, height: 380 };
const GUTTER = Array(10).fill([255, 255, 255]);
const PICTURES = [
  { name: 'harbour', gtkrc: 'gtk-2.0/gtkrc', versions: [2, 3, 4] },
  { name: 'xenophilia', gtkrc: 'gtk/gtkrc', versions: [3, 4] },
];

function sideBySide(panels) {
  const rows = Array.from({ length: PANEL.height }, (_, y) =>
    panels.flatMap((panel, i) => [...(i ? GUTTER : []), ...panel.slice(y * PANEL.width, (y + 1) * PANEL.width)]),
  );
  return { width: rows[0].length, height: rows.length, pixels: Buffer.from(rows.flat(2)) };
}

const desktop = await openDesktop();
try {
  for (const { name, gtkrc, versions } of PICTURES) {
    const sample = path.join(ROOT, 'samples', name, gtkrc);
    const converted = await install(desktop, sample);
    const panels = [];
    for (const version of versions) {
      const theme = version === 2 ? { GTK2_RC_FILES: sample } : converted;
      const shot = await photograph(desktop, version, theme, ['showcase']);
      panels.push(pixelsOf(shot.inked, PANEL));
    }
    writeStacked(path.join(ROOT, 'docs', `${name}.png`), [sideBySide(panels)]);
  }
} finally {
  desktop.close();
}
