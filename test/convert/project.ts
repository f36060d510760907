import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { vi } from 'vitest';
import { fail } from '../../src/cli/terminal.js';
import { defineConvert } from '../../src/cli/usage/convert.js';
import { folderWith } from './helpers.js';

/** `gtkrc-tools convert` in this process, which takes a fraction of the time of a new one. */
async function runConvert(cwd: string, args: string[]) {
  const [stdout, stderr] = [process.stdout, process.stderr].map((each) =>
    vi.spyOn(each, 'write').mockReturnValue(true),
  );
  const before = process.cwd();
  process.chdir(cwd);
  const program = new Command().exitOverride();
  defineConvert(program);
  await program
    .parseAsync(['convert', ...args], { from: 'user' })
    .catch((error) => (error instanceof CommanderError ? (process.exitCode = 2) : fail(error)));
  const [out, err] = [stdout, stderr].map((spy) => spy.mock.calls.join(''));
  const status = process.exitCode;
  process.exitCode = undefined;
  process.chdir(before);
  for (const spy of [stdout, stderr]) spy.mockRestore();
  return { status, stdout: out, stderr: err };
}

/** All that a folder holds: the bytes of each file, and `null` for each folder, empty or not. */
export const snapshot = (folder: string) =>
  Object.fromEntries(
    fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
      const file = path.join(folder, name);
      return [name, fs.lstatSync(file).isFile() ? fs.readFileSync(file, 'latin1') : null];
    }),
  );

/** A repository with these files, and ways to work in it. */
export function project(files = {}) {
  const top = folderWith(files);
  const at = (name: string) => path.join(top, name);
  const makeParent = (name: string) => fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  return {
    top,
    at,
    convert: (line = '', cwd = '.') => runConvert(at(cwd), line ? line.split(' ') : []),
    has: (name: string) => fs.existsSync(at(name)),
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    append: (name: string, text: string) => fs.appendFileSync(at(name), text),
    remove: (name: string) => fs.rmSync(at(name), { recursive: true }),
    write(name: string, contents: string | Uint8Array) {
      makeParent(name);
      fs.writeFileSync(at(name), contents);
    },
    link(name: string, target: string) {
      makeParent(name);
      fs.symlinkSync(target, at(name));
    },
  };
}
