import { painterOf } from '../../engines/painters.js';
import { findEngine } from '../../engines/registry.js';
import { gtk1Painter } from '../../engines/stock/gtk1-painter.js';
import { gtk1Translator } from '../../engines/stock/gtk1-translator.js';
import { stockPainter } from '../../engines/stock/painter.js';
import type { OptionTable } from '../../syntax/options/table.js';
import { isA } from '../../gtk/classes.js';
import { type Color, named } from '../../gtk/color.js';
import type { ColorSlot, Dialect, State } from '../../gtk/states.js';
import { BadImage, type Picture } from '../../images/picture.js';
import { readPicture } from '../../images/read.js';
import { remember } from '../../core/memo.js';
import { Options } from '../../paint/options.js';
import type { Painter } from '../../paint/painter.js';
import type { Environment, PaintResources, Widget } from '../../paint/widget.js';
import type { PathStep } from '../../theme/cascade.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { EngineBlock, Theme } from '../../theme/model.js';
import type { WindowBorder } from '../borders/border.js';
import type { BorderSource } from '../borders/source.js';
import { type SeenColors, ThemeColors } from './theme-colors.js';

export interface PaintOptions {
  overridesOnly: boolean;
  environment: Environment;
  border?: BorderSource;
}

function tryToRead(path: string, dialect: Dialect): Picture | BadImage {
  try {
    return readPicture(path, dialect);
  } catch (error) {
    if (error instanceof BadImage) return error;
    throw error;
  }
}

/** Supplies one conversion's painters, and keeps track of what they took from the theme. */
export class ThemeResources implements PaintResources {
  readonly dialect: Dialect;
  readonly translator?: Painter;
  readonly colors: ThemeColors;
  readonly environment: Environment;
  /** The window manager's, if header bars wear one. */
  border?: WindowBorder;
  /** `engine option` pairs, and nested blocks. */
  readonly carried = new Set<string | object>();
  /** The types that have read each style property. */
  private readonly readers = new Map<string, Set<string>>();
  private readonly kits = new WeakMap<MergedStyle, { painters: Painter[]; options: Options }>();

  constructor(
    private readonly theme: Pick<Theme, 'dialect' | 'colorScheme'>,
    readonly windowStyle: MergedStyle,
    private readonly settings: PaintOptions,
    seen: SeenColors = {},
    /** A file is read once, and a picture is known by its identity. */
    private readonly pictures = new Map<string, Picture | BadImage>(),
  ) {
    this.dialect = theme.dialect;
    this.translator = theme.dialect === 'gtk1' ? gtk1Translator : undefined;
    this.colors = new ThemeColors(theme, windowStyle, settings.overridesOnly, seen);
    this.environment = settings.environment;
  }

  /** Fresh resources for the same theme, whose standard colours are the ones that are seen, with those of its border. */
  withStandardColors(seen: SeenColors, styleOfWindow?: (window: PathStep) => MergedStyle): ThemeResources {
    const resources = new ThemeResources(this.theme, this.windowStyle, this.settings, seen, this.pictures);
    resources.readBorder(styleOfWindow);
    return resources;
  }

  /** Fresh resources for the same theme, as if a plain window had this style. */
  forWindow(style: MergedStyle): ThemeResources {
    return new ThemeResources(this.theme, style, this.settings, {}, this.pictures);
  }

  get overridesOnly(): boolean {
    return this.settings.overridesOnly;
  }

  /** Why an image could not be used, if it was wanted. */
  problemWith(path: string): string | undefined {
    const found = this.pictures.get(path);
    return found instanceof BadImage ? found.message : undefined;
  }

  tableOf(engine: EngineBlock | undefined): OptionTable | undefined {
    return engine && findEngine(engine.name, this.dialect);
  }

  painters(style: MergedStyle): readonly Painter[] {
    return this.kitOf(style).painters;
  }

  options(style: MergedStyle): Options {
    return this.kitOf(style).options;
  }

  color(style: MergedStyle, slot: ColorSlot, state: State): Color {
    return this.colors.of(style, slot, state);
  }

  seenColor(style: MergedStyle, slot: ColorSlot, state: State): Color {
    return this.colors.seenIn(style, slot, state);
  }

  namedColor(style: MergedStyle, name: string): Color | undefined {
    return this.colors.byName(style, name);
  }

  standardColor(name: string): Color {
    return this.colors.signal(name);
  }

  picture(path: string): Picture | undefined {
    const found = remember(this.pictures, path, () => tryToRead(path, this.dialect));
    return found instanceof BadImage ? undefined : found;
  }

  carry(what: string | object): void {
    this.carried.add(what);
  }

  carryProperty(type: string, name: string): void {
    remember(this.readers, name, () => new Set()).add(type);
  }

  /** Whether a widget of this class has read the property: `GtkMenu::arrow-scaling` is not `GtkArrow`'s. */
  hasRead(owner: string, name: string): boolean {
    return [...(this.readers.get(name) ?? [])].some((type) => isA(type, owner));
  }

  private readBorder(styleOfWindow?: (window: PathStep) => MergedStyle): void {
    const { colors, windowStyle } = this;
    const find = (name: string): Color | undefined => colors.standard.get(name) ?? colors.byName(windowStyle, name);
    this.border = this.settings.border?.read((window) => ({
      own: (slot, state) => colors.of(styleOfWindow?.(window) ?? windowStyle, slot, state),
      ofAnyWindow: (slot) => colors.seenIn(windowStyle, slot, 'NORMAL'),
      named: find,
    }));
    for (const [name, color] of this.border?.colors ?? [])
      if (!find(name)) colors.standard.set(name, named(name, color));
  }

  private kitOf(style: MergedStyle): { painters: Painter[]; options: Options } {
    return remember(this.kits, style, () => {
      const table = this.tableOf(style.engine);
      const own = table && painterOf(table.name, this.dialect);
      const onRead = (option: string): void => this.carry(`${table?.name} ${option}`);
      return {
        painters: [...(own ? [own] : []), ...(this.dialect === 'gtk1' ? [gtk1Painter] : []), stockPainter],
        options: new Options(style.engine?.options ?? new Map(), table?.options ?? {}, onRead),
      };
    });
  }
}

export const borderOf = ({ resources }: Pick<Widget, 'resources'>): WindowBorder | undefined =>
  resources instanceof ThemeResources ? resources.border : undefined;
