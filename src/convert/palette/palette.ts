import { oncePer } from '../../core/memo.js';
import { BLACK, type Color, WHITE, alpha, contrast, fromHex, mix, shade, toHsl } from '../../gtk/color.js';
import { readStyleProperty } from '../../gtk/style-properties.js';
import { CONTRAST, DISTANCE, SHARE_OF_OWN_CONTRAST } from '../../paint/thresholds.js';
import type { PaintResources, Widget } from '../../paint/widget.js';
import { type Ground, type Inks, called, groundOf, isLegible, textOn } from './ground.js';
import { distance } from './seen-color.js';

/** A theme's colours by role. Each has a name, which the stylesheet defines if a rule uses it. */
export interface Palette {
  window: Ground;
  view: Ground;
  selection: Ground;
  /** On-screen displays, and notifications within a window. */
  overlay: Ground;
  /** The selection, made to stand out from the window if it does not. */
  accent: Ground;
  destructive: Ground;
  warning: Ground;
  success: Ground;
  /** A line between two areas of a window. */
  border: Color;
  /** What a floating sheet casts. */
  shadow: Color;
  /** Any other ground, such as a title bar or a panel. Its fill and text stay as they are given. */
  ground(name: string, fill: Color, text: Color): Ground;
  /** Whether text is legible on a fill. In a theme of faint text, it need only be nearly as clear as a window's. */
  canRead: (text: Color, fill: Color) => boolean;
}

/** GTK 2's own. */
const LINK_COLORS = { link: 0x0000ee, visited: 0x551a8b };

const OVERLAY_LIGHTNESS = 0.16;

/** Moves a fill towards black or white until it cannot be taken for any of `others`. */
export function apartFrom(others: readonly Color[], color: Color): Color {
  const choices = [0, 0.2, 0.35, 0.5].flatMap((step) => [mix(color, BLACK, step), mix(color, WHITE, step)]);
  return choices.find((each) => others.every((other) => distance(each, other) >= DISTANCE.distinct)) ?? color;
}

/** Overlays lie on pictures and films, so they are dark in every theme, in the hue of its windows. */
function overlayFill(window: Color): Color {
  const { lightness } = toHsl(window);
  if (lightness < OVERLAY_LIGHTNESS) return mix(window, WHITE, 0.08);
  return shade(window, Math.min(0.6, Math.round((100 * OVERLAY_LIGHTNESS) / lightness) / 100));
}

/** On a dark window, a darker line would not show. */
export function lineBetween(fill: Color, text: Color): Color {
  const usual = mix(shade(fill, 0.7), text, 0.15);
  return contrast(usual, fill) >= CONTRAST.line ? usual : mix(fill, text, 0.2);
}

/** The `link-color` or `visited-link-color` that a theme sets for all widgets. */
export const windowLink = ({ windowStyle }: PaintResources, property: string): Color | undefined =>
  readStyleProperty(windowStyle.properties, 'GtkLabel', property) as Color | undefined;

function derive(resources: PaintResources): Palette {
  const style = resources.windowStyle;
  const own = (...names: string[]): Color | undefined =>
    names.map((name) => resources.namedColor(style, name)).find(Boolean);
  const link = (kind: keyof typeof LINK_COLORS, property: string): Color => {
    const name = property.replaceAll('-', '_');
    return called(name, windowLink(resources, property) ?? own(name) ?? fromHex(LINK_COLORS[kind]));
  };
  const [bg, fg] = [resources.seenColor(style, 'bg', 'NORMAL'), resources.seenColor(style, 'fg', 'NORMAL')];
  const setsOnlyBase = style.colors.has('base[SELECTED]') && !style.colors.has('bg[SELECTED]');
  const selected = resources.seenColor(style, setsOnlyBase ? 'base' : 'bg', 'SELECTED');
  const inks: Inks = {
    link: link('link', 'link-color'),
    visited: link('visited', 'visited-link-color'),
    accent: selected,
    error: resources.standardColor('error_color'),
    warning: resources.standardColor('warning_color'),
    success: resources.standardColor('success_color'),
  };
  const ground = (name: string, fill: Color, text: Color): Ground => groundOf(name, fill, text, inks);
  const role = (name: string, fill: Color, ...texts: Color[]): Ground => ground(name, fill, textOn(fill, ...texts));

  const selection = ground('selection', selected, resources.seenColor(style, 'fg', 'SELECTED'));
  // Many themes have white on a pale selection, which is too faint for a button but is the theme's manner.
  const deepened = [1, 0.9, 0.8]
    .map((factor) => shade(selected, factor))
    .find((each) => isLegible(selection.text, each));
  const accent = role('suggested', apartFrom([bg], deepened ?? selected), selection.text, fg);
  const overlay = own('osd_bg_color', 'osd_base') ?? overlayFill(bg);
  return {
    window: ground('window', bg, fg),
    view: ground('view', resources.seenColor(style, 'base', 'NORMAL'), resources.seenColor(style, 'text', 'NORMAL')),
    selection,
    overlay: role('osd', overlay, own('osd_fg_color', 'osd_fg') ?? WHITE),
    accent,
    destructive: role('destructive', apartFrom([bg, accent.fill], own('destructive_color') ?? inks.error)),
    warning: role('warning', inks.warning),
    success: role('success', inks.success),
    border: called('divider_color', lineBetween(bg, fg)),
    shadow: called('drop_shadow_color', alpha(BLACK, 0.4)),
    ground,
    canRead: (text, fill) =>
      isLegible(text, fill) || contrast(text, fill) >= SHARE_OF_OWN_CONTRAST.text * contrast(fg, bg),
  };
}

const paletteFor = oncePer(derive);

/** The palette of the theme that a widget belongs to. It is the same for all of that theme's widgets. */
export const paletteOf = ({ resources }: Pick<Widget, 'resources'>): Palette => paletteFor(resources);
