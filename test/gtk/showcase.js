// Usage: sh test/gtk/run.sh showcase
// Draws the pictures in docs/: a sample in each GTK that can show it, and what Xenophilia's options do.
import fs from 'node:fs';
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

const inRows = (cells, length) =>
  Array.from({ length: Math.ceil(cells.length / length) }, (_, row) => cells.slice(row * length, (row + 1) * length));
const shadowRow = (kinds, side) => kinds.map((kind) => [`${kind} ${side}`, `out = ${kind} ${side}`]);
const factorRow = (name, values, others = '') =>
  values.map((value) => [`${name} = ${value}`, `${name} = ${value} ${others}`]);
const valueRows = (option, values) =>
  inRows(
    values.map((value) => [value, `${option} = ${value}`]),
    3,
  );

/** Rows of cells, each a caption and the options to show. */
const CHARTS = {
  shadows: [
    ['default', 'next', 'etched'],
    ['thin', 'black', 'note'],
  ].flatMap((kinds) => ['out', 'in'].map((side) => shadowRow(kinds, side))),
  factors: [
    factorRow('shine', ['1.1', '1.5', '2.0']),
    factorRow('shade', ['0.9', '0.67', '0.3']),
    factorRow('black', ['0.6', '0.3', '0.0']),
    factorRow('white', ['1.5', '1.75', '2.0'], 'out = next out'),
  ],
  gradients: valueRows('gradient', [
    'vertical 0.7',
    'horizontal 0.7',
    'diagonal 0.7',
    'vertical 1.7',
    'vertical interlaced 0.7',
  ]),
  knobs: valueRows('scrollbar_knob', ['none', 'dimple', 'lines', 'holes', 'buds', 'box']),
};

const chartTheme = (cells) =>
  [
    'style "all" { font = "-*-helvetica-medium-r-*-*-9-*-*-*-*-*-*-*" bg[NORMAL] = "#b4b8c0" bg[ACTIVE] = "#989ca8" engine "xeno" { flat_windows = true } }',
    'class "GtkWidget" style "all"',
    ...cells.map(([, options], i) => `style "${i}" { engine "xeno" { ${options} } } widget "*.cell${i}" style "${i}"`),
  ].join('\n');

async function photographText(desktop, gtkrc, env = {}) {
  const file = path.join(desktop.newFolder(), 'gtkrc');
  fs.writeFileSync(file, gtkrc);
  return photograph(desktop, 3, { ...(await install(desktop, file)), ...env }, ['showcase']);
}

/** Each pixel as a square of four, so that single rings can be told apart. */
function doubled(image, area) {
  const pixels = pixelsOf(image, area);
  const rows = inRows(
    pixels.flatMap((pixel) => [pixel, pixel]),
    2 * area.width,
  ).flatMap((row) => [row, row]);
  return { width: 2 * area.width, height: 2 * area.height, pixels: Buffer.from(rows.flat(2)) };
}

async function drawXenoGuide(desktop) {
  const save = (name, image) => writeStacked(path.join(ROOT, 'docs', `xeno-${name}.png`), [image]);
  const [, slate] = fs.readFileSync(path.join(ROOT, 'docs/xeno.md'), 'utf8').split(/^```\n/m);
  save('slate', sideBySide([pixelsOf((await photographText(desktop, slate)).inked, PANEL)]));
  for (const [name, rows] of Object.entries(CHARTS)) {
    const SHOWCASE_CAPTIONS = rows.map((row) => row.map(([caption]) => caption).join('|')).join('\n');
    const env = { SHOWCASE_CAPTIONS, ...(name === 'knobs' && { SHOWCASE_SCROLLBARS: '1' }) };
    const { inked } = await photographText(desktop, chartTheme(rows.flat()), env);
    save(name, doubled(inked, { x: 2, y: 2, width: name === 'knobs' ? 424 : 328, height: 52 * rows.length }));
  }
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
  await drawXenoGuide(desktop);
} finally {
  desktop.close();
}
