// A conversion is slow, so each engine's is recorded once, and its painter is asked the same again with other options.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test, vi } from 'vitest';
import { remember } from '../../src/core/memo.js';
import { PAINTERS } from '../../src/engines/painters.js';
import { findEngine } from '../../src/engines/registry.js';
import { encodePng } from '../../src/images/png.js';
import { asTheme, flawsOf, folderWith, ruleFor, styled } from '../convert/helpers.js';
import { optionValues } from './option-values.js';
import { windowOf } from './widgets.js';

// So that options which need a gradient, a shadow or a mark have one to change.
const STYLE = `xthickness = 3 ythickness = 3 GtkScale::trough-side-details = 1 GtkRange::trough-border = 0
  bg[NORMAL] = "#90a0b0" bg[SELECTED] = "#b05020" bg_pixmap[NORMAL] = "noise.png"`;
const BASE = {
  murrine: 'glow_shade = 1.3 textstyle = 1 roundness = 4 reliefstyle = 3 listviewstyle = 1',
  xeno: 'out = next out',
  clearlooks: 'style = GUMMY',
  equinox: 'textstyle = 1',
};

const noise = (seed: number) =>
  encodePng({
    width: 9,
    height: 9,
    pixels: Uint8Array.from({ length: 324 }, (_, at) => (at % 4 < 3 ? at * at * seed : 255)),
  });
const IMAGES = { 'noise.png': noise(3), 'a.png': noise(5), 'b.png': noise(7) };

const gtkrcFor = (engine: string, options = '') =>
  styled(`${STYLE} engine "${engine}" { ${BASE[engine] ?? ''} ${options} }`);

/** `lostLines` has the text of each line whose option is reported as lost. */
function painted(engine: string, options = '') {
  const gtkrc = gtkrcFor(engine, options);
  const { css, diagnostics } = asTheme(gtkrc, { target: 'gtk3' }, IMAGES);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(flawsOf(css)).toEqual([]);
  const losses = diagnostics.filter(({ rule }) => rule === 'convert/engine-option');
  return { css, lostLines: losses.map(({ line }) => gtkrc.split('\n')[line - 1]) };
}

const typesOf = (widget) => (widget ? [...typesOf(widget.parent), widget.step.type] : []);

/** A call to a painter's function, without the widget that ties it to one theme. */
function toQuestion(name: string, [first, property]) {
  if (name === 'metric') return { name, types: typesOf(first), property };
  const { widget, ...call } = first;
  return { name, types: typesOf(widget), call };
}

const answers = new WeakMap();

function answer(painter, window, question) {
  const { name, types, call, property } = question;
  return remember(
    remember(answers, window, () => new Map()),
    question,
    () => {
      const widget = window.child(...types);
      return name === 'metric' ? painter.metric(widget, property) : painter[name]({ ...call, widget });
    },
  );
}

const recordings = new Map();

/** The engine's usual stylesheet, and all that its painter was asked for it. */
const recording = (engine: string) =>
  remember(recordings, engine, () => {
    const painter = PAINTERS.get(engine) ?? {};
    const spies = Object.keys(painter).map((name) => [name, vi.spyOn(painter, name)]);
    try {
      const { css } = painted(engine);
      const asked = spies.flatMap(([name, spy]) =>
        spy.mock.calls.map((args) => JSON.stringify(toQuestion(name, args))),
      );
      return { css, questions: [...new Set(asked)].map((text) => JSON.parse(text)) };
    } finally {
      for (const [, spy] of spies) spy.mockRestore();
    }
  });

/** Gives a function from options to a window that has them. */
function windowsFor(engine: string) {
  const file = path.join(folderWith(IMAGES), 'gtkrc');
  return (options = '') => windowOf(gtkrcFor(engine, options), 'gtk2', file);
}

/** Stops at the first answer that differs. */
function drawDifferently(engine: string, window, other) {
  const [painter, { questions }] = [PAINTERS.get(engine), recording(engine)];
  return questions.some(
    (question) => !isDeepStrictEqual(answer(painter, window, question), answer(painter, other, question)),
  );
}

const optionsOf = (engine: string) => optionValues(findEngine(engine, 'gtk2'));

test.each([...PAINTERS.keys()].filter((engine) => optionsOf(engine).length))(
  'each option of %s changes what is drawn, or is reported',
  (engine) => {
    const options = optionsOf(engine);
    const extremes = painted(engine, options.map(([name, [value]]) => `\n${name} = ${value}`).join(''));
    expect(extremes.css).not.toBe(recording(engine).css);

    const windowWith = windowsFor(engine);
    const usual = windowWith();
    const counts = (name: string, value: string) => {
      const window = windowWith(`${name} = ${value}`);
      if (drawDifferently(engine, usual, window)) return true;
      const isRead = window.resources.carried.has(`${engine} ${name}`);
      return !isRead && extremes.lostLines.some((line) => line.startsWith(`${name} =`));
    };
    expect(options.filter(([name, values]) => !values.some((value) => counts(name, value)))).toEqual([]);
  },
);

test.each([
  ['clearlooks', ['CLASSIC', 'GLOSSY', 'INVERTED', 'GUMMY'].map((style) => `style = ${style}`)],
  ['murrine', [0, 1, 2, 3, 4].map((style) => `glazestyle = ${style}`)],
  ['xeno', ['none', 'dimple', 'lines', 'holes', 'buds', 'box'].map((knob) => `scrollbar_knob = ${knob}`)],
  ['xfce', ['horizontal', 'vertical'].map((way) => `boxfill { fill_style = gradient orientation = ${way} }`)],
])('the variants of %s all differ', (engine, variants) => {
  const windows = variants.map(windowsFor(engine));
  for (const [index, window] of windows.entries())
    for (const other of windows.slice(0, index))
      expect(drawDifferently(engine, window, other), variants[index]).toBe(true);
});

test('the ways to place an image all give another stylesheet', () => {
  const ways = ['', 'stretch = FALSE', 'border = { 2, 2, 2, 2 }', 'overlay_file = "b.png"'];
  const stylesheets = ways.map((way) => painted('pixmap', `image { function = BOX file = "a.png" ${way} }`).css);
  expect(new Set(stylesheets).size).toBe(ways.length);
});

test('pixmap takes the first image that matches', () => {
  const { css } = painted(
    'pixmap',
    'image { function = BOX state = PRELIGHT file = "b.png" } image { function = BOX file = "a.png" }',
  );
  expect(ruleFor(css, 'button')['background-image']).toContain('assets/a-');
  expect(ruleFor(css, 'button:hover')['background-image']).toContain('assets/b-');
});
