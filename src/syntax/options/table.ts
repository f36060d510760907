import type { Origin, Sourced } from '../../core/source.js';
import type { Dialect } from '../../gtk/states.js';
import type { OptionValue } from '../../gtk/values.js';
import type { Value } from '../ast.js';
import type { Correction } from './correction.js';
import type { Fitted } from './misfit.js';

export type OptionType =
  /** `float` refuses `1` for `1.0`, as most engines do; `number` takes both. `any` is one token, whatever it is. */
  | { kind: 'boolean' | 'integer' | 'float' | 'number' | 'string' | 'color' | 'image' | 'any' }
  | { kind: 'keyword'; words: readonly string[] }
  /** `{ a, b }`. With `orFalse`, `FALSE` switches the option off and is stored as `false`. */
  | { kind: 'list'; of: 'integer' | 'float' | 'number' | 'color'; length: number; orFalse?: boolean }
  | CustomType;

/** A form of value that only one engine has, and that its grammar matches. */
export interface CustomType {
  kind: 'custom';
  name: string;
  /** Completes "it takes …". */
  description: string;
  /** Those of its words that are also the names of options. */
  sharedWords?: readonly string[];
  /** From the words and numbers of the value. */
  read(parts: readonly [Value, ...Value[]]): Fitted;
}

export interface OptionSpec {
  type: OptionType;
  /** A sentence on what it does, in Markdown. */
  about?: string;
  /** What the engine uses when no style sets the option. */
  default?: OptionValue;
  /** The numbers that mean something, inclusive; of a list, for each item. */
  range?: readonly [number, number];
  /** The engine moves a number into `range` as it reads it, so the model holds the clamped one. */
  clamps?: boolean;
  /** The engine moves a number into `range` only as it draws, so the model holds the written one. */
  clampsLater?: boolean;
  /** A value of the wrong form does not stop the engine, which uses `default` and says nothing. */
  forgiving?: boolean;
  /** Of a list of colours: a bad one does not stop the engine, which leaves it black. */
  forgivesItems?: boolean;
  /** Takes a minus sign, at which most engines stop. */
  signed?: boolean;
  /** The option of the same group without which this one draws a warning. */
  needs?: string;
  /** Takes a `[STATE]`. Without one it sets all five, or all but INSENSITIVE, or stops the engine. */
  states?: 'all' | 'sensitive' | 'required';
  /** Of a keyword or a boolean: what the engine makes of a word that is not among the listed ones. */
  otherSpelling?: (word: string) => OptionValue | undefined;
  /** The engine reads the option and ignores it. It is not in the model. */
  retired?: boolean;
  /** An older name: the model holds the value under `to`, after `translate`. */
  renamed?: { to: string; translate?: (value: OptionValue) => OptionValue };
  /** Older keywords, with the current one that each stands for. */
  olderWords?: Readonly<Record<string, string>>;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/**
 * A nested block that only sorts options, so the model keys them by their path: `trough.fill.style`. The engine passes
 * over what it does not know in one.
 */
export interface OptionPart {
  options: OptionSpecs;
  parts?: OptionParts;
  /** It counts even if it is empty, so the model holds `true` under its own path. */
  isSwitch?: boolean;
  /** Takes a `[STATE]`, which stands for its part of that name. */
  takesState?: boolean;
  /** The unknown words that do stop the engine here. */
  stopsAt?: (word: string) => boolean;
}

export type OptionParts = Readonly<Record<string, OptionPart>>;

/** A style with its `widget_class` statement. */
export interface OwnStyle {
  pattern: string;
  properties: Readonly<Record<string, number>>;
  thickness?: number;
}

/** What an engine accepts in its block. */
export interface OptionTable {
  /** As in `engine "name"`. */
  name: string;
  olderNames?: readonly string[];
  /** The GTK versions under which its blocks are read. */
  dialects: readonly Dialect[];
  options: OptionSpecs;
  /** Nested blocks, such as `image { … }`. */
  groups?: Readonly<Record<string, OptionSpecs>>;
  /** They need a grammar with a `PartHead`. */
  parts?: OptionParts;
  /** Takes any `Class::property = value`, and ignores those that are not among its options. */
  takesProperties?: boolean;
  /** Of the styles that match a widget, the one of the lowest precedence sets all the options. */
  mergesBackwards?: boolean;
  /** What the engine attaches as soon as GTK 2 loads it, whichever engine draws those widgets. */
  ownStyles?: readonly OwnStyle[];
  /** Of a GTK 1.2 engine: the options that its namesake for GTK 2 added. */
  gtk2Options?: readonly string[];
  /** The spellings of true and false, the usual pair first. `TRUE` and `FALSE` if left out. */
  booleans?: readonly (readonly [string, string])[];
  /** The engine has no parser, so GTK skips whatever is in the block. */
  skipsBlock?: boolean;
  /** The name of a file in grammar/, for an engine whose options are more than `name = value`. */
  grammar?: string;
  /** Its findings are filed under `NAME/…`, in place of `engine/…`. */
  hasOwnRules?: boolean;
  /** An unknown option, state or keyword does not stop the engine. */
  isLenient?: boolean;
  /** It never ran on GTK 2, so a file that uses it is taken for GTK 1.2 unless its syntax says otherwise. */
  impliesGtk1?: boolean;
  /** What it reads from the environment, and authors try to set in a theme. */
  environmentVariables?: readonly string[];
  /** Says what is wrong with the text after an option's `=`, if anything. For an engine with one option to a line. */
  correctValue?(name: string, written: string): Correction | undefined;
  /** The options that an author may have had in mind with a name that is not near to any, such as `shadow`. */
  optionsMeant?(name: string, written: string): string[];
  /** The numbers that the engine works out from a widget's merged options, by their keys in the model. */
  effectiveNumbers?(options: Map<string, Sourced<OptionValue>>): Map<string, EffectiveNumber>;
}

export interface EffectiveNumber {
  asked: number;
  /** After clamping. */
  effective: number;
  /** The assignment that `asked` comes from; none for a default. */
  origin?: Origin;
}

/** The table for `engine "name"`, unless GTK of that version has no such engine and would skip the block. */
export const findTable = (engines: readonly OptionTable[], name: string, dialect: Dialect): OptionTable | undefined =>
  engines.find(
    (table) => table.dialects.includes(dialect) && (table.name === name || table.olderNames?.includes(name)),
  );

/** The engine that reads the environment variable `name`. */
export const ownerOfVariable = (engines: readonly OptionTable[], name: string): OptionTable | undefined =>
  engines.find((table) => table.environmentVariables?.includes(name));

/** The full name of the rule that a finding about an engine's block is filed under. */
export const engineRule = (table: OptionTable, rule: string): string =>
  `${table.hasOwnRules ? table.name : 'engine'}/${rule}`;
