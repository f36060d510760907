import type { ChalkInstance } from 'chalk';
import { remember } from '../core/memo.js';
import { type FileReport, findingsIn, locate } from '../project/diagnostic.js';
import { LOSSES } from '../project/losses.js';
import { printable } from './escape.js';

/** These change what a person sees the most. */
const GRAVE = ['engine', 'image', 'application-class'];
const FIRST = [
  ...GRAVE,
  'lone-stylesheet',
  'reduced-pattern',
  'engine-option',
  'stock-icon',
  'key-binding',
  'name-glob',
];
/** Nothing on a current desktop shows these. */
const LAST = ['unmatched-pattern', 'gone-application'];

const PREFIX = 'convert/';
const MOST_EXAMPLES = 2;

function rankOf(kind: string): number {
  if (FIRST.includes(kind)) return FIRST.indexOf(kind);
  return FIRST.length + 1 + LAST.indexOf(kind);
}

function messagesByKind(reports: readonly FileReport[]): [kind: string, messages: string[]][] {
  const kinds = new Map<string, string[]>();
  const losses = findingsIn(reports).filter(({ rule }) => rule.startsWith(PREFIX));
  for (const loss of losses) remember(kinds, loss.rule.slice(PREFIX.length), () => []).push(locate(loss).message);
  return [...kinds].sort(([a, inA], [b, inB]) => rankOf(a) - rankOf(b) || inB.length - inA.length);
}

/** The losses counted by kind, with those that matter most first. Empty if there are none. */
export function summariseLosses(reports: readonly FileReport[], chalk: ChalkInstance): string[] {
  const kinds = messagesByKind(reports);
  if (!kinds.length) return [];
  const width = Math.max(...kinds.map(([kind]) => kind.length));
  const rows = kinds.flatMap(([kind, messages]) => {
    const summary = LOSSES.find(({ name }) => name === PREFIX + kind)?.summary ?? '';
    const row = `${String(messages.length).padStart(5)}  ${PREFIX}${kind.padEnd(width)}  ${summary}`;
    if (!GRAVE.includes(kind)) return LAST.includes(kind) ? chalk.dim(row) : row;
    const examples = [...new Set(messages)].slice(0, MOST_EXAMPLES);
    return [chalk.yellow(row), ...examples.map((message) => `         ${printable(message)}`)];
  });
  return [
    chalk.bold('Lost in the conversion:'),
    ...rows,
    '`--format pretty` shows each one, and `gtkrc-tools explain RULE` says more.',
  ];
}
