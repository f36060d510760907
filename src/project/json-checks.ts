import { didYouMean, listed, nearest } from '../core/suggest.js';
import { type JsonPath, WrongValue } from './json-file.js';

/** Throws for a value that is not right at `place`. */
export type Check = (value: unknown, place: JsonPath) => void;

/** Such as `overrides[0].files`. */
const spelled = (place: JsonPath): string =>
  place.map((step, depth) => (typeof step === 'number' ? `[${step}]` : `${depth ? '.' : ''}${step}`)).join('');

export function wrong(place: JsonPath, problem: string, at = place): never {
  throw new WrongValue(`${place.length ? `\`${spelled(place)}\`` : 'The configuration'} ${problem}`, at);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `kind` ends the sentence "It must be …". */
export const mustBe =
  (kind: string, test: (value: unknown) => unknown): Check =>
  (value, place) =>
    test(value) || wrong(place, `must be ${kind}.`);

export const oneOf =
  (words: readonly string[], synonyms: readonly string[] = []): Check =>
  (value, place) =>
    [...words, ...synonyms].includes(value as string) ||
    wrong(place, `must be ${listed(words)}, not ${JSON.stringify(value)}.`);

export const listOf =
  (check: Check): Check =>
  (value, place) =>
    Array.isArray(value)
      ? value.forEach((item, index) => check(item, [...place, index]))
      : wrong(place, 'must be a list.');

export const objectOf =
  (noun: string, checks: Record<string, Check>, required?: string): Check =>
  (value, place) => {
    if (!isObject(value)) return wrong(place, 'must be an object.');
    for (const [key, item] of Object.entries(value)) {
      if (!Object.hasOwn(checks, key)) {
        const suggestion = didYouMean(nearest(key, Object.keys(checks)));
        wrong(place, `has the unknown ${noun} \`${key}\`.${suggestion}`, [...place, key]);
      }
      if (item !== undefined) checks[key]?.(item, [...place, key]);
    }
    if (required && value[required] === undefined) wrong(place, `needs \`${required}\`.`);
  };
