import { type Color, alpha, shade } from '../../gtk/color.js';
import {
  type Corners,
  type Drawing,
  type Fill,
  bevel,
  downwards,
  fill,
  rightwards,
  ring,
  stamp,
  stripes,
  within,
} from '../../paint/drawing.js';
import { CORNER_SIDES, OPPOSITE, type Side, area } from '../../paint/geometry.js';
import { mark, polyline } from '../../paint/mark.js';
import { type DrawCall, type Shadow, breadthOf } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';

/** The corners of a line that Cairo strokes with `radius` at its centre. Those on the `square` sides stay sharp. */
export function rounding(radius: number, ...square: (Side | undefined)[]): Corners {
  const isSharp = (sides: readonly Side[]): boolean => radius < 1 || sides.some((side) => square.includes(side));
  const outer = radius < 2 ? radius : radius + 0.5;
  return CORNER_SIDES.map((sides) => (isSharp(sides) ? 0 : outer)) as unknown as Corners;
}

/** The side on which an entry meets its buttons, or a button its entry. */
export function joinedSide({ widget, rtl, detail }: DrawCall): Side | undefined {
  const isPair = widget.isA('GtkSpinButton') || widget.parent?.isA('GtkCombo', 'GtkComboBoxEntry');
  if (!isPair) return undefined;
  const buttonsSide = rtl ? 'left' : 'right';
  return detail === 'entry' ? buttonsSide : OPPOSITE[buttonsSide];
}

/** The same, for engines that join only a spin button, and leave a combo box's entry and button apart. */
export const spinSeam = (call: DrawCall): Side | undefined =>
  call.widget.isA('GtkSpinButton') ? joinedSide(call) : undefined;

/** For engines that show a button's focus in its own border: how far that lies from the box of the focus line. */
export function outsideFocusLine(button: Widget): number {
  if (!button.flag('interior-focus')) return 0;
  return -Math.min(button.xthickness, button.ythickness) - button.number('focus-padding');
}

export const focusColor = (widget: Widget, usual: Color): Color => widget.options.color('focus_color') ?? usual;

export const isColumnHeader = ({ widget, detail }: DrawCall): boolean =>
  detail === 'button' && Boolean(widget.parent?.isA('GtkTreeView', 'GtkCList'));

/** The breadth of a chevron's stroke, measured for chevrons up to each width. */
const CHEVRON_PENS = [
  { upTo: 6, pen: 0.71 },
  { upTo: 9, pen: 1.06 },
  { upTo: 12, pen: 1.41 },
  { upTo: 15, pen: 1.77 },
];

/** A right-angled V with square ends, as large as fits the call's box. `shift` moves it down and to the right. */
export function chevron({ side, width, height }: DrawCall, color: Color, shift = 0): Drawing {
  const span = Math.min(width, 2 * height + 1);
  const pen = CHEVRON_PENS.find(({ upTo }) => span <= upTo)?.pen ?? span / 8;
  // The corners of the ends reach this far past the stroke's middle line, and the tip twice as far.
  const overhang = pen / (2 * Math.SQRT2);
  const arm = span / 2 - overhang;
  const x = width / 2 + shift;
  const y = (height - arm - overhang) / 2 + shift;
  const path = polyline([x - arm, y], [x, y + arm], [x + arm, y]);
  return facing(side, [stamp(mark(width, height, [{ path, stroke: color, width: pen }]))]);
}

/** A thick widget leaves its outermost pixels to a shadow or a groove. */
export const marginOf = (widget: Widget): number => (widget.xthickness > 2 && widget.ythickness > 2 ? 1 : 0);

/** Fades in from the top and the left, inside a border. */
export function innerShadow(color: Color, opacity: number, depth = 3): Drawing {
  const stops = [alpha(color, opacity), alpha(color, 0)];
  return [
    fill(downwards(...stops), area({ top: 1, left: 1, right: 1, height: depth })),
    fill(rightwards(...stops), area({ left: 1, top: 1, bottom: 1, width: depth })),
  ];
}

/** Bands that are `width` pixels across, and rise `slope` pixels for each one to the right. */
export function slantedStripes(width: number, color: Color, slope = 1): Fill {
  const band = (Math.max(2, width) * slope) / Math.hypot(slope, 1);
  return fill(stripes([slope, 1], [band, alpha(color, 0)], [band, color]));
}

/** A border with a faint bevel inside it, or an etched line. */
export function framing(
  shadow: Shadow,
  { edge, light, dusk, etch }: Record<'edge' | 'light' | 'dusk' | 'etch', Color>,
  radius?: Corners,
): Drawing {
  if (shadow === 'none') return [];
  if (shadow === 'in') return [bevel(dusk, light, 1), ring(edge, 0, radius)];
  if (shadow === 'out') return [bevel(light, dusk, 1), ring(edge, 0, radius)];
  const [first, second] = shadow === 'etched-in' ? [etch, light] : [light, etch];
  return [bevel(first, second, 0, radius), bevel(second, first, 1)];
}

/** The page's edge gives way to the current tab, whose sides run down to meet it. */
export function tabGap({ widget, side }: DrawCall, edge: Color): Drawing {
  const ends = (['left', 'right'] as const).map((end) => fill(edge, area({ [end]: 0, width: 1, top: 0, height: 1 })));
  return facing(OPPOSITE[side], [fill(widget.bg('NORMAL'), area({ left: 1, right: 1, top: 0, height: 2 })), ...ends]);
}

/** These engines draw a wide separator as a plain line through its middle. */
export function wideSeparator(call: DrawCall): Drawing {
  const { widget, detail, width, height } = call;
  if (detail === 'vseparator') return within(area({ left: width >> 1 }), widget.draw('vline', call));
  return within(
    area({ top: height >> 1 }),
    widget.draw('hline', { ...call, detail: widget.isA('GtkMenuItem') ? 'menuitem' : detail }),
  );
}

export type Draw = (call: DrawCall) => Drawing;

export const nothing: Draw = () => [];

export type Ranges = Record<`${'scale' | 'scrollbar' | 'progress'}Trough` | 'progressBar', Draw>;

/** The boxes of scales, scrollbars and progress bars, by their detail. All three ask for a `trough`. */
export function rangeBoxes(ranges: Ranges, stepper: Draw): Record<string, Draw> {
  const trough: Draw = (call) => {
    if (call.widget.isA('GtkScale')) return ranges.scaleTrough(call);
    return call.widget.isA('GtkProgressBar') ? ranges.progressTrough(call) : ranges.scrollbarTrough(call);
  };
  const sides = { 'trough-lower': ranges.scaleTrough, 'trough-upper': ranges.scaleTrough };
  return { trough, ...sides, bar: ranges.progressBar, hscrollbar: stepper, vscrollbar: stepper };
}

/** Where each `textstyle` of murrine and equinox puts the second copy of a text. */
export const TEXT_SHADOWS = [undefined, [0, 1], [0, -1], [1, 1], [-1, -1]] as const;

/** Cuts a line of several rows down to the first, where the separator widget is only one pixel thick. */
export function clippedLine(call: DrawCall, rows: Drawing): Drawing {
  const isThin = call.widget.isA('GtkSeparator') && !call.widget.flag('wide-separators') && breadthOf(call) < 2;
  return isThin ? rows.slice(0, 1) : rows;
}

/** The state in which to draw the box around a spin button's two halves, which GTK always calls NORMAL. */
export const asSpinButton = (call: DrawCall): DrawCall => ({
  ...call,
  state: call.disabled ? 'INSENSITIVE' : call.state,
  shadow: 'out',
});

/** Neither half of a spin button has a box of its own. The pressed one gets a shadow. */
function pressedSpinHalf({ widget, state }: DrawCall): Drawing {
  const dusk = shade(widget.bg('NORMAL'), 0.8);
  return state === 'ACTIVE'
    ? [fill(downwards(dusk, alpha(dusk, 0)), area({ left: 1, right: 2, top: 2, bottom: 1 }))]
    : [];
}

/** The boxes that murrine draws just as clearlooks does, by their detail. */
export const CLEARLOOKS_BOXES: Record<string, Draw> = {
  buttondefault: nothing,
  spinbutton_up: pressedSpinHalf,
  spinbutton_down: pressedSpinHalf,
  'entry-progress': ({ widget, state }) => [fill(widget.bg(state)), ring(shade(widget.bg(state), 0.9))],
  hseparator: wideSeparator,
  vseparator: wideSeparator,
};
