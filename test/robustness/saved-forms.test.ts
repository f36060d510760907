import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { decode, encode } from '../../src/syntax/encoding.js';
import { diagnosticsOf, fixed, folderWith, png } from '../lint/helpers.js';
import { styled } from '../syntax/helpers.js';

const TEXT = `# Größe\n${styled('bg[NORMAL] = "#eeeeee"')}`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** How it is saved, and what stops GTK 2 and GTK 1.2. */
const FORMS = [
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`), 'byte-order-mark', 'byte-order-mark'],
  ['a byte-order mark before Latin-1', latin1(`\xef\xbb\xbf${TEXT}`), 'byte-order-mark', 'byte-order-mark'],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`), 'encoding', 'encoding'],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16(), 'encoding', 'encoding'],
  ['UTF-16 without a mark', utf16(TEXT), 'encoding', 'encoding'],
  ['Latin-1', latin1(TEXT), undefined, undefined],
  ['UTF-8 with one byte of Latin-1', Buffer.concat([latin1('# \xe9\n'), Buffer.from(TEXT)]), undefined, undefined],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n')), undefined, 'line-ending'],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), 'line-ending', 'line-ending'],
  ['no last newline', Buffer.from(TEXT.trimEnd()), undefined, undefined],
];

test.each(FORMS)('%s is named where GTK stumbles over it, and nothing else is', (_, bytes, inGtk2, inGtk1) => {
  const rules = (dialect) => diagnosticsOf(bytes, { dialect }).map(({ rule }) => rule);
  expect([rules('gtk2'), rules('gtk1')]).toEqual([inGtk2, inGtk1].map((rule) => (rule ? [rule] : [])));
});

test.each(FORMS)('%s is written back as the same bytes', (_, bytes) => {
  const { text, encoding } = decode(bytes);
  expect(Buffer.from(encode(text, encoding))).toEqual(bytes);
});

test.each([
  ['within a scheme spoils a colour', '"aa:white\r\n"', ['line-ending']],
  ['after a scheme with an escape does not', '"aa:\\043fff"\r', []],
])('a carriage return %s', (_, scheme, rules) => {
  const diagnostics = diagnosticsOf(`gtk-color-scheme = ${scheme}\n${styled('bg[NORMAL] = @aa')}`, { dialect: 'gtk2' });
  expect(diagnostics.filter(({ fatal }) => fatal).map(({ rule }) => rule)).toEqual(rules);
});

test('GTK 2 misreads Latin-1 in a string', () => {
  expect(diagnosticsOf(latin1(styled('font_name = "Süß"')))).toMatchObject([{ rule: 'encoding', line: 2 }]);
});

describe('a name in Latin-1', () => {
  const TEXT = `include "thème.rc"\n${styled('bg_pixmap[NORMAL] = "é.png"')}`;
  function lintBeside(gtkrc, spell) {
    const folder = folderWith({ gtkrc });
    for (const [name, contents] of [
      ['thème.rc', ''],
      ['é.png', png(2, 2)],
    ])
      fs.writeFileSync(Buffer.concat([Buffer.from(`${folder}/`), spell(name)]), contents);
    return lint(folder).flatMap(({ diagnostics }) => diagnostics);
  }

  test.each([
    ['a Latin-1 file', latin1(TEXT)],
    ['a file that has UTF-8 too', Buffer.concat([latin1(TEXT), Buffer.from('# 明')])],
    ['octal escapes', TEXT.replace('è', '\\350').replace('é', '\\351')],
  ])('is found from %s', (_, gtkrc) => expect(lintBeside(gtkrc, latin1)).toEqual([]));

  test('is not found from UTF-8, and the message says why', () => {
    const message = expect.stringContaining('under a name in Latin-1');
    expect(lintBeside(TEXT, latin1)).toMatchObject([{ message }, { message }]);
  });

  test('of a file that was unpacked as UTF-8 is one warning', () => {
    expect(lintBeside(latin1(TEXT), Buffer.from)).toMatchObject([{ rule: 'encoding', severity: 'warning' }]);
  });
});

test.each([
  ['\t', 2],
  ['/* äö */', 9],
  ['/* 漢😀 */', 9],
])('a column counts characters after %j', (before, column) => {
  for (const save of [String, (text) => utf16(text), (text) => text.replaceAll('\n', '\r')])
    expect(diagnosticsOf(save(styled(`${before}7`))).at(-1)).toMatchObject({ line: 2, column, endColumn: column + 1 });
});

test.each([
  [styled('font_name = « Sans 9 »'), styled('font_name = "Sans 9"')],
  [
    styled('bg[NORMAL] = shade (1, mix (1, "#fff", "#eee"))'),
    styled('bg[NORMAL] = shade (1.0, mix (1.0, "#fff", "#eee"))'),
  ],
  ['include colors.rc # mine', 'include "colors.rc" # mine'],
])('%j is fixed', (text, expected) => expect(fixed(text)).toBe(expected));
