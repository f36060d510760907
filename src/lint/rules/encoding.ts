import { hasStrayBytes } from '../../core/bytes.js';
import { at } from '../../core/source.js';
import { scan } from '../../syntax/scanner.js';
import { OriginMap } from '../context.js';
import type { Rule } from '../rule.js';

export const encoding: Rule = {
  name: 'encoding',
  severity: 'error',
  summary: 'The file is in an encoding that GTK cannot use.',
  explanation: `GTK reads nothing of a UTF-16 file. Latin-1 does no harm in a comment, or in the name of a file that is
spelt the same way on disk. GTK 2 takes any other string for UTF-8, so it does not find a font with a Latin-1 accent
in its name; that is a warning. Save the file as UTF-8. The example shows the bytes of UTF-16.`,
  example: {
    bad: 'gtk-error-bell=0'.replace(/./g, '$&\0'),
    good: `gtk-error-bell=0`,
  },
  *check({ theme: { dialect, trace } }) {
    const namesLatin1File = new OriginMap<boolean>();
    for (const [file, { encoding }] of dialect === 'gtk2' ? trace.documents : []) {
      const isOld = (text: string): boolean => (encoding === 'latin1' ? /[\x80-\xff]/.test(text) : hasStrayBytes(text));
      if (!isOld(file.text)) continue;
      for (const { origin, path = '' } of trace.images) namesLatin1File.set(origin, hasStrayBytes(path));
      for (const { origin, file: included } of trace.includes)
        namesLatin1File.set(origin, hasStrayBytes(included?.path ?? ''));
      const string = scan(file.text).tokens.find(
        (token) => token.kind === 'string' && !token.flaw && isOld(token.text) && !namesLatin1File.get(at(file, token)),
      );
      const message = 'GTK 2 takes this string for UTF-8, but it is in an older encoding. Save the file as UTF-8.';
      if (string) yield { message, origin: at(file, string), severity: 'warning' };
    }
  },
};
