import { contrast } from '../../../gtk/color.js';
import { CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { type Ground, isLegible } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { isNear } from '../../palette/seen-color.js';
import { themeIcon } from '../common.js';
import { AT_REST } from '../gtk/buttons.js';
import { type Part, type Target, on, per } from '../place.js';

const LINK_BUTTON = `button.link${AT_REST}:not(:disabled)`;

/** The nodes that each of a ground's inks is for. */
const INKED = [
  ['link', ` link,  ${LINK_BUTTON}`],
  ['visited', ` link:visited,  ${LINK_BUTTON}:visited`],
  ['error', ' label.error'],
  ['warning', ' label.warning'],
  ['success', ' label.success'],
] as const;

const INHERITED = { color: 'inherit', 'text-shadow': 'inherit' };

/** The theme's triangle has the window's colours, so GTK's own stands in for it. */
function expanderArrows(grounds: string, target: Target): Part[] {
  const arrow = per(target, ' expander > title > arrow', ' title > expander');
  const sides = { '': 'right', ':dir(rtl)': 'left', ':checked': 'bottom', ':dir(rtl):checked': 'bottom' } as const;
  return Object.entries(sides).map(([suffix, side]) => ({
    otherNodes: on(grounds, arrow + suffix),
    css: { background: 'none', color: 'inherit', ...themeIcon(side) },
  }));
}

/** The widgets that have text and no face of their own take the text of whatever they lie on. */
function facelessParts(grounds: string, { fill }: Ground, widget: Widget, target: Target): Part[] {
  const { window, canRead } = paletteOf(widget);
  const checks = per(target, ' checkbutton,  radiobutton', ' checkbutton');
  const expander = per(target, ' expander > title', ' expander-widget > box > title');
  const rows = `${checks}, ${expander}`;
  const atRest = `${on(rows, ':not(:hover):not(:disabled)')}, ${on(checks, ':checked:not(:hover):not(:disabled)')},  frame > label:not(:disabled)`;
  const parts: Part[] = [
    { otherNodes: on(grounds, `${atRest},  button.flat:not(.link)${AT_REST}:not(:disabled)`), css: INHERITED },
  ];
  // A theme that colours all labels in an expander gets a rule for those, which outranks what the title hands down.
  // `inherit` would be dropped as needless, since that rule comes later.
  const { color } = widget.child('GtkExpander', 'GtkLabel').ink('NORMAL');
  if (!isNear(color, window.text) && !canRead(color, fill))
    parts.push({ otherNodes: on(grounds, `${expander} > label:not(:disabled)`), css: { color: 'currentColor' } });
  if (isLegible(window.text, fill)) return parts;
  const unlit = { background: 'none', 'border-image': 'none', 'box-shadow': 'none' };
  return [
    ...parts,
    { otherNodes: on(grounds, on(rows, ':hover:not(:disabled)')), css: { ...INHERITED, ...unlit } },
    ...(contrast(window.text, fill) < CONTRAST.borrowedMark ? expanderArrows(grounds, target) : []),
  ];
}

/** The window's grey for disabled text may be the very colour of a ground. */
function disabledParts(grounds: string, { fill }: Ground, { resources }: Widget): Part[] {
  const usual = resources.color(resources.windowStyle, 'fg', 'INSENSITIVE');
  const needed = Math.min(CONTRAST.borrowedMark, contrast(usual, paletteOf({ resources }).window.fill));
  if (contrast(usual, fill) >= needed) return [];
  const faded = ' label:disabled';
  return [
    { otherNodes: on(grounds, faded), css: { color: 'alpha(currentColor, 0.55)', 'text-shadow': 'none' } },
    { otherNodes: on(grounds, ` checkbutton:disabled,  button:not(.flat)${faded}`), css: INHERITED },
  ];
}

/** Replaces each colour of links and messages that comes from one of the grounds `around`, and cannot be read on this one. */
export const inkParts = (grounds: string, ground: Ground, around: readonly Ground[]): Part[] =>
  INKED.filter(([ink]) => around.some((outer) => !isLegible(outer[ink], ground.fill))).map(([ink, nodes]) => ({
    otherNodes: on(grounds, nodes),
    css: { color: ground[ink] },
  }));

/**
 * Keeps what lies within some nodes readable on their ground. The nodes' own fill and text are the caller's to set.
 * `widget` is any widget of the theme.
 */
export function groundParts(grounds: string, ground: Ground, widget: Widget, target: Target): Part[] {
  const { window, view } = paletteOf(widget);
  return [
    ...inkParts(grounds, ground, [window, view]),
    ...(ground.dim > window.dim
      ? [{ otherNodes: on(grounds, ' .dim-label'), css: { opacity: String(ground.dim) } }]
      : []),
    ...facelessParts(grounds, ground, widget, target),
    ...disabledParts(grounds, ground, widget),
  ];
}
