import { parseColorString } from './color-string.js';
import { type Color, rgb } from './color.js';
import type { Enumeration } from './enums.js';
import { MAX_INT, MAX_UINT, type ValueType } from './value-types.js';
import type { PropertyValue } from './values.js';

/** An enum is its nick, a border `[left, right, top, bottom]`, a size `[width, height]`. */
export type TypedValue = number | boolean | string | Color | readonly number[];

/** `expected` completes the sentence "it takes …". */
export type Conversion = { ok: true; value: TypedValue } | { ok: false; expected: string };

export const cName = ({ prefix }: Enumeration, nick: string): string =>
  prefix + nick.toUpperCase().replaceAll('-', '_');

export function describeType(type: ValueType): string {
  switch (type.kind) {
    case 'boolean':
      return '0 or 1';
    case 'integer':
    case 'float': {
      const noun = type.kind === 'integer' ? 'a whole number' : 'a number';
      if (type.max < MAX_INT) return `${noun} from ${type.min} to ${type.max}`;
      return type.min > -MAX_INT ? `${noun} from ${type.min} up` : noun;
    }
    case 'string':
      return 'a string in quotes';
    case 'enum':
      return `one of ${type.enumeration.nicks.join(', ')}, without quotes`;
    case 'color':
      return 'a colour';
    case 'border':
      return 'four whole numbers from 0 up, as { left, right, top, bottom }';
    case 'size':
      return 'two whole numbers from 0 up, as { width, height }';
  }
}

function toNick(enumeration: Enumeration, value: PropertyValue): string | undefined {
  if (value.kind === 'integer') return enumeration.nicks[value.number];
  if (value.kind !== 'word' && value.kind !== 'compound') return undefined;
  const word = /^\s*\(\s*([\w-]+)\s*\)\s*$/.exec(value.text)?.[1] ?? value.text;
  return enumeration.nicks.find((nick, index) => [nick, cName(enumeration, nick), `${index}`].includes(word));
}

function toColor(value: PropertyValue): Color | undefined {
  if (value.kind === 'color') return value.color;
  if (value.kind === 'string') return parseColorString(value.text);
  if (value.kind !== 'numbers' || value.items.length !== 3 || value.items.some(({ number }) => number < 0))
    return undefined;
  const [red = 0, green = 0, blue = 0] = value.items.map(({ kind, number }) =>
    kind === 'float' ? number : number / 65535,
  );
  return rgb(red, green, blue);
}

function toIntegers(value: PropertyValue, count: number): number[] | undefined {
  if (value.kind !== 'numbers' || value.items.length !== count) return undefined;
  if (value.items.some(({ kind, number }) => kind === 'float' || number < 0)) return undefined;
  return value.items.map(({ number }) => number);
}

/** As C casts it: fractions are cut off, and an unsigned type wraps around. */
function toInteger(number: number, max: number): number {
  const whole = Math.trunc(number) + 0;
  if (max === 255) return whole & 255;
  return max === MAX_UINT ? whole >>> 0 : whole;
}

function cast(type: ValueType, value: PropertyValue): TypedValue | undefined {
  switch (type.kind) {
    case 'boolean':
      return value.kind === 'integer' ? value.number !== 0 : undefined;
    case 'integer':
      return 'number' in value ? toInteger(value.number, type.max) : undefined;
    case 'float':
      return 'number' in value ? value.number : undefined;
    case 'string':
      if ('number' in value) return value.number.toFixed(value.kind === 'float' ? 6 : 0);
      if (!('text' in value)) return undefined;
      // GTK keeps the spaces that it put around an unquoted value.
      return value.kind === 'string' ? value.text : ` ${value.text} `;
    case 'enum':
      return toNick(type.enumeration, value);
    case 'color':
      return toColor(value);
    case 'border':
      return toIntegers(value, 4);
    case 'size':
      return toIntegers(value, 2);
  }
}

/** Gives a style property or a setting its type as GTK does, or says why GTK drops it for the default. */
export function convertValue(type: ValueType, written: PropertyValue): Conversion {
  const value = cast(type, written);
  const isOutOfRange = 'min' in type && typeof value === 'number' && (value < type.min || value > type.max);
  return value === undefined || isOutOfRange ? { ok: false, expected: describeType(type) } : { ok: true, value };
}
