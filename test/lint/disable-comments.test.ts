import { expect, test } from 'vitest';
import { diagnosticsOf, fixed, rulesOf } from './helpers.js';

const [A, B] = ['gtk-cursor-blnk = 0', 'gtk-error-bel = 0'];
const RULE = 'misspelled-setting';

test.each([
  ['the next line', [`# gtkrc-disable-next-line ${RULE}`, A, B], [`3 ${RULE}`]],
  ['its own line', [`${A} # gtkrc-disable-line`, B], [`2 ${RULE}`]],
  ['the rest of the file', [A, `# gtkrc-disable ${RULE}`, B], [`1 ${RULE}`]],
  ['a stretch', ['# gtkrc-disable', A, '# gtkrc-enable', B], [`4 ${RULE}`]],
  ['all but one rule', ['# gtkrc-disable', A, `# gtkrc-enable ${RULE}`, B, 'style "s" {}'], [`4 ${RULE}`]],
  ['with a reason', [`# gtkrc-disable-next-line ${RULE} -- for a patched GTK`, A], []],
  ['in a block comment', [`/* gtkrc-disable-next-line ${RULE}, unused-style */`, `${A} style "s" {}`], []],
  ['nothing', [`# gtkrc-disable-next-line ${RULE}`, '', A], ['1 unused-disable', `3 ${RULE}`]],
  ['one rule of two', [`# gtkrc-disable ${RULE} missing-image`, A], ['1 unused-disable']],
  ['an unknown rule', ['# gtkrc-disable mispelled-setting', A], ['1 unused-disable', `2 ${RULE}`]],
  ['a rule that is off', ['# gtkrc-disable slow-pattern'], []],
  ['nothing from inside a string', [`gtk-font-name = "# gtkrc-disable"`, A], [`2 ${RULE}`]],
  ['no fatal error without its name', ['# gtkrc-disable', A, '7'], ['3 syntax-error']],
  ['a fatal error by name', ['# gtkrc-disable-next-line undefined-style', 'class "GtkButton" style "x"'], []],
])('a comment disables %s', (_, lines, expected) => {
  expect(diagnosticsOf(lines.join('\n')).map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
});

test('what is disabled is not fixed', () => {
  const text = 'gtk-button-images = false # gtkrc-disable-line\n';
  expect(fixed(text)).toBe(text);
});

test('a comment is not unused while a fatal error keeps its rule from running', () => {
  expect(rulesOf('style "spare" {} # gtkrc-disable-line unused-style\n7')).toEqual(['syntax-error']);
});
