import { signalsOf } from '../../gtk/signals.js';
import type { Dialect } from '../../gtk/states.js';
import type { PropertyValue } from '../../gtk/values.js';
import type { KeyEntry } from '../../theme/model.js';

type Signal = KeyEntry['signals'][number];

/** A string as GTK's scanner reads it, which is valid CSS too. */
export const scannerString = (text: string): string =>
  `"${text.replace(/["\\\p{Cc}]/gu, (char) => (char > '\x7f' ? '' : `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`))}"`;

function argument(value: PropertyValue): string | undefined {
  if ('number' in value && !Number.isSafeInteger(Math.trunc(value.number))) return undefined;
  if (value.kind === 'integer') return value.number.toFixed(0);
  if (value.kind === 'float') return value.number.toFixed(3);
  if (value.kind === 'string') return scannerString(value.text);
  return value.kind === 'word' && /^[a-z_][\w-]*$/i.test(value.text) ? value.text : undefined;
}

const move = (step: string, count: number): string => `"move-cursor" (${step}, ${count}, 0)`;
const remove = (kind: string, count: number): string => `"delete-from-cursor" (${kind}, ${count < 0 ? -1 : 1})`;

/** GTK 1.2's editing signals, which GTK 2 replaced. */
const GTK1_SIGNALS = new Map<string, (first: number, second: number) => string>([
  ['move-cursor', (x, y) => (y ? move('display-lines', y) : move('visual-positions', x))],
  ['move-word', (count) => move('words', count)],
  ['move-page', (x, y) => (y ? move('pages', y) : move('horizontal-pages', x))],
  ['move-to-row', (row) => move('buffer-ends', row < 0 ? 1 : -1)],
  ['move-to-column', (column) => move('paragraph-ends', column < 0 ? 1 : -1)],
  ['kill-char', (direction) => remove('chars', direction)],
  ['kill-word', (direction) => remove('word-ends', direction)],
  ['kill-line', (direction) => remove('paragraph-ends', direction)],
]);

/** Whether a signal of GTK 1.2 lives on as it was. These are the ones without arguments, such as the clipboard's. */
const livesOn = (signal: string): boolean =>
  ['GtkEntry', 'GtkButton', 'GtkWindow', 'GtkMenuShell', 'GtkTreeView'].some(
    (type) => signalsOf(type).get(signal)?.length === 0,
  );

/** A signal with its arguments, as GTK 3 reads it; nothing if it cannot be written. */
export function signalText({ name, args }: Signal, dialect: Dialect): string | undefined {
  const signal = name.value.replaceAll('_', '-');
  const translate = dialect === 'gtk1' && GTK1_SIGNALS.get(signal);
  if (translate) {
    const [first = 0, second = 0] = args.map(({ value }) => ('number' in value ? Math.trunc(value.number) : 0));
    return translate(first, second);
  }
  if (dialect === 'gtk1' && !livesOn(signal)) return undefined;
  const texts = args.map(({ value }) => argument(value));
  if (!/^[\w-]+$/.test(signal) || texts.includes(undefined)) return undefined;
  // GTK 3 has dropped this signal of the text view, and has a step for it.
  if (signal === 'page-horizontally') return `"move-cursor" (horizontal-pages, ${texts.join(', ')})`;
  return `"${signal}" (${texts.join(', ')})`;
}
