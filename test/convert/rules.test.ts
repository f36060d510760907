// The logic between drawn parts and a printed stylesheet. The expected values follow from CSS's cascade.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { AssetFolder, embeddedAssets } from '../../src/convert/declare/assets.js';
import { groupRules } from '../../src/convert/sheet/group-rules.js';
import { ColorSpeller } from '../../src/convert/declare/color-speller.js';
import { StylesheetPrinter } from '../../src/convert/sheet/print.js';
import { RuleSet, UNSET } from '../../src/convert/sheet/rule-set.js';
import { parseSelector } from '../../src/convert/css/selector.js';
import { BLACK, alpha, fromHex, mix, named, shade } from '../../src/gtk/color.js';
import { block, mark } from '../../src/paint/mark.js';
import { convert } from '../../src/index.js';
import { ROOT } from './helpers.js';

const rule = (text, declarations, more = {}) => ({ selector: parseSelector(text), declarations, ...more });
const written = (set, ...rules) => set.add(rules).declarations;
const [RED, BLUE] = [{ color: 'red' }, { color: 'blue' }];

describe('a rule says only what the cascade would get wrong', () => {
  test.each([
    ['a value that holds anyway', [rule('a', { padding: '0', color: 'red' })], [RED]],
    ['what a wider rule says', [rule('a', RED), rule('b a', RED), rule('b a:hover', BLUE)], [RED, undefined, BLUE]],
    ['unless a third rule would then win', [rule('a', RED), rule('a:hover', RED), rule('b a', BLUE)], [RED, RED, BLUE]],
    ['wherever that rule stands', [rule('a:hover', RED), rule('a', RED)], [undefined, RED]],
    ['the more specific rule wins', [rule('a.x', BLUE), rule('b a', RED), rule('b a.x', BLUE)], [BLUE, RED, undefined]],
    ['then the later one', [rule('a.x', RED), rule('a.y', BLUE), rule('a.x.y', RED)], [RED, BLUE, RED]],
    ['a pressed node is hovered too', [rule('a', RED), rule('a:hover', BLUE), rule('a:active', RED)], [RED, BLUE, RED]],
    [
      'the first rule for a selector counts',
      [rule('a', RED), rule('a', { ...BLUE, opacity: '0' })],
      [{ ...RED, opacity: '0' }, undefined],
    ],
  ])('%s', (_, rules, expected) => expect(written(new RuleSet(UNSET), ...rules)).toEqual(expected));

  test('on top of another theme, nothing holds anyway', () => {
    expect(written(new RuleSet({}), rule('a', { padding: '0' }))).toEqual([{ padding: '0' }]);
  });

  test('an exception takes back only what was said', () => {
    const exception = rule('a.x', { ...BLUE, padding: '0' }, { isException: true });
    expect(written(new RuleSet({}), rule('a', RED), exception)).toEqual([RED, BLUE]);
  });

  test('a later batch can bring back a rule that was pruned', () => {
    const set = new RuleSet(UNSET);
    expect(written(set, rule('c', RED), rule('a b c', RED))).toEqual([RED, undefined]);
    expect(written(set, rule('a c', BLUE), rule('a b c', BLUE))).toEqual([BLUE, RED]);
  });

  test('an extended set builds on the earlier one, and leaves it as it is', () => {
    const general = new RuleSet(UNSET);
    general.add([rule('a', RED)]);
    expect(written(general.extended(), rule('b a', RED), rule('c a', BLUE))).toEqual([undefined, BLUE]);
    expect(written(general.extended(), rule('c a:hover', BLUE))).toEqual([BLUE]);
  });
});

describe('where two rules meet', () => {
  const overlaps = (...rules) =>
    new RuleSet(UNSET).add(rules).overlaps.map(({ selector, declarations }) => [selector.text, declarations]);
  const role = rule('button.suggested-action', RED, { rank: 'role' });

  test('the higher rank gets a selector for the nodes that CSS would give to the lower', () => {
    expect(overlaps(rule('button.flat:hover', BLUE, { rank: 'flat' }), role)).toEqual([
      ['button.flat.suggested-action:hover', RED],
    ]);
  });

  test.each([
    ['it wins anyway', rule('button.flat', BLUE, { rank: 'flat' })],
    ['both say the same', rule('button.flat:hover', RED, { rank: 'flat' })],
    ['no node has both classes', rule('button.link:hover', BLUE, { rank: 'ink' })],
    ["a widget's own button never has the class", rule('spinbutton > button:hover', BLUE, { rank: 'inner' })],
  ])('it needs none if %s', (_, other) => expect(overlaps(other, role)).toEqual([]));
});

test.each([
  ['past another node', [rule('a.x', RED), rule('b.y', BLUE), rule('a.z', RED)], [['a.x', 'a.z'], ['b.y']]],
  ['past another specificity', [rule('a.x', RED), rule('a', BLUE), rule('a.z', RED)], [['a.x', 'a.z'], ['a']]],
  [
    'past another property',
    [rule('a.x', RED), rule('a.y', { padding: '0' }), rule('a.z', RED)],
    [['a.x', 'a.z'], ['a.y']],
  ],
  ['but not past a rival', [rule('a.x', RED), rule('a.y', BLUE), rule('a.z', RED)], [['a.x'], ['a.y'], ['a.z']]],
])('equal rules join %s', (_, rules, selectors) => {
  expect(groupRules(rules).map((group) => group.selectors)).toEqual(selectors);
});

const [PAPER, INK] = [named('paper', fromHex(0xeeddcc)), named('ink', fromHex(0x204080))];

test.each([
  [shade(PAPER, 0.7), 'shade(@paper, 0.7)'],
  [shade(fromHex(0x808080), 0.5), '#404040'],
  [alpha(alpha(PAPER, 0.5), 0), 'alpha(@paper, 0)'],
  [alpha(alpha(shade(INK, 1.1), 0.5), 0.5), 'alpha(shade(@ink, 1.1), 0.25)'],
  [mix(alpha(INK, 0.2), alpha(INK, 0.6), 0.5), 'alpha(@ink, 0.4)'],
  [mix(shade(INK, 0.9), shade(INK, 0.8), 0.5), 'shade(@ink, 0.85)'],
])('colour %# is spelled in its shortest form', (color, css) => expect(new ColorSpeller().css(color)).toBe(css));

test('a shade of an earlier blend is spelled as one, and no name loses its own formula', () => {
  const speller = new ColorSpeller();
  const blend = mix(PAPER, INK, 0.25);
  const first = speller.css(blend);
  expect(speller.css(mix(shade(blend, 0.8), shade(blend, 0.9), 0.5))).toBe(`shade(${first}, 0.85)`);
  speller.css(named('pale', mix(PAPER, INK, 0.251)));
  expect(speller.definitionOf('pale')).toBe('mix(@paper, @ink, 0.251)');
});

test('a stylesheet defines the colours that it uses, and names a mix after its use if it is repeated', () => {
  const speller = new ColorSpeller();
  speller.css(named('unused', BLACK));
  const [repeated, single] = [0.4, 0.8].map((factor) => speller.css(mix(PAPER, INK, factor)));
  const groups = [
    {
      selectors: ['paned.horizontal > frame button:hover:not(.flat)', 'entry'],
      declarations: { 'border-color': repeated, color: single },
    },
    { selectors: ['label'], declarations: { 'font-family': '"@unused"', color: repeated } },
  ];
  const sections = [
    { title: 'Empty', groups: [] },
    { title: 'Buttons', styles: ['a', 'b'], groups },
  ];
  const printer = new StylesheetPrinter({ speller, assets: embeddedAssets }, { Own: ['ink'] });
  expect(printer.add(sections).finish().join('')).toBe(`
/* Own */
@define-color ink #204080;

/* Colours by role */
@define-color paper #eeddcc;
@define-color button_hover_border mix(@paper, @ink, 0.4);

/* Buttons. From the styles "a", "b". */

paned.horizontal > frame button:hover:not(.flat),
entry {
  border-color: @button_hover_border;
  color: mix(@paper, @ink, 0.8);
}

label {
  font-family: "@unused";
  color: @button_hover_border;
}
`);
});

test.each(['harbour', 'ember', 'xenophilia'])('%s repeats no mix(), and has only short names for colours', (sample) => {
  const { css } = convert(path.join(ROOT, 'samples', sample));
  const mixes = css.match(/mix\([^()]*\)/g);
  expect(mixes).toEqual([...new Set(mixes)]);
  expect(css.match(/@\w{36,}/g)).toBeNull();
});

test('a mark is named after its first use, and one that no rule uses is not written', () => {
  const assets = new AssetFolder();
  const [used] = [1, 2].map((size) => assets.url(mark(size, size, [block(BLACK, 0, 0)])));
  const groups = ['check:checked', 'radio'].map((selector) => ({
    selectors: [selector],
    declarations: { 'background-image': `url("${used}")` },
  }));
  const css = new StylesheetPrinter({ speller: new ColorSpeller(), assets }, {})
    .add([{ title: '', groups }])
    .finish()
    .join('');
  const [name, ...others] = assets.files.keys();
  expect([name, others]).toEqual([expect.stringMatching(/^assets\/mark-check-checked-\w{8}\.svg$/), []]);
  expect(css.split(`url("../${name}")`)).toHaveLength(3);
});
