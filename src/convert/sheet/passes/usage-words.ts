import type { Declaration, Rule } from 'postcss';

const MOST_WORDS = 6;

/** These say nothing of what a node is. */
const IDLE_WORDS = new Set(['view', 'contents', 'range', 'revealer', 'box', 'stack']);

const BETTER_WORDS: Record<string, string> = { background: 'window', 'focus-within': 'focus' };

/** Words for the nodes that a declaration is for, from the first selector of its rule: `button`, `hover`. */
export function usageWords({ parent }: Declaration): string[] {
  const [selector = ''] = (parent as Rule).selector.split(',', 1);
  const tests = selector.replace(/:not\(.*?\)+|:dir\(ltr\)|\\[\da-f]* ?/g, '').match(/[a-z][\w-]*/gi) ?? [];
  const words = tests.map((test, index) => (index ? test : (BETTER_WORDS[test] ?? test)).toLowerCase());
  const telling = [...new Set(words)].filter((word) => !IDLE_WORDS.has(word) && word !== 'background');
  if (telling.length > MOST_WORDS) telling.splice(1, telling.length - MOST_WORDS);
  return telling.length ? telling.map((word) => word.slice(0, 24)) : ['view'];
}
