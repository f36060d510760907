import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, folderWith } from './lint/helpers.js';

/** A copy of the built command, with the names of its bundle and of that one's bytecode. */
function installed() {
  const folder = folderWith({});
  for (const name of ['bin', 'dist', 'package.json'])
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  const bytecode = fs.readdirSync(path.join(folder, 'dist')).find((name) => name.startsWith('cli-v'));
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: folder, env: {}, encoding: 'utf8' });
  return { node, bundle: path.join(folder, 'dist/cli.cjs'), bytecode: path.join(folder, 'dist', bytecode) };
}

const edit = (file: string, change) => fs.writeFileSync(file, change(fs.readFileSync(file)));
const HELP = ['bin/gtkrc-tools.js', '--help'];

test('sound bytecode is used', () => {
  expect(installed().node('--print', "require('./bin/bundle.js').load().usesBytecode").stdout).toBe('true\n');
});

test.each([
  ['overwritten in the middle', (file) => edit(file, (bytes) => bytes.fill(0xff, 1000, bytes.length - 1000))],
  [
    'changed in one word',
    (file) => edit(file, (bytes) => bytes.fill('X', bytes.indexOf('Lint GTK'), bytes.indexOf('Lint GTK') + 4)),
  ],
  ['empty', (file) => fs.truncateSync(file)],
  ['missing', (file) => fs.rmSync(file)],
])('bytecode that is %s is ignored', (_, damage) => {
  const { node, bytecode } = installed();
  damage(bytecode);
  expect(node(...HELP)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('Lint GTK') });
});

test('bytecode of another bundle of the same length is ignored', () => {
  const { node, bundle } = installed();
  edit(bundle, (bytes) => bytes.toString().replace('Lint GTK', 'Vets GTK'));
  expect(node(...HELP).stdout).toContain('Vets GTK');
});
