import path from 'node:path';
import { CompletionItemKind } from 'vscode-languageserver';
import { ENGINES } from '../../engines/registry.js';
import { widgetClasses } from '../../gtk/classes.js';
import { colorNames } from '../../gtk/color-names.js';
import { fromHex } from '../../gtk/color.js';
import { MODIFIERS } from '../../gtk/keys.js';
import { keyNames } from '../../gtk/keysyms.js';
import { ACTION_SIGNALS } from '../../gtk/signals.js';
import { dashed } from '../../lint/context.js';
import { entriesOf, isFolder } from '../../project/files.js';
import { pixmapFoldersOf } from '../../project/search-folders.js';
import { BIND, BINDING, FILE, STYLE } from '../../syntax/containers.js';
import { isKeyword } from '../../syntax/grammar/keywords.js';
import type { Situation } from '../situation.js';
import type { View } from '../view.js';
import { optionOf, takesColor } from './expected.js';
import { colorProposal, type Proposal, proposalsOf, valueProposals } from './proposal.js';

/** The proposals within a string. They replace only its last part: `kn` in `"art/kn`. */
export interface StringProposals {
  /** That last part, as far as it has been typed. */
  typed: string;
  proposals: Proposal[];
}

const IMAGE_NAME = /\.(?:png|xpm|svgz?|jpe?g|gif|bmp|xbm)$/i;
const RC_NAME = /rc$|gtkrc/;

const lastWordOf = (text: string): string => text.slice(text.search(/(?<![\w-])[\w-]*$/));

function namedColors({ theme }: View): Proposal[] {
  return theme.dialect === 'gtk1' ? [] : [...colorNames()].map(([name, value]) => colorProposal(name, fromHex(value)));
}

/** GTK looks beside the file, and beside each file that includes it. */
function foldersOf({ theme, file }: View): string[] {
  const files = new Set([file]);
  for (const included of files) {
    for (const include of theme.trace.includes) if (include.file === included) files.add(include.origin.file);
  }
  return [...files].map((each) => path.dirname(each.path));
}

function fileNames(folders: readonly string[], text: string, wanted: RegExp): StringProposals {
  const subfolder = text.slice(0, text.lastIndexOf('/') + 1);
  const proposals = new Map<string, Proposal>();
  for (const folder of folders.map((each) => path.resolve(each, subfolder))) {
    for (const { name } of entriesOf(folder)) {
      if (name.startsWith('.')) continue;
      if (isFolder(path.join(folder, name)))
        proposals.set(name, { label: `${name}/`, kind: CompletionItemKind.Folder });
      else if (wanted.test(name)) proposals.set(name, { label: name, kind: CompletionItemKind.File });
    }
  }
  return { typed: text.slice(subfolder.length), proposals: [...proposals.values()] };
}

const imageNames = (view: View, text: string): StringProposals =>
  fileNames([...pixmapFoldersOf(view.theme), ...foldersOf(view)], text, IMAGE_NAME);

function inStatement(view: View, { piece }: Situation, text: string): StringProposals | undefined {
  const { styles, keySets, dialect } = view.theme;
  const words = piece.map((token) => token.text);
  const [first = ''] = words;
  const names = (labels: Iterable<string>): StringProposals => ({
    typed: text,
    proposals: proposalsOf(labels, CompletionItemKind.Reference),
  });
  if (first === 'include') return fileNames(foldersOf(view), text, RC_NAME);
  if (first === 'style' && words.at(-1) === '=')
    return names([...styles.keys()].filter((name) => `"${name}"` !== words[1]));
  if (isKeyword(first, 'patternKind')) {
    if (words.length > 2) return names(words[2] === 'binding' ? keySets.keys() : styles.keys());
    return { typed: lastWordOf(text), proposals: proposalsOf(widgetClasses(dialect), CompletionItemKind.Class) };
  }
  const typed = lastWordOf(text);
  const isSchemeValue =
    dashed(first) === 'gtk-color-scheme' &&
    text
      .slice(0, text.length - typed.length)
      .trimEnd()
      .endsWith(':');
  return isSchemeValue ? { typed, proposals: namedColors(view) } : undefined;
}

function inStyle(view: View, { piece }: Situation, text: string): StringProposals | undefined {
  const [first, last] = [piece[0]?.text, piece.at(-1)?.text];
  if (first === 'engine') {
    const engines = ENGINES.filter(({ dialects }) => dialects.includes(view.theme.dialect)).map(({ name }) => name);
    return { typed: text, proposals: proposalsOf(engines, CompletionItemKind.Module) };
  }
  if (first === 'stock' && last === '{') return imageNames(view, text);
  if (first !== 'bg_pixmap') return undefined;
  const { typed, proposals } = imageNames(view, text);
  return { typed, proposals: [...proposals, ...valueProposals(typed === text ? ['<parent>', '<none>'] : [])] };
}

function inKey({ theme }: View, text: string): StringProposals {
  const typed = lastWordOf(text);
  if (!text.endsWith(`<${typed}`)) return { typed, proposals: valueProposals(keyNames()) };
  const modifiers = [...MODIFIERS[theme.dialect].keys()].map((name) => name.replace(/^./, (c) => c.toUpperCase()));
  return { typed, proposals: valueProposals(modifiers).map((each) => ({ ...each, text: `${each.label}>` })) };
}

/** `text` runs from the opening quote to the cursor. */
export function stringProposals(view: View, situation: Situation, text: string): StringProposals | undefined {
  const { container, piece } = situation;
  if (takesColor(situation)) return text.startsWith('#') ? undefined : { typed: text, proposals: namedColors(view) };
  if (optionOf(situation)?.type.kind === 'image') return imageNames(view, text);
  if (container === FILE) return inStatement(view, situation, text);
  if (container === STYLE) return inStyle(view, situation, text);
  if (container === BINDING && piece.length === 1) return inKey(view, text);
  if (container !== BIND || piece.length) return undefined;
  const signals = Object.values(ACTION_SIGNALS).flatMap((own) => Object.keys(own));
  return { typed: text, proposals: proposalsOf(signals, CompletionItemKind.Event) };
}
