import { COLOR, flag, float, integer, numbered, retired } from '../specs.js';
import type { OptionSpec, OptionTable } from '../../syntax/options/table.js';

const factor = (byDefault?: number): OptionSpec => float(byDefault, [0, 2]);
const shades = (...byDefault: number[]): OptionSpec => ({
  type: { kind: 'list', of: 'float', length: byDefault.length },
  default: byDefault,
});
const colors = (length: number): OptionSpec => ({
  type: { kind: 'list', of: 'color', length, orFalse: true },
  default: false,
  forgivesItems: true,
});

export const murrineOptions: OptionTable = {
  name: 'murrine',
  dialects: ['gtk2'],
  options: {
    animation: flag(false),
    arrowstyle: numbered(0, 2),
    border_colors: colors(2),
    border_shades: shades(1, 1),
    cellstyle: numbered(1, 1),
    colorize_scrollbar: flag(true),
    comboboxstyle: numbered(0, 1),
    contrast: factor(1),
    default_button_color: COLOR,
    expanderstyle: numbered(0, 2),
    focus_color: COLOR,
    focusstyle: numbered(2, 3),
    glazestyle: numbered(1, 5),
    glow_shade: factor(1),
    glowstyle: numbered(0, 5),
    gradient_colors: colors(4),
    gradient_shades: shades(1.1, 1, 1, 1.1),
    handlestyle: numbered(0, 2),
    highlight_shade: factor(1.1),
    lightborder_shade: factor(1.1),
    lightborderstyle: numbered(0, 3),
    listviewheaderstyle: numbered(1, 2),
    listviewstyle: numbered(0, 2),
    menubaritemstyle: numbered(0, 1),
    menubarstyle: numbered(0, 3),
    menuitemstyle: numbered(1, 2),
    menustyle: numbered(1, 3),
    prelight_shade: factor(1.04),
    progressbarstyle: numbered(1, 2),
    reliefstyle: numbered(2, 5),
    rgba: flag(false),
    // Murrine's documentation ends at 8, but the engine draws any radius that fits into a byte.
    roundness: integer(1, [0, 255]),
    scrollbarstyle: numbered(0, 6),
    separatorstyle: numbered(0, 3),
    shadow_shades: shades(1, 1),
    sliderstyle: numbered(0, 3),
    spinbuttonstyle: numbered(0, 1),
    stepperstyle: numbered(0, 3),
    text_shade: factor(1.12),
    textstyle: numbered(0, 4),
    toolbarstyle: numbered(0, 2),
    trough_border_shades: shades(1, 1),
    trough_shades: shades(1, 1),

    highlight_ratio: { ...factor(), renamed: { to: 'highlight_shade' } },
    hilight_ratio: {
      ...float(),
      renamed: { to: 'highlight_shade', translate: (ratio) => Number((Number(ratio) / 0.90909).toFixed(4)) },
    },
    lightborder_ratio: { ...factor(), renamed: { to: 'lightborder_shade' } },
    gradients: retired(),
    profile: retired(),
    scrollbar_color: retired('color'),
    squaredstyle: retired(),
    style: retired(),
  },
};
