import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { diagnosticsOf } from './helpers.js';

const FOLDER = path.join(import.meta.dirname, 'mistakes');

/** The rule, the severity, what the message says, and whether `--fix` mends it. */
const MISTAKES: Record<string, [string, string, RegExp, boolean?]> = {
  'image-typo': ['missing-image', 'error', /art\/knbo\.png.*knob\.png/],
  'image-outside': ['missing-image', 'error', /tile\.png.*(image-outside|mistakes\/notifier)/],
  'overlay-missing': ['missing-image', 'error', /parts\/dot\.png.*overlay-missing/],
  'include-missing': ['missing-include', 'error', /extras\/dock\.rc.*include-missing/],
  'include-install-time': ['missing-include', 'error', /bars\/top\.rc.*`top\.rc`/],
  'style-undefined': ['undefined-style', 'fatal', /`docks`.*`dock`.*rest of the file/],
  'colour-undefined': ['undefined-color', 'fatal', /ink.*paper/],
  'engine-option-unknown': ['engine/unknown-option', 'fatal', /murrine.*`roundnes`.*`roundness`/],
  'stray-token': ['syntax-error', 'fatal', /`7`/],
  'headless-block': ['syntax-error', 'fatal', /no `style "name"`/],
  'outside-block': ['syntax-error', 'fatal', /`bind` belongs inside a `binding/],
  'smart-quotes': ['typographic-quotes', 'fatal', /typographic quotes/i, true],
  bom: ['byte-order-mark', 'fatal', /byte-order mark.*whole file/, true],
  'engine-misnamed': ['misspelled-engine', 'warning', /is called `pixmap`/],
  'bool-word': ['invalid-property-value', 'warning', /boolean and takes 0 or 1.*drops/, true],
  'border-too-big': ['engine/border-too-big', 'warning', /add up to 12 and the image is 8 wide/],
  'include-order': ['overridden-setting', 'warning', /`gtk-font-name` is overridden at .*gtkrc:2/],
  'property-typo': ['misspelled-property', 'warning', /slider-widht.*`slider-width`/],
  'murrine-retired': ['engine/retired-option', 'warning', /murrine.*ignores this option/, true],
};

const found = (name: string, fix = false) =>
  lint(path.join(FOLDER, name), { fix, config: { rules: { 'unused-style': 'off' } } }).flatMap(
    ({ diagnostics }) => diagnostics,
  );

test('the table covers every folder', () => {
  expect([...Object.keys(MISTAKES), 'crlf', '.gitattributes'].sort()).toEqual(fs.readdirSync(FOLDER).sort());
});

test.each(Object.entries(MISTAKES))('%s gives one finding', (name, [rule, severity, says, fixable = false]) => {
  expect(found(name)).toMatchObject([
    {
      rule,
      severity: severity === 'fatal' ? 'error' : severity,
      fatal: severity === 'fatal',
      message: expect.stringMatching(says),
      fixable,
    },
  ]);
  expect(found(name, true)).toHaveLength(fixable ? 0 : 1);
});

test('a fatal error says how much of the file is lost', () => {
  expect(found('colour-undefined')[0]?.message).toMatch(/GTK ignores the rest of the file \(3 of 6 lines\)\.$/);
});

test.each([
  ['7\ninclude "a.rc"\n\ninclude "b.rc"\n', '(4 of 4 lines, with 2 includes).'],
  ['include "a.rc"\n7\n', '(its last line).'],
])('and counts the includes that are lost with it', (text, ending) => {
  expect(diagnosticsOf(text).find(({ fatal }) => fatal)?.message).toContain(ending);
});

test('CRLF is fine under GTK 2', () => expect(found('crlf')).toEqual([]));
