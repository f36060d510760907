import { isA } from '../../gtk/classes.js';
import type { Dialect } from '../../gtk/states.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import { tokenize } from '../../theme/pattern.js';

export type Pattern = Pick<StyleAttachment, 'kind' | 'pattern'>;

/** A run of plain text in a pattern, or a `<Class>`, with what stands on either side: `.`, `*`, or `` at an end. */
export interface Word {
  text: string;
  isClass: boolean;
  before: string;
  after: string;
}

export function wordsOf({ pattern, kind }: Pattern, dialect: Dialect): Word[] {
  const words: Word[] = [];
  let gap = '';
  for (const token of tokenize(pattern, kind, dialect)) {
    const last = words.at(-1);
    if (token === '.' || token === '*') {
      gap += token;
      if (last) last.after = gap;
      continue;
    }
    if (typeof token !== 'string') words.push({ text: token.ancestor, isClass: true, before: gap, after: '' });
    else if (last && !gap && !last.isClass) last.text += token;
    else words.push({ text: token, isClass: false, before: gap, after: '' });
    gap = '';
  }
  return words;
}

const isOpenBefore = (word: Word): boolean => word.before.endsWith('*');
const isOpenAfter = (word: Word): boolean => word.after.startsWith('*');
export const isGlob = (word: Word): boolean => isOpenBefore(word) || isOpenAfter(word);

function standsAt(text: string, name: string, start: number): boolean {
  for (let at = 0; at < text.length; at++) if (text[at] !== '?' && text[at] !== name[start + at]) return false;
  return true;
}

/** Whether the word, with the `*` beside it, can match a step of a path that has this class or name. */
export function fits(word: Word, name: string): boolean {
  if (word.isClass) return isA(name, word.text);
  const room = name.length - word.text.length;
  const first = isOpenAfter(word) ? 0 : room;
  const last = isOpenBefore(word) ? room : 0;
  for (let start = first; room >= 0 && start <= last; start++) if (standsAt(word.text, name, start)) return true;
  return false;
}

/** Classes or names that a word may stand for. */
export class Vocabulary {
  /** Rules out most words with one search. */
  private readonly joined: string;

  constructor(private readonly names: readonly string[]) {
    this.joined = names.join(' ');
  }

  has(word: Word): boolean {
    const isPossible = word.isClass || word.text.includes('?') || this.joined.includes(word.text);
    return isPossible && this.names.some((name) => fits(word, name));
  }
}
