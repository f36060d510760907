import type { Dialect } from './states.js';

/** GTK 2.24's widget classes, private ones included, under their parents. */
const GTK2_CHILDREN: Record<string, string> = {
  GObject: 'GInitiallyUnowned',
  GInitiallyUnowned: 'GtkObject',
  GtkObject: 'GtkWidget',
  GtkWidget: `GtkCalendar GtkCellView GtkContainer GtkDrawingArea GtkEntry GtkHSV GtkInvisible GtkMisc
    GtkOldEditable GtkPreview GtkProgress GtkRange GtkRuler GtkSeparator`,
  GtkContainer: `GtkBin GtkBox GtkCList GtkFixed GtkIconView GtkLayout GtkList GtkMenuShell GtkNotebook GtkPaned
    GtkPathBar GtkSocket GtkTable GtkTextView GtkToolItemGroup GtkToolPalette GtkToolbar GtkTree
    GtkTreeView`,
  GtkBin: `GtkAlignment GtkButton GtkComboBox GtkEventBox GtkExpander GtkFrame GtkHandleBox GtkItem
    GtkScrolledWindow GtkToolItem GtkViewport GtkWindow`,
  GtkWindow: 'GtkAssistant GtkDialog GtkOffscreenWindow GtkPlug',
  GtkDialog: `GtkAboutDialog GtkColorSelectionDialog GtkCustomPaperUnixDialog GtkFileChooserDialog
    GtkFileSelection GtkFontSelectionDialog GtkInputDialog GtkMessageDialog GtkPageSetupUnixDialog
    GtkPrintUnixDialog GtkRecentChooserDialog`,
  GtkPlug: 'GtkTrayIcon',
  GtkFrame: 'GtkAspectFrame',
  GtkButton: 'GtkColorButton GtkFontButton GtkLinkButton GtkOptionMenu GtkScaleButton GtkToggleButton',
  GtkToggleButton: 'GtkCheckButton',
  GtkCheckButton: 'GtkRadioButton',
  GtkScaleButton: 'GtkVolumeButton',
  GtkItem: 'GtkListItem GtkMenuItem GtkTreeItem',
  GtkMenuItem: 'GtkCheckMenuItem GtkImageMenuItem GtkSeparatorMenuItem GtkTearoffMenuItem',
  GtkCheckMenuItem: 'GtkRadioMenuItem',
  GtkComboBox: 'GtkComboBoxEntry GtkComboBoxText',
  GtkToolItem: 'GtkSeparatorToolItem GtkToolButton',
  GtkToolButton: 'GtkMenuToolButton GtkToggleToolButton',
  GtkToggleToolButton: 'GtkRadioToolButton',
  GtkBox: 'GtkButtonBox GtkHBox GtkVBox',
  GtkButtonBox: 'GtkHButtonBox GtkVButtonBox',
  GtkVBox: `GtkColorSelection GtkFileChooserDefault GtkFileChooserWidget GtkFontSelection GtkGammaCurve
    GtkRecentChooserDefault GtkRecentChooserWidget`,
  GtkHBox: 'GtkCombo GtkFileChooserButton GtkInfoBar GtkPrinterOptionWidget GtkStatusbar',
  GtkCList: 'GtkCTree',
  GtkPaned: 'GtkHPaned GtkVPaned',
  GtkMenuShell: 'GtkMenu GtkMenuBar',
  GtkMenu: 'GtkRecentChooserMenu',
  GtkMisc: 'GtkArrow GtkImage GtkLabel GtkPixmap',
  GtkLabel: 'GtkAccelLabel GtkTipsQuery',
  GtkDrawingArea: 'GtkCurve GtkSpinner',
  GtkEntry: 'GtkFileChooserEntry GtkSpinButton',
  GtkRuler: 'GtkHRuler GtkVRuler',
  GtkRange: 'GtkScale GtkScrollbar',
  GtkScale: 'GtkHScale GtkScaleButtonScale GtkVScale',
  GtkScrollbar: 'GtkHScrollbar GtkVScrollbar',
  GtkSeparator: 'GtkHSeparator GtkVSeparator',
  GtkOldEditable: 'GtkText',
  GtkProgress: 'GtkProgressBar',
  GtkEventBox: 'GtkCellEditableEventBox',
};

/** GTK 1.2's widget classes that GTK 2 kept under the same parent. */
const GTK1_KEPT = `GtkAccelLabel GtkAlignment GtkArrow GtkAspectFrame GtkBin GtkBox GtkButton GtkButtonBox GtkCList GtkCTree
  GtkCalendar GtkCheckButton GtkCheckMenuItem GtkColorSelection GtkCombo GtkContainer GtkCurve GtkDialog
  GtkDrawingArea GtkEventBox GtkFixed GtkFrame GtkGammaCurve GtkHBox GtkHButtonBox GtkHPaned GtkHRuler GtkHScale
  GtkHScrollbar GtkHSeparator GtkHandleBox GtkImage GtkInputDialog GtkInvisible GtkItem GtkLabel GtkLayout GtkList
  GtkListItem GtkMenu GtkMenuBar GtkMenuItem GtkMenuShell GtkMisc GtkNotebook GtkOptionMenu GtkPaned GtkPixmap
  GtkPlug GtkPreview GtkProgress GtkProgressBar GtkRadioButton GtkRadioMenuItem GtkRange GtkRuler GtkScale
  GtkScrollbar GtkScrolledWindow GtkSeparator GtkSocket GtkSpinButton GtkStatusbar GtkTable GtkTearoffMenuItem
  GtkTipsQuery GtkToggleButton GtkToolbar GtkTree GtkTreeItem GtkVBox GtkVButtonBox GtkVPaned GtkVRuler GtkVScale
  GtkVScrollbar GtkVSeparator GtkViewport GtkWidget GtkWindow`;

const GTK1_OWN_CHILDREN: Record<string, string> = {
  GtkWidget: 'GtkEditable',
  GtkEditable: 'GtkEntry GtkText',
  GtkContainer: 'GtkPacker',
  GtkNotebook: 'GtkFontSelection',
  GtkWindow: 'GtkColorSelectionDialog GtkFileSelection GtkFontSelectionDialog',
};

const childParentPairs = (children: Record<string, string>): [string, string][] =>
  Object.entries(children).flatMap(([parent, names]) =>
    names.split(/\s+/).map((name): [string, string] => [name, parent]),
  );

function lineagesFrom(pairs: [string, string][]): Map<string, readonly string[]> {
  const parents = new Map(pairs);
  const climb = (type: string | undefined): string[] => (type ? [type, ...climb(parents.get(type))] : []);
  return new Map([...new Set(pairs.flat())].map((type) => [type, climb(type)]));
}

const lineages: Partial<Record<Dialect, Map<string, readonly string[]>>> = {};

function lineagesOf(dialect: Dialect): Map<string, readonly string[]> {
  if (dialect === 'gtk2') return (lineages.gtk2 ??= lineagesFrom(childParentPairs(GTK2_CHILDREN)));
  if (lineages.gtk1) return lineages.gtk1;
  const kept = new Set(GTK1_KEPT.split(/\s+/));
  return (lineages.gtk1 = lineagesFrom([
    ...childParentPairs(GTK2_CHILDREN).filter(([name]) => kept.has(name)),
    ...childParentPairs(GTK1_OWN_CHILDREN),
  ]));
}

/** The names that `class` patterns are tried on: the type itself, then each ancestor. An unknown type has none. */
export const lineage = (type: string, dialect: Dialect = 'gtk2'): readonly string[] =>
  lineagesOf(dialect).get(type) ?? [type];

/** The interfaces of GTK 2's widgets that themes name, with the classes that implement each. */
const INTERFACES: ReadonlyMap<string, readonly string[]> = new Map([
  ['GtkCellLayout', ['GtkCellView', 'GtkComboBox', 'GtkIconView']],
  ['GtkEditable', ['GtkEntry', 'GtkOldEditable']],
  ['GtkFileChooser', ['GtkFileChooserButton', 'GtkFileChooserDefault', 'GtkFileChooserDialog', 'GtkFileChooserWidget']],
]);

/** Whether `<name>` in a pattern matches a widget of this lineage. It may name an interface, as a `class` pattern may not. */
export const conformsTo = (types: readonly string[], name: string): boolean =>
  types.includes(name) || (INTERFACES.get(name)?.some((type) => types.includes(type)) ?? false);

export const isA = (type: string, ancestor: string, dialect: Dialect = 'gtk2'): boolean =>
  conformsTo(lineage(type, dialect), ancestor);

/** Whether it is one of GTK's widget classes, or an ancestor of them all. */
export const isKnownClass = (type: string, dialect: Dialect = 'gtk2'): boolean => lineagesOf(dialect).has(type);

/** GtkWidget and all that derives from it. */
export const widgetClasses = (dialect: Dialect = 'gtk2'): string[] =>
  [...lineagesOf(dialect).keys()].filter((type) => isA(type, 'GtkWidget', dialect));

const ABSTRACT =
  `GtkBin GtkBox GtkButtonBox GtkContainer GtkItem GtkMenuShell GtkMisc GtkOldEditable GtkPaned GtkProgress
  GtkRange GtkRuler GtkScale GtkScrollbar GtkSeparator GtkWidget`.split(/\s+/);

/** No widget is of exactly this class. */
export const isAbstract = (type: string, dialect: Dialect = 'gtk2'): boolean =>
  ABSTRACT.includes(type) || (dialect === 'gtk1' && type === 'GtkEditable');

/** The classes of GTK's that themes take for widgets. They have no style. */
export const isNotAWidget = (type: string): boolean =>
  /^Gtk(Tooltips?|CellRenderer\w*|TreeViewColumn|StatusIcon|Action)$/.test(type);
