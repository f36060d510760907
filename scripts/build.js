import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { compiledGrammars } from './build/compiled-grammars.js';
import { lazyChildProcess } from './build/lazy-child-process.js';
import { licencesOf } from './build/licences.js';
import { writeWarmUpTheme } from './build/warm-up.js';

const common = { bundle: true, platform: 'node', target: 'node20', plugins: [compiledGrammars] };

const buildLibrary = () =>
  build({ ...common, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' });

/** Each command's code is imported when the command runs, so a bundle for `lint` and `format` can leave the others out. */
const onlyLint = {
  name: 'only-lint',
  setup(build) {
    build.onResolve({ filter: /\/(convert|preview\/command|server|inspect|explain)\.js$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/** bin/bundle.js says why it is one file. */
async function buildCommand(name, ...plugins) {
  const { metafile, outputFiles } = await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    plugins: [...common.plugins, lazyChildProcess, ...plugins],
    write: false,
    format: 'cjs',
    // Only `server` needs these, and it loads them as it starts.
    external: ['vscode-languageserver', 'vscode-languageserver-textdocument'],
    // Each run reads the whole bundle, and takes its checksum.
    minify: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: `(function (require, bundle) { 'use strict'; const bundleUrl = require('node:url').pathToFileURL(bundle).href;`,
    },
    footer: { js: '})' },
    metafile: true,
  });
  // ASCII needs no decoding. esbuild escapes all but regular expressions.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(`dist/${name}.cjs`, outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped));
  return metafile;
}

/** V8 compiles a function when it is first called, so the command is put to use. */
function saveBytecode() {
  const folder = mkdtempSync(path.join(tmpdir(), 'gtkrc-build-'));
  const themes = [...readdirSync('samples').map((name) => `samples/${name}`), writeWarmUpTheme(folder)];
  const conversions = themes.map((theme, index) => ['convert', theme, '--out-dir', path.join(folder, `out-${index}`)]);
  for (const args of [['lint', ...themes], ['format', '--check', ...themes], ...conversions]) {
    spawnSync(process.execPath, ['scripts/build/save-bytecode.cjs', ...args], { env: {}, stdio: 'ignore' });
  }
  rmSync(folder, { recursive: true });
}

rmSync('dist', { recursive: true, force: true });
await buildLibrary();
// Working the types out would double the time of each install from git, so `npm run types` does it ahead.
copyFileSync('scripts/build/index.d.ts', 'dist/index.d.ts');
writeFileSync('dist/cli-licences.md', licencesOf(await buildCommand('cli')));
await buildCommand('lint', onlyLint);
saveBytecode();
