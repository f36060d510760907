import { retouchCopies } from '../../src/convert/output/retouch.js';
import { randomSource } from './helpers.js';

export const TUNINGS = [{ noFonts: true }, { scheme: { aa: 'navy blue', bb: '#a02020' } }];

/** A gtkrc's bytes, as Latin-1, after `--scheme` or `--no-fonts`. */
export function retouched(gtkrc: string, tuning: object) {
  const copies = new Map([['gtk-2.0/gtkrc', Buffer.from(gtkrc, 'latin1')]]);
  retouchCopies(copies, [], tuning);
  return Buffer.from(copies.get('gtk-2.0/gtkrc')).toString('latin1');
}

/**
 * Gives gtkrc files that GTK 2 reads to the end, with fonts and schemes in every spelling and among every neighbour.
 * Their colours' names start with `prefix`.
 */
export function tunableFiles(count: number, seed = Number(process.env.FUZZ_SEED ?? 1), prefix = '') {
  const { below, pick } = randomSource(seed);
  const some = (make: () => string[], most: number) => Array.from({ length: below(most + 1) }, make).flat();
  const octal = (char: string) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const spelled = (char: string) =>
    below(5) ? char : pick([octal(char), char === '\n' ? '\\n' : /[#:; ]/.test(char) ? `\\${char}` : char]);
  const string = (value: string) => (below(4) ? `"${[...value].map(spelled).join('')}"` : `'${value}'`);
  const font = () => string(pick(['Sans 9', 'x', '', 'Gr\xf6\xdfe', 'a # b }']));
  const entry = (name: string) =>
    `${prefix}${name}${pick([':', ': '])}${pick(['#123', '#123456', 'white', 'light gray'])}`;
  const scheme = (names: string[]) => [
    pick(['gtk-color-scheme', 'gtk_color_scheme']),
    '=',
    string(
      names
        .map((name) => entry(name) + pick(['\n', ';']))
        .join('')
        .slice(0, pick([-1, undefined])),
    ),
  ];
  const item = () =>
    pick([
      ['font_name', '=', font()],
      ['font_name', '=', font()],
      [pick(['xthickness', 'ythickness']), '=', pick(['1', '0x1f'])],
      ['bg', '[', 'NORMAL', ']', '=', '@', prefix + pick(['aa', 'bb', 'aab'])],
      ['MyView', '::', pick(['font-name', 'gtk_font_name']), '=', pick([font(), 'plain', '-1'])],
      ['MyView', '::', 'gtk-color-scheme', '=', string('aa:#123')],
      ['engine', '"absent"', '{', 'font_name', '=', pick([font(), '{ 1 }', '']), '}'],
    ]);
  const statement = () =>
    pick([
      [pick(['gtk-font-name', 'gtk_font_name']), '=', ...pick([[font()], ['Sans'], ['-', '1'], ['{', '1', '}']])],
      [pick(['font-name', 'gtk-toolbar-style']), '=', pick(['GTK_TOOLBAR_ICONS', '1'])],
      scheme([pick(['aa', 'bb']), pick(['aab', 'baa', 'gr\xfcn'])]),
      ['style', '"s"', '{', ...some(item, 6), '}', 'class', '"GtkWidget"', 'style', '"s"'],
    ]);
  const GAPS = ['', '', '', ' ', '\t', '\n', '\r\n', '/**/', ' # font_name = "x"\n'];
  const gap = (left: string, right: string) => pick(GAPS) || (/\w$/.test(left) && /^[\w-]/.test(right) ? ' ' : '');
  return Array.from({ length: count }, () =>
    [...scheme(['aa', 'aab', 'bb']), ...some(statement, 6)].reduce((text, token) => text + gap(text, token) + token),
  );
}
