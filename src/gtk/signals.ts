import { lineage } from './classes.js';
import * as enums from './enums.js';
import { ANY_INTEGER, ANY_REAL, choice, flag, text, type ValueType } from './value-types.js';

/** What the two old kinds of list have in common. */
const LIST_SIGNALS = {
  'end-selection': [],
  'extend-selection': [choice(enums.SCROLL_TYPE), ANY_REAL, flag()],
  'scroll-horizontal': [choice(enums.SCROLL_TYPE), ANY_REAL],
  'scroll-vertical': [choice(enums.SCROLL_TYPE), ANY_REAL],
  'select-all': [],
  'start-selection': [],
  'toggle-add-mode': [],
  'toggle-focus-row': [],
  'undo-selection': [],
  'unselect-all': [],
};

/** The signals that a key binding can emit in GTK 2.24, with their arguments, under the class that defines them. */
export const ACTION_SIGNALS: Record<string, Record<string, ValueType[]>> = {
  GtkButton: {
    activate: [],
    clicked: [],
  },
  GtkCList: {
    'abort-column-resize': [],
    ...LIST_SIGNALS,
  },
  GtkCTree: {
    'change-focus-row-expansion': [choice(enums.CTREE_EXPANSION_TYPE)],
  },
  GtkComboBox: {
    'move-active': [choice(enums.SCROLL_TYPE)],
    popdown: [],
    popup: [],
  },
  GtkDialog: {
    close: [],
  },
  GtkEntry: {
    activate: [],
    backspace: [],
    'copy-clipboard': [],
    'cut-clipboard': [],
    'delete-from-cursor': [choice(enums.DELETE_TYPE), ANY_INTEGER],
    'insert-at-cursor': [text()],
    'move-cursor': [choice(enums.MOVEMENT_STEP), ANY_INTEGER, flag()],
    'paste-clipboard': [],
    'preedit-changed': [text()],
    'toggle-overwrite': [],
  },
  GtkExpander: {
    activate: [],
  },
  GtkFileChooserDefault: {
    'desktop-folder': [],
    'down-folder': [],
    'home-folder': [],
    'location-popup': [text()],
    'location-popup-on-paste': [],
    'location-toggle-popup': [],
    'quick-bookmark': [ANY_INTEGER],
    'recent-shortcut': [],
    'search-shortcut': [],
    'show-hidden': [],
    'up-folder': [],
  },
  GtkHSV: {
    move: [choice(enums.DIRECTION_TYPE)],
  },
  GtkIconView: {
    'activate-cursor-item': [],
    'move-cursor': [choice(enums.MOVEMENT_STEP), ANY_INTEGER],
    'select-all': [],
    'select-cursor-item': [],
    'toggle-cursor-item': [],
    'unselect-all': [],
  },
  GtkInfoBar: {
    close: [],
  },
  GtkLabel: {
    'activate-current-link': [],
    'copy-clipboard': [],
    'move-cursor': [choice(enums.MOVEMENT_STEP), ANY_INTEGER, flag()],
  },
  GtkListItem: LIST_SIGNALS,
  GtkMenu: {
    'move-scroll': [choice(enums.SCROLL_TYPE)],
  },
  GtkMenuItem: {
    activate: [],
  },
  GtkMenuShell: {
    'activate-current': [flag()],
    cancel: [],
    'cycle-focus': [choice(enums.DIRECTION_TYPE)],
    'move-current': [choice(enums.MENU_DIRECTION_TYPE)],
  },
  GtkNotebook: {
    'change-current-page': [ANY_INTEGER],
    'focus-tab': [choice(enums.NOTEBOOK_TAB)],
    'move-focus-out': [choice(enums.DIRECTION_TYPE)],
    'reorder-tab': [choice(enums.DIRECTION_TYPE), flag()],
    'select-page': [flag()],
  },
  GtkOldEditable: {
    activate: [],
    'copy-clipboard': [],
    'cut-clipboard': [],
    'kill-char': [ANY_INTEGER],
    'kill-line': [ANY_INTEGER],
    'kill-word': [ANY_INTEGER],
    'move-cursor': [ANY_INTEGER, ANY_INTEGER],
    'move-page': [ANY_INTEGER, ANY_INTEGER],
    'move-to-column': [ANY_INTEGER],
    'move-to-row': [ANY_INTEGER],
    'move-word': [ANY_INTEGER],
    'paste-clipboard': [],
    'set-editable': [flag()],
  },
  GtkPaned: {
    'accept-position': [],
    'cancel-position': [],
    'cycle-child-focus': [flag()],
    'cycle-handle-focus': [flag()],
    'move-handle': [choice(enums.SCROLL_TYPE)],
    'toggle-handle-focus': [],
  },
  GtkRange: {
    'move-slider': [choice(enums.SCROLL_TYPE)],
  },
  GtkScaleButton: {
    popdown: [],
    popup: [],
  },
  GtkScrolledWindow: {
    'move-focus-out': [choice(enums.DIRECTION_TYPE)],
    'scroll-child': [choice(enums.SCROLL_TYPE), flag()],
  },
  GtkSpinButton: {
    'change-value': [choice(enums.SCROLL_TYPE)],
  },
  GtkTextView: {
    backspace: [],
    'copy-clipboard': [],
    'cut-clipboard': [],
    'delete-from-cursor': [choice(enums.DELETE_TYPE), ANY_INTEGER],
    'insert-at-cursor': [text()],
    'move-cursor': [choice(enums.MOVEMENT_STEP), ANY_INTEGER, flag()],
    'move-viewport': [choice(enums.SCROLL_STEP), ANY_INTEGER],
    'page-horizontally': [ANY_INTEGER, flag()],
    'paste-clipboard': [],
    'preedit-changed': [text()],
    'select-all': [flag()],
    'set-anchor': [],
    'toggle-cursor-visible': [],
    'toggle-overwrite': [],
  },
  GtkToolButton: {
    clicked: [],
  },
  GtkToolbar: {
    'focus-home-or-end': [flag()],
  },
  GtkTreeView: {
    'expand-collapse-cursor-row': [flag(), flag(), flag()],
    'move-cursor': [choice(enums.MOVEMENT_STEP), ANY_INTEGER],
    'select-all': [],
    'select-cursor-parent': [],
    'select-cursor-row': [flag()],
    'start-interactive-search': [],
    'toggle-cursor-row': [],
    'unselect-all': [],
  },
  GtkWidget: {
    'composited-changed': [],
    'grab-focus': [],
    'move-focus': [choice(enums.DIRECTION_TYPE)],
    'popup-menu': [],
    'show-help': [choice(enums.WIDGET_HELP_TYPE)],
  },
  GtkWindow: {
    'activate-default': [],
    'activate-focus': [],
  },
};

/** The action signals of a class, inherited ones included. Names are spelled with dashes; GTK takes underscores too. */
export const signalsOf = (type: string): Map<string, ValueType[]> =>
  new Map(
    lineage(type)
      .toReversed()
      .flatMap((owner) => Object.entries(ACTION_SIGNALS[owner] ?? {})),
  );
