import { type Color, mix, shade } from '../../gtk/color.js';
import { type Drawing, type StopSpec, fill, gradient, tile } from '../../paint/drawing.js';
import { type Orientation, WHOLE, area } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { DIRECTIONS } from '../common/shapes.js';
import { edgeOf } from './lines.js';
import { type PartName, firstBlock, flagAt, numberAt, wordAt } from './settings.js';

/** A gradient between two colours. */
export interface Ramp {
  direction: readonly [number, number];
  /** From 0 to 1 along the direction. */
  colorAt(position: number): Color;
  isCurved: boolean;
}

const fillBlock = ({ widget }: DrawCall, part?: PartName): string =>
  firstBlock(widget, part && `${part}.fill`, 'fill') ?? 'fill';

function endColors({ widget, state }: DrawCall, block: string, style: string): Color[] {
  const bg = widget.bg(state);
  return [1, 2].map((end) => {
    if (style === 'shaded') return shade(bg, numberAt(widget, `${block}.shade${end}`));
    const colorIn = (path: string): Color | undefined => widget.options.color(`${path}.color${end}[${state}]`);
    return colorIn(block) ?? colorIn('fill') ?? bg;
  });
}

/** A `quadratic` gradient is steep at both ends, and level in the middle. */
const levelInMiddle = (position: number): number => 0.5 + 4 * (position - 0.5) ** 3;

/** `use_gradient` is from before there was a `fill`, and lays its gradients the other way. */
function olderRamp({ widget, state }: DrawCall, orientation: Orientation): Ramp {
  const [first, last] = [widget.light(state), widget.dark(state)];
  const direction = orientation === 'horizontal' ? ([0, 1] as const) : ([1, 0] as const);
  return { direction, isCurved: true, colorAt: (position) => mix(first, last, levelInMiddle(position)) };
}

/** The gradient that fills a part, or undefined if it has a plain colour or an image. */
export function rampOf(call: DrawCall, part: PartName | undefined, orientation: Orientation): Ramp | undefined {
  const { widget } = call;
  const block = fillBlock(call, part);
  if (block === 'fill' && !widget.options.has('fill.style') && widget.options.flag('use_gradient'))
    return olderRamp(call, orientation);
  const style = wordAt(widget, `${block}.style`);
  if (style !== 'gradient' && style !== 'shaded') return undefined;
  const [first, last] = endColors(call, block, style) as [Color, Color];
  if (first === last) return { direction: [0, 1], isCurved: false, colorAt: () => first };
  const isCurved = flagAt(widget, `${block}.quadratic`);
  const way = wordAt(widget, `${block}.${orientation === 'horizontal' ? 'hdirection' : 'vdirection'}`);
  return {
    direction: DIRECTIONS[way] as readonly [number, number],
    isCurved,
    colorAt: (position) => mix(first, last, isCurved ? levelInMiddle(position) : position),
  };
}

/** Where to sample a curved gradient, so that CSS's straight steps between the samples look the same. */
const CURVE_STOPS = [0, 0.12, 0.28, 0.72, 0.88, 1];

function rampFill({ direction, colorAt, isCurved }: Ramp, isBare: boolean): Drawing {
  // The engine's gradient stops short of the last row and column, which shows where no outline covers them.
  const where = isBare ? area({ right: 1, bottom: 1 }) : WHOLE;
  if (colorAt(0) === colorAt(1)) return [fill(colorAt(0), where)];
  const stops = (isCurved ? CURVE_STOPS : [0, 1]).map((position): StopSpec => [position, colorAt(position)]);
  return [fill(gradient(direction, ...stops), where)];
}

/** The background colour, under the image of a `tile` fill or the style's own. */
export function plainFill(call: DrawCall, part?: PartName): Drawing {
  const { widget, state } = call;
  const block = fillBlock(call, part);
  const fileIn = (path: string): string | undefined => widget.options.word(`${path}.file[${state}]`);
  const file = wordAt(widget, `${block}.style`) === 'tile' && (fileIn(block) ?? fileIn('fill'));
  const picture = file && widget.resources.picture(file);
  return picture ? [fill(widget.bg(state)), fill(tile(picture))] : widget.draw('background', call);
}

export function shadedFill(call: DrawCall, part: PartName | undefined, orientation: Orientation): Drawing {
  const ramp = rampOf(call, part, orientation);
  if (!ramp) return plainFill(call, part);
  // The bar of a progress bar has its own fill, but the general line.
  return rampFill(ramp, edgeOf(call.widget, part === 'progress' ? undefined : part).style === 'none');
}
