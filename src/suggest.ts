/** Edits from one name to the other, a swap of neighbours counting as one. Gives up at `bound`. */
function distance(from: string, to: string, bound: number): number {
  let [older, previous]: [number[], number[]] = [[], Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    if (Math.min(...current) >= bound) return bound;
    [older, previous] = [previous, current];
  }
  return previous[to.length] ?? 0;
}

const LONGEST_NAME = 100;
const fold = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The candidate that `name` is most likely a slip for. Case, and `_` for `-`, cost nothing. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits = name.length < 3 ? 0 : name.length < 7 ? 1 : 2,
): string | undefined {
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

/** `a`, `b` or `c`, cut short after `most` names. */
export function listed(names: readonly string[], last: 'or' | 'and' = 'or', most = 12): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  if (names.length > most) shown.push(`${names.length - most} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}
