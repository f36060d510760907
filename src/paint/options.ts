import type { OptionSpecs } from '../syntax/options/table.js';
import type { Color } from '../gtk/color.js';
import type { OptionValue } from '../gtk/values.js';
import type { OptionValues } from '../theme/model.js';

/** An engine's merged options, with its table's defaults. Reading one counts it as carried into the conversion. */
export class Options {
  private readonly read = new Map<string, OptionValue | undefined>();

  constructor(
    private readonly values: OptionValues,
    private readonly specs: OptionSpecs,
    private readonly onRead: (name: string) => void,
  ) {}

  /** Whether a style sets it. */
  has(key: string): boolean {
    return this.values.has(key);
  }

  /** `key` has the state, for an option that takes one: `shine[NORMAL]`. */
  value(key: string): OptionValue | undefined {
    if (!this.read.has(key)) {
      const name = optionName(key);
      this.onRead(name);
      this.read.set(key, this.values.get(key)?.value ?? this.specs[name]?.default);
    }
    return this.read.get(key);
  }

  number(key: string, otherwise = 0): number {
    const value = this.value(key);
    return typeof value === 'number' ? value : otherwise;
  }

  flag(key: string): boolean {
    return Boolean(this.value(key));
  }

  word(key: string): string | undefined {
    const value = this.value(key);
    return typeof value === 'string' ? value : undefined;
  }

  color(key: string): Color | undefined {
    const value = this.value(key);
    return typeof value === 'object' && 'red' in value ? value : undefined;
  }

  /** The table fixes a list's length and type, so the caller may name them. */
  list<Items extends readonly (OptionValue | undefined)[] = readonly number[]>(key: string): Items | undefined {
    const value = this.value(key);
    return Array.isArray(value) ? (value as readonly OptionValue[] as Items) : undefined;
  }

  /** For code that works on the values as a whole; it reads the options that are named. */
  all(...names: string[]): OptionValues {
    names.forEach(this.onRead);
    return this.values;
  }
}

export const optionName = (key: string): string => key.split('[', 1)[0] ?? key;
