import { hasStrayBytes, readable } from '../../core/bytes.js';
import type { Theme } from '../../theme/model.js';
import { iniValue } from './settings.js';
import { stamped } from '../../project/stamp.js';

const GROUP = 'X-GNOME-Metatheme';

/** MATE lists a theme only if it names a window theme and icons too. These two come with MATE's control centre. */
const FALLBACKS = { MetacityTheme: 'ClearlooksRe', IconTheme: 'mate' };

const KEPT = ['MetacityTheme', 'IconTheme', 'CursorTheme', 'CursorSize', 'ButtonLayout'];

const FROM_SETTINGS = { IconTheme: 'gtk-icon-theme-name', CursorTheme: 'gtk-cursor-theme-name' };

export interface IndexSource {
  /** The text of the source's `index.theme`; empty if it has none. */
  index: string;
  /** The name of the source's folder. */
  name?: string;
  /** Whether the output has a window theme of its own. */
  hasWindowTheme: boolean;
}

/** In an old file each translation has its own language's encoding. These had Latin-1; `Comment[ru]` had KOI8-R. */
const IN_LATIN_1 = /^\s*\w+(?:\s*=|\[(?:ca|da|de|en|es|eu|fi|fr|gl|it|nb|nl|nn|no|pt|sv)(?:_\w+)?\])/;

/** Windows has these at 0x80 to 0x9f, where Latin-1 has only control codes. */
const OF_WINDOWS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

/** The values stay escaped as they are. One that is neither UTF-8 nor Latin-1 is left out. */
function readGroup(text: string, wanted: string): Map<string, string> {
  const values = new Map<string, string>();
  let group: string | undefined;
  for (const line of text.split(/[\r\n]+/)) {
    group = /^\s*\[(.*)\]/.exec(line)?.[1] ?? group;
    if (hasStrayBytes(line) && !IN_LATIN_1.test(line)) continue;
    const decoded = readable(line).replace(/[\x80-\x9f]/g, (code) => OF_WINDOWS.charAt(code.charCodeAt(0) - 0x80));
    const [, key, value] = /^\s*(\w+(?:\[[\w@.-]+\])?)\s*=\s*(\P{Cc}+)$/u.exec(decoded.trimEnd()) ?? [];
    if (group === wanted && key && value) values.set(key, value);
  }
  return values;
}

/** The name that an `index.theme` gives its GTK theme, unless that has escapes. */
export const nameInIndex = (text: string): string | undefined =>
  /^[^\\/]+$/.exec(readGroup(text, GROUP).get('GtkTheme') ?? '')?.[0];

function namedInSettings({ settings }: Theme): [string, string][] {
  return Object.entries(FROM_SETTINGS).flatMap(([key, setting]) => {
    const value = settings.get(setting)?.value;
    return value?.kind === 'string' && value.text ? [[key, iniValue(value.text)]] : [];
  });
}

/** The text of `index.theme`, which names the theme and those that go with it. */
export function indexTheme(theme: Theme, name: string, source: IndexSource): string {
  const own = iniValue(name);
  const given = readGroup(source.index, GROUP);
  // Older files have their name and description in the second group. `Comment[de]` is a translation.
  const described = [
    ['Comment', 'Converted from a gtkrc'] as const,
    ...given,
    ...readGroup(source.index, 'Desktop Entry'),
  ];
  const comments = [...new Map(described)].filter(([key]) => /^Comment\b/.test(key));
  const values = new Map([...Object.entries(FALLBACKS), ...namedInSettings(theme), ...given]);
  const meansItself = [undefined, source.name, given.get('GtkTheme')].includes(given.get('MetacityTheme'));
  if (source.hasWindowTheme && meansItself) values.set('MetacityTheme', own);

  const lines = [
    '[Desktop Entry]',
    `Type=${GROUP}`,
    `Name=${own}`,
    ...comments.map(([key, text]) => `${key}=${text}`),
    'Encoding=UTF-8',
    '',
    `[${GROUP}]`,
    `GtkTheme=${own}`,
    ...KEPT.filter((key) => values.has(key)).map((key) => `${key}=${values.get(key)}`),
  ];
  return stamped(`${lines.join('\n')}\n`, 'ini');
}
