// drawings.tsv has a checksum of what each variant draws for each kind of widget, in the states and sizes that the
// pinned stylesheets leave out. After `-u`, its diff says which drawings have changed: look at those in real GTK.
import { expect, test } from 'vitest';
import { digest } from '../../src/core/digest.js';
import { remember } from '../../src/core/memo.js';
import { PAINTERS } from '../../src/engines/painters.js';
import { toHex } from '../../src/gtk/color.js';
import { drawAll } from './calls.js';
import { theme, VARIANTS } from './variants.js';
import { windowOf } from './widgets.js';

/** Only what shows counts: not how a colour was made, the order of keys, or the last bits of a number. */
function describe(value) {
  if (typeof value === 'number') return Math.round(value * 1000);
  if (typeof value === 'string') return value.replace(/(\.\d{3})\d+/g, '$1');
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return `[${value.map(describe)}]`;
  if ('red' in value) return `${toHex(value)} ${Math.round(value.alpha * 255)}`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => key + describe(value[key]))}}`;
}

const checksum = (drawings) => digest(describe(drawings)).slice(0, 6);

const known = new Map();

/** A title and a checksum for each kind of widget. */
const checksumsOf = (gtkrc: string) =>
  remember(known, gtkrc, () => drawAll(windowOf(gtkrc)).map(([title, drawings]) => `${title}\t${checksum(drawings)}`));

test('each variant draws what it is known to', async () => {
  const lines = Object.entries(VARIANTS).flatMap(([name, gtkrc]) =>
    checksumsOf(gtkrc).map((line) => `${name}\t${line}\n`),
  );
  await expect(lines.join('')).toMatchFileSnapshot('drawings.tsv');
});

test('each engine, and each variant of it, has a look of its own', () => {
  const variants = Object.values(VARIANTS);
  const hasVariant = (engine: string) => variants.some((gtkrc) => gtkrc.includes(`engine "${engine}"`));
  const others = [...PAINTERS.keys()].filter((engine) => engine !== 'pixmap' && !hasVariant(engine));
  const themes = [...variants, ...['', ...others].map((engine) => theme(2, engine))];
  expect(new Set(themes.map((gtkrc) => checksumsOf(gtkrc).join())).size).toBe(themes.length);
});
