import { Refusal } from '../core/refusal.js';
import { readText } from './files.js';
import { isObject } from './json-checks.js';
import { parseJsonFile } from './json-file.js';
import { keyOf, type Signature } from './signature.js';

// docs/baseline.md describes the format. Every later release must read version 1.

const VERSION = 1;

export interface BaselineEntry extends Signature {
  /** How many findings have this signature. */
  count: number;
}

/** By each file's path from the baseline's folder, with forward slashes. */
export type BaselineEntries = Map<string, BaselineEntry[]>;

function checkEntry(value: unknown, place: string): BaselineEntry {
  const { rule, in: block, code, count = 1 } = isObject(value) ? value : ({} as Record<string, unknown>);
  if (typeof rule !== 'string' || typeof code !== 'string')
    throw new Refusal(`${place} needs a \`rule\` and a \`code\`, both strings.`);
  if (block !== undefined && typeof block !== 'string') throw new Refusal(`${place} has an \`in\` that is no string.`);
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1)
    throw new Refusal(`${place} has a \`count\` that is no whole number from 1 up.`);
  return { rule, in: block, code, count };
}

function checkBaseline(value: unknown): BaselineEntries {
  const { version, files } = isObject(value) ? value : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION)
    throw new Refusal(`This baseline has version ${version}, and needs a later release of gtkrc-tools.`);
  if (version !== VERSION || !isObject(files))
    throw new Refusal(`This is not a baseline, which has \`"version": ${VERSION}\` and \`files\`.`);
  return new Map(
    Object.entries(files).map(([name, entries]) => {
      if (!Array.isArray(entries)) throw new Refusal(`The findings of \`${name}\` must be a list.`);
      return [name, entries.map((entry, index) => checkEntry(entry, `Entry ${index + 1} of \`${name}\``))];
    }),
  );
}

export const readBaseline = (file: string): BaselineEntries => parseJsonFile(readText(file), file, checkBaseline);

/** Not by the locale, so that every machine writes the same file. */
const sortedBy = <Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] =>
  [...items].sort((first, second) => (key(first) < key(second) ? -1 : 1));

function printEntry({ rule, in: block, code, count }: BaselineEntry): string {
  const fields = Object.entries({ rule, in: block, code, count: count > 1 ? count : undefined })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
  return `      { ${fields.join(', ')} }`;
}

/** One finding a line, so that a diff shows what came and what went. */
export function printBaseline(files: BaselineEntries): string {
  const lists = sortedBy(files, ([name]) => name)
    .filter(([, entries]) => entries.length)
    .map(
      ([name, entries]) =>
        `    ${JSON.stringify(name)}: [\n${sortedBy(entries, keyOf).map(printEntry).join(',\n')}\n    ]`,
    );
  const body = lists.length ? `{\n${lists.join(',\n')}\n  }` : '{}';
  return `{\n  "version": ${VERSION},\n  "files": ${body}\n}\n`;
}
