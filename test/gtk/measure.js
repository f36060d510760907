// Usage: npm run measure -- [--scenes] [--sheets DIR] [--gtk 3,4] [--gtk1] [FILE|FOLDER...]
// Scores conversions against GTK 2, theme by theme and engine by engine, and names the worst scenes.
// With no file, it takes Debian's themes.
// With --gtk1 the themes are GTK 1.2's, and GTK1_PREFIX names the folder that it is installed in.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compareGtk1Theme, compareTheme, score } from './harness/compare.js';
import { wrongColors } from './harness/exceptions.js';
import { writeStacked } from './harness/photo.js';
import { openDesktop } from './harness/run.js';
import { DEBIAN, entryFiles, mainEngine, themeName } from './harness/themes.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scenes: { type: 'boolean' },
    sheets: { type: 'string' },
    gtk: { type: 'string', default: '3,4' },
    gtk1: { type: 'boolean' },
  },
});
const versions = options.gtk.split(',').map(Number);
const LISTED_BELOW_EDGES = 0.8;
/** How many scenes are named for their colours, and for their edges. */
const WORST = 8;

function printRow(title, results) {
  const cells = versions.map((version) => {
    const { colors, edges } = score(results.filter((result) => result.version === version).flatMap((r) => r.scenes));
    return `GTK ${version} colours ${colors.toFixed(1).padStart(5)} edges ${edges.toFixed(1).padStart(5)}`;
  });
  console.log([title.padEnd(28), ...cells, `complaints ${results.flatMap((r) => r.complaints).length}`].join('   '));
}

function printDetails(file, result) {
  const { version, scenes, complaints } = result;
  if (complaints.length) console.log(`    ${complaints[0]}`);
  for (const line of options.scenes || options.gtk1 ? [] : wrongColors(file, result)) console.log(`    ${line}`);
  for (const { name, misses, patches, edges = 1 } of options.scenes ? scenes : []) {
    if (!misses.length && !patches.length && edges >= LISTED_BELOW_EDGES) continue;
    console.log(
      `    GTK ${version} ${name}: ${[`edges ${Math.round(100 * edges)}`, ...misses, ...patches].join('; ')}`,
    );
  }
}

/** The scenes with wrong colours in the most themes, and then those with the fewest edges right. */
function printWorstScenes(results, version) {
  const shown = results.filter((result) => result.version === version);
  const all = shown.flatMap(({ theme, scenes }) => scenes.map((scene) => ({ theme, ...scene })));
  const rows = [...new Set(all.map(({ name }) => name))].map((name) => {
    const own = all.filter((scene) => scene.name === name).sort((a, b) => (a.edges ?? 1) - (b.edges ?? 1));
    const wrong = own.filter(({ misses, patches }) => misses.length || patches.length);
    return { name, wrong: wrong.length, edges: score(own).edges, worst: (wrong[0] ?? own[0]).theme };
  });
  const byColors = rows.filter(({ wrong }) => wrong).sort((a, b) => b.wrong - a.wrong);
  const byEdges = rows.filter(({ edges }) => edges < 100).sort((a, b) => a.edges - b.edges);
  console.log(`\nThe worst scenes in GTK ${version}:`);
  for (const { name, wrong, edges, worst } of new Set([byColors, byEdges].flatMap((list) => list.slice(0, WORST)))) {
    const figures = `wrong colours in ${String(wrong).padStart(2)} of ${shown.length}   edges ${edges.toFixed(1).padStart(5)}`;
    console.log(`${name.padEnd(28)}   ${figures}   worst in ${worst}`);
  }
}

async function measure(desktop, file) {
  const results = await (options.gtk1 ? compareGtk1Theme : compareTheme)(desktop, file, versions);
  if (!results.length) {
    console.log(`${themeName(file)}: skipped, since GTK ${options.gtk1 ? '1.2' : 2} cannot draw it here`);
    return [];
  }
  printRow(themeName(file), results);
  for (const result of results) printDetails(file, result);
  if (options.sheets) {
    fs.mkdirSync(options.sheets, { recursive: true });
    const shots = [results[0].want, ...results.map((result) => result.got)].map((shot) => shot.inked);
    writeStacked(path.join(options.sheets, `${themeName(file)}.png`), shots);
  }
  const origin = { theme: themeName(file), engine: mainEngine(file) };
  return results.map(({ version, scenes, complaints }) => ({ version, scenes, complaints, ...origin }));
}

const waiting = (positionals.length ? positionals : [DEBIAN]).flatMap(entryFiles);
const results = [];

async function work() {
  const desktop = await openDesktop();
  try {
    while (waiting.length) results.push(...(await measure(desktop, waiting.shift())));
  } finally {
    desktop.close();
  }
}

await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), waiting.length) }, work));
console.log();
for (const engine of [...new Set(results.map((result) => result.engine))].sort()) {
  const own = results.filter((result) => result.engine === engine);
  printRow(`${engine} (${own.length / versions.length})`, own);
}
printRow(`all (${results.length / versions.length})`, results);
if (results.length) for (const version of versions) printWorstScenes(results, version);
process.exitCode = results.some((result) => result.complaints.length) ? 1 : 0;
