// The nodes that can occur: which states and classes go together, and what lies on what. Where two rules can select
// one such node, the stylesheet makes sure that the one which is meant wins. Others need no rule.
import { cached } from '../../core/memo.js';
import { GROUNDS, type GroundName } from './order.js';

const ROLES = ['.suggested-action', '.destructive-action'];

/** The classes that an application can give a node: at most one of each list. Any two others exclude each other. */
export const KINDS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  button: [
    ['.toggle', '.default', '.link'],
    ['.flat'],
    ROLES,
    ['.osd'],
    ['.circular'],
    ['.text-button', '.image-button'],
  ],
  entry: [['.error', '.warning'], ['.combo']],
};

/** Each of these sets a node apart from a plain one, and so does each holder after its first. */
export const MARKS: readonly string[] = [
  '.toggle',
  '.default',
  '.flat',
  ...ROLES,
  '.osd',
  '.circular',
  '.linked',
  '.error',
  '.warning',
];

/** A suggested default button on a bar has two marks. Nodes with more are too rare to be worth their many rules. */
export const MOST_MARKS = 2;

/** These last only while something is dragged over a node, or a key is down, and are left to CSS. */
export const FLEETING: readonly string[] = [':drop(active)', '.keyboard-activating'];

/** These widgets make their own buttons, entries and labels, which can have only the classes listed besides those they start with. */
export const KINDS_WITHIN: Readonly<Record<string, readonly string[]>> = {
  toolbutton: ['.flat', '.toggle', ...ROLES],
  menubutton: ['.flat', '.toggle'],
  splitbutton: ['.flat', '.toggle'],
  '.response-area': ['.flat', '.default', ...ROLES],
  stackswitcher: ['.toggle'],
  combobox: ['.error', '.warning'],
  button: [],
  dropdown: [],
  frame: [],
  header: [],
  scrollbar: [],
  spinbutton: [],
  windowcontrols: [],
};

/** No node has both the first of a row and any of the others. */
const EXCLUSIONS = [
  [':disabled', ':hover', ':active', ':focus', ':focus-within'],
  [':checked', ':indeterminate', '.default', '.link'],
  [':dir(ltr)', ':dir(rtl)'],
  [':only-child', 'entry.combo ~'],
  [':visited', '.toggle', '.default'],
  ['.link', ...ROLES, '.osd', '.image-button'],
] as const;

/** A node has these whenever its parent has. */
export const HANDED_DOWN: readonly string[] = [':disabled', ':backdrop', ':dir(ltr)', ':dir(rtl)'];

/** What a node cannot be if it passes `test`: `:not(:hover)` and `:disabled` for `:hover`. */
export const excludedBy = cached((test): readonly string[] => {
  const opposite = test.startsWith(':not(') ? test.slice(5, -1) : `:not(${test})`;
  const listed = EXCLUSIONS.flatMap(([first, ...others]: readonly string[]) =>
    first === test ? others : others.includes(test) ? [first as string] : [],
  );
  return [opposite, ...listed];
});

export const contradict = (a: readonly string[], b: readonly string[]): boolean =>
  a.some((test) => excludedBy(test).some((excluded) => b.includes(excluded)));

/**
 * The ancestors in a selector that are not the widget's own: a ground, or a container or a name around it. Those
 * of an application's widget, and of one that has a name itself, are known to the end.
 */
export type HolderName = GroundName | 'surrounding' | 'application' | 'named';

export const isGround = (name: HolderName): boolean => (GROUNDS as readonly string[]).includes(name);

/** What can lie within each, besides widgets. */
export const HOLDS: Readonly<Record<HolderName, readonly HolderName[]>> = {
  application: [],
  named: [],
  surrounding: ['selection', 'overlay', 'toolbar', 'bar', 'view'],
  view: ['selection'],
  toolbar: [],
  bar: [],
  popover: [],
  selection: [],
  overlay: ['toolbar'],
};

const OVERLAYS = ['.osd', '.app-notification'];
const TOOLBARS = ['toolbar', '.toolbar'];

/** The containers that can be a surrounding, and are also a ground or a widget with rules for what it holds. */
export const CONTAINERS_WITH_RULES = [...TOOLBARS, 'infobar', 'statusbar', 'frame', 'expander', 'expander-widget'];

const WINDOW_PARTS = ['window', 'assistant', 'tooltip', '.dialog-action-area', '.response-area'];
const PAGES = ['treeview', 'columnview', 'notebook', 'calendar'];
const TITLE_PARTS = ['.titlebutton', 'windowcontrols', 'stackswitcher', 'menubar'];

/** What is never found in each holder. */
export const NEVER_IN_HOLDER: Readonly<Partial<Record<HolderName, readonly string[]>>> = {
  surrounding: ['.app-notification', 'headerbar', '.titlebutton', 'windowcontrols'],
  view: WINDOW_PARTS,
  bar: [...WINDOW_PARTS, ...PAGES],
  popover: [...WINDOW_PARTS, ...TOOLBARS],
  selection: [...WINDOW_PARTS, ...PAGES, ...TITLE_PARTS, ...TOOLBARS],
  overlay: [...WINDOW_PARTS, ...PAGES, ...TITLE_PARTS, 'scrollbar'],
};

/** What is never found within each of these nodes. */
export const NEVER_WITHIN: Readonly<Record<string, readonly string[]>> = {
  '.app-notification': [...TOOLBARS, 'combobox', 'dropdown', 'spinbutton', 'splitbutton'],
  filechooser: OVERLAYS,
  infobar: [...OVERLAYS, ...TOOLBARS],
  ...Object.fromEntries(['statusbar', ...TOOLBARS].map((bar) => [bar, [...PAGES, ...OVERLAYS, ...TOOLBARS]])),
};

/** Nodes that can be a ground themselves, by a class: `toolbar.osd` floats over a picture. */
export const WEARS: Readonly<Record<string, readonly string[]>> = { '.osd': ['toolbar', '.toolbar', 'box'] };
