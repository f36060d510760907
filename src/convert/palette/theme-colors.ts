import { type Color, fromHex, mix, named, shade } from '../../gtk/color.js';
import { BUILT_IN, defaultColor } from '../../gtk/defaults.js';
import { COLOR_SLOTS, type ColorSlot, STATES, type State } from '../../gtk/states.js';
import { remember } from '../../core/memo.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { ColorKey, Theme } from '../../theme/model.js';
import { called } from './ground.js';
import { isNear } from './seen-color.js';

/** The names that GTK 3 and 4 applications look up, for the colours of a plain window. */
const STANDARD_NAMES: Partial<Record<ColorKey, string>> = {
  'bg[NORMAL]': 'theme_bg_color',
  'fg[NORMAL]': 'theme_fg_color',
  'base[NORMAL]': 'theme_base_color',
  'text[NORMAL]': 'theme_text_color',
  'bg[SELECTED]': 'theme_selected_bg_color',
  'fg[SELECTED]': 'theme_selected_fg_color',
  'bg[INSENSITIVE]': 'insensitive_bg_color',
  'fg[INSENSITIVE]': 'insensitive_fg_color',
  'base[INSENSITIVE]': 'insensitive_base_color',
};

const ALIASES: Record<string, ColorKey> = {
  theme_unfocused_bg_color: 'bg[NORMAL]',
  theme_unfocused_fg_color: 'fg[NORMAL]',
  theme_unfocused_base_color: 'base[NORMAL]',
  theme_unfocused_text_color: 'text[NORMAL]',
  theme_unfocused_selected_bg_color: 'base[ACTIVE]',
  theme_unfocused_selected_fg_color: 'text[ACTIVE]',
  unfocused_insensitive_color: 'fg[INSENSITIVE]',
  content_view_bg: 'base[NORMAL]',
  text_view_bg: 'base[NORMAL]',
  accent_bg_color: 'bg[SELECTED]',
  accent_fg_color: 'fg[SELECTED]',
};

/** For a theme that has no colour of that name. */
const SIGNAL_COLORS = { warning_color: 0xf57900, error_color: 0xcc0000, success_color: 0x4e9a06 };

/** In a stylesheet of overrides, the names of the colours that the file leaves to GTK start with this. */
export const DEFAULT_PREFIX = 'gtk_default';

const keyOf = (slot: ColorSlot, state: State): ColorKey => `${slot}[${state}]`;

/** What the colours of a plain window come to on the screen. */
export type SeenColors = Partial<Record<ColorKey, Color>>;

/** Gives the colours of styles the names that they have in the stylesheet. */
export class ThemeColors {
  private readonly ofWindow = new Map<ColorKey, Color>();
  /** The same, but as they are seen. */
  private readonly shown = new Map<ColorKey, Color>();
  private readonly defaults = new Map<ColorKey | Color, Color>();
  /** Those that applications look up, by name. */
  readonly standard = new Map<string, Color>();

  constructor(
    private readonly theme: Pick<Theme, 'dialect' | 'colorScheme'>,
    private readonly windowStyle: MergedStyle,
    private readonly overridesOnly: boolean,
    private readonly seen: SeenColors,
  ) {
    for (const slot of COLOR_SLOTS) for (const state of STATES) this.nameSlot(slot, state);
    for (const [name, key] of Object.entries(ALIASES)) this.addStandard(name, this.shown.get(key));
    if (overridesOnly) return;
    const shown = (key: ColorKey): Color => this.shown.get(key) as Color;
    const [bg, text, base] = [shown('bg[NORMAL]'), shown('text[NORMAL]'), shown('base[NORMAL]')];
    this.addStandard('borders', shade(bg, 0.7));
    this.addStandard('unfocused_borders', this.standard.get('borders'));
    this.addStandard('placeholder_text_color', mix(text, base, 0.4));
    for (const [name, usual] of Object.entries(SIGNAL_COLORS))
      this.addStandard(name, this.byName(windowStyle, name) ?? fromHex(usual));
  }

  of(style: MergedStyle, slot: ColorSlot, state: State): Color {
    const key = keyOf(slot, state);
    const set = style.colors.get(key);
    const shared = set?.value === this.windowStyle.colors.get(key)?.value ? this.ofWindow.get(key) : undefined;
    if (shared) return shared;
    if (set && set.origin !== BUILT_IN) return set.value;
    const color = set?.value ?? defaultColor(slot, state, this.theme.dialect);
    if (!this.overridesOnly) return color;
    return remember(this.defaults, set?.value ?? key, () =>
      named(`${DEFAULT_PREFIX}_${slot}_${state.toLowerCase()}`, color),
    );
  }

  seenIn(style: MergedStyle, slot: ColorSlot, state: State): Color {
    const [own, key] = [this.of(style, slot, state), keyOf(slot, state)];
    return own === this.ofWindow.get(key) ? (this.shown.get(key) ?? own) : own;
  }

  /** `@name`, as a widget with this style sees it. */
  byName(style: MergedStyle, name: string): Color | undefined {
    const own = style.styles.find(({ namedColors }) => namedColors.has(name))?.namedColors.get(name);
    return (own ?? this.theme.colorScheme.get(name))?.value;
  }

  /** Applications fall back on a colour of their own where the name is missing; we fall back on this. */
  signal(name: string): Color {
    return this.standard.get(name) ?? fromHex(SIGNAL_COLORS[name as keyof typeof SIGNAL_COLORS]);
  }

  private nameSlot(slot: ColorSlot, state: State): void {
    const key = keyOf(slot, state);
    const set = this.windowStyle.colors.get(key)?.value;
    if (!set && this.overridesOnly) return;
    const color = set ?? defaultColor(slot, state, this.theme.dialect);
    const own = called(`${state.toLowerCase()}_${slot}`, color);
    const seen = this.seen[key];
    const other = seen && !isNear(seen, color) ? seen : undefined;
    const standardName = STANDARD_NAMES[key];
    if (standardName) this.addStandard(standardName, other ?? color);
    const shown = this.standard.get(standardName ?? '') ?? other ?? own;
    this.shown.set(key, shown);
    this.ofWindow.set(key, other ? own : shown);
  }

  private addStandard(name: string, color: Color | undefined): void {
    if (color) this.standard.set(name, named(name, color));
  }
}
