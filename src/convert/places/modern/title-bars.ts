import { BLACK, type Color, WHITE, contrast, mix } from '../../../gtk/color.js';
import { fill, ring } from '../../../paint/drawing.js';
import { edges, strip } from '../../../paint/geometry.js';
import { CONTRAST, SHARE_OF_OWN_CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { type ByFocus, type TitleBar, type WindowBorder, byFocus } from '../../borders/border.js';
import { px } from '../../css/text.js';
import { type Ground, isLighter, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { borderOf } from '../../palette/resources.js';
import { distance } from '../../palette/seen-color.js';
import { NO_INSET, dividerColor } from '../common.js';
import { barGround, barText } from '../gtk/toolbars.js';
import { type CssValue, type Part, type Place, type Target, allAs, on, per } from '../place.js';
import { barLettering, toolbarGround } from './bars.js';
import { groundParts } from './grounds.js';
import { windowButtonParts } from './window-buttons.js';
import { frameParts } from './window-frames.js';
import { TILED } from './window-states.js';

const section = 'Title bars';

const BARS = 'headerbar, .titlebar';
/** Of a header bar that holds widgets. */
const HEIGHT = 36;
const INSET = edges(6, 4);
const TITLE_PADDING = 8;

const TITLE_CONTRAST: ByFocus<number> = { focused: CONTRAST.focusedTitle, unfocused: CONTRAST.unfocusedTitle };
/** A border's unfocused title may be very faint. What else lies on the bar, such as Firefox's tabs, is still to be read. */
const CONTENT_CONTRAST: ByFocus<number> = { ...TITLE_CONTRAST, unfocused: CONTRAST.dimText };

type Focus = keyof typeof TITLE_CONTRAST;

const STATES: ByFocus<string> = { focused: '', unfocused: ':backdrop' };
const FOCUSES = ['focused', 'unfocused'] as const;

/** The border's own colour, or the nearest that can be read. A theme whose other text is faint may have a faint title. */
function readable(text: Color, ground: Color, wanted: ByFocus<number>, focus: Focus, widget: Widget): Color {
  const { window, view, selection } = paletteOf(widget);
  const own = [window, view, selection].map((each) => SHARE_OF_OWN_CONTRAST.title * contrast(each.text, each.fill));
  const least = Math.max(CONTRAST.unfocusedTitle, Math.min(wanted[focus], ...own));
  // Light text gets lighter and dark text darker, where that is enough.
  const onwards = isLighter(text, ground) ? WHITE : BLACK;
  const extreme = contrast(onwards, ground) >= least ? onwards : textOn(ground);
  // White that is darkened only as far as it must be is a grey, which looks as if the window had lost the focus.
  const turns = focus === 'focused' && extreme !== onwards && contrast(text, ground) < least;
  const steps = Array.from({ length: 100 }, (_, step) => mix(text, extreme, step / 100));
  return steps.find((color) => contrast(color, ground) >= (turns ? CONTRAST.comfortable : least)) ?? extreme;
}

const NAMES: ByFocus<string> = { focused: 'title_bar', unfocused: 'unfocused_title_bar' };

const groundOf = ({ fill: color, title }: TitleBar, focus: Focus, widget: Widget): Ground =>
  paletteOf(widget).ground(NAMES[focus], color, readable(title.color, color, CONTENT_CONTRAST, focus, widget));

/** Without a border, both grounds are those of a toolbar. */
export function titleBarGrounds(window: Widget): ByFocus<Ground> {
  const bars = borderOf(window)?.bar;
  return byFocus((focus) => (bars ? groundOf(bars[focus], focus, window) : toolbarGround(NAMES.focused, window)));
}

/** A toolbar with a line under it. While its window has the focus, it has a stripe in the colour of a selection. */
function plainParts(bar: Widget, target: Target): Part[] {
  const drawing = [...barGround(bar), ring({ bottom: dividerColor(bar) })];
  const stripe = fill(paletteOf(bar).accent.fill, strip('top', 3));
  return [
    { otherNodes: BARS, drawing: [...drawing, stripe], inset: INSET, height: HEIGHT, text: barLettering(bar) },
    { otherNodes: on(BARS, ':backdrop'), drawing, inset: INSET, height: HEIGHT, text: barLettering(bar) },
    {
      otherNodes: 'headerbar.default-decoration, headerbar.default-decoration:backdrop',
      inset: edges(4, 3),
      height: 28,
    },
    {
      otherNodes: `headerbar ${per(target, 'button.titlebutton', 'windowcontrols')}:backdrop`,
      css: { opacity: '0.6' },
    },
    ...per(target, [], [{ otherNodes: 'windowcontrols', css: { 'border-spacing': '2px' } }]),
  ];
}

/** A dark shadow would smear a light title that has been made dark. */
function textShadow({ title, fill }: TitleBar, text: Color): CssValue {
  if (isLighter(text, fill) !== isLighter(title.color, fill)) return 'none';
  const shadows = title.shadows.flatMap(({ x, y, color }) => [',', px(x), px(y), color]);
  return shadows.length ? shadows.slice(1) : 'none';
}

/** The bars within `windows`, which is nothing or a selector with a space after it. */
function lookParts(windows: string, bars: ByFocus<TitleBar>, bar: Widget, hasPlates: boolean): Part[] {
  return FOCUSES.flatMap((focus): Part[] => {
    const own = bars[focus];
    const { plate } = own;
    const { text } = groundOf(own, focus, bar);
    const face: Part = {
      otherNodes: on(windows, on(BARS, STATES[focus])),
      drawing: own.drawing,
      text: { color: text, widget: barText(bar).widget },
      // The focus must not change the height.
      inset: INSET,
      height: Math.max(HEIGHT, bars.focused.height),
      css: { 'text-shadow': textShadow(own, text) },
    };
    // A bar with nothing but a title and window buttons is as high as the window manager's.
    const bare: Part = {
      otherNodes: on(windows, `headerbar.default-decoration${STATES[focus]}`),
      css: { 'min-height': px(Math.max(0, bars.focused.height - INSET.top - INSET.bottom)) },
    };
    const titles = on(windows, `headerbar label.title${STATES[focus]}`);
    const color = readable(own.title.color, (plate ?? own).fill, TITLE_CONTRAST, focus, bar);
    const css = { color: plate || distance(color, text) ? color : 'inherit' };
    if (!hasPlates) return [face, bare, { otherNodes: titles, css }];
    // The room around the title is the same in all states, so that it does not move.
    const { left = 0, right = 0 } = bars.focused.plate ?? {};
    const title: Part = {
      otherNodes: titles,
      drawing: plate?.drawing ?? [],
      inset: { top: 0, bottom: 0, left: Math.max(left, TITLE_PADDING), right: Math.max(right, TITLE_PADDING) },
      css,
    };
    return [face, bare, title];
  });
}

function wornParts(border: WindowBorder, bar: Widget, target: Target): Part[] {
  const { maximized, tiled } = border;
  const hasPlates = [border.bar, maximized, tiled].some((bars) => bars?.focused.plate ?? bars?.unfocused.plate);
  return [
    ...lookParts('', border.bar, bar, hasPlates),
    ...(tiled ? lookParts(TILED.map((kind) => `${kind} `).join(', '), tiled, bar, hasPlates) : []),
    ...(maximized ? lookParts('.maximized ', maximized, bar, hasPlates) : []),
    { otherNodes: 'headerbar.default-decoration .title', margin: edges(0, -INSET.top) },
    // The box around two header bars is the title bar, and they must not hide its ends.
    {
      otherNodes: on(
        '.titlebar:not(headerbar) ',
        'headerbar:not(.selection-mode), headerbar:not(.selection-mode):backdrop',
      ),
      drawing: [],
      inset: INSET,
    },
    per<Part>(
      target,
      { otherNodes: 'headerbar separator.titlebutton', css: { opacity: '0' } },
      // The buttons' margins are the border's gap, and libadwaita would add to it.
      { otherNodes: 'windowcontrols', css: { 'border-spacing': '0' } },
    ),
    ...allAs({ kind: 'inner' }, windowButtonParts(border, INSET.top, target)),
  ];
}

/** While a window's items are being picked, its title bar has the colour of a selection. */
function selectionModeParts(widget: Widget, target: Target): Part[] {
  const { accent } = paletteOf(widget);
  const modal = 'headerbar.selection-mode, .selection-mode headerbar';
  // With a state, these outrank the rules for unfocused and maximised windows.
  const bars = on(modal, ':not(:backdrop), :backdrop');
  const plain = { 'border-image': 'none', 'box-shadow': 'none', 'text-shadow': 'none' };
  return [
    { otherNodes: bars, css: { background: accent.fill, color: accent.text, ...plain } },
    {
      otherNodes: on(bars, ' .title,  .subtitle'),
      css: { color: 'inherit', background: 'none', 'border-image': 'none' },
    },
    ...groundParts(modal, accent, widget, target, 'bar'),
  ];
}

function barParts(bar: Widget, target: Target): Part[] {
  const border = borderOf(bar);
  return [
    ...(border ? wornParts(border, bar, target) : plainParts(bar, target)),
    // A window with two header bars side by side has them in a box, which is then its title bar.
    { otherNodes: '.titlebar:not(headerbar), .titlebar:not(headerbar):backdrop', inset: NO_INSET },
    { otherNodes: 'headerbar .title', css: { 'font-weight': 'bold', padding: `0 ${px(TITLE_PADDING)}` } },
    { otherNodes: 'headerbar .subtitle', css: { 'font-size': 'smaller', padding: `0 ${px(TITLE_PADDING)}` } },
    ...per(target, [], [{ otherNodes: 'headerbar box.start, headerbar box.end', css: { 'border-spacing': '6px' } }]),
  ];
}

function contentParts(window: Widget, target: Target): Part[] {
  const { focused, unfocused } = titleBarGrounds(window);
  const border = borderOf(window);
  const partsOn = (bars: string, ground: Ground): Part[] => groundParts(bars, ground, window, target, 'bar');
  const color = mix(unfocused.fill, unfocused.text, unfocused.dim);
  const dimmed = { otherNodes: 'headerbar .title:backdrop, headerbar .subtitle:backdrop', css: { color } };
  return [
    ...partsOn('headerbar', focused),
    ...(border ? partsOn('headerbar:backdrop', unfocused) : [dimmed]),
    ...selectionModeParts(window, target),
  ];
}

export const TITLE_BARS: Place[] = [
  { section, type: 'GtkToolbar', derived: true, parts: barParts },
  { section, type: 'GtkWindow', under: [], derived: true, parts: frameParts },
];

export const TITLE_BAR_GROUNDS: Place = { section, type: 'GtkWindow', under: [], derived: true, parts: contentParts };
