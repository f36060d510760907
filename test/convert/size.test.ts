// What makes a stylesheet shorter without changing a value.
import { expect, test } from 'vitest';
import { parseSelector } from '../../src/convert/css/selector.js';
import { groupRules } from '../../src/convert/sheet/group-rules.js';
import { nameShades } from '../../src/convert/sheet/passes/name-shades.js';
import { withSharedFaces } from '../../src/convert/sheet/shared-faces.js';

const rule = (text, declarations) => ({ selector: parseSelector(text), declarations });
const selectorsOf = (...rules) => groupRules(rules).map(({ selectors }) => selectors);
const [RED, BLUE] = [{ color: 'red' }, { color: 'blue' }];

test('a rule moves down to its like, if no rival has to follow it', () => {
  expect(selectorsOf(rule('a:active', RED), rule('a.x:hover', BLUE), rule('a.x:active', RED))).toEqual([
    ['a.x:hover'],
    ['a:active', 'a.x:active'],
  ]);
});

test.each([
  ['a state that excludes it', rule('a:disabled', BLUE), 2],
  ['a rule for any node', rule('b :focus', BLUE), 3],
  ['one side of what it sets', rule('a:focus', { 'margin-left': '0' }), 3],
])('between two equal rules, %s', (_, between, count) => {
  const same = { ...RED, margin: '1px' };
  expect(selectorsOf(rule('a:hover', same), between, rule('a:active', same))).toHaveLength(count);
});

test('a long face is written once, unless the selectors would take more', () => {
  const face = { 'background-image': `linear-gradient(${'red, '.repeat(40)}blue)`, 'box-shadow': 'none' };
  const rules = [rule('a:active', { ...face, ...RED }), rule('a:checked', { ...face, ...BLUE })];
  expect(groupRules(withSharedFaces(rules, 1))).toMatchObject([
    { selectors: ['a:active', 'a:checked'], declarations: face },
    { selectors: ['a:active'], declarations: RED },
    { selectors: ['a:checked'], declarations: BLUE },
  ]);
  expect(withSharedFaces(rules, 20)).toEqual(rules);
});

test.each([
  ['shade(@theme_bg_color, 0.9)', 5, [], '@bg_90'],
  ['shade(@bg_color_dark, 1.15)', 5, ['bg_dark_115'], '@bg_color_dark_115'],
  ['shade(@bg_color, 0.9)', 4, [], undefined],
  ['shade(@ink, 0.9)', 5, ['ink_90'], undefined],
  ['shade(@ink, 1.075)', 5, [], undefined],
  ['"shade(@ink, 0.9)"', 5, [], undefined],
])('%s, used %i times beside the names %j, is called %s', (formula, uses, taken, name) => {
  const [definitions, texts] = nameShades(Array(uses).fill(formula), new Set(taken));
  expect(texts).toEqual(Array(uses).fill(name ?? formula));
  expect(definitions.flatMap((node) => node.params ?? [])).toEqual(name ? [`${name.slice(1)} ${formula}`] : []);
});
