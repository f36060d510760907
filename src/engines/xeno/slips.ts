// What authors write for the value of an option, and what to tell them.
import { listed, nearest } from '../../core/suggest.js';
import { parseColorString } from '../../gtk/color-string.js';
import type { Correction } from '../../syntax/options/correction.js';
import type { OptionSpec } from '../../syntax/options/table.js';
import { DRAWN_KINDS, SIDES, SLOPES } from './value-types.js';

/** Habits from other languages. Each can be undone without knowing the option, and leaves one reading. */
const HABITS: [written: RegExp, instead: string, cause: string][] = [
  [/["']/g, '', "Xenophilia's values take no quotes."],
  [/(?<![\d.])(\d+|^),(\d+)(?![\d.])/g, '$1.$2', 'Decimals take a point, not a comma.'],
  [/^\{(.*)\}$|\((.*)\)$/g, ' $1$2', 'A value takes no brackets.'],
  [/(?<=\w) *, *(?=[\w.-])/g, ' ', 'Only a space stands between the parts of a value.'],
  [/(?<=\d)(?: ?px|f)\b/g, '', 'A number takes no unit.'],
  [/\+(?=[\d.])/g, '', 'A number takes no plus sign.'],
  [/(?<![\w.])0(?=[89](?![\d.]))/g, '', 'A leading 0 makes a number octal.'],
  [/\b(?:GTK_)?SHADOW_/gi, '', "A shadow does not go by GTK's name for it."],
  [/(?<=[a-z])[_-](?=[a-z])/gi, ' ', 'A space stands between the words of a value.'],
];

const isNumber = (word = ''): boolean => /^-?(?:\d+\.?\d*|\.\d+)$/.test(word);

interface Written {
  name: string;
  spec: OptionSpec;
  /** In lower case, with the habits undone. */
  words: string[];
  /** The whole value for a message, in backticks. */
  shown: string;
}

/** Nothing if the words are a value of the option. */
type Judge = (written: Written) => Correction | undefined;

const sure = (cause: string, value: string): Correction => ({ cause, meant: [value], isSure: true });

/** What a word may stand for: the keyword that it is a slip for, or those that it is another word for. */
function keywordsFor(word: string, keywords: readonly string[], synonyms: [RegExp, ...string[]][] = []): string[] {
  const near = nearest(word, keywords);
  return near ? [near] : ((synonyms.find(([words]) => words.test(word))?.slice(1) as string[] | undefined) ?? []);
}

const OFF = /^(?:false|no|off|0|flat)$/;

const factor: Judge = ({ name, spec, words, shown }) => {
  if (words.length === 1 && isNumber(words[0])) return undefined;
  const example = Number(spec.default).toFixed(1);
  const isColor = words.length === 3 || parseColorString(words.join(' '));
  if (isColor) {
    const cause = `\`${name}\` is no colour, but a number that blends the background: 0 gives black, 1 leaves it, and 2 gives white.`;
    return { cause, example };
  }
  return { cause: `\`${name}\` takes one number${words.length ? `, not ${shown}` : ''}.`, example };
};

const wholeNumber: Judge = ({ name, spec, words, shown }) => {
  const [word = ''] = words;
  if (words.length === 1 && /^-?\d+$/.test(word)) return undefined;
  const cause = `\`${name}\` takes one whole number of pixels${words.length ? `, not ${shown}` : ''}.`;
  if (words.length !== 1 || !isNumber(word)) return { cause, example: String(spec.default) };
  const meant = [...new Set([Math.floor(Number(word)), Math.ceil(Number(word))])].map(String);
  return { cause, meant, isSure: meant.length === 1 };
};

const onOrOff: Judge = ({ name, words, shown }) => {
  const word = words.join(' ');
  if (word === 'true' || word === 'false') return undefined;
  const cause = `\`${name}\` takes \`true\` or \`false\`${word ? `, not ${shown}` : ''}.`;
  if (/^(?:yes|on|1)$/.test(word)) return sure(cause, 'true');
  if (/^(?:no|off|0)$/.test(word)) return sure(cause, 'false');
  return { cause, meant: keywordsFor(word, ['true', 'false'], [[/^none$/, 'false']]), example: 'true' };
};

const knob: Judge = ({ name, spec, words, shown }) => {
  const knobs = spec.type.kind === 'keyword' ? spec.type.words : [];
  const word = words.join(' ');
  if (knobs.includes(word) || Object.hasOwn(spec.olderWords ?? {}, word)) return undefined;
  const cause = `\`${name}\` takes ${words.length > 1 ? 'one of ' : ''}${listed(knobs)}${word ? `, not ${shown}` : ''}.`;
  const named = words.filter((each) => knobs.includes(each));
  const synonyms: [RegExp, ...string[]][] = [
    [OFF, 'none'],
    [/^(?:dot|bump)/, 'buds', 'holes'],
    [/^(?:stripe|ridge|grip)/, 'lines'],
  ];
  return { cause, meant: named.length ? named : keywordsFor(word, knobs, synonyms) };
};

const shadow: Judge = ({ name, words, shown }) => {
  const kinds = [...DRAWN_KINDS, 'none'];
  const [first = '', second = ''] = words;
  const isSided = (kind: string, side: string): boolean => kinds.includes(kind) && SIDES.includes(side);
  if (words.length === 1 && (first === 'none' || SIDES.includes(first))) return undefined;
  if (words.length === 2 && isSided(first, second)) return undefined;
  if (words.length === 2 && isSided(second, first))
    return sure(`The kind of a shadow comes before \`${first}\`.`, `${second} ${first}`);
  if (words.length === 1 && kinds.includes(first))
    return { cause: `\`${first}\` needs \`in\` or \`out\` after it.`, meant: SIDES.map((side) => `${first} ${side}`) };
  if (words.length === 2 && SIDES.includes(second)) {
    const cause = `\`${first}\` is no kind of shadow: there are ${listed(DRAWN_KINDS, 'and')}.`;
    return { cause, meant: keywordsFor(first, kinds).map((kind) => `${kind} ${second}`) };
  }
  const sides: [RegExp, string][] = [
    [/^(?:in|sunk)/, 'in'],
    [/^(?:ou?t|raise)/, 'out'],
  ];
  if (words.length === 2 && kinds.includes(first)) {
    const cause = `After \`${first}\` comes \`in\` or \`out\`, not \`${second}\`.`;
    return { cause, meant: keywordsFor(second, SIDES, sides).map((side) => `${first} ${side}`) };
  }
  const cause = `\`${name}\` takes a shadow${words.length ? `, not ${shown}` : ''}: \`none\`, or \`in\` or \`out\` with at most one kind before it.`;
  const meant = words.length === 1 ? keywordsFor(first, [...SIDES, 'none'], [...sides, [OFF, 'none']]) : [];
  return { cause, meant, example: 'etched in' };
};

const gradient: Judge = ({ words, shown }) => {
  const numbers = words.filter(isNumber);
  const slopes = words.filter((word) => SLOPES.includes(word));
  const others = words.filter((word) => !isNumber(word) && !SLOPES.includes(word) && word !== 'interlaced');
  const [other] = others;
  const inOrder = (slope = slopes[0] ?? 'vertical', isInterlaced = words.includes('interlaced')): string =>
    `${slope}${isInterlaced ? ' interlaced' : ''} ${numbers[0] ?? '0.85'}`;

  if (other === 'none' && words.length === 1) return undefined;
  if (other === 'none') return { cause: '`none` stands alone, without a direction or a factor.', example: 'none' };
  if (other && slopes.length && nearest(other, ['interlaced']))
    return { cause: `A gradient knows no \`${other}\`.`, meant: [inOrder(slopes[0], true)] };
  if (other) {
    const cause = `\`gradient\` takes \`none\`, or ${listed(SLOPES)} and a factor, not ${shown}.`;
    const meant = keywordsFor(other, [...SLOPES, 'none'], [[OFF, 'none']]);
    return { cause, meant: meant.map((word) => (word === 'none' ? word : inOrder(word))), example: inOrder() };
  }
  if (slopes.length !== 1) return { cause: `A gradient needs one direction: ${listed(SLOPES)}.`, example: inOrder() };
  if (!numbers.length) {
    const cause = `The factor is missing after \`${words.at(-1)}\`: below 1 the gradient darkens, and above 1 it lightens.`;
    return { cause, example: inOrder() };
  }
  if (numbers.length > 1)
    return { cause: 'A gradient takes one factor, as it always starts from the background.', example: inOrder() };
  if (words.join(' ') === inOrder()) return undefined;
  return sure('A gradient has its direction first, and its factor last.', inOrder());
};

const alignment: Judge = ({ words, shown }) => {
  if (words.length === 2 && words.every(isNumber)) return undefined;
  const word = words.join(' ');
  const cause = `\`align\` takes two numbers from 0 to 1, across and then down${word ? `, not ${shown}` : ''}.`;
  if (/^(?:cent(?:er|re|ered|red)|middle)$/.test(word)) return sure(cause, '0.5 0.5');
  // Here a comma between two whole numbers can also part them.
  if (/^`[01],[01]`$/.test(shown)) return sure(cause, word.replace('.', ' '));
  return { cause, example: isNumber(word) ? `${word} ${word}` : '0.5 0.5' };
};

const JUDGES: Readonly<Record<string, Judge>> = {
  number: factor,
  integer: wholeNumber,
  boolean: onOrOff,
  keyword: knob,
  shadow,
  gradient,
  align: alignment,
};

/** `shine = 150%` can only be 1.5, but `shade = 30%` may mean 0.3, or 30% darker. */
function withoutPercent(name: string, text: string, judge: (text: string) => unknown): Correction | undefined {
  const PERCENT = /([\d.]+) ?%/g;
  const plain = text.replace(PERCENT, (_, percent: string) => String(Number((Number(percent) / 100).toFixed(6))));
  if (plain === text || judge(plain)) return undefined;
  const isSure = name === 'align' || [...text.matchAll(PERCENT)].every(([, percent]) => Number(percent) >= 100);
  return { cause: `\`${name}\` takes no percentage: 1 stands for 100%.`, meant: [plain], isSure };
}

/** What is wrong with the text after an option's `=`, if anything. */
export function correctValue(name: string, spec: OptionSpec, written: string): Correction | undefined {
  const { type } = spec;
  const shown = `\`${written.replace(/\s+/g, ' ').slice(0, 40)}\``;
  const judge = (text: string): Correction | undefined =>
    JUDGES[type.kind === 'custom' ? type.name : type.kind]?.({ name, spec, shown, words: text.match(/\S+/g) ?? [] });

  let text = written;
  let habit: string | undefined;
  for (const [pattern, instead, cause] of HABITS) {
    const undone = text.replace(pattern, instead);
    if (undone !== text) habit ??= cause;
    text = undone;
  }
  if (text !== text.toLowerCase()) habit ??= "Xenophilia's words are in lower case.";
  text = text.toLowerCase().replace(/\s+/g, ' ').trim();

  const correction = (type.kind !== 'integer' && withoutPercent(name, text, judge)) || judge(text);
  if (!written && correction) return { ...correction, cause: `The value is missing. ${correction.cause}` };
  return correction ?? (habit ? sure(habit, text) : undefined);
}
