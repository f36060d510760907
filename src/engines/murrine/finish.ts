import { type Color, mix, shade } from '../../gtk/color.js';
import type { DrawCall } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';

export type Pair<Value> = readonly [Value, Value];
export type Four<Value> = readonly [Value, Value, Value, Value];

/** The options that shape a filled surface and its border. Widgets tone some of them down. */
export interface Finish {
  widget: Widget;
  /** At the top, just above and just below the middle, and at the bottom. */
  shades: Four<number>;
  colors?: Four<Color>;
  borderShades: Pair<number>;
  borderColors?: Pair<Color>;
  highlight: number;
  lightBorder: number;
  glow: number;
}

export const pairOf = (widget: Widget, name: string): Pair<number> => widget.options.list<Pair<number>>(name) ?? [1, 1];

/** Only the flat glaze keeps a step in the middle of the gradient. */
function shadesOf({ options }: Widget): Four<number> {
  const [top, upper, lower, bottom] = options.list<Four<number>>('gradient_shades') ?? [1, 1, 1, 1];
  const middle = (upper + lower) / 2;
  return options.number('glazestyle') ? [top, middle, middle, bottom] : [top, upper, lower, bottom];
}

export function finishOf({ widget, state }: Pick<DrawCall, 'widget' | 'state'>): Finish {
  const { options } = widget;
  const isEnabled = state !== 'INSENSITIVE';
  const colors = isEnabled ? options.list<Four<Color>>('gradient_colors') : undefined;
  // `gradient_colors` are the same in every state, so the pointer shows by a shade of them.
  const isLifted = colors && state === 'PRELIGHT' && !widget.isA('GtkProgressBar');
  const lift = isLifted ? options.number('prelight_shade') : 1;
  return {
    widget,
    shades: shadesOf(widget).map((factor) => factor * lift) as unknown as Four<number>,
    colors,
    borderShades: pairOf(widget, 'border_shades'),
    borderColors: isEnabled ? options.list<Pair<Color>>('border_colors') : undefined,
    highlight: options.number('highlight_shade'),
    lightBorder: withContrast(widget, options.number('lightborder_shade')),
    glow: options.number('glow_shade'),
  };
}

/** Divides a shade factor's distance from 1 by `times`: 1.2 becomes 1.1 for `times` = 2. */
export const weaker = (factor: number, times: number): number => 1 + (factor - 1) / times;

/** The finish with less contrast, as for an insensitive widget. */
export const softened = (finish: Finish, gradientTimes = 3, borderTimes = 2): Finish => ({
  ...finish,
  shades: finish.shades.map((factor) => weaker(factor, gradientTimes)) as unknown as Four<number>,
  borderShades: [weaker(finish.borderShades[0], borderTimes), weaker(finish.borderShades[1], borderTimes)],
  highlight: weaker(finish.highlight, 2),
  lightBorder: weaker(finish.lightBorder, 2),
  glow: weaker(finish.glow, 2),
});

/** A sunken thing is lit from below. */
export const sunken = (finish: Finish): Finish => ({
  ...finish,
  borderShades: [finish.borderShades[1], finish.borderShades[0]],
});

/** Without the theme's `gradient_colors` and `border_colors`. */
export const withoutOwnColors = (finish: Finish): Finish => ({ ...finish, colors: undefined, borderColors: undefined });

/** The one colour that stands for a surface. */
export const bodyColor = ({ colors }: Finish, usual: Color): Color => (colors ? mix(colors[1], colors[2], 0.5) : usual);

/** Whether any of the options asks for a gradient, which also switches on some inner shadows. */
export const hasGradients = (widget: Widget): boolean =>
  ['gradient', 'border', 'shadow', 'trough', 'trough_border'].some((name) =>
    widget.options.list(`${name}_shades`)?.some((factor) => factor !== 1),
  );

/** A shade factor, pushed away from 1 or pulled towards it by the `contrast` option. */
function withContrast(widget: Widget, factor: number): number {
  const contrast = widget.options.number('contrast');
  return contrast > 1 && factor < 1 ? factor * (2 - contrast) : 1 + (factor - 1) * contrast;
}

export const contrasted = (widget: Widget, color: Color, factor: number): Color =>
  shade(color, withContrast(widget, factor));

const TONES = [1.065, 0.95, 0.896, 0.82, 0.75, 0.665, 0.5] as const;

/** The engine's shades of the background, from just lighter than the background (0) to dark (6). */
export const tone = (widget: Widget, step: 0 | 1 | 2 | 3 | 4 | 5 | 6): Color =>
  contrasted(widget, widget.bg('NORMAL'), TONES[step]);

/** The selection's colour, which the engine uses as its accent. */
export const spot = (widget: Widget): Color => widget.bg('SELECTED');
export const darkSpot = (widget: Widget): Color => contrasted(widget, spot(widget), 0.65);

/** The concave glaze allows almost no rounding. */
export const roundnessOf = ({ options }: Widget): number =>
  Math.min(options.number('roundness'), options.number('glazestyle') === 2 ? 1 : Infinity);
