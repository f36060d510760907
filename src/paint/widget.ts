import { isA } from '../gtk/classes.js';
import { type Color, mix, shade } from '../gtk/color.js';
import { type TypedValue, convertValue } from '../gtk/convert-value.js';
import { DEFAULT_THICKNESS } from '../gtk/defaults.js';
import { COLOR_SLOTS, type ColorSlot, type Dialect, STATES, type State } from '../gtk/states.js';
import { readStyleProperty } from '../gtk/style-properties.js';
import type { ValueType } from '../gtk/value-types.js';
import type { Picture } from '../images/picture.js';
import { remember } from '../core/memo.js';
import type { PathStep, Position } from '../theme/cascade.js';
import type { MergedStyle } from '../theme/merge.js';
import type { Drawing } from './drawing.js';
import { type Edges, edges } from './geometry.js';
import type { Options } from './options.js';
import type { DrawCall, DrawFunction, Ink, Painter } from './painter.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What all the widgets of one conversion share. */
export interface PaintResources {
  dialect: Dialect;
  /** The result goes on top of another theme. */
  overridesOnly: boolean;
  /** Turns a place's call into those of another GTK than 2. A call that it leaves alone goes on as it is. */
  translator?: Painter;
  /** The engine's painter, then those that it falls back to. */
  painters(style: MergedStyle): readonly Painter[];
  options(style: MergedStyle): Options;
  color(style: MergedStyle, slot: ColorSlot, state: State): Color;
  /** The same, unless it is a plain window's and the theme covers it with an image: then the colour of that. */
  seenColor(style: MergedStyle, slot: ColorSlot, state: State): Color;
  /** A colour that the theme calls `@name`. */
  namedColor(style: MergedStyle, name: string): Color | undefined;
  /** One of the colours that GTK 3 and 4 applications look up, such as `error_color`. */
  standardColor(name: string): Color;
  /** Nothing for a file that is not a sound image. */
  picture(path: string): Picture | undefined;
  /** The plain window, which shows behind widgets that have none of their own. */
  windowStyle: MergedStyle;
  /** The environment variables that the user has asked engines to follow. */
  environment: Environment;
  /** Notes that an engine's option, or a nested block, is carried into the conversion. */
  carry(what: string | object): void;
  /** Notes that a widget of this type has read a style property. */
  carryProperty(type: string, name: string): void;
}

export type DrawOptions = Partial<Omit<DrawCall, 'widget'>>;

/** Larger metrics are mistakes, and would make GTK 3 and 4 allocate windows that X cannot hold. */
const LARGEST_METRIC = 500;
const bounded = (value: number): number => Math.max(-LARGEST_METRIC, Math.min(LARGEST_METRIC, value));

/** The widgets whose `bg` shows behind their children. */
const SURFACES = ['GtkWindow', 'GtkMenuShell', 'GtkNotebook', 'GtkToolbar', 'GtkEventBox', 'GtkViewport'];

/** `ACTIVE` is a selection without the focus. GTK 1.2 draws both in `bg[SELECTED]` and `fg[SELECTED]`. */
const isSelection = (state: State): boolean => state === 'SELECTED' || state === 'ACTIVE';

export const colorBit = (slot: ColorSlot, state: State): number =>
  1 << (COLOR_SLOTS.indexOf(slot) * STATES.length + STATES.indexOf(state));

/** A GTK 2 widget with its merged style: all that a painter can know. It keeps its class in a theme for GTK 1.2. */
export class Widget {
  /** Those that have been asked for. */
  readonly children: Widget[] = [];
  /** What has been asked of its style: a `colorBit` for each colour, and whether `style` itself was. */
  readonly reads = { colors: 0, wholeStyle: false };
  /** The style properties that have been asked for. */
  readonly properties = new Map<string, TypedValue | undefined>();
  private readonly drawings = new Map<string, Drawing>();

  /** `parent` reaches only as far as the place that is being drawn. */
  constructor(
    readonly resources: PaintResources,
    readonly position: Position,
    readonly step: PathStep,
    readonly parent?: Widget,
  ) {}

  /** For fonts and images. A drawing is shared by the colours that it took from `color`, so take none from here. */
  get style(): MergedStyle {
    this.reads.wholeStyle = true;
    return this.position.style;
  }

  get dialect(): Dialect {
    return this.resources.dialect;
  }

  /** The descendant at the end of these types. */
  child(...types: string[]): Widget {
    return types.reduce<Widget>((parent, type) => {
      let child = parent.children.find(({ step }) => step.type === type);
      if (!child) {
        child = new Widget(this.resources, parent.position.inside.child({ type }), { type }, parent);
        parent.children.push(child);
      }
      return child;
    }, this);
  }

  isA(...types: string[]): boolean {
    return types.some((type) => isA(this.step.type, type));
  }

  /** The nearest ancestor of one of these types. */
  ancestor(...types: string[]): Widget | undefined {
    return this.parent?.isA(...types) ? this.parent : this.parent?.ancestor(...types);
  }

  fg(state: State): Color {
    return this.color('fg', state);
  }

  bg(state: State): Color {
    return this.color('bg', state);
  }

  text(state: State): Color {
    return this.dialect === 'gtk1' ? this.gtk1Text(state) : this.color('text', state);
  }

  base(state: State): Color {
    return this.dialect === 'gtk1' && isSelection(state) ? this.bg('SELECTED') : this.color('base', state);
  }

  /** A colour as the style has it, where `text` and `base` give the one that has their job. */
  color(slot: ColorSlot, state: State): Color {
    this.reads.colors |= colorBit(slot, state);
    return this.resources.color(this.position.style, slot, state);
  }

  /** `bg` or `fg`, for a program that paints with plain colours and no engine. */
  seen(slot: 'bg' | 'fg', state: State): Color {
    this.reads.colors |= colorBit(slot, state);
    return this.resources.seenColor(this.position.style, slot, state);
  }

  light(state: State): Color {
    return shade(this.bg(state), 1.3);
  }

  dark(state: State): Color {
    return shade(this.bg(state), 0.7);
  }

  mid(state: State): Color {
    return mix(this.light(state), this.dark(state), 0.5);
  }

  /** The ancestor that shows behind this widget, if it is within the place that is being drawn. */
  get surface(): Widget | undefined {
    return this.ancestor(...SURFACES);
  }

  /** The colour behind this widget. */
  get parentBg(): Color {
    return this.surface?.bg('NORMAL') ?? this.resources.color(this.resources.windowStyle, 'bg', 'NORMAL');
  }

  get options(): Options {
    return this.resources.options(this.position.style);
  }

  get xthickness(): number {
    return bounded(Number(this.overruled('xthickness') ?? this.position.style.xthickness?.value ?? DEFAULT_THICKNESS));
  }

  get ythickness(): number {
    return bounded(Number(this.overruled('ythickness') ?? this.position.style.ythickness?.value ?? DEFAULT_THICKNESS));
  }

  get thickness(): Edges {
    return edges(this.xthickness, this.ythickness);
  }

  /** A style property, or its default; nothing if this class has no such property. */
  property(name: string): TypedValue | undefined {
    if (!this.properties.has(name)) this.properties.set(name, this.readProperty(name));
    return this.properties.get(name);
  }

  private readProperty(name: string): TypedValue | undefined {
    this.resources.carryProperty(this.step.type, name);
    return this.overruled(name) ?? readStyleProperty(this.position.style.properties, this.step.type, name);
  }

  /** A style property of an application's own class, if the theme sets it to a value of this type. */
  ownProperty(name: string, type: ValueType): TypedValue | undefined {
    for (const owner of this.step.subclasses ?? []) {
      this.resources.carryProperty(owner, name);
      const assignment = this.position.style.properties.get(`${owner}::${name}`);
      const conversion = assignment && convertValue(type, assignment.value);
      if (conversion) return conversion.ok ? conversion.value : undefined;
    }
    return undefined;
  }

  ownNumber(name: string, type: ValueType): number | undefined {
    const value = this.ownProperty(name, type);
    return typeof value === 'number' ? value : undefined;
  }

  number(name: string): number {
    return bounded(Number(this.property(name) ?? 0));
  }

  flag(name: string): boolean {
    return Boolean(this.property(name));
  }

  colorProperty(name: string): Color | undefined {
    const value = this.property(name);
    return typeof value === 'object' && 'red' in value ? value : undefined;
  }

  border(name: string, otherwise: number): Edges {
    const value = this.property(name);
    if (!Array.isArray(value)) return edges(otherwise);
    const [left = 0, right = 0, top = 0, bottom = 0] = (value as number[]).map(bounded);
    return { left, right, top, bottom };
  }

  /** Draws through this widget's engine. Painters call it too, as engines call `gtk_paint_*`. */
  draw(name: DrawFunction, options: DrawOptions): Drawing {
    // A painter that hands its own call on is part of a drawing that is kept.
    if ('widget' in options) return this.paint(name, options);
    return remember(this.drawings, name + JSON.stringify(options), () => this.paint(name, options));
  }

  ink(state: State, detail = 'label', useText = false): Ink {
    const ink = this.ask((painter) => painter.text?.({ widget: this, state, detail, useText }));
    return ink ?? { color: useText ? this.text(state) : this.fg(state) };
  }

  /** In GTK 1.2 only a text view has `text`, and not for its selection. */
  private gtk1Text(state: State): Color {
    if (isSelection(state)) return this.fg('SELECTED');
    return this.isA('GtkTextView') ? this.color('text', state) : this.fg(state);
  }

  private paint(name: DrawFunction, options: DrawOptions): Drawing {
    const { width = 80, height = 24 } = options;
    const orientation = height > width ? 'vertical' : 'horizontal';
    const usual = { detail: '', state: 'NORMAL', shadow: 'none', side: 'bottom', width, height, orientation } as const;
    const call: DrawCall = Object.assign(usual, options, { widget: this });
    const translated = 'widget' in options ? undefined : this.resources.translator?.[name]?.(call);
    return translated ?? this.ask((painter) => painter[name]?.(call)) ?? [];
  }

  private overruled(name: string): TypedValue | undefined {
    return this.ask((painter) => painter.metric?.(this, name));
  }

  private ask<Answer>(question: (painter: Painter) => Answer | undefined): Answer | undefined {
    for (const painter of this.resources.painters(this.position.style)) {
      const answer = question(painter);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }
}
