import type { Advice, TextEdit } from '../../core/finding.js';
import { listed } from '../../core/suggest.js';

/** What is wrong with an option's value, and what to write. */
export interface Correction {
  /** One sentence. */
  cause: string;
  /** The values that may have been meant, the likeliest first. */
  meant?: string[];
  /** The first of them is the only reading. */
  isSure?: boolean;
  /** A value to show where there is no telling what was meant. */
  example?: string;
}

/** `head` is what stands before the `=`, and `write` gives the edit that puts a value in place. */
export function adviceFor(
  { cause, meant = [], isSure, example }: Correction,
  head: string,
  write: (value: string) => TextEdit,
): Advice {
  const values = meant.length || !example ? meant : [example];
  const suggestions = values.map((value) => ({ title: `Write \`${head} = ${value}\``, edits: [write(value)] }));
  const [first] = suggestions;
  if (!first) return { message: cause };
  if (isSure) return { message: `${cause} ${first.title}.`, fix: first.edits, suggestions };
  const ending = meant.length ? `Did you mean ${listed(meant)}?` : `For example: \`${head} = ${example}\`.`;
  return { message: `${cause} ${ending}`, suggestions };
}
