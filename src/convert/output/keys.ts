import type { Finding } from '../../core/finding.js';
import { lineage } from '../../gtk/classes.js';
import { parseAccelerator } from '../../gtk/keys.js';
import type { Dialect } from '../../gtk/states.js';
import { remember } from '../../core/memo.js';
import { PRIORITIES } from '../../gtk/priorities.js';
import type { Attachment, KeyEntry, KeySet, Theme } from '../../theme/model.js';
import { startPattern } from '../../theme/pattern.js';
import { ANY_CONTAINER } from '../surroundings/containers.js';
import { printTree, treeOf } from '../sheet/tree.js';
import { identifier } from '../css/text.js';
import { gtk3KeyName } from './key-names.js';
import { scannerString, signalText } from './key-signals.js';
import { lost } from '../../project/losses.js';
import type { Target } from '../places/place.js';
import { PatternReader } from '../surroundings/read-pattern.js';

type KeyBinding = Attachment<KeySet>;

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

/** Lower is stronger: `widget`, then `widget_class`, then `class` from the widget's own type upwards. Negative for no match. */
function rankOf({ kind, pattern }: KeyBinding, type: string, dialect: Dialect, name?: string): number {
  const start = startPattern(pattern, kind, dialect);
  if (kind === 'class') {
    const depth = lineage(type, dialect).findIndex((ancestor) => start.after(ancestor).matches);
    return depth < 0 ? depth : 2 + depth;
  }
  const own = (kind === 'widget' && name) || type;
  const path = lineage(type, dialect).includes('GtkWindow') ? [own] : ['GtkWindow', ANY_CONTAINER, own];
  return path.reduce((progress, step) => progress.after(step), start).matches ? +(kind === 'widget_class') : -1;
}

function entryText({ accelerator, unbind, signals }: KeyEntry, dialect: Dialect): string | undefined {
  const { modifiers, key, valid } = parseAccelerator(accelerator.value, dialect);
  const name = valid && gtk3KeyName(key);
  const keys = scannerString(modifiers.map((modifier) => `<${modifier}>`).join('') + name);
  const texts = signals.map((signal) => signalText(signal, dialect));
  if (!name || texts.includes(undefined)) return undefined;
  return unbind ? `unbind ${keys};` : `bind ${keys} { ${texts.map((text) => `${text} `).join('')}};`;
}

export interface ConvertedKeys {
  /** gtk-keys.css without its heading; empty if no binding is carried. */
  css: string;
  losses: Finding[];
}

/** `targets` are those that get a folder: none for a lone stylesheet. */
export function convertKeys({ keyAttachments, dialect }: Theme, targets: readonly Target[]): ConvertedKeys {
  const losses: Finding[] = [];
  const lose = (origin: Finding['origin'], message: string): number =>
    losses.push(lost('key-binding', origin, message));
  if (!targets.includes('gtk3')) {
    for (const { origin } of keyAttachments)
      lose(origin, 'Key bindings belong in gtk-keys.css, which only --out-dir writes, and only for GTK 3.');
    return { css: '', losses };
  }

  const reader = new PatternReader(dialect, []);
  const bySelector = new Map<string, { binding: KeyBinding; rank: number }[]>();
  for (const binding of keyAttachments.toReversed()) {
    const { names, hasGlob } = reader.read(binding);
    const [name] = names;
    const nodes = Object.entries(NODES)
      .map(([node, [gtk2, gtk1 = gtk2]]) => ({
        node,
        rank: rankOf(binding, dialect === 'gtk1' ? gtk1 : gtk2, dialect, name),
      }))
      .filter(({ rank }) => rank >= 0);
    for (const { node, rank } of nodes)
      remember(bySelector, name ? `${node}#${identifier(name)}` : node, () => []).push({ binding, rank });
    const { origin, pattern } = binding;
    if (!nodes.length) lose(origin, `\`${pattern}\` matches nothing that can be given key bindings in GTK 3.`);
    else if (hasGlob) lose(origin, `CSS has no glob over names, so only \`#${name}\` gets these key bindings.`);
    if (nodes.length && targets.includes('gtk4'))
      lose(origin, 'GTK 4 takes no key bindings from a theme, so these work in GTK 3 only.');
  }

  const names = new Map<KeySet, string>();
  const nameOf = (set: KeySet): string =>
    remember(names, set, () => `${set.name.replace(/[^\w-]/g, '_').replace(/^(?![a-z])/i, 'keys-')}-${names.size + 1}`);
  const selectorsBySets = new Map<string, string[]>();
  for (const [selector, own] of bySelector) {
    // A named widget's list replaces that of its kind, so it repeats it.
    const all = [...own, ...(selector.includes('#') ? (bySelector.get(selector.replace(/#.*/s, '')) ?? []) : [])];
    all.sort(
      (a, b) => PRIORITIES.indexOf(b.binding.priority) - PRIORITIES.indexOf(a.binding.priority) || a.rank - b.rank,
    );
    remember(selectorsBySets, [...new Set(all.map(({ binding }) => nameOf(binding.target)))].join(', '), () => []).push(
      selector,
    );
  }

  const sets = [...names].map(([{ keys }, name]) => {
    const lines = keys.map(
      (entry) =>
        entryText(entry, dialect) ??
        void lose(entry.accelerator.origin, 'GTK 3 does not have this key, or one of its signals.'),
    );
    return `\n@binding-set ${name} {\n${lines.map((line) => (line ? `  ${line}\n` : '')).join('')}}\n`;
  });
  const blocks = [...selectorsBySets].map(([list, selectors]) => ({
    selectors,
    declarations: { '-gtk-key-bindings': list },
  }));
  return { css: sets.join('') + printTree(treeOf([{ title: 'Which widgets have them', groups: blocks }])), losses };
}
