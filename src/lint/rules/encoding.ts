import type { Rule } from '../rule.js';

export const encoding: Rule = {
  name: 'encoding',
  severity: 'error',
  summary: 'The file is in an encoding that GTK cannot use.',
  explanation: `GTK reads nothing of a UTF-16 file. It gets through Latin-1, but GTK 2 takes its strings for UTF-8, so a
font or file name with an accent is not found, which is a warning. Save the file as UTF-8. The example
shows the bytes of UTF-16.`,
  example: {
    bad: 'gtk-error-bell=0'.replace(/./g, '$&\0'),
    good: `gtk-error-bell=0`,
  },
};
