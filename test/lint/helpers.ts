import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';
import { lint, type LintOptions } from '../../src/index.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = path.join(ROOT, 'bin/gtkrc-tools.js');

export const png = (width: number, height: number) => PNG.sync.write(new PNG({ width, height }));

/** A repository of its own, so that no search for a theme leaves it. It is removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'gtkrc-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.mkdirSync(path.join(folder, '.git'));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

/** 8 by 8, and not of one colour. */
function knob() {
  const image = new PNG({ width: 8, height: 8 });
  image.data.fill(255, 0, 4);
  return PNG.sync.write(image);
}

/** The files that the rules' examples name. */
export const NEIGHBOURS = { 'colors.rc': '', 'knob.png': knob(), 'notes.png': 'not an image' };

function lintText(text: string | Uint8Array, options: LintOptions) {
  return lint(path.join(folderWith({ ...NEIGHBOURS, gtkrc: text }), 'gtkrc'), options);
}

export const diagnosticsOf = (text: string | Uint8Array, options: LintOptions = {}) =>
  lintText(text, options).flatMap(({ diagnostics }) => diagnostics);

export const rulesOf = (text: string, options: LintOptions = {}) =>
  diagnosticsOf(text, options).map(({ rule }) => rule);

export const fixed = (text: string, options: LintOptions = {}) =>
  Buffer.from(lintText(text, { ...options, fix: true })[0]?.output ?? text).toString();

/** A style with these items, attached to every widget. The items start on line 2. */
export const styled = (items: string) => `style "s" {\n${items}\n}\nclass "GtkWidget" style "s"\n`;

/** Each finding as `file:line rule`, for the inputs within a folder. */
export const placesIn = (folder: string, inputs: string[], options: LintOptions = {}) =>
  lint(
    inputs.map((input) => path.join(folder, input)),
    options,
  ).flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ line, rule }) => `${path.relative(folder, file)}:${line} ${rule}`),
  );

export function run(cwd: string, args: string[], { input = '' as string | Uint8Array, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd, input, env, encoding: 'utf8' });
  return { status, stdout, stderr };
}
