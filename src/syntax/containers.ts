import type { Dialect } from '../gtk/states.js';
import type { Node } from './ast.js';
import { isKeyword } from './grammar/keywords.js';
import { factsOf } from './grammar/load.js';
import { matchPiece, type Mismatch } from './grammar/match.js';
import { FILE_RULE, GTKRC } from './grammar/names.js';
import type { Outline } from './grammar/shapes.js';
import { findTable, type OptionPart, type OptionParts, type OptionSpecs, type OptionTable } from './options/table.js';
import { type Token, tokenAt } from './scanner.js';

/** The top of a file, or the inside of one kind of block. The grammar says what each one holds. */
export interface Container {
  grammar: string;
  /** The block's rule in that grammar. */
  rule: string;
  /** For messages: "… belongs inside a `style`". */
  name: string;
  table?: OptionTable;
  options?: OptionSpecs;
  groups?: OptionTable['groups'];
  parts?: OptionParts;
  /** The part that this is. */
  part?: OptionPart;
}

function openedBy(head: string, name: string, grammar = GTKRC): Container {
  const rule = factsOf(grammar).blocksByHead[head];
  if (!rule) throw new Error(`In grammar/${grammar}.ohm, no block of the form \`${head} Item* "}"\` is in use.`);
  return { grammar, rule, name };
}

export const FILE: Container = { grammar: GTKRC, rule: FILE_RULE, name: 'the top of the file' };
export const STYLE = openedBy('StyleHead', 'a `style`');
export const BINDING = openedBy('BindingHead', 'a `binding`');
export const BIND = openedBy('BindHead', 'a `bind`');

/** The block of an engine without a table, which the parser passes over. */
export const SKIPPED_ENGINE: Container = { ...STYLE, name: 'an engine block' };

/** `engine "" {}` asks for GTK's own drawing, and must be empty. */
const NO_ENGINE: OptionTable = { name: '', dialects: ['gtk2'], options: {} };

export const engineContainer = (table: OptionTable): Container => ({
  ...openedBy('EngineHead', `an \`engine "${table.name}"\` block`, table.grammar),
  table,
  options: table.options,
  groups: table.groups,
  parts: table.parts,
});

export const groupContainer = (table: OptionTable, name: string): Container => ({
  ...openedBy('GroupHead', `\`${name} { … }\``),
  table,
  options: table.groups?.[name],
});

export const partContainer = (table: OptionTable, name: string, part: OptionPart): Container => ({
  ...openedBy('PartHead', `\`${name} { … }\``, table.grammar),
  table,
  options: part.options,
  parts: part.parts,
  part,
});

/** The names of the blocks that an engine's block, or one within it, can hold. */
export const blockNamesIn = ({ groups, parts }: Container): string[] => Object.keys(groups ?? parts ?? {});

const isBlockName = ({ groups, parts }: Container, name: string): boolean => Object.hasOwn(groups ?? parts ?? {}, name);

export const knowsName = (container: Container, name: string): boolean =>
  isBlockName(container, name) || Object.hasOwn(container.options ?? {}, name);

/** The rule of the block that a piece opens, if it is a head. */
export const blockOpenedBy = ({ rule }: Outline, { grammar }: Container): string | undefined =>
  factsOf(grammar).blocksByHead[rule];

export interface Language {
  dialect: Dialect;
  /** The engines whose blocks are read. */
  engines: readonly OptionTable[];
  /** Read on through many more mistakes than usual, as long as they have fixes. */
  isFixing?: boolean;
}

/** What is between the braces that a piece opens, if it opens any. */
export function containerInside(
  piece: Outline,
  node: Node,
  outside: Container,
  { dialect, engines }: Language,
): Container | undefined {
  const rule = blockOpenedBy(piece, outside);
  if (!rule) return undefined;
  if (node.kind === 'group') {
    const [table, name] = [outside.table as OptionTable, node.name.text];
    const part = outside.parts?.[name];
    return part ? partContainer(table, name, part) : groupContainer(table, name);
  }
  if (node.kind !== 'engine') return [STYLE, BINDING, BIND].find((container) => container.rule === rule);
  const table = findTable([NO_ENGINE, ...engines], node.name.text, dialect);
  return table && !table.skipsBlock ? engineContainer(table) : SKIPPED_ENGINE;
}

/** Where the piece at `first` stops being one of those that the engine's table has here. */
function misfitWithTable(container: Container, tokens: readonly Token[], first: number): number | undefined {
  const textAt = (offset: number): string => tokenAt(tokens, first + offset).text;
  const name = textAt(0);
  if (textAt(1) === ':' && container.table?.takesProperties && !container.part) return undefined;
  if (!knowsName(container, name)) return first;
  if (textAt(1) === ':') return first + 1;

  const hasState = textAt(1) === '[';
  if (container.options?.[name]?.states === 'required') {
    if (!hasState) return first + 1;
    if (!isKeyword(textAt(2), 'state')) return first + 2;
  }
  const isBlock = isBlockName(container, name);
  if (isBlock && hasState && !container.parts?.[name]?.takesState) return first + 1;
  const afterName = hasState && container.table?.parts ? 4 : 1;
  return isBlock === (textAt(afterName) === '{') ? undefined : first + afterName;
}

/** Matches the piece that starts at token `first`. In an engine's block, it must also be one of that engine's. */
export function matchIn(container: Container, tokens: readonly Token[], first: number): Outline | Mismatch {
  const failedAt = container.table && misfitWithTable(container, tokens, first);
  if (failedAt !== undefined) return { failedAt: Math.min(failedAt, tokens.length - 1) };
  return matchPiece(container.grammar, container.rule, tokens, first);
}

export const fits = (container: Container, tokens: readonly Token[], first: number): boolean =>
  !('failedAt' in matchIn(container, tokens, first));
