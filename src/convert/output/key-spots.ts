import { lineage } from '../../gtk/classes.js';
import type { Dialect } from '../../gtk/states.js';
import type { PathStep } from '../../theme/cascade.js';
import type { Attachment } from '../../theme/model.js';
import { startPattern } from '../../theme/pattern.js';
import { identifier } from '../css/text.js';

/** The GTK 3 nodes that take key bindings, with the GTK 2 class of each, and then the GTK 1.2 one where that differs. */
const NODES: Record<string, [gtk2: string, gtk1?: string]> = {
  entry: ['GtkEntry'],
  spinbutton: ['GtkSpinButton'],
  textview: ['GtkTextView', 'GtkText'],
  treeview: ['GtkTreeView', 'GtkCList'],
  iconview: ['GtkIconView'],
  label: ['GtkLabel'],
  button: ['GtkButton'],
  checkbutton: ['GtkCheckButton'],
  radiobutton: ['GtkRadioButton'],
  combobox: ['GtkComboBox', 'GtkCombo'],
  menu: ['GtkMenu'],
  menubar: ['GtkMenuBar'],
  notebook: ['GtkNotebook'],
  expander: ['GtkExpander'],
  'paned.horizontal': ['GtkHPaned'],
  'paned.vertical': ['GtkVPaned'],
  'scale.horizontal': ['GtkHScale'],
  'scale.vertical': ['GtkVScale'],
  'scrollbar.horizontal': ['GtkHScrollbar'],
  'scrollbar.vertical': ['GtkVScrollbar'],
  scrolledwindow: ['GtkScrolledWindow'],
  toolbar: ['GtkToolbar'],
  filechooser: ['GtkFileChooserDefault'],
  window: ['GtkWindow'],
  dialog: ['GtkDialog'],
  messagedialog: ['GtkMessageDialog', 'GtkDialog'],
};

/** The nodes whose contents a pattern can single out, as in `*GtkToolbar*GtkEntry`. */
const HOLDERS = ['dialog', 'messagedialog', 'filechooser', 'notebook', 'toolbar', 'combobox', 'treeview'];

/** A widget that can be given keys: its selector in GTK 3, and its path in GTK 2 from the window down. */
export interface Spot {
  selector: string;
  path: readonly PathStep[];
  /** The same widget with no name, in a plain window. */
  plain?: Spot;
}

const WINDOW: PathStep = { type: 'GtkWindow' };
/** Stands for whatever boxes lie between the widgets that a pattern names. */
const BOX: PathStep = { type: 'GtkContainer' };

const isWindow = ({ type }: PathStep, dialect: Dialect): boolean => lineage(type, dialect).includes('GtkWindow');
const ownStep = ({ path }: Spot): PathStep => path.at(-1) as PathStep;

export const plainSpots = (dialect: Dialect): Spot[] =>
  Object.entries(NODES).map(([selector, [gtk2, gtk1 = gtk2]]) => {
    const own = { type: dialect === 'gtk1' ? gtk1 : gtk2 };
    return { selector, path: isWindow(own, dialect) ? [own] : [WINDOW, BOX, own] };
  });

const spotsInside = (holder: Spot, plain: readonly Spot[]): Spot[] =>
  plain
    .filter(({ path }) => path.length > 1)
    .map((spot) => ({
      selector: `${holder.selector} ${spot.selector}`,
      path: [...holder.path, BOX, ownStep(spot)],
      plain: spot,
    }));

export const nestedSpots = (plain: readonly Spot[]): Spot[] =>
  plain.filter(({ selector }) => HOLDERS.includes(selector)).flatMap((holder) => spotsInside(holder, plain));

/** The widgets that have this name, and those in a window or a box that has it. */
export function namedSpots(name: string, plain: readonly Spot[]): Spot[] {
  const id = `#${identifier(name)}`;
  return [
    ...spotsInside({ selector: id, path: [{ ...WINDOW, name }] }, plain),
    ...spotsInside({ selector: id, path: [WINDOW, BOX, { ...BOX, name }] }, plain),
    ...plain.map((spot) => ({
      selector: spot.selector + id,
      path: spot.path.with(-1, { ...ownStep(spot), name }),
      plain: spot,
    })),
  ];
}

/**
 * When GTK tries a statement's keys on a widget, from 0 up: `widget` first, then `widget_class`, then `class` from the
 * widget's own class to its ancestors. Negative if the statement does not match.
 */
export function rankerOf(
  { kind, pattern }: Pick<Attachment<unknown>, 'kind' | 'pattern'>,
  dialect: Dialect,
): (spot: Spot) => number {
  const start = startPattern(pattern, kind, dialect);
  return (spot) => {
    if (kind === 'class') {
      const depth = lineage(ownStep(spot).type, dialect).findIndex((ancestor) => start.after(ancestor).matches);
      return depth < 0 ? depth : 2 + depth;
    }
    const end = spot.path.reduce(
      (progress, { type, name }) => progress.after((kind === 'widget' && name) || type),
      start,
    );
    return end.matches ? Number(kind === 'widget_class') : -1;
  };
}
