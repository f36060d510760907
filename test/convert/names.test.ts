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

test.each(['wholeNames', 'namesWithContents'])(
  'past the limit %s, a name keeps its text colour and is reported',
  (limit) => {
    withLimits({ [limit]: 2 });
    const { css, places } = converted([...'abc'].map((name, at) => colored(`n${name}`, `#65432${at}`)).join(''));
    expect(places).toEqual(['3 convert/reduced-pattern']);
    expect(selectorsWith(css, '#654322')).toEqual(['#nc']);
    expect(ruleFor(css, '#nb button').color).toBe('#654321');
  },
);

test('past the limit of names with contents, a name for one widget still gets its rules', () => {
  withLimits({ namesWithContents: 0 });
  const { css, places } = converted(`${colored('box', '#654321')}widget "*.ok" style "box"`);
  expect(places).toEqual(['1 convert/reduced-pattern']);
  expect(ruleFor(css, 'label#ok').color).toBe('#654321');
});

test('a name whose own nestings pass their limit is reduced, and the next name is not', () => {
  withLimits({ nestedWidgets: 20 });
  const { css, places } = converted(
    `${colored('box', '#654321')}style "paper" { base[NORMAL] = "#123456" } widget "*.ok.GtkEntry" style "paper"`,
  );
  expect(places).toEqual(['1 convert/reduced-pattern']);
  expect(selectorsWith(css, '#654321')).toEqual(['#box']);
  expect(ruleFor(css, '#ok > entry')['background-color']).toBe('#123456');
});

test('names and nestings past the limits of restyled widgets are reported', () => {
  withLimits({ namedWidgets: 0, nestedWidgets: 0 });
  const { css, places } = converted(`${colored('name', '#654321')}style "s" { fg[NORMAL] = "#123456" }
    widget_class "*<GtkFrame>*" style "s"
    widget_class "*<GtkNotebook>*<GtkViewport>*" style "s"`);
  expect(places).toEqual(['1 convert/reduced-pattern', '4 convert/reduced-pattern']);
  expect(selectorsWith(css, '#654321')).toEqual(['#name']);
  expect(ruleFor(css, 'frame button').color).toBe('#123456');
});

test('a pattern past the limit of patterns is left out and reported, but not one that is repeated', () => {
  withLimits({ pathPatterns: 20 });
  const fillers = Array.from({ length: 20 }, (_, at) => `widget_class "*<GtkMenu>${'.*'.repeat(at)}" style "s"`);
  const { css, diagnostics } = converted(`style "s" { bg[NORMAL] = "#123456" } style "t" { bg[NORMAL] = "#654321" }
    ${fillers.join(' ')}\nwidget_class "*<GtkMenu>" style "t"\nwidget_class "*<GtkButton>" style "t"`);
  expect(diagnostics.filter(({ line }) => line > 2).map(({ line, message }) => [line, message])).toEqual([
    [4, expect.stringContaining('at most 20 different patterns')],
  ]);
  expect(selectorsWith(css, '#654321')).toContain('menu');
  expect(selectorsWith(css, '#654321')).not.toContain('button');
});

test.each([
  'widget_class "*<GtkFrame>*<GtkNotebook>*<GtkVBox>*<GtkHBox>*<GtkViewport>*<GtkButton>"',
  'widget "*.one.two.three.four.five.*"',
])('%s is told of the limit of four ancestors', (pattern) => {
  const { diagnostics } = converted(`style "s" { bg[NORMAL] = "#123456" } ${pattern} style "s"`);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('at most 4 containers or names')]);
});

test.each([
  ['a priority', 'widget "*.a" style : highest "s" widget "*.b" style : lowest "s"'],
  ['a later pattern', 'widget "*.b" style "s" widget "*" style "t" widget "*.a" style "s"'],
  ['the form of the pattern', 'widget "*" style "t" widget "*.a" style "s" widget "*.b.*" style "s"'],
])('names with one style share no rules where %s sets them apart', (_, statements) => {
  const others = [...'cde'].map((name) => `widget "*.n${name}" style "t"`).join(' ');
  const { css } = converted(`style "s" { bg[NORMAL] = "#111111" } style "t" { bg[NORMAL] = "#222222" }
    class "GtkButton" style "t" ${statements.replace(/\.([ab])\b/g, '.name_$1')} ${others}`);
  const filled = selectorsWith(css, '#111111').filter((selector) => /^button#\w+$/.test(selector));
  expect(filled).toEqual(['button#name_a']);
});

test('among many names, the one whose last statement is later wins where two meet', () => {
  const names = ['one', 'two', 'three', 'four', 'five'];
  const gtkrc = names.map((name, at) => colored(name, `#65432${at}`)).join('');
  const { css } = converted(`${gtkrc}style "again" { bg[NORMAL] = "#123456" } widget "*.two.*" style "again"`);
  const order = css.match(/(?<=^#)\w+(?= label\b(,| \{))/gm);
  expect([...new Set(order)]).toEqual(['one', 'three', 'four', 'five', 'two']);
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

test.each([
  ['a colour', 'bg[PRELIGHT] = "#123456"', 'scrollbar#second.horizontal slider:hover', 'background-color', '#123456'],
  [
    'a style property',
    'GtkRange::slider-width = 33',
    'scrollbar#second.horizontal slider',
    'min-height',
    /^(29|3\d)px/,
  ],
  ['a font', 'font_name = "Sans 21"', 'label#second', 'font-size', '21pt'],
  ['a thickness', 'xthickness = 12', 'entry#second', 'padding', / 1\dpx/],
  ["an engine's option", 'engine "murrine" { roundness = 7 }', 'button#second', 'border-radius', /^[67]/],
])('a name gets a drawing of its own if only %s differs from an earlier name', (_, item, selector, property, value) => {
  const { css } =
    converted(`style "a" { bg[NORMAL] = "#808080" fg[NORMAL] = "#101010" engine "murrine" { roundness = 2 } }
    style "b" = "a" { ${item} } widget "*.first" style "a" widget "*.second" style "b"`);
  expect(ruleFor(css, selector)[property]).toMatch(value);
});
