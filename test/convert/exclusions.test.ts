import { expect, test } from 'vitest';
import { addedTest, excluding, isNarrowingOf } from '../../src/convert/overrides/exclusions.js';
import { parseSelector } from '../../src/convert/css/selector.js';

test.each([
  ['a state', 'button', 'button:hover', { text: ':hover', steps: 0 }],
  ['a class', 'button:hover', 'button.flat', { text: '.flat', steps: 0 }],
  ["a parent's state", 'row label', 'row:selected label', { text: ':selected', steps: 1 }],
  ['a state, beside a negation', 'button', 'button:not(.flat):hover', { text: ':hover', steps: 0 }],
  ['nothing, with two more tests', 'button', 'button.flat:hover', undefined],
  ['nothing, with no more tests', 'button:hover', 'button', undefined],
  ['nothing, with a name', 'button', 'button#ok', undefined],
  ['nothing, with another node', 'button', 'entry:hover', undefined],
  ['nothing, with another class', 'header.top', 'header.left', undefined],
  ['nothing, with one more node', 'button', 'box button:hover', undefined],
  ['nothing, where the two never meet', 'button:active', 'button:not(:active):hover', undefined],
])('a rival adds %s', (_, selector, rival, added) => {
  expect(addedTest(parseSelector(selector), parseSelector(rival))).toEqual(added);
});

test.each([
  ['toolbar button', 'button', true],
  ['button.flat:hover', 'button:hover', true],
  ['button:hover', 'button', false],
  ['button', 'toolbar button', false],
])('%s narrows %s in the same state: %s', (specific, general, narrows) => {
  expect(isNarrowingOf(parseSelector(specific), parseSelector(general))).toBe(narrows);
});

test.each([
  ['row > label', 1, 'row:not(:hover) > label'],
  ['row > label', 0, 'row > label:not(:hover)'],
  ['entry ~ button arrow', 1, 'entry ~ button:not(:hover) arrow'],
  ['button:hover', 0, 'button:hover'],
  ['button:not(:hover)', 0, 'button:not(:hover)'],
])('%s without :hover %i nodes up is %s', (selector, steps, narrowed) => {
  const hover = { text: ':hover', steps };
  expect(excluding(parseSelector(selector), [hover, hover]).text).toBe(narrowed);
});
