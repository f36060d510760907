import type { RuleTable } from './rule-table.js';

const UNDRAWN = { background: 'none', border: 'none', 'border-radius': '0', 'box-shadow': 'none' };
const UNSIZED = { padding: '0', 'min-width': '0', 'min-height': '0' };

/** Nodes that we draw whole. Applications place these with margins of their own, so those stay. */
const CONTROLS = [
  'button',
  'modelbutton',
  'entry',
  'spinbutton',
  'switch',
  'separator',
  'scale',
  'scrollbar',
  'menubar',
  'statusbar',
  'tooltip',
];

/** The pieces of controls. A source view's map has a `slider` too, which is not ours. */
const PIECES = [
  'check',
  'radio',
  'trough',
  'highlight',
  'fill',
  'progress',
  'block',
  'scale slider',
  'scrollbar slider',
  'switch > slider',
  'spinbutton > text',
  'menubar > item',
  'notebook > header',
  'tabs',
  'tab',
  'windowcontrols image',
  'headerbar',
  '.titlebar',
];

/** Nodes that hold an application's content, and keep the room that it asks for. */
const HOLDERS = [
  'frame',
  'calendar',
  'junction',
  'splitbutton',
  'menubutton',
  'notebook > stack',
  'popover > contents',
  'popover > arrow',
  'searchbar > revealer > box',
  'actionbar > revealer > box',
  'infobar > revealer > box',
  '.toolbar',
  '.keycap',
];

const BARS = ['headerbar', '.toolbar', 'searchbar', 'actionbar'];

/** Other nodes that the theme underneath gives a margin. */
const PLACED = [
  'separator',
  'scrollbar',
  'windowcontrols',
  'spinbutton > button',
  'tab button',
  'frame > label',
  ...BARS.flatMap((bar) =>
    ['button', 'menubutton', 'splitbutton', 'entry', 'spinbutton'].map((node) => `${bar} ${node}`),
  ),
];

/** The nodes that libadwaita fades when they are disabled or in the background. Ours change colour instead. */
const FADED = [...CONTROLS, 'label', 'check', 'radio', 'tab', 'expander', 'progressbar', 'levelbar', 'splitbutton'];

/** GTK's default theme sets these off with a light grey line, which stays in our colour. */
const RULED = [
  'undershoot',
  '.sidebar',
  '.dialog-action-box',
  '.dialog-action-area',
  '.dropdown-searchbar',
  '.emoji-searchbar',
  '.emoji-toolbar',
  '.rich-list > header',
];

const list = (selectors: readonly string[]): string => selectors.join(', ');

/**
 * In `~/.config/gtk-4.0` the stylesheet lies over libadwaita's or another theme, and our rules say only what differs
 * from a bare node. So these come first and make the nodes bare. There they outrank any selector underneath, and the
 * application's own too, so they name no more than libadwaita and GTK's default theme style. None is more specific than
 * our rule for the same node, so in a selected theme they change nothing.
 */
export const RESETS: RuleTable = {
  [list([...CONTROLS, ...PIECES, ...HOLDERS])]: UNDRAWN,
  [list([...CONTROLS, ...PIECES])]: { ...UNSIZED, outline: 'none', transition: 'none' },
  [list([...PIECES, ...PLACED])]: { margin: '0' },
  [list([...FADED, 'windowhandle'])]: { filter: 'none' },
  'button, buttoncontent label, tab': { 'font-weight': 'inherit' },
  'spinbutton, progressbar, splitbutton, menubutton, entry > image, scale > value, scale > marks': { color: 'inherit' },
  'header > button > box': { color: 'inherit', font: 'inherit' },
  'scale slider, modelbutton check, modelbutton radio': { transform: 'none' },
  'modelbutton arrow, expander, scale > value, progressbar > text': { opacity: '1' },
  'spinbutton, checkbutton': { 'border-spacing': '0' },
  'checkbutton, popover > contents, popover.menu stack > box, .toolbar': { padding: '0' },
  'checkbutton, treeview, iconview, window': { outline: 'none' },
  'window, treeview, iconview, title, calendar label, checkbutton.text-button': { 'border-radius': '0' },
  'popover.menu row': { 'min-height': '0' },
  'headerbar > windowhandle > box': { padding: '0' },
  '.frame, .boxed-list': { border: 'none' },
  '.sidebar': { 'background-color': 'transparent' },
  [list(RULED)]: { 'border-color': '@borders' },
  'editablelabel > stack > text, .rich-list > header': {
    'background-color': '@theme_base_color',
    color: '@theme_text_color',
  },
};
