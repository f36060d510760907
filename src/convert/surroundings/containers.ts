import { isA } from '../../gtk/classes.js';
import type { PathStep } from '../../theme/cascade.js';
import type { Target } from '../places/place.js';

/** A GTK 2 container that CSS can select, as the node that holds its children in each target. */
export interface Container extends Record<Target, string> {
  type: string;
  isWindow?: boolean;
  /** It is one line high. */
  isBar?: boolean;
  /** A list of selectors for the nodes that it never holds. */
  lacks?: string;
  /** For an application's window, its classes and name. `type` then only tells it from other containers. */
  step?: PathStep;
}

const container = (type: string, gtk3: string, gtk4 = gtk3): Container => ({ type, gtk3, gtk4 });
const bar = (type: string, gtk3: string, gtk4 = gtk3): Container => ({ type, gtk3, gtk4, isBar: true });
const window = (type: string, gtk3: string, gtk4: string): Container => ({ type, gtk3, gtk4, isWindow: true });

/** A window's own buttons can lie in a box or a pane, but in no container that draws around its contents. */
const TITLE_BUTTONS = 'windowcontrols, .titlebutton';
const NOT_IN_BARS = `${TITLE_BUTTONS}, toolbar, .toolbar, statusbar, infobar, headerbar, button.osd`;

export const CONTAINERS: readonly Container[] = [
  window('GtkWindow', 'window', 'window'),
  window('GtkDialog', 'dialog', 'window.dialog'),
  window('GtkMessageDialog', 'messagedialog', 'window.dialog.message'),
  window('GtkAssistant', 'assistant', 'window.assistant'),
  { ...container('GtkNotebook', 'notebook > stack'), lacks: TITLE_BUTTONS },
  { ...container('GtkFrame', 'frame'), lacks: TITLE_BUTTONS },
  { ...bar('GtkToolbar', 'toolbar', '.toolbar'), lacks: NOT_IN_BARS },
  container('GtkScrolledWindow', 'scrolledwindow'),
  container('GtkViewport', 'viewport'),
  container('GtkHPaned', 'paned.horizontal'),
  container('GtkVPaned', 'paned.vertical'),
  container('GtkHBox', 'box.horizontal'),
  container('GtkVBox', 'box.vertical'),
  bar('GtkHButtonBox', 'buttonbox.horizontal', '.dialog-action-area'),
  container('GtkTable', 'grid'),
  container('GtkExpander', 'expander', 'expander-widget'),
  { ...bar('GtkStatusbar', 'statusbar'), lacks: `${NOT_IN_BARS}, .default` },
  container('GtkInfoBar', 'infobar'),
  container('GtkFileChooserDefault', 'filechooser'),
];

const NEVER_IN_BARS =
  `GtkCalendar GtkExpander GtkFileChooserDefault GtkIconView GtkInfoBar GtkLayout GtkNotebook GtkPaned
  GtkScrollbar GtkScrolledWindow GtkStatusbar GtkTextView GtkToolbar GtkTreeView GtkViewport`.split(/\s+/);

/** A list or a notebook is in a toolbar only inside a popover. GTK 2 would show that in a window of its own. */
export const fitsInBar = (type: string): boolean => !NEVER_IN_BARS.some((large) => isA(type, large));

/** Stands for whatever containers lie between those that a pattern names. */
export const ANY_CONTAINER = 'GtkContainer';
