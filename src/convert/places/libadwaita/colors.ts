import { BLACK, type Color, alpha, fromHex, named } from '../../../gtk/color.js';
import type { Widget } from '../../../paint/widget.js';
import { type Palette, lineBetween, paletteOf } from '../../palette/palette.js';
import { dividerColor, faint } from '../common.js';
import { titleBarGrounds } from '../modern/title-bars.js';

/** By libadwaita's names, without their `_color`. */
type Colors = Record<string, Color>;

/** libadwaita's names that stand for one of GTK's standard colours. */
const ALIASES: Record<string, string[]> = {
  theme_bg_color: ['window_bg', 'headerbar_bg', 'headerbar_backdrop', 'dialog_bg', 'popover_bg'],
  theme_fg_color: ['window_fg', 'headerbar_fg', 'dialog_fg', 'popover_fg'],
  // A side pane was a tree view in GTK 2.
  theme_base_color: [
    'view_bg',
    'card_bg',
    'thumbnail_bg',
    'sidebar_bg',
    'sidebar_backdrop',
    'secondary_sidebar_bg',
    'secondary_sidebar_backdrop',
  ],
  theme_text_color: ['view_fg', 'card_fg', 'thumbnail_fg', 'sidebar_fg', 'secondary_sidebar_fg'],
};

/** GNOME's palette, from `NAME_1` to `NAME_5`. */
const GNOME_PALETTE = {
  blue: [0x99c1f1, 0x62a0ea, 0x3584e4, 0x1c71d8, 0x1a5fb4],
  green: [0x8ff0a4, 0x57e389, 0x33d17a, 0x2ec27e, 0x26a269],
  yellow: [0xf9f06b, 0xf8e45c, 0xf6d32d, 0xf5c211, 0xe5a50a],
  orange: [0xffbe6f, 0xffa348, 0xff7800, 0xe66100, 0xc64600],
  red: [0xf66151, 0xed333b, 0xe01b24, 0xc01c28, 0xa51d2d],
  purple: [0xdc8add, 0xc061cb, 0x9141ac, 0x813d9c, 0x613583],
  brown: [0xcdab8f, 0xb5835a, 0x986a44, 0x865e3c, 0x63452c],
  light: [0xffffff, 0xf6f5f4, 0xdeddda, 0xc0bfbc, 0x9a9996],
  dark: [0x77767b, 0x5e5c64, 0x3d3846, 0x241f31, 0x000000],
};

/** The accents that a user of GNOME can choose from. */
const ACCENTS = {
  blue: 0x3584e4,
  teal: 0x2190a4,
  green: 0x3a944a,
  yellow: 0xc88800,
  orange: 0xed5b00,
  red: 0xe62d42,
  pink: 0xd56199,
  purple: 0x9141ac,
  slate: 0x6f8396,
};

const toNamed = (colors: Colors): Color[] =>
  Object.entries(colors).map(([name, color]) => named(`${name}_color`, color));

function aliasesOf(standard: ReadonlyMap<string, Color>): Colors {
  const colors: Colors = {};
  for (const [original, names] of Object.entries(ALIASES)) {
    const color = standard.get(original);
    if (color) for (const name of names) colors[name] = color;
  }
  return colors;
}

function roleColors({ destructive, warning, success, accent, window }: Palette): Colors {
  const grounds = { destructive, error: destructive, warning, success, active_toggle: accent, overview: window };
  const pairs = Object.entries(grounds).map(([name, { fill, text }]) => ({
    [`${name}_bg`]: fill,
    [`${name}_fg`]: text,
  }));
  return Object.assign({}, ...pairs, { accent: window.accent, destructive: window.error }) as Colors;
}

/** Every colour that libadwaita names and that is not among the `standard` ones. */
export function libadwaitaColors(standard: ReadonlyMap<string, Color>, window: Widget): Color[] {
  const { focused, unfocused } = titleBarGrounds(window);
  const [line, shade] = [lineBetween(focused.fill, focused.text), alpha(BLACK, 0.2)];
  return toNamed({
    ...aliasesOf(standard),
    headerbar_bg: focused.fill,
    headerbar_backdrop: unfocused.fill,
    headerbar_fg: focused.text,
    headerbar_border: focused.text,
    headerbar_shade: line,
    headerbar_darker_shade: line,
    ...roleColors(paletteOf(window)),
    card_shade: faint(window.text('NORMAL')),
    sidebar_border: dividerColor(window),
    secondary_sidebar_border: dividerColor(window),
    sidebar_shade: shade,
    secondary_sidebar_shade: shade,
    popover_shade: shade,
    shade,
    scrollbar_outline: window.base('NORMAL'),
  });
}

/** Only the names for what the file assigns, which is all that the `standard` colours of overrides have. */
export function assignedColors(standard: ReadonlyMap<string, Color>, window: Widget): Color[] {
  const colors = aliasesOf(standard);
  if (window.style.colors.has('base[SELECTED]')) colors.accent_bg = window.base('SELECTED');
  if (window.style.colors.has('text[SELECTED]')) colors.accent_fg = window.text('SELECTED');
  const accent = standard.get('accent_bg_color') ?? colors.accent_bg;
  return toNamed(accent ? { ...colors, accent } : colors);
}

/** Applications count on these, and libadwaita leaves them to a theme that `GTK_THEME` selects. */
export const gnomePalette = (): Color[] => [
  ...Object.entries(GNOME_PALETTE).flatMap(([hue, values]) =>
    values.map((value, index) => named(`${hue}_${index + 1}`, fromHex(value))),
  ),
  ...Object.entries(ACCENTS).map(([hue, value]) => named(`accent_${hue}`, fromHex(value))),
];
