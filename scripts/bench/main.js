// Times whole processes beside `node -e 0`, and weighs the stylesheets that they write:
// npm run bench -- [gtkrc] [--runs N] [--stylelint path/to/stylelint.mjs] [--themes FOLDER]… [--large gtkrc] [--only PART]…
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ofSize, SHAPES, stylesheet } from './inputs.js';
import { timeKeystrokes } from './keystrokes.js';
import { measure, median, timeNode } from './processes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '11' },
    stylelint: { type: 'string' },
    themes: { type: 'string', multiple: true, default: ['/usr/share/themes', 'samples'].filter(fs.existsSync) },
    large: { type: 'string' },
    only: { type: 'string', multiple: true },
  },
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
const LARGEST_SHOWN = 5;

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

/** The kilobytes of the GTK 3 and GTK 4 stylesheets of a conversion, which is then removed. */
function takeSizes(output) {
  const folder = path.join(work, output);
  const sizes = ['gtk-3.0', 'gtk-4.0'].map((version) => fs.statSync(path.join(folder, version, 'gtk.css')).size / 1000);
  fs.rmSync(folder, { recursive: true });
  return sizes;
}

const kilobytes = (sizes) => sizes.map((size) => size.toFixed(0));

/** Every application reads the stylesheet as it starts. */
function benchSizes() {
  const themes = values.themes
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.resolve(folder, name)))
    .filter((folder) => fs.existsSync(path.join(folder, 'gtk-2.0/gtkrc')));
  const weighed = themes.map((folder) => {
    const args = COMMANDS['convert --out-dir'](folder)();
    timeNode([...args, '--partial'], work);
    return { name: path.basename(folder), sizes: takeSizes(args.at(-1)) };
  });
  weighed.sort((a, b) => Math.max(...b.sizes) - Math.max(...a.sizes));
  console.log(`\nThe largest stylesheets of ${themes.length} themes`);
  row('', 'GTK 3, KB', 'GTK 4, KB');
  for (const { name, sizes } of weighed.slice(0, LARGEST_SHOWN)) row(name, ...kilobytes(sizes));
  if (themes.length) row('median', ...kilobytes([0, 1].map((at) => median(weighed.map(({ sizes }) => sizes[at])))));
}

/** An application's own gtkrc, such as Ardour's, has hundreds of names. */
function benchLarge() {
  if (!values.large) return;
  const jobs = [theme, path.resolve(values.large)].map(COMMANDS['convert --out-dir']);
  const [usual, large] = measure(jobs, Math.ceil(runs / 4), work);
  console.log(`\nA large gtkrc`);
  row('', 'ms', '× theme', 'MB', 'GTK 3, KB', 'GTK 4, KB');
  row(path.basename(values.large), ...figures(large, usual), ...kilobytes(takeSizes(`out-${outputs - 1}`)));
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}\n`);
const ofTheme = benchTheme();
const PARTS = { keystrokes: benchKeystrokes, sizes: benchSizes, large: benchLarge, growth: benchGrowth };
for (const [name, bench] of Object.entries(PARTS)) if (values.only?.includes(name) ?? true) await bench(ofTheme);
