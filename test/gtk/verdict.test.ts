import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ENGINES } from '../../src/engines/registry.js';
import { lint } from '../../src/index.js';
import { randomSource } from '../convert/helpers.js';
import { BROKEN, VALID } from '../syntax/cases.js';
import { folderWith, png, ROOT } from '../syntax/helpers.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { DEBIAN, entryFiles, themeName } from './harness/themes.js';

const desktop = await desktopForSuite();
const IMAGE = { 'art/knob.png': png(8, 8) };

/** Where GTK 2 stops reading, in each file where it does. */
async function gtkStops(entry) {
  const { status, stderr } = await desktop.gallery(2, { GTK2_RC_FILES: entry });
  expect(status, stderr).toBe(0);
  return [...stderr.matchAll(/^(\/.*?):(\d+): error: (.*)/gm)].map(([, file, line, message]) => ({
    file,
    line: +line,
    message,
  }));
}

const diagnosticsOf = (entry) =>
  lint(entry, { dialect: 'gtk2', config: false }).flatMap(({ file, diagnostics }) =>
    diagnostics.map((each) => ({ ...each, file })),
  );

/** GTK names the line of the token that it has looked ahead to. */
async function expectSameVerdict(text) {
  const entry = path.join(folderWith({ gtkrc: text, ...IMAGE }), 'gtkrc');
  const [stop] = await gtkStops(entry);
  const fatal = diagnosticsOf(entry).filter((each) => each.fatal);
  const covers = ({ line, endLine }) =>
    /end of file|unterminated/.test(stop.message) || (stop.line >= line - 2 && stop.line <= endLine + 2);
  if (stop) expect(fatal.some(covers), JSON.stringify({ stop, fatal })).toBe(true);
  else expect(fatal).toEqual([]);
  return stop;
}

test.each(sampled(VALID, 5))('GTK reads %j', async (text) => expect(await expectSameVerdict(text)).toBeUndefined());

test.each(sampled(BROKEN, 5))('GTK stops in %j', async (text) => expect(await expectSameVerdict(text)).toBeDefined());

test.each(sampled(entryFiles(DEBIAN), 5).map((file) => [themeName(file), file]))(
  '%s has no error that GTK lacks',
  async (_, file) => {
    const { stderr } = await desktop.gallery(2, { GTK2_RC_FILES: file });
    const said = stderr.replace(/.*Unable to locate theme engine.*/g, '').trim();
    expect(
      diagnosticsOf(file).some(({ severity }) => severity === 'error'),
      said,
    ).toBe(/error:|Unable to/.test(said));
  },
);

const SLIPS = [
  () => '',
  (token) => `${token} ${token}`,
  (token) => `${token};`,
  (token) => token.slice(1),
  (token) => token.slice(0, -1),
  (token) => `"${token}"`,
];

function slips(count) {
  const { pick } = randomSource(Number(process.env.FUZZ_SEED ?? 1));
  const samples = ['ember', 'harbour'].map((name) => fs.readFileSync(`${ROOT}/samples/${name}/gtk-2.0/gtkrc`, 'utf8'));
  return Array.from({ length: count }, () => {
    const text = pick(samples);
    const { 0: token, index } = pick([...text.matchAll(/#.*|"[^"]*"|[\w.-]+|\S/g)].filter(([each]) => each[0] !== '#'));
    const slip = pick(SLIPS)(token);
    return [token, slip, text.slice(0, index) + slip + text.slice(index + token.length)];
  });
}

test.each(sampled(slips(200), 10))('the same verdict with %j mistyped as %j', async (_, __, text) => {
  await expectSameVerdict(text);
});

const VALUES =
  `1|1.0|-1|-1.0|TRUE|true|word|x|"red"|"art/knob.png"|shade (1.0, "red")|FALSE|{ 1, 1, 1 }|{ 1.0, 1.0 }|{ 1, 1 }|{ 1, 1, 1, 1 }|{ 1.0, 1.0, 1.0, 1.0 }|{ "red", "red" }|{ "red", "red", "red", "red" }`.split(
    '|',
  );

/** Each option of an engine, with a value of each form and with each of its keywords. */
function blocksOf({ options, groups = {} }) {
  const assignments = (specs) =>
    Object.entries({ ...specs, unheard_of: { type: {} } }).flatMap(([name, { type }]) =>
      [...VALUES, ...(type.words ?? [])].map((value) => `${name} = ${value}`),
    );
  const nested = Object.entries(groups).flatMap(([name, specs]) =>
    assignments(specs).map((each) => `${name} { ${each} }`),
  );
  return [...assignments(options), ...nested];
}

/** Debian has no GTK 2 build of these. */
const NOT_PACKAGED = ['xeno', 'xfce', 'smooth', 'cleanice', 'equinox'];

test.each(
  sampled(
    ENGINES.filter(({ name, dialects }) => dialects.includes('gtk2') && !NOT_PACKAGED.includes(name)),
    3,
  ),
)('the table of $name takes what the engine takes', async (table) => {
  const differences = [];
  const all = blocksOf(table);
  // An error ends only its own file, so one run answers for many.
  for (let blocks; (blocks = all.splice(0, 500)).length;) {
    const files = blocks.map((block, index) => [
      `${index}.rc`,
      `style "${index}" { engine "${table.name}" { ${block} } }\n`,
    ]);
    const gtkrc = files.map(([name]) => `include "${name}"\n`).join('');
    const entry = path.join(folderWith({ ...Object.fromEntries(files), gtkrc, ...IMAGE }), 'gtkrc');
    const blocksIn = (stops) => new Set(stops.map(({ file }) => blocks[parseInt(path.basename(file))]));
    const [theirs, ours] = [await gtkStops(entry), diagnosticsOf(entry).filter(({ fatal }) => fatal)].map(blocksIn);
    for (const block of blocks)
      if (theirs.has(block) !== ours.has(block))
        differences.push(`${theirs.has(block) ? 'refuses' : 'takes'} ${block}`);
  }
  expect(differences).toEqual([]);
});
