import type { Finding } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import { parseAccelerator } from '../../gtk/keys.js';
import { PRIORITIES, type Priority } from '../../gtk/priorities.js';
import type { Dialect } from '../../gtk/states.js';
import { lost } from '../../project/losses.js';
import type { KeyEntry, KeySet, Theme } from '../../theme/model.js';
import type { Target } from '../places/place.js';
import { PatternReader } from '../surroundings/read-pattern.js';
import { gtk3KeyName } from './key-names.js';
import { scannerString, signalText } from './key-signals.js';
import { type Spot, namedSpots, nestedSpots, plainSpots, rankerOf } from './key-spots.js';

/** A statement that gives some widgets a set of keys. */
interface Grant {
  /** The name of the `@binding-set`. */
  set: string;
  priority: Priority;
  /** Its place in the file. */
  order: number;
  rankAt(spot: Spot): number;
}

/**
 * A widget's `-gtk-key-bindings` replaces the list that the key theme gave it, so ours names the sets of GTK's Emacs
 * theme too. We declare them empty, and GTK fills them in if that key theme is selected.
 */
const EMACS_SETS = [
  ['GtkEntry', 'gtk-emacs-text-entry'],
  ['GtkTextView', 'gtk-emacs-text-entry'],
  ['GtkTextView', 'gtk-emacs-text-view'],
  ['GtkTreeView', 'gtk-emacs-tree-view'],
  ['GtkMenuShell', 'gtk-emacs-menu'],
] as const;

const EMACS = EMACS_SETS.map(([pattern, set], order): Grant => ({
  set,
  priority: 'theme',
  order: order - EMACS_SETS.length,
  rankAt: rankerOf({ kind: 'class', pattern }, 'gtk2'),
}));

/** The key themes that still work beside our lists. `Default` has no keys of its own. */
const KEPT_KEY_THEMES = ['', 'Default', 'Emacs'];

/** The sets that a widget has, in the order in which GTK 2 tries them. */
function setsAt(spot: Spot, grants: readonly Grant[]): string[] {
  const level = ({ priority }: Grant): number => PRIORITIES.indexOf(priority);
  const matching = grants
    .map((grant) => ({ grant, rank: grant.rankAt(spot) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || level(b.grant) - level(a.grant) || b.grant.order - a.grant.order);
  return [...new Set(matching.map(({ grant }) => grant.set))];
}

function entryText({ accelerator, unbind, signals }: KeyEntry, dialect: Dialect): string | undefined {
  const { modifiers, key, valid } = parseAccelerator(accelerator.value, dialect);
  const name = valid && gtk3KeyName(key);
  const keys = scannerString(modifiers.map((modifier) => `<${modifier}>`).join('') + name);
  const texts = signals.map((signal) => signalText(signal, dialect));
  if (!name || texts.includes(undefined)) return undefined;
  return unbind ? `unbind ${keys};` : `bind ${keys} { ${texts.map((text) => `${text} `).join('')}};`;
}

/** Collects the lists of the widgets that have some of the file's own keys. */
class KeyLists {
  private readonly lists = new Map<string, string[]>();

  /** `grants` are all the statements that can match there. */
  add(spots: readonly Spot[], grants: readonly Grant[]): void {
    for (const spot of spots) {
      if (!grants.some((grant) => grant.rankAt(spot) >= 0)) continue;
      const sets = setsAt(spot, [...EMACS, ...grants]);
      const usual = spot.plain && this.lists.get(spot.plain.selector);
      if (sets.join() !== usual?.join()) this.lists.set(spot.selector, sets);
    }
  }

  print(): string {
    const selectorsByList = new Map<string, string[]>();
    for (const [selector, sets] of this.lists) remember(selectorsByList, sets.join(', '), () => []).push(selector);
    const listed = new Set([...this.lists.values()].flat());
    const borrowed = [...new Set(EMACS.map(({ set }) => set))].filter((set) => listed.has(set));
    return [
      borrowed.length ? '\n/* The Emacs key theme fills these in, if it is selected. */\n' : '',
      ...borrowed.map((set) => `@binding-set ${set} {}\n`),
      ...[...selectorsByList].map(
        ([list, selectors]) => `\n${selectors.join(',\n')} {\n  -gtk-key-bindings: ${list};\n}\n`,
      ),
    ].join('');
  }
}

export interface ConvertedKeys {
  /** gtk-keys.css without its heading; empty if no binding is carried. */
  css: string;
  losses: Finding[];
}

/** `targets` are those whose output can hold key bindings. */
export function convertKeys({ keyAttachments, dialect, settings }: Theme, targets: readonly Target[]): ConvertedKeys {
  const losses: Finding[] = [];
  const lose = (origin: Finding['origin'], message: string): void =>
    void losses.push(lost('key-binding', origin, message));
  if (!targets.includes('gtk3') || !keyAttachments.length) {
    for (const { origin } of keyAttachments)
      lose(origin, 'Key bindings are written only for GTK 3, with --out-dir or --overrides-only.');
    return { css: '', losses };
  }

  const reader = new PatternReader(dialect, []);
  const plain = plainSpots(dialect);
  const unnamed = [...plain, ...nestedSpots(plain)];
  const setNames = new Map<KeySet, string>();
  const general: Grant[] = [];
  const byName = new Map<string, Grant[]>();
  for (const [order, binding] of keyAttachments.entries()) {
    const { origin, pattern, priority, target } = binding;
    const { names, hasGlob } = reader.read(binding);
    const [name] = names;
    const rankAt = rankerOf(binding, dialect);
    if (!(name ? namedSpots(name, plain) : unnamed).some((spot) => rankAt(spot) >= 0)) {
      lose(origin, `\`${pattern}\` matches nothing that can be given key bindings in GTK 3.`);
      continue;
    }
    if (hasGlob) lose(origin, `CSS has no glob over names, so only \`#${name}\` gets these key bindings.`);
    if (targets.includes('gtk4'))
      lose(origin, 'GTK 4 takes no key bindings from a theme, so these work in GTK 3 only.');
    const stem = target.name.replace(/[^\w-]/g, '_').replace(/^(?![a-z])/i, 'keys-');
    const set = remember(setNames, target, () => `${stem}-${setNames.size + 1}`);
    (name ? remember(byName, name, () => []) : general).push({ set, priority, order, rankAt });
  }

  const lists = new KeyLists();
  lists.add(unnamed, general);
  for (const [name, own] of byName) {
    const spots = namedSpots(name, plain).filter((spot) => own.some((grant) => grant.rankAt(spot) >= 0));
    lists.add(spots, [...general, ...own]);
  }

  const keyTheme = settings.get('gtk-key-theme-name');
  if (setNames.size && keyTheme?.value.kind === 'string' && !KEPT_KEY_THEMES.includes(keyTheme.value.text))
    lose(keyTheme.origin, 'In GTK 3, a widget that gets key bindings from this file loses those of this key theme.');

  const sets = [...setNames].map(([{ keys }, name]) => {
    const lines = keys.map(
      (entry) =>
        entryText(entry, dialect) ??
        lose(entry.accelerator.origin, 'GTK 3 does not have this key, or one of its signals.'),
    );
    return `\n@binding-set ${name} {\n${lines.map((line) => (line ? `  ${line}\n` : '')).join('')}}\n`;
  });
  return { css: sets.join('') + lists.print(), losses };
}
