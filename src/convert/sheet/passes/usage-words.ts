import type { Declaration, Rule } from 'postcss';

/** These say nothing of what a node is. */
const IDLE_WORDS = new Set('view contents range revealer box stack background horizontal vertical'.split(' '));

/** The telling words of each node in the first selector of a declaration's rule. */
function wordsOf({ parent }: Declaration): string[][] {
  const [selector = ''] = (parent as Rule).selector.split(',', 1);
  const compounds = selector.replace(/:not\(.*?\)+|:dir\(ltr\)|-within|-action|\\[\da-f]* ?/g, '').split(' ');
  return compounds
    .map((compound) => compound.toLowerCase().match(/[a-z][\w-]{0,23}/g) ?? [])
    .map((words) => words.filter((word) => !IDLE_WORDS.has(word)))
    .filter((words) => words.length);
}

/** The selected node with its first and last state or class. `scale.vertical slider:hover` gives `slider` and `hover`. */
export function nodeWords(declaration: Declaration): string[] {
  const [node = 'window', ...others] = wordsOf(declaration).at(-1) ?? [];
  return [...new Set([node, ...others.slice(0, 1), ...others.slice(-1)])];
}

/** The first node, and all that tells the selected one apart: `menuitem`, `check`, `checked`, `disabled`. */
export function usageWords(declaration: Declaration): string[] {
  const nodes = wordsOf(declaration);
  return [...new Set([nodes[0]?.[0] ?? 'window', ...(nodes.at(-1) ?? []).slice(0, 5)])];
}
