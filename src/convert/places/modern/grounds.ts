import { type Color, contrast } from '../../../gtk/color.js';
import { CONTRAST, SHARE_OF_OWN_CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import type { GroundName } from '../../css/order.js';
import { type Ground, isLegible, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { isNear, seenColor } from '../../palette/seen-color.js';
import { themeIcon } from '../common.js';
import { AT_REST, LINK_BUTTON } from '../gtk/buttons.js';
import { highlightOf } from '../gtk/checks.js';
import { type Part, type Target, allAs, on, per } from '../place.js';
import { actionsOn } from './actions.js';
import { buttonsIn, buttonsOn } from './buttons-on-grounds.js';

/** The nodes that each of a ground's inks is for. */
const INKED = [
  ['link', `link, ${LINK_BUTTON}`],
  ['visited', `link:visited, ${LINK_BUTTON}:visited`],
  ['error', 'label.error:not(:disabled)'],
  ['warning', 'label.warning:not(:disabled)'],
  ['success', 'label.success:not(:disabled)'],
] as const;

const INHERITED = { color: 'inherit', 'text-shadow': 'inherit' };

/** The theme's triangle has the window's colours, so GTK's own stands in for it. */
function expanderArrows(target: Target): Part[] {
  const arrow = per(target, 'expander > title > arrow', 'title > expander');
  const sides = { '': 'right', ':dir(rtl)': 'left', ':checked': 'bottom', ':dir(rtl):checked': 'bottom' } as const;
  return Object.entries(sides).map(([suffix, side]) => ({
    otherNodes: arrow + suffix,
    css: { background: 'none', color: 'inherit', ...themeIcon(side) },
  }));
}

/** Whether the label of a check button that is under the pointer, or pressed, cannot be read on `fill` as in a window. */
function isLostWhenLit(holder: Widget, fill: Color): boolean {
  const button = holder.child('GtkContainer', 'GtkCheckButton');
  const { window, canRead } = paletteOf(holder);
  return (['PRELIGHT', 'ACTIVE'] as const).some((state) => {
    const [{ color }, lit] = [button.child('GtkLabel').ink(state), state === 'PRELIGHT' ? highlightOf(button) : []];
    const [here, usual] = [seenColor(lit, fill), seenColor(lit, window.fill)];
    return !canRead(color, here) && contrast(color, here) < SHARE_OF_OWN_CONTRAST.button * contrast(color, usual);
  });
}

/** The widgets that have text and no face of their own take the text of whatever they lie on. */
function facelessParts({ fill }: Ground, text: Part['css'], widget: Widget, target: Target): Part[] {
  const { window, canRead } = paletteOf(widget);
  const expander = per(target, 'expander > title', 'expander-widget > box > title');
  const rows = `${per(target, 'checkbutton, radiobutton', 'checkbutton')}, ${expander}`;
  const atRest = `${on(rows, ':not(:hover):not(:disabled)')}, frame > label:not(:disabled)`;
  const parts: Part[] = [{ otherNodes: atRest, css: text }];
  // A theme that colours all labels in an expander has a rule for those, so they do not follow the title.
  const { color } = widget.child('GtkExpander', 'GtkLabel').ink('NORMAL');
  if (!isNear(color, window.text) && !canRead(color, fill))
    parts.push({ otherNodes: `${expander} > label:not(:disabled)`, css: INHERITED });
  if (isLegible(window.text, fill) && text === INHERITED && !isLostWhenLit(widget, fill)) return parts;
  const unlit = { background: 'none', 'border-image': 'none', 'box-shadow': 'none' };
  return [
    ...parts,
    { otherNodes: on(rows, ':hover'), css: { ...text, ...unlit } },
    ...(contrast(window.text, fill) < CONTRAST.borrowedMark ? expanderArrows(target) : []),
  ];
}

/** The window's grey for disabled text may be the very colour of a ground. */
function disabledParts({ fill }: Ground, { resources }: Widget): Part[] {
  const usual = resources.color(resources.windowStyle, 'fg', 'INSENSITIVE');
  const needed = Math.min(CONTRAST.borrowedMark, contrast(usual, paletteOf({ resources }).window.fill));
  if (contrast(usual, fill) >= needed) return [];
  return [
    { otherNodes: 'label:disabled', css: { color: 'alpha(currentColor, 0.55)', 'text-shadow': 'none' } },
    { otherNodes: 'checkbutton:disabled, button:not(.flat) label:disabled', css: INHERITED },
  ];
}

/** Replaces each colour of links and messages that comes from one of the grounds `around`, and cannot be read on this one. */
export const inkParts = (ground: Ground, around: readonly Ground[]): Part[] =>
  INKED.filter(([ink]) => around.some((outer) => !isLegible(outer[ink], ground.fill))).map(([ink, otherNodes]) => ({
    otherNodes,
    css: { color: ground[ink] },
  }));

/**
 * Keeps what lies within `selector` readable on its ground. The fill and text of those nodes themselves are the caller's
 * to set. `holder` is a widget whose buttons are those that the stylesheet draws there.
 */
export function groundParts(
  selector: string,
  ground: Ground,
  holder: Widget,
  target: Target,
  name: GroundName,
): Part[] {
  const { window, view, canRead } = paletteOf(holder);
  // A toolbar's own text, and a title's, stay as the theme has them even where they are faint.
  const inherits = name === 'bar' ? canRead(ground.text, ground.fill) : name !== 'toolbar';
  const text = inherits ? INHERITED : { color: textOn(ground.fill, ground.text, window.text), 'text-shadow': 'none' };
  // An overlay draws its buttons anew, and a toolbar has buttons of its own.
  const buttons = name === 'overlay' || name === 'toolbar' ? undefined : buttonsOn(ground, buttonsIn(holder));
  const flat = { otherNodes: `button.flat:not(.link)${AT_REST}:not(:disabled)`, css: text };
  const parts = allAs({ ground: { name, selector } }, [
    ...inkParts(ground, [window, view]),
    ...(ground.dim > window.dim ? [{ otherNodes: '.dim-label', css: { opacity: String(ground.dim) } }] : []),
    ...facelessParts(ground, text, holder, target),
    ...disabledParts(ground, holder),
    ...(buttons
      ? [flat, ...buttons.changed, ...actionsOn(ground, holder.child('GtkContainer', 'GtkButton'), target)]
      : []),
  ]);
  if (name !== 'bar') return parts;
  // To CSS a popover lies within the bar that it hangs from, but it has the window's colours.
  const popover = { name: 'popover', selector: on(selector, ' popover.background') } as const;
  return [...parts, ...allAs({ ground: popover }, [...inkParts(window, [ground]), ...(buttons?.usual ?? [])])];
}
