import { toHex } from '../../gtk/color.js';
import { COLOR_SLOTS, type ColorSlot, STATES, type State } from '../../gtk/states.js';
import type { PathStep } from '../../theme/cascade.js';
import { type Font, fontOf } from '../../theme/font.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { scannerString } from './key-signals.js';
import { stamped } from '../../project/stamp.js';

interface Kind {
  name: string;
  /** The start of the statement that attaches its style. */
  attach: string;
  /** From below the window down to the widget. */
  path: string[];
  /** Its text is in a label inside it. */
  hasLabel?: boolean;
}

const WINDOW: Kind = { name: 'default', attach: 'class "GtkWidget"', path: [], hasLabel: true };

const KINDS: Kind[] = [
  { name: 'button', attach: 'widget_class "*.GtkButton*"', path: ['GtkVBox', 'GtkButton'], hasLabel: true },
  { name: 'entry', attach: 'class "GtkEntry"', path: ['GtkVBox', 'GtkEntry'] },
  { name: 'text', attach: 'class "GtkTextView"', path: ['GtkVBox', 'GtkTextView'] },
  { name: 'list', attach: 'class "GtkTreeView"', path: ['GtkVBox', 'GtkTreeView'] },
  { name: 'scrollbar', attach: 'class "GtkScrollbar"', path: ['GtkVBox', 'GtkVScrollbar'] },
  { name: 'progress', attach: 'class "GtkProgressBar"', path: ['GtkVBox', 'GtkProgressBar'] },
  { name: 'menu', attach: 'class "GtkMenu"', path: ['GtkMenu'] },
  {
    name: 'menu-item',
    attach: 'widget_class "*<GtkMenu>.<GtkMenuItem>*"',
    path: ['GtkMenu', 'GtkMenuItem'],
    hasLabel: true,
  },
  { name: 'menu-bar', attach: 'class "GtkMenuBar"', path: ['GtkVBox', 'GtkMenuBar'] },
  {
    name: 'menu-bar-item',
    attach: 'widget_class "*<GtkMenuBar>.<GtkMenuItem>*"',
    path: ['GtkVBox', 'GtkMenuBar', 'GtkMenuItem'],
    hasLabel: true,
  },
];

function pangoName({ families = [], weight = 400, slant = 'normal', size }: Font): string {
  const words = [
    families.length > 0 && `${families.join(',')},`,
    weight >= 600 && 'Bold',
    weight <= 300 && 'Light',
    slant !== 'normal' && slant,
    size && `${size.value}${size.unit === 'px' ? 'px' : ''}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** GTK 1.2 takes a selection from `bg` and `fg`, and all text but a GtkText's from `fg`. */
function inGtk1(slot: ColorSlot, state: State, type: string | undefined): [ColorSlot, State] {
  const isSelection = state === 'SELECTED' || state === 'ACTIVE';
  if (slot === 'base' && isSelection) return ['bg', 'SELECTED'];
  if (slot === 'text' && isSelection) return ['fg', 'SELECTED'];
  return slot === 'text' && (type === 'GtkEntry' || type === 'GtkTreeView') ? ['fg', state] : [slot, state];
}

const hasImages = ({ pixmaps, engine }: MergedStyle): boolean =>
  [...pixmaps.values()].some(({ value }) => !value.startsWith('<')) ||
  Boolean(engine?.groups.some(({ name }) => name === 'image'));

/** The assignments of a style for this kind of widget. */
function linesOf({ theme, cascade, resources }: ThemeScopes, kind: Kind): string[] {
  const isGtk1 = theme.dialect === 'gtk1';
  const styleAt = (below: string[]): MergedStyle =>
    cascade.at([{ type: 'GtkWindow' }, ...below.map((type): PathStep => ({ type }))]).style;
  const own = styleAt(kind.path);
  const lettering = kind.hasLabel ? styleAt([...kind.path, 'GtkLabel']) : own;
  // Its text colours were chosen for those images, and might not show on its plain background.
  if (kind !== WINDOW && hasImages(own)) return [];

  const colors = COLOR_SLOTS.flatMap((slot) =>
    STATES.map((state) => {
      const [fromSlot, fromState] = isGtk1 ? inGtk1(slot, state, kind.path.at(-1)) : [slot, state];
      const style = slot === 'fg' ? lettering : own;
      // `base[ACTIVE]` is also known as it is seen, but the text on it is not.
      const color =
        fromState === 'ACTIVE'
          ? resources.color(style, fromSlot, fromState)
          : resources.seenColor(style, fromSlot, fromState);
      return `${slot}[${state}] = "${toHex(color)}"`;
    }),
  );
  const font = pangoName(fontOf(lettering));
  return font ? [`font_name = ${scannerString(font)}`, ...colors] : colors;
}

function printStyle({ name, attach }: Kind, lines: string[]): string {
  if (!lines.length) return '';
  return `\nstyle "${name}" {\n${lines.map((line) => `  ${line}\n`).join('')}}\n${attach} style "${name}"\n`;
}

/** A GTK 2 theme with the colours and fonts of any gtkrc. It refers to no engine and no other file. */
export function smallGtkrc(scopes: ThemeScopes): string {
  const general = linesOf(scopes, WINDOW);
  const special = KINDS.map((kind) => {
    const differences = linesOf(scopes, kind).filter((line) => !general.includes(line));
    return printStyle(kind, differences);
  });
  return stamped(printStyle(WINDOW, general) + special.join(''), 'ini', 'The colours and fonts, for GTK 2.');
}
