import type { OptionSpec, OptionType } from '../syntax/options/table.js';

// Shorthands for the option tables.

type Range = OptionSpec['range'];

export const flag = (byDefault?: boolean): OptionSpec => ({ type: { kind: 'boolean' }, default: byDefault });

export const integer = (byDefault?: number, range?: Range): OptionSpec => ({
  type: { kind: 'integer' },
  default: byDefault,
  range,
});

/** An option such as `glazestyle`, which chooses a look by a number from 0 to `last`. */
export const numbered = (byDefault: number, last: number): OptionSpec => integer(byDefault, [0, last]);

export const float = (byDefault?: number, range?: Range): OptionSpec => ({
  type: { kind: 'float' },
  default: byDefault,
  range,
});

/** An option that takes both `1` and `1.0`. */
export const number = (byDefault?: number, range?: Range): OptionSpec => ({
  type: { kind: 'number' },
  default: byDefault,
  range,
});

/** `words` are separated by white space. */
export const keyword = (words: string, byDefault?: string): OptionSpec => ({
  type: { kind: 'keyword', words: words.split(/\s+/) },
  default: byDefault,
});

export const retired = (kind: Extract<OptionType['kind'], 'any' | 'color'> = 'any'): OptionSpec => ({
  type: { kind },
  retired: true,
});

export const COLOR: OptionSpec = { type: { kind: 'color' } };
export const STRING: OptionSpec = { type: { kind: 'string' } };
