import { CompletionItemKind } from 'vscode-languageserver';
import type { Value } from '../../syntax/ast.js';
import type { Container } from '../../syntax/containers.js';
import { booleansOf } from '../../syntax/options/describe.js';
import { Misfit } from '../../syntax/options/misfit.js';
import type { CustomType } from '../../syntax/options/table.js';
import type { Token } from '../../syntax/scanner.js';
import { describeOption } from '../../report/option-text.js';
import type { Situation } from '../situation.js';
import { optionOf } from './expected.js';
import { type Proposal, proposalsOf, valueProposals } from './proposal.js';

/** The options and groups of an engine's block, less those that are retired or have a newer name. */
export function optionNames({ table, options = {}, groups = {}, parts = {} }: Container): Proposal[] {
  if (!table) return [];
  const current = Object.entries(options).filter(([, spec]) => !spec.retired && !spec.renamed);
  return [
    ...current.map(([label, spec]) => ({
      label,
      kind: CompletionItemKind.Property,
      description: describeOption(spec, table),
    })),
    ...proposalsOf(Object.keys({ ...groups, ...parts }), CompletionItemKind.Struct),
  ];
}

const word = (text: string): Value => ({ kind: 'word', text, start: 0, end: 0 });
const NUMBER: Value = { kind: 'float', number: 1, start: 0, end: 0 };

/** Finds the next words by appending a wrong one: the option's type then says which it would have taken. */
function nextWordsOf(type: CustomType, written: readonly Token[]): string[] {
  if (written.some(({ kind }) => kind !== 'word')) return [];
  const wrong = word('');
  const parts = [...written.map(({ text }) => word(text)), wrong];
  // The value may end with that word, or go on.
  return [[], [NUMBER]].flatMap((ending) => {
    const result = type.read(parts.concat(ending) as [Value, ...Value[]]);
    return result instanceof Misfit && result.node === wrong ? result.words : [];
  });
}

/** The words that can come next in an option's value. */
export function optionValues(situation: Situation): Proposal[] {
  const { container, piece } = situation;
  const type = optionOf(situation)?.type;
  const equals = piece.findIndex(({ text }) => text === '=');
  if (!type || !container.table || equals < 0) return [];
  const written = piece.slice(equals + 1);
  if (type.kind === 'custom') return valueProposals(nextWordsOf(type, written));
  if (written.length) return [];
  if (type.kind === 'boolean') return valueProposals(booleansOf(container.table)[0] ?? []);
  return type.kind === 'keyword' ? valueProposals(type.words) : [];
}
