import type { Rule } from '../rule.js';

export const byteOrderMark: Rule = {
  name: 'byte-order-mark',
  severity: 'error',
  summary: 'The file starts with a byte-order mark.',
  explanation: `Some editors put an invisible U+FEFF at the start of a UTF-8 file. GTK takes it for a stray character,
and ignores the whole file.`,
  fix: 'removes the mark.',
  example: {
    bad: `\uFEFFgtk-cursor-blink = 0`,
    good: `gtk-cursor-blink = 0`,
  },
};
