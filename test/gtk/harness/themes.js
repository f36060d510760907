// Finds gtkrc files to compare.
import fs from 'node:fs';
import path from 'node:path';
import { CACHE } from './run.js';

export const DEBIAN = path.join(CACHE, 'debian');
export const debianTheme = (name) => path.join(DEBIAN, 'usr/share/themes', name, 'gtk-2.0/gtkrc');

/** A file stands for itself, and a folder for the themes below it, without those for keys and for notifications. */
export function entryFiles(target) {
  if (fs.statSync(target).isFile()) return [path.resolve(target)];
  return fs
    .readdirSync(target, { recursive: true })
    .filter((name) => /(^|[/.])gtkrc$/.test(name) && !/(-key|notify-[\d.]+)\/gtkrc$/.test(name))
    .sort()
    .map((name) => path.resolve(target, name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

export const themeName = (file) => file.split(path.sep).findLast((part) => !['gtk', 'gtk-2.0', 'gtkrc'].includes(part));

/** A theme's text, without its comments. */
export function withIncludes(file) {
  if (!fs.existsSync(file)) return '';
  const text = fs.readFileSync(file, 'latin1').replace(/^\s*#.*/gm, '');
  return text.replace(/^\s*include\s+"(.+?)"/gm, (_, name) => withIncludes(path.resolve(path.dirname(file), name)));
}

/** The engine that draws most of a theme: the one with the most blocks. */
export function mainEngine(file) {
  const names = [...withIncludes(file).matchAll(/\bengine\s+"(.+?)"/g)].map(([, name]) => name);
  const count = (name) => names.filter((other) => other === name).length;
  return names.toSorted((a, b) => count(b) - count(a))[0] ?? 'none';
}
