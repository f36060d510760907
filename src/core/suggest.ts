import type { Advice, Suggestion, TextEdit } from './finding.js';
import type { Origin } from './source.js';

type Span = Omit<TextEdit, 'text'>;

/** Edits from one name to the other, a swap of neighbours counting as one. Gives up at `bound`. */
function distance(from: string, to: string, bound: number): number {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const [left, right] = [from.length - shared, to.length - shared];
  if (!left || !right) return Math.min(left + right, bound);
  if (bound <= 1 || Math.abs(left - right) >= bound) return bound;
  // The bound is small, so trying each kind of edit beats filling a table.
  const after = (dropped: number, added: number): number =>
    1 + distance(from.slice(shared + dropped), to.slice(shared + added), bound - 1);
  const swapped = from[shared] === to[shared + 1] && from[shared + 1] === to[shared];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : bound);
}

const LONGEST_NAME = 100;
const fold = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The longer a name, the more edits still leave it recognisable. */
function likelyEdits({ length }: string): number {
  if (length < 3) return 0;
  return length < 7 ? 1 : 2;
}

/** The candidate that `name` is most likely a slip for. Case, and `_` for `-`, cost nothing. */
export function nearest(name: string, candidates: Iterable<string>, maxEdits = likelyEdits(name)): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const folded = fold(name);
  let best: string | undefined;
  let bound = maxEdits + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bound) continue;
    const edits = distance(folded, fold(candidate), bound);
    if (edits < bound) [best, bound] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export const didYouMean = (near: string | undefined): string => (near ? ` Did you mean \`${near}\`?` : '');

export const suggestion = ({ start, end }: Span, text: string): Suggestion => ({
  title: `Write \`${text}\``,
  edits: [{ start, end, text }],
});

/** Adds "Did you mean `near`?" to a message, with the edit that writes it over `span`. `text` is `near` as written. */
export const withNear = (message: string, near: string | undefined, span: Span | undefined, text = near): Advice => ({
  message: message + didYouMean(near),
  suggestions: near && text && span ? [suggestion(span, text)] : undefined,
});

/** As `withNear`, for a finding that is about just the misspelt name. */
export const nearMiss = (origin: Origin, message: string, near?: string, text = near): Advice & { origin: Origin } => ({
  ...withNear(message, near, origin, text),
  origin,
});

/** Where the author can have meant nothing else, `--fix` makes the suggested change, and the message does not ask. */
export const fixedIf = (isSure: boolean, advice: Advice): Advice =>
  isSure
    ? {
        ...advice,
        message: advice.message.replace(/Did you mean (`[^`]*`)\?/, 'Write $1.'),
        fix: advice.suggestions?.[0]?.edits,
      }
    : advice;

/** Puts a sentence before that of a hint. */
export const withLead = (lead: string, hint: Advice): Advice => ({ ...hint, message: lead + hint.message });

export const withEnding = (advice: Advice, ending: string): Advice => ({ ...advice, message: advice.message + ending });

/** Equal for names that differ only in case and in what joins their words: `flatWindows`, `flat-windows`. */
export const squashed = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** `a`, `b` or `c`, cut short after `most` names. */
export function listed(names: readonly string[], last: 'or' | 'and' = 'or', most = 12): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  if (names.length > most) shown.push(`${names.length - most} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}
