import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { compiledGrammars } from './compiled-grammars.js';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  plugins: [compiledGrammars],
});
