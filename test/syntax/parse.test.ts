import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { ENGINES } from '../../src/engines/registry.js';
import { parse } from '../../src/syntax/parse.js';
import { BROKEN, VALID } from './cases.js';
import { findingsOf, styled } from './helpers.js';

const statementsOf = (text) => parse({ path: 'gtkrc', text }, { dialect: 'gtk2', engines: ENGINES }).statements;
const valueOf = (text) => statementsOf(`setting = ${text}`)[0].value;
const errorsOf = (text, options?) => findingsOf(text, options).filter(({ severity }) => severity === 'error');

test.each(VALID)('valid text has no error: %j', (text) => expect(errorsOf(text)).toEqual([]));

test.each(BROKEN)('one mistake gives one error: %j', (text, says) => {
  expect(errorsOf(text)).toMatchObject([{ line: 2, fatal: true, message: expect.stringContaining(says) }]);
});

test.each([
  ['10', 'integer', 10],
  ['010', 'integer', 8],
  ['0x10', 'integer', 16],
  ['$ff', 'integer', 255],
  ['0b101', 'integer', 5],
  ['0x1e', 'integer', 30],
  ['- 2', 'integer', -2],
  ['.5', 'float', 0.5],
  ['1.', 'float', 1],
  ['1e2', 'float', 100],
])('the number %s', (text, kind, number) => expect(valueOf(text)).toMatchObject({ kind, number }));

test.each([
  [String.raw`"a\tb\"\\\q"`, 'a\tb"\\q'],
  [String.raw`"\n\r\b\f"`, '\n\r\b\f'],
  [String.raw`"\303\244"`, 'ä'],
  [String.raw`"a\0b"`, 'a'],
  [String.raw`'a\n'`, 'a\\n'],
  ['"a\r\n#b"', 'a\n#b'],
])('the string %j', (written, text) => expect(valueOf(written)).toMatchObject({ kind: 'string', text }));

test.each([
  ['binding "b" {} class "*" binding : theme "b"', '`theme` priority'],
  ['binding "b" {} class "*" binding : rc "b"', undefined],
  ['style "s" {} class "*" style : rc "s"', 'priorities for styles'],
  ['binding "b" { unbind "a" }', '`unbind`'],
  ['im_module_file "a"', '`im_module_file`'],
  ['module_path "a"', undefined],
  [styled('ythickness = 1'), '`ythickness`'],
  [styled('color["a"] = "#fff"'), 'symbolic colours'],
  [styled('stock["a"] = { { @"b" } }'), 'stock icons'],
])('what GTK 1.2 lacks in %j', (text, lack) => {
  const messages = errorsOf(text, { dialect: 'gtk1' }).map(({ message }) => message);
  expect(messages).toEqual(lack ? [expect.stringContaining(`GTK 1.2 has no ${lack}.`)] : []);
});

test('a node spans its own text', () => {
  const text = '# é\nstyle "a" { bg[NORMAL] = shade (1.1, @ab) } # end';
  const [style] = statementsOf(text);
  expect([style, style.items[0].value].map(({ start, end }) => text.slice(start, end))).toEqual([
    'style "a" { bg[NORMAL] = shade (1.1, @ab) }',
    'shade (1.1, @ab)',
  ]);
});

describe('after a mistake', () => {
  test('every other one is found', () => {
    const text = `${styled('bg[NORMAL] = "red";\nfg[normal] = "red"\nxthickness = 1\nfont_name = "Sans')}class "*" style "t"`;
    expect(errorsOf(text).map(({ line }) => line)).toEqual([2, 3, 5, 8]);
  });

  test.each([
    'styel "a" {}\nclass "*" style "a"',
    'style a-b {}\nclass "*" style "a-b"',
    `gtk-color-scheme "ab:red"\n${styled('bg[NORMAL] = @ab')}`,
    'include other.rc\nclass "*" style "a"',
    styled('bg[NORMAL] = @ab\nfg[NORMAL] = @ab'),
  ])('the names that it took with it are not missed: %j', (text) => expect(errorsOf(text)).toHaveLength(1));

  test('typographic quotes that GTK gets past are still no mistake', () => {
    const text = styled('xthickness = 1;\nApp::one = { “$ff” }\nfont_name = “Sans”');
    expect(errorsOf(text).map(({ line }) => line)).toEqual([2, 4]);
  });

  test('reading ends at the limit, and says so', () => {
    const errors = errorsOf(styled('xthickness = 1;\n'.repeat(LIMITS.mistakes * 2)));
    expect(errors).toHaveLength(LIMITS.mistakes);
    expect(errors.at(-1).message).toContain('the rest of the file was not checked');
  });
});

test.each([
  ['style "a" {\nxthickness = 1', 1, '`style "a"` is never closed'],
  ['style "a" {}\n/* open', 2, 'never closed with `*/`'],
  ['a-b = { 1, 2\nstyle "a" {}', 1, '`{` is never closed'],
])('what is never closed is shown where it opens: %j', (text, line, says) => {
  expect(errorsOf(text)).toMatchObject([{ line, message: expect.stringContaining(says) }]);
});

test.each([
  ['engine "xeno" }', 'xeno/syntax-error', true, 'with the braces'],
  ['engine "xeno"\nshine = 1.2\nshade = 0.5 }', 'xeno/syntax-error', true, 'with the braces'],
  ['engine "xeno" { shine = 1.2; } }', 'xeno/syntax-error', true, 'no semicolons'],
  ['engine "xeno" { shiny = 1.2 } }', 'xeno/unknown-option', false, '`shine`'],
  ['engine "xeno" { in = thin } }', 'xeno/invalid-value', false, 'needs `in` or `out`'],
  ['engine "xeno" { XENO_THEME_PATCH = NOT SCALE } }', 'xeno/environment-variable', false, 'environment'],
])('Xenophilia: %j', (text, rule, fatal, says) => {
  const errors = errorsOf(`style "s" { ${text}`, { dialect: 'gtk1' });
  expect(errors.map((error) => [error.rule, Boolean(error.fatal)])).toEqual([[rule, fatal]]);
  expect(errors[0].message).toContain(says);
});

test('a mistake before a bracket that is never closed is reported in its own place', () => {
  const [first] = errorsOf('style ="s" {\ntock\r"a"] = { { "art/knob.png" }, { "art/knob.png", *, ACTIVE } ');
  expect(first).toMatchObject({ line: 1, fatal: true });
  expect(errorsOf('tock\n"a" = { { 1 }').filter(({ origin }) => origin.end < origin.start)).toEqual([]);
});
