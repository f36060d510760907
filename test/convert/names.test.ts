import postcss from 'postcss';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { converted, ruleFor, selectorsWith } from './helpers.js';

const colored = (name: string, color: string) =>
  `style "${name}" { fg[NORMAL] = "${color}" } widget "*.${name}.*" style "${name}"\n`;

/** The rules of one name, without the others that share them. */
function rulesNamed(css: string, name: string) {
  const rules = [];
  postcss.parse(css).walkRules(({ selectors, nodes }) => {
    const own = selectors.filter((selector) => selector.match(/#[\w-]+/g)?.join() === `#${name}`);
    if (own.length)
      rules.push([own, nodes.map(({ value }) => value.replace(/@[\w-]+_(fill|text|border|edge)\w*/g, '@'))]);
  });
  return rules;
}

function withLimits(limits) {
  const usual = { ...LIMITS };
  onTestFinished(() => void Object.assign(LIMITS, usual));
  Object.assign(LIMITS, limits);
}

test('what a name gets does not depend on the names before it', () => {
  const others = [...'abcdefg'].map((name, at) => colored(`n${name}`, `#12345${at}`)).join('');
  const [alone, last] = ['', others].map((before) => converted(before + colored('last', '#654321')));
  expect(rulesNamed(alone.css, 'last').length).toBeGreaterThan(5);
  expect(rulesNamed(last.css, 'last')).toEqual(rulesNamed(alone.css, 'last'));
  expect(last.places).toEqual([]);
});

test('the labels in a named widget change, but not those that a menu item colours itself', () => {
  const { css } = converted(colored('box', '#654321'));
  expect(ruleFor(css, '#box label').color).toBe('#654321');
  expect(ruleFor(css, '#box button').color).toBe('#654321');
  expect(ruleFor(css, '#box menu > menuitem label').color).toBe('inherit');
});

test('names whose styles set the same share their rules', () => {
  const names = ['one', 'two', 'three', 'four', 'five'];
  const { css, places } = converted(names.map((name) => colored(name, '#654321')).join(''));
  expect(css.match(/^\/\* Named.*/gm)).toEqual([expect.stringContaining('"one", "two", "three", "four", "five"')]);
  expect(ruleFor(css, '#five label').color).toBe('#654321');
  expect(places).toEqual([]);
});

test("a name that a pattern over GTK's classes matches too does not share them", () => {
  const named = ['Ok', 'OkEntry', 'Na', 'Nb', 'Nc'].map((name) => `widget "*.${name}" style "ink"\n`).join('');
  const { css } = converted(`style "ink" { fg[NORMAL] = "#654321" } style "paper" { bg[NORMAL] = "#123456" }
    widget "*Entry" style "paper"\n${named}`);
  expect(ruleFor(css, 'button#OkEntry')['background-color']).toBe('#123456');
  expect(ruleFor(css, 'button#Ok')).not.toHaveProperty('background-color');
});

test('a name inside another gets the style that GTK prefers', () => {
  const { css } = converted(`style "a" { fg[NORMAL] = "#111111" } style "b" { fg[NORMAL] = "#222222" }
    widget "*.outer.*" style : highest "a" widget "*.inner" style "b"`);
  expect(ruleFor(css, 'label#inner').color).toBe('#222222');
  expect(ruleFor(css, '#outer label#inner').color).toBe('#111111');
});

test.each([
  ['looks', { namedLooks: 4 }, (at) => `#65432${at}`],
  ['names', { wholeNames: 4 }, () => '#654324'],
])('past the limit of %s, a name keeps its text colour and is reported', (_, limits, colorAt) => {
  withLimits(limits);
  const { css, places } = converted([...'abcde'].map((name, at) => colored(`n${name}`, colorAt(at))).join(''));
  expect(places).toEqual(['5 convert/reduced-pattern']);
  expect(selectorsWith(css, '#654324').filter((selector) => selector.includes('#ne'))).toEqual(['#ne']);
  expect(ruleFor(css, '#nd button').color).toBe(colorAt(3));
});

test('a glob over names also reaches the names that other patterns spell out', () => {
  const { css } = converted(`style "a" { bg[NORMAL] = "#123456" } style "b" { fg[NORMAL] = "#654321" }
    widget "*side*" style "a" widget "*.mysidebar" style "b" widget "*.aside" style "b" widget "*.sid" style "b"`);
  const fills = ['mysidebar', 'aside', 'sid'].map((name) => ruleFor(css, `button#${name}`)['background-color']);
  expect(fills).toEqual(['#123456', '#123456', undefined]);
});

test("a pattern that starts with a name is for a window of that name, and outranks one for any widget's", () => {
  const { css } = converted(`style "a" { fg[NORMAL] = "#111111" } style "b" { fg[NORMAL] = "#222222" }
    widget "*box.*" style "a" widget "box.*" style "b"`);
  expect(ruleFor(css, '#box label').color).toBe('#111111');
  expect(ruleFor(css, '#box.background label').color).toBe('#222222');
});

test('a name inside another repeats nothing that either name has said', () => {
  const { css } = converted(`style "a" { fg[NORMAL] = "#111111" } style "b" { bg[NORMAL] = "#222222" }
    widget "*.outer.*" style "a" widget "*.inner.*" style "b"`);
  expect(ruleFor(css, '#outer button').color).toBe('#111111');
  expect(ruleFor(css, '#inner button')['background-color']).toBe('#222222');
  expect(ruleFor(css, '#outer #inner button')).toEqual({});
});

test("a section's comment counts the names that it has no room for", () => {
  const { css } = converted([...'abcdefgh'].map((name) => colored(`n${name}`, '#654321')).join(''));
  expect(css).toContain('/* Named "na", "nb", "nc", "nd", "ne", "nf" and 2 more.');
});
