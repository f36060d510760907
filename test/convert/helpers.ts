import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { convert, type ConvertOptions } from '../../src/index.js';
import { folderWith } from '../lint/helpers.js';

export { BIN, ROOT, folderWith, png, run, styled } from '../lint/helpers.js';

export const XPM = '/* XPM */ static char *tile[] = { "2 1 2 1", "a c #204060", "b c navy", "ab" };';

/** Converts a gtkrc that has `more` files beside it. */
export function converted(gtkrc: string | Uint8Array, options: ConvertOptions = {}, more = {}) {
  const { css = '', files, results } = convert(path.join(folderWith({ gtkrc, ...more }), 'gtkrc'), options);
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const shown = diagnostics.filter(({ severity, rule }) => severity !== 'info' || rule.startsWith('convert/'));
  return { css, files, diagnostics: shown, places: shown.map(({ line, rule }) => `${line} ${rule}`) };
}

export const asTheme = (gtkrc: string | Uint8Array, options: ConvertOptions = {}, more = {}) =>
  converted(gtkrc, { themeName: 'Test', ...options }, more);

/** The declarations that the stylesheet has for exactly this selector. */
export function ruleFor(css: string, selector: string) {
  const declarations = {};
  postcss.parse(css).walkRules((rule) => {
    if (rule.selectors.includes(selector)) rule.walkDecls(({ prop, value }) => void (declarations[prop] = value));
  });
  return declarations;
}

/** The selectors of the rules that have this text in a value. */
export function selectorsWith(css: string, text: string) {
  const selectors = new Set<string>();
  postcss.parse(css).walkDecls(({ value, parent }) => {
    if (value.includes(text)) for (const selector of parent.selectors) selectors.add(selector);
  });
  return [...selectors];
}

/** What is wrong with a stylesheet, beyond what would make PostCSS throw. */
export function flawsOf(css: string) {
  const flaws: string[] = [];
  const defined = new Set<string>();
  const check = (value: string) => {
    const bare = value.replace(/"(?:[^"\\\n]|\\.)*"/g, 'string');
    const isBalanced = bare.split('(').length === bare.split(')').length;
    const isUnknown = bare.match(/(?<=@)[\w-]+/g)?.some((name) => !defined.has(name));
    if (!bare || !isBalanced || isUnknown || /\b(NaN|Infinity|undefined)|\de[+-]\d|[[\]{};"\\]/.test(bare))
      flaws.push(value);
  };
  const root = postcss.parse(css);
  root.walkAtRules('define-color', ({ params }) => {
    const [name, ...value] = params.split(' ');
    check(value.join(' '));
    defined.add(name);
  });
  root.walkAtRules(({ name }) => void (['define-color', 'keyframes', 'import'].includes(name) || flaws.push(name)));
  root.walkDecls(({ prop, value }) => {
    check(value);
    if (/^(padding|min-|border-(width|radius)|font-size)/.test(prop) && /-\d/.test(value))
      flaws.push(`${prop}: ${value}`);
  });
  root.walkRules(({ selector }) => {
    if (/[^\w\n .,:#>~*()-]/.test(selector.replace(/\\./g, ''))) flaws.push(selector);
  });
  return flaws;
}

/** The files below a folder. */
export const listing = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
    .sort();

/** The same numbers for the same seed (mulberry32). */
export function randomSource(seed: number) {
  const next = () => {
    let mixed = Math.imul((seed = (seed + 0x6d2b79f5) | 0) ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}

/** How many times as long the seeded tests run. */
export const FUZZ_SCALE = Number(process.env.FUZZ_SCALE ?? 1);
