// Times whole processes beside `node -e 0`: npm run bench -- [gtkrc] [--runs N] [--stylelint path/to/stylelint.mjs]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ofSize, SHAPES, stylesheet } from './inputs.js';
import { timeKeystrokes } from './keystrokes.js';
import { measure, median, timeNode } from './processes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '11' }, stylelint: { type: 'string' } },
});
const runs = Number(values.runs);
const bin = path.resolve('bin/gtkrc-tools.js');
const theme = path.resolve(
  positionals[0] ?? ['/usr/share/themes/Arc/gtk-2.0/gtkrc', 'samples/ember/gtk-2.0/gtkrc'].find(fs.existsSync),
);
const onPath = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, 'stylelint'));
const stylelint = values.stylelint ?? onPath.find(fs.existsSync);
/** The size of Arc. */
const SMALL_BYTES = 67_000;

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'gtkrc-bench-'));
process.on('exit', () => fs.rmSync(work, { recursive: true }));

function save(name, text) {
  const file = path.join(work, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

let outputs = 0;
const COMMANDS = {
  lint: (file) => () => [bin, 'lint', file],
  'convert --out-dir': (file) => () => [bin, 'convert', file, '--out-dir', `out-${outputs++}`],
};
const row = (name, ...cells) => console.log(name.padEnd(32) + cells.map((cell) => cell.padStart(12)).join(''));
const figures = ({ ms, megabytes }, base) => [ms.toFixed(0), (ms / base.ms).toFixed(1), megabytes.toFixed(0)];

const { lint } = await import('../../dist/index.js');
const themeFiles = lint(theme).map(({ file }) => ({ file, size: fs.statSync(file).size }));

/** Gives the figures of the theme's conversion. */
function benchTheme() {
  const bytes = themeFiles.reduce((sum, { size }) => sum + size, 0);
  const jobs = { 'node -e 0': () => ['-e', '0'] };
  for (const [name, command] of Object.entries(COMMANDS)) jobs[name] = command(theme);
  if (stylelint) {
    const config = save(
      '.stylelintrc.json',
      '{ "rules": { "color-no-invalid-hex": true, "property-no-unknown": true } }',
    );
    const css = save('same-size.css', ofSize(stylesheet, bytes));
    jobs['stylelint, as many bytes'] = () => [path.resolve(stylelint), '--config', config, css];
  }
  const results = measure(Object.values(jobs), runs, work);
  console.log(`${theme}, ${Math.round(bytes / 1000)} KB`);
  row('', 'ms', '× empty', 'MB');
  Object.keys(jobs).forEach((name, index) => row(name, ...figures(results[index], results[0])));
  return results[Object.keys(jobs).indexOf('convert --out-dir')];
}

async function benchKeystrokes() {
  const [{ file, size }] = themeFiles.toSorted((a, b) => b.size - a.size);
  const starts = [];
  const times = await timeKeystrokes(bin, file, () => starts.push(timeNode(['-e', '0'], work)));
  const empty = median(starts);
  console.log(`\nFrom a keystroke to diagnostics in ${path.basename(file)}, ${Math.round(size / 1000)} KB`);
  row('', 'ms', '× empty');
  const rows = {
    'node -e 0': empty,
    [`median of ${times.length} keystrokes`]: median(times),
    slowest: Math.max(...times),
  };
  for (const [name, ms] of Object.entries(rows)) row(name, ms.toFixed(0), (ms / empty).toFixed(1));
}

function benchGrowth(ofTheme) {
  console.log(`\nFrom ${SMALL_BYTES / 1000} KB to ten times that`);
  row('', 'ms before', 'ms after', '× before', 'MB after', '× theme');
  for (const [shape, make] of Object.entries(SHAPES)) {
    const files = [1, 10].map((times) => save(`${shape}-${times}/gtk-2.0/gtkrc`, ofSize(make, SMALL_BYTES * times)));
    for (const [name, command] of Object.entries(COMMANDS)) {
      const [small, large] = measure(files.map(command), Math.ceil(runs / 4), work);
      const times = name === 'lint' ? '' : [small, large].map(({ ms }) => (ms / ofTheme.ms).toFixed(1)).join(', ');
      row(`${name}, ${shape}`, small.ms.toFixed(0), ...figures(large, small), times);
    }
  }
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}\n`);
const ofTheme = benchTheme();
await benchKeystrokes();
benchGrowth(ofTheme);
