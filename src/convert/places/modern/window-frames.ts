import { type Color, alpha } from '../../../gtk/color.js';
import type { Corners, NineSlice } from '../../../paint/drawing.js';
import { type Edges, bySide } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import type { Frame, WindowBorder } from '../../borders/border.js';
import { edgeList, px, shorthand } from '../../css/text.js';
import { paletteOf } from '../../palette/palette.js';
import { borderOf } from '../../palette/resources.js';
import { type Part, type Target, on, per } from '../place.js';
import { sideMargins, unbacked } from './window-buttons.js';
import { DECORATED, FLOATING, NOT_FILLING } from './window-states.js';

/** Without a compositor there is no shadow to grab, so a window is resized by its padding. */
const GRIP = 4;

const frameOf = (windows: string, target: Target, state = ''): string =>
  per(target, on(windows, ` > decoration${state}`), on('window', on(windows, state)));

const radii = (corners: Corners): string => shorthand(corners.map(px));

/** `others` lie above the shadow that the window casts. */
function shadows(window: Widget, isFocused: boolean, others: readonly (readonly [string, Color])[]): Part['css'] {
  const { shadow } = paletteOf(window);
  // Both reach equally far, or the window would jump when it gets the focus.
  const cast = ['0 2px 8px', isFocused ? shadow : alpha(shadow, 0.5)];
  return { 'box-shadow': [...others.flatMap((each) => [...each, ',']), ...cast] };
}

/** The line around the focused window has the colour of a selection. */
function plainParts(window: Widget, target: Target): Part[] {
  const { accent, border } = paletteOf(window);
  return (['', ':backdrop'] as const).flatMap((state): Part[] => {
    const line = state ? border : accent.fill;
    return [
      { otherNodes: frameOf(`.csd${FLOATING}`, target, state), css: shadows(window, !state, [['0 0 0 1px', line]]) },
      { otherNodes: frameOf(`.solid-csd${FLOATING}`, target, state), css: { 'box-shadow': ['inset 0 0 0 1px', line] } },
    ];
  });
}

const paddingOf = ({ sides }: Frame, least: number): Edges =>
  bySide((side) => Math.max(least, side === 'top' ? 0 : sides[side]));

/** Under the frame's picture, for a stylesheet that cannot hold it. A frame with no sides gets a faint line. */
function plainSides({ picture, sides, filling }: Frame, window: Widget): [string, Color][] {
  if (!picture) return [['0 0 0 1px', alpha(paletteOf(window).shadow, 0.5)]];
  const offsets = [`${px(sides.left)} 0`, `${px(-sides.right)} 0`, `0 ${px(-sides.bottom)}`];
  return offsets.filter((offset) => offset !== '0 0').map((offset) => [`inset ${offset}`, filling]);
}

const framed = (picture?: NineSlice): Part => (picture ? { frame: picture } : { css: { 'border-image': 'none' } });

/** The frame lies over the window's padding, and the title bar reaches out over the top of both. */
function wornParts({ frame, bar }: WindowBorder, window: Widget, target: Target): Part[] {
  const [topLeft, topRight] = frame.focused.radius;
  const sized = (kind: string, least: number): Part[] => {
    const padding = paddingOf(frame.focused, least);
    const margins = sideMargins(bar.focused, target);
    // The window buttons keep their distance from the ends, and other widgets stay off the frame.
    const inner = (side: 'left' | 'right'): string =>
      px(Math.max(bar.focused.ends[side] - margins[side], frame.focused.sides[side] + 2, GRIP));
    return [
      {
        otherNodes: frameOf(kind + FLOATING, target),
        css: { padding: edgeList(padding), 'border-radius': radii(frame.focused.radius) },
      },
      {
        otherNodes: `${kind}${FLOATING} > .titlebar`,
        margin: { top: -padding.top, left: -padding.left, right: -padding.right },
        css: {
          'padding-left': inner('left'),
          'padding-right': inner('right'),
          'border-radius': radii([topLeft, topRight, 0, 0]),
        },
      },
    ];
  };
  const drawn = (focus: keyof typeof frame, state: string): Part[] => [
    { otherNodes: frameOf(on(DECORATED, FLOATING), target, state), ...framed(frame[focus].picture) },
    { otherNodes: on(DECORATED, `${FLOATING} > .titlebar${state}`), ...framed(bar[focus].caps) },
    {
      otherNodes: frameOf(`.solid-csd${NOT_FILLING}`, target, state),
      css: { 'box-shadow': [`inset 0 0 0 ${GRIP}px`, frame[focus].filling] },
    },
    {
      otherNodes: frameOf(`.csd${FLOATING}`, target, state),
      css: shadows(window, !state, plainSides(frame[focus], window)),
    },
  ];
  return [
    ...sized('.csd', 0),
    ...sized('.solid-csd', GRIP),
    ...drawn('focused', ''),
    ...drawn('unfocused', ':backdrop'),
    ...(bar.focused.backing || bar.unfocused.backing
      ? [unbacked(on(DECORATED, `${FLOATING} > .titlebar`), target)]
      : []),
  ];
}

/** The frame of a window that draws its own. One that is tiled has only a line, and one that fills the screen nothing. */
export function frameParts(window: Widget, target: Target): Part[] {
  const { border: line, shadow: dark } = paletteOf(window);
  const border = borderOf(window);
  const outline = border?.frame.focused.outline ?? line;
  const popups = frameOf(on('.csd.popup, tooltip.csd', NOT_FILLING), target);
  return [
    {
      otherNodes: frameOf(`.csd${NOT_FILLING}`, target),
      css: { 'box-shadow': ['0 0 0 1px', outline], margin: per(target, '10px', undefined) },
    },
    {
      otherNodes: frameOf(`.solid-csd${NOT_FILLING}`, target),
      css: {
        'box-shadow': border ? undefined : ['inset 0 0 0 1px', line],
        'background-color': per(target, window.bg('NORMAL'), undefined),
        padding: px(GRIP),
      },
    },
    ...(border ? wornParts(border, window, target) : plainParts(window, target)),
    ...per(target, [{ otherNodes: popups, css: { 'box-shadow': ['0 1px 3px', alpha(dark, 0.75)] } }], []),
  ];
}
