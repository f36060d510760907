import { expect, test } from 'vitest';
import { parseSelector, subsumes } from '../../src/convert/css/selector.js';
import { commentText, identifier, px, quoted, shorthand } from '../../src/convert/css/text.js';
import { addedTest, excluding } from '../../src/convert/overrides/exclusions.js';

test.each([
  ['side-bar_2', 'side-bar_2'],
  ['a b{', 'a\\ b\\{'],
  ['3d', '\\33 d'],
  ['-', '\\-'],
  ['é\n\0', '\\e9 \\a \\fffd '],
])('the name %j is %s', (name, css) => expect(identifier(name)).toBe(css));

test('a string stays in its quotes', () => expect(quoted('a"\\\nb')).toBe('"a\\"\\\\ b"'));

test('a comment stays closed', () => expect(commentText('a*/*/\nb')).not.toMatch(/\*\/|\/\*|\n/));

test('lengths are short', () => {
  expect([0, -0.0001, 1 / 3].map(px)).toEqual(['0', '0', '0.333px']);
  expect(['1111', '1212', '1232', '1234'].map((sides) => shorthand([...sides]))).toEqual([
    '1',
    '1 2',
    '1 2 3',
    '1 2 3 4',
  ]);
});

test.each([
  ['button', 'toolbar button:hover', true],
  ['button:hover', 'button', false],
  ['menu label', 'menu > menuitem > label', true],
  ['menu > label', 'menu label', false],
  ['box > button', 'combobox box > entry ~ button', true],
  ['entry button', 'combobox entry ~ button', false],
])('whether %s covers %s is %s', (general, specific, covers) => {
  expect(subsumes(parseSelector(general), parseSelector(specific))).toBe(covers);
});

test.each([
  ['button', 'button:hover', 'button:not(:hover)'],
  ['button:hover', 'button:active', 'button:hover:not(:active)'],
  ['button', 'button.flat:not(:hover)', 'button:not(.flat)'],
  ['switch > slider', 'switch:hover > slider', 'switch:not(:hover) > slider'],
  ['box entry ~ button', 'box entry ~ button:hover', 'box entry ~ button:not(:hover)'],
  ['button:hover', 'button.flat:not(:hover)', 'button:hover'],
  ['header.top', 'header.left', 'header.top'],
  ['button', 'entry', 'button'],
])('%s keeps out of %s as %s', (own, rival, narrowed) => {
  const added = addedTest(parseSelector(own), parseSelector(rival));
  expect(excluding(parseSelector(own), added ? [added] : []).text).toBe(narrowed);
});
