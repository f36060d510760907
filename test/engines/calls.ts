// The calls with which GTK 2's widgets draw themselves, in more states than any stylesheet has.

const STATES = ['NORMAL', 'PRELIGHT', 'ACTIVE', 'SELECTED', 'INSENSITIVE'].map((state) => ({
  state,
  disabled: state === 'INSENSITIVE',
}));
const each = (name: string, ...values) => values.map((value) => ({ [name]: value }));
const sizes = (...pairs: number[][]) => pairs.map(([width, height = width]) => ({ width, height }));

const OUT = each('shadow', 'out');
const IN = each('shadow', 'in');
const PRESSES = each('shadow', 'out', 'in');
const SHADOWS = each('shadow', 'none', 'in', 'out', 'etched-in', 'etched-out');
const VALUES = each('shadow', 'out', 'in', 'etched-in');
const SIDES = each('side', 'top', 'right', 'bottom', 'left');
const HALVES = each('side', 'top', 'bottom');
const BARS = sizes([60, 15], [14, 31]);
const either = (name: string) => each(name, false, true);

/** The function, the widgets from the window down, the details, and the arguments to try in every combination. */
const TABLE = [
  ['box', 'GtkButton', 'button buttondefault', PRESSES, either('isDefault')],
  ['box', 'GtkToggleButton', 'button', PRESSES],
  ['box', 'GtkToolbar GtkButton', 'button', PRESSES],
  ['box', 'GtkTreeView GtkButton', 'button', PRESSES, either('last')],
  ['box', 'GtkComboBox GtkToggleButton', 'button', PRESSES],
  ['box', 'GtkComboBoxEntry GtkToggleButton', 'button', PRESSES, either('rtl')],
  ['box', 'GtkSpinButton', 'spinbutton spinbutton_up', PRESSES, HALVES],
  ['box', 'GtkMenuBar', 'menubar', SHADOWS],
  ['box', 'GtkToolbar', 'toolbar', SHADOWS],
  ['box', 'GtkHandleBox', 'handlebox_bin', OUT],
  ['box', 'GtkMenu', 'menu', OUT],
  ['box', 'GtkMenu GtkMenuItem', 'menuitem hseparator', OUT],
  ['box', 'GtkMenuBar GtkMenuItem', 'menuitem', OUT],
  ['box', 'GtkVSeparator', 'vseparator', OUT],
  ['box', 'GtkHScale', 'trough trough-lower trough-upper', IN, BARS],
  ['box', 'GtkHScrollbar', 'trough', IN, BARS],
  ['box', 'GtkProgressBar', 'trough bar', PRESSES, BARS],
  ['box', 'GtkEntry', 'entry-progress', OUT],
  ['flatBox', 'GtkTreeView', 'cell_even', either('focused')],
  ['flatBox', 'GtkEntry', 'entry_bg'],
  ['flatBox', 'GtkEventBox', 'base tooltip checkbutton'],
  ['shadow', 'GtkEntry', 'entry', IN, either('focused')],
  ['shadow', 'GtkSpinButton', 'entry', IN, either('rtl')],
  ['shadow', 'GtkFrame', 'frame viewport scrolled_window', SHADOWS],
  ['shadow', 'GtkStatusbar GtkFrame', 'frame', IN],
  ['boxGap', 'GtkNotebook', 'notebook', OUT, SIDES],
  ['gap', 'GtkNotebook', 'notebook', OUT, SIDES],
  ['extension', 'GtkNotebook', 'tab', OUT, SIDES],
  ['slider', 'GtkHScrollbar', 'slider', OUT, BARS],
  ['slider', 'GtkHScale', 'hscale', OUT, sizes([31, 15], [14, 20])],
  ['stepper', 'GtkHScrollbar', 'hscrollbar', PRESSES, either('last'), sizes([15])],
  ['handle', 'GtkHPaned', 'paned handlebox', OUT, BARS],
  ['check', 'GtkCheckButton', 'checkbutton cellcheck', VALUES, sizes([13], [18])],
  ['check', 'GtkMenu GtkCheckMenuItem', 'check', VALUES, sizes([13])],
  ['option', 'GtkRadioButton', 'radiobutton cellradio', VALUES, sizes([13], [18])],
  ['option', 'GtkMenu GtkRadioMenuItem', 'option', VALUES, sizes([13])],
  ['arrow', 'GtkArrow', 'arrow menuitem', OUT, SIDES, sizes([7], [10])],
  ['arrow', 'GtkComboBox GtkToggleButton GtkArrow', 'arrow', OUT, sizes([10])],
  ['tab', 'GtkOptionMenu', 'optionmenutab', OUT, sizes([12, 8])],
  ['expander', 'GtkExpander', 'expander treeview', either('expanded'), either('rtl'), sizes([11], [18])],
  ['hline', 'GtkHSeparator', 'hseparator menuitem'],
  ['vline', 'GtkVSeparator', 'vseparator'],
  ['vline', 'GtkComboBox GtkToggleButton GtkVSeparator', 'vseparator'],
  ['focus', 'GtkButton', 'button entry treeview'],
  ['text', 'GtkLabel', 'label cellrenderertext', either('useText')],
];

const combinations = (lists: object[][]) =>
  lists.reduce((calls, list) => calls.flatMap((call) => list.map((more) => ({ ...call, ...more }))), [{}]);

/** For each row of the table, its title and what the window's painter draws for it. */
export const drawAll = (window) =>
  TABLE.map(([name, path, details, ...choices]) => {
    const widget = window.child(...path.split(' '));
    const calls = combinations([each('detail', ...details.split(' ')), STATES, ...choices]);
    const draw = (call) =>
      name === 'text' ? widget.ink(call.state, call.detail, call.useText) : widget.draw(name, call);
    return [`${name} ${path}`, calls.map(draw)];
  });
