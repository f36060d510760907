import type { Advice } from '../core/finding.js';
import { nearest, withNear } from '../core/suggest.js';
import { keyNames } from './keysyms.js';
import type { Dialect } from './states.js';

export type Modifier =
  'shift' | 'control' | 'alt' | 'mod2' | 'mod3' | 'mod4' | 'mod5' | 'release' | 'meta' | 'super' | 'hyper';

export interface Accelerator {
  modifiers: Modifier[];
  /** What stood in angle brackets and is no modifier. GTK skips it without a word. */
  unknownModifiers: string[];
  /** As written. Letters are not case-sensitive: GTK binds `A` as `a`. */
  key: string;
  /** GTK stops reading the file at a key that X11 has no name for. */
  valid: boolean;
}

const GTK1_MODIFIERS: Record<string, Modifier> = {
  shift: 'shift',
  shft: 'shift',
  control: 'control',
  ctrl: 'control',
  ctl: 'control',
  alt: 'alt',
  mod1: 'alt',
  mod2: 'mod2',
  mod3: 'mod3',
  mod4: 'mod4',
  mod5: 'mod5',
  release: 'release',
};

/** Keyed by each spelling, in lower case. */
export const MODIFIERS: Record<Dialect, ReadonlyMap<string, Modifier>> = {
  gtk1: new Map(Object.entries(GTK1_MODIFIERS)),
  gtk2: new Map(
    Object.entries<Modifier>({ ...GTK1_MODIFIERS, primary: 'control', meta: 'meta', super: 'super', hyper: 'hyper' }),
  ),
};

function isKeyName(key: string): boolean {
  if (keyNames().has(key.replace(/^XF86_/, 'XF86')) || /^braille_dots_(?=.)1?2?3?4?5?6?7?8?$/.test(key)) return true;
  if (/^0x[\da-fA-F]+$/.test(key)) return Number(key) > 0;
  if (!/^U[\da-fA-F]+$/.test(key)) return false;
  const codePoint = parseInt(key.slice(1), 16);
  return (codePoint >= 0x20 && codePoint < 0x7f) || (codePoint >= 0xa0 && codePoint <= 0x10ffff);
}

/** Reads `<ctrl><shift>Left` as `gtk_accelerator_parse` does. */
export function parseAccelerator(text: string, dialect: Dialect = 'gtk2'): Accelerator {
  const modifiers = new Set<Modifier>();
  const unknownModifiers: string[] = [];
  let keyStart = 0;
  for (const [bracketed, name = ''] of text.matchAll(/<([^>]*)>/gy)) {
    const modifier = MODIFIERS[dialect].get(name.toLowerCase());
    if (modifier) modifiers.add(modifier);
    else unknownModifiers.push(name);
    keyStart += bracketed.length;
  }
  const key = text.slice(keyStart);
  return { modifiers: [...modifiers], unknownModifiers, key, valid: isKeyName(key) };
}

/** Why GTK stops reading at this accelerator, if it does. `end` is the offset of its closing quote. */
export function acceleratorProblem(text: string, end: number): Advice | undefined {
  const { key, valid } = parseAccelerator(text);
  if (valid) return undefined;
  if (!key) return { message: `\`${text}\` names no key.` };
  if (key.startsWith('<')) return { message: `The modifier \`${key}\` has no closing \`>\`.` };
  const lack = `There is no key named \`${key}\`.`;
  if (/^\w+[+-]./.test(key)) return { message: `${lack} Write modifiers in angle brackets, as in \`<ctrl>a\`.` };
  return withNear(lack, nearest(key, keyNames()), { start: end - key.length, end });
}
