import type { Finding } from '../core/finding.js';
import type { Color } from '../gtk/color.js';
import type { ColorSlot, Dialect, State } from '../gtk/states.js';
import type { Origin, SourceFile, Sourced } from '../core/source.js';
import type { PatternKind, Priority } from '../gtk/priorities.js';
import type { OptionValue, PropertyValue } from '../gtk/values.js';
import type { OwnStyle } from '../syntax/options/table.js';
import type { Trace } from './trace.js';

/** A gtkrc and all that it includes, as it stands once GTK has read the last line. */
export interface Theme {
  dialect: Dialect;
  /** The entry file first, then each included file once. */
  files: SourceFile[];
  styles: Map<string, Style>;
  /** In reading order. */
  styleAttachments: Attachment<Style>[];
  keySets: Map<string, KeySet>;
  keyAttachments: Attachment<KeySet>[];
  /** The last value of each setting; names are spelled with dashes. */
  settings: Map<string, Sourced<PropertyValue>>;
  /** The colours of `gtk-color-scheme`. Like every `@name`, each carries a `name` recipe. */
  colorScheme: Map<string, Sourced<Color>>;
  /** What went wrong while reading. */
  findings: Finding[];
  trace: Trace;
}

export type ColorKey = `${ColorSlot}[${State}]`;

/** What a style sets. Values copied from a parent keep the parent's origin. */
export interface StyleValues {
  colors: Map<ColorKey, Sourced<Color>>;
  /** An absolute path, `<parent>` or `<none>`. */
  pixmaps: Map<State, Sourced<string>>;
  xthickness?: Sourced<number>;
  ythickness?: Sourced<number>;
  /** Keyed `GtkRange::slider-width`: the property is spelled with dashes. */
  properties: Map<string, Sourced<PropertyValue>>;
  engine?: EngineBlock;
}

export interface Style extends StyleValues {
  name: string;
  /** The name in the first definition. */
  origin: Origin;
  /** The style that it has copied its values from, and where it names that. */
  parent?: Sourced<Style>;
  /** GTK 2's `font_name`, a Pango description. */
  fontName?: Sourced<string>;
  /** GTK 1.2's XLFD names. GTK 2 ignores them, so there only a theme for Xenophilia has them. */
  font?: Sourced<string>;
  fontset?: Sourced<string>;
  /** From `color["name"] = …`. */
  namedColors: Map<string, Sourced<Color>>;
  stockIcons: Map<string, Origin>;
}

export const emptyStyle = (name: string, origin: Origin): Style => ({
  name,
  origin,
  colors: new Map(),
  pixmaps: new Map(),
  properties: new Map(),
  namedColors: new Map(),
  stockIcons: new Map(),
});

/** Keyed by the option's current name, with its path and state: `roundness`, `shine[NORMAL]`, `fill.style`. */
export type OptionValues = Map<string, Sourced<OptionValue>>;

export interface EngineBlock {
  /** The empty name is `engine "" {}`, which asks for GTK's own drawing. */
  name: string;
  /** The name in the file. */
  origin: Origin;
  options: OptionValues;
  /** Nested blocks in order: pixmap's `image { … }`, xfce's `boxfill { … }`. */
  groups: OptionGroup[];
  /** This and `ownStyles` are copied from the engine's option table, which explains them. */
  mergesBackwards?: boolean;
  ownStyles?: readonly OwnStyle[];
}

export interface OptionGroup {
  name: string;
  origin: Origin;
  options: OptionValues;
}

/** A `widget`, `widget_class` or `class` statement. */
export interface Attachment<Target> {
  kind: PatternKind;
  pattern: string;
  /** `rc` where the statement names none. */
  priority: Priority;
  target: Target;
  /** The whole statement. */
  origin: Origin;
}

/** A `binding "name" { … }`. */
export interface KeySet {
  name: string;
  origin: Origin;
  keys: KeyEntry[];
}

export interface KeyEntry {
  accelerator: Sourced<string>;
  /** `unbind`, which has no signals. */
  unbind: boolean;
  signals: { name: Sourced<string>; args: Sourced<PropertyValue>[] }[];
}
