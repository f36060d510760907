import type { Enumeration } from './enums.js';

/** The type of a style property, a setting or a signal's argument. */
export type ValueType =
  | { kind: 'boolean'; default: boolean }
  | { kind: 'integer' | 'float'; default: number; min: number; max: number }
  | { kind: 'string'; default: string }
  | { kind: 'enum'; default?: string; enumeration: Enumeration }
  /** These have no default: the widget chooses when they are unset. */
  | { kind: 'color' | 'border' | 'size'; default?: undefined };

export const MAX_INT = 2 ** 31 - 1;
export const MIN_INT = -(2 ** 31);
export const MAX_UINT = 2 ** 32 - 1;

export const flag = (value = false): ValueType => ({ kind: 'boolean', default: value });
export const integer = (value: number, min = 0, max = MAX_INT): ValueType => ({
  kind: 'integer',
  default: value,
  min,
  max,
});
export const real = (value: number, min: number, max: number): ValueType => ({
  kind: 'float',
  default: value,
  min,
  max,
});
export const text = (value = ''): ValueType => ({ kind: 'string', default: value });
export const choice = (enumeration: Enumeration, value?: string): ValueType => ({
  kind: 'enum',
  default: value,
  enumeration,
});

export const ANY_INTEGER = integer(0, MIN_INT);
export const ANY_REAL = real(0, -Infinity, Infinity);
export const COLOR: ValueType = { kind: 'color' };
export const BORDER: ValueType = { kind: 'border' };
export const SIZE: ValueType = { kind: 'size' };
