import type { Advice } from '../core/finding.js';
import type { PatternKind, Priority } from '../gtk/priorities.js';
import type { ColorSlot, State } from '../gtk/states.js';

/** Offsets into the file's text, the end exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Document {
  statements: Statement[];
  /** With their `#` or their `/*` and closing mark; a `#` comment ends before the line break. */
  comments: Span[];
  /** Of the text at the end that was not read, after too many mistakes. */
  unreadLength: number;
}

export type Node = Statement | StyleItem | EngineItem | BindingItem | Signal | IconSource;

/** Text that is not gtkrc, in the place of the item that it should have been. The span is what to show the user. */
export interface Mistake extends Span, Advice {
  kind: 'mistake';
  rule: string;
  /** False only for what a lenient engine gets past. */
  fatal: boolean;
  /** The engine reads on as if it were not there. */
  isPassedOver?: boolean;
  /** The lines that were passed over, in which a name may have been defined. */
  skipped: string;
}

// Values

export interface NumberNode extends Span {
  kind: 'integer' | 'float';
  number: number;
}

/** The span has the quotes; `text` has neither quotes nor escapes. */
export interface StringNode extends Span {
  kind: 'string';
  text: string;
}

export interface Word<Text extends string = string> extends Span {
  kind: 'word';
  text: Text;
}

/** `@name`. */
export interface Reference extends Span {
  kind: 'reference';
  name: string;
}

/** `{ a, b, c }`; also the parts of a value in an engine's own grammar, which need neither braces nor commas. */
export interface List extends Span {
  kind: 'list';
  items: Value[];
}

export interface ColorCall extends Span {
  kind: 'call';
  name: 'mix' | 'shade' | 'lighter' | 'darker';
  /** The factor comes first. */
  args: Value[];
}

/** Any other bracketed value of a property or setting, which GTK keeps as text. */
export interface Compound extends Span {
  kind: 'compound';
  references: Reference[];
}

/** A colour is a string, a reference, a list of three numbers or a call. */
export type Value = NumberNode | StringNode | Word | Reference | List | ColorCall | Compound;

// Statements

export type Statement = Directive | Setting | StyleBlock | BindingBlock | Attach | Mistake;

export interface Directive extends Span {
  kind: 'include' | 'pixmap_path' | 'module_path' | 'im_module_file';
  path: StringNode;
}

export interface Setting extends Span {
  kind: 'setting';
  name: Word;
  value: Value;
}

/** `widget`, `widget_class` or `class`. */
export interface Attach extends Span {
  kind: 'attach';
  by: PatternKind;
  pattern: StringNode;
  what: 'style' | 'binding';
  priority?: Word<Priority>;
  target: StringNode;
}

export interface StyleBlock extends Span {
  kind: 'style';
  /** Missing only after a mistake in the head. */
  name?: StringNode;
  parent?: StringNode;
  items: StyleItem[];
}

export type StyleItem =
  ColorItem | PixmapItem | ThicknessItem | FontItem | NamedColor | Property | StockBlock | Engine | Mistake;

/** `bg[NORMAL] = …`. */
export interface ColorItem extends Span {
  kind: 'color';
  slot: ColorSlot;
  state: State;
  value: Value;
}

export interface PixmapItem extends Span {
  kind: 'bg_pixmap';
  state: State;
  value: StringNode;
}

export interface ThicknessItem extends Span {
  kind: 'xthickness' | 'ythickness';
  value: NumberNode;
}

export interface FontItem extends Span {
  kind: 'font' | 'fontset' | 'font_name';
  value: StringNode;
}

/** `color["name"] = …`. */
export interface NamedColor extends Span {
  kind: 'named-color';
  name: StringNode;
  value: Value;
}

/** `GtkRange::slider_width = …`, spelled as in the file. */
export interface Property extends Span {
  kind: 'property';
  owner: Word;
  name: Word;
  value: Value;
}

export interface StockBlock extends Span {
  kind: 'stock';
  id: StringNode;
  items: (IconSource | Mistake)[];
}

export interface IconSource extends Span {
  kind: 'icon';
  name: StringNode;
  /** `@"name"` is an icon of the icon theme, not a file. */
  themed: boolean;
}

export interface Engine extends Span {
  kind: 'engine';
  name: StringNode;
  /** The block of an engine that has no option table is skipped, and has no options here. */
  items: EngineItem[];
}

export type EngineItem = Option | Group | Mistake;

export interface Option extends Span {
  kind: 'option';
  name: Word;
  state?: Word;
  value: Value;
}

/** `image { … }`. */
export interface Group extends Span {
  kind: 'group';
  name: Word;
  state?: Word;
  items: EngineItem[];
}

export interface BindingBlock extends Span {
  kind: 'binding';
  /** Missing only after a mistake in the head. */
  name?: StringNode;
  items: BindingItem[];
}

export type BindingItem = Bind | Mistake;

export interface Bind extends Span {
  kind: 'bind' | 'unbind';
  key: StringNode;
  items: (Signal | Mistake)[];
}

export interface Signal extends Span {
  kind: 'signal';
  name: StringNode;
  args: (NumberNode | StringNode | Word)[];
}
