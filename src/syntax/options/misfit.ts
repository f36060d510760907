import type { OptionValue } from '../../gtk/values.js';
import type { Value } from '../ast.js';

/** The part of an option's value that does not have the form that the option takes. */
export class Misfit {
  constructor(
    readonly node: Value,
    /** What could stand there. */
    readonly words: readonly string[] = [],
  ) {}
}

/** Undefined where the form is right but the colour or the image is not there, which has been reported. */
export type Fitted = OptionValue | Misfit | undefined;

export const wordAmong = (node: Value, words: readonly string[]): string | Misfit =>
  node.kind === 'word' && words.includes(node.text) ? node.text : new Misfit(node, words);

/** The list of the parts if each has a value, and otherwise the first misfit. */
export function listOfFitted(parts: Fitted[]): Fitted {
  const misfit = parts.find((part) => part instanceof Misfit);
  if (misfit) return misfit;
  return parts.includes(undefined) ? undefined : (parts as OptionValue[]);
}
