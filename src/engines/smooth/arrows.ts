import { type Color, mix } from '../../gtk/color.js';
import type { OptionValue } from '../../gtk/values.js';
import { type Drawing, fill, within } from '../../paint/drawing.js';
import { type Side, area, isSideways } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { type PixelTest, pixelMark, rimOf, triangleOf } from '../common/pixel-shapes.js';
import { tonesOf } from './lines.js';

const DIRECTIONS: Record<Side, string> = { top: 'up', right: 'right', bottom: 'down', left: 'left' };
const OLDER_NAMES: Partial<Record<string, string>> = {
  style: 'arrow_style',
  solid: 'solid_arrow',
  etched: 'etched_arrow',
};

/** An option of the `arrow` block that fits most closely: one for this direction and state wins over a general one. */
function arrowOption({ widget, state, side }: DrawCall, name: string): OptionValue | undefined {
  const [direction, stateName] = [DIRECTIONS[side], state.toLowerCase()];
  const parts = widget.isA('GtkScrollbar', 'GtkSpinButton') ? ['stepper.arrow', 'arrow'] : ['arrow'];
  const blocks = [`.${direction}.${stateName}`, `.${direction}`, `.${stateName}`, ''];
  const paths = [...parts.flatMap((part) => blocks.map((block) => `${part}${block}.${name}`)), OLDER_NAMES[name]];
  const path = paths.find((each) => each && widget.options.has(each));
  return path && widget.options.value(path);
}

/** An arrow that points down. */
interface Outline {
  width: number;
  height: number;
  covers: PixelTest;
}

const oddAtMost = (length: number): number => length - 1 + (length % 2);

/** A right-angled triangle, with `tail` more rows at its base. */
function triangle(across: number, along: number, tail: number): Outline {
  const rows = Math.max(3, Math.min((across + 1) >> 1, along) - (along % 2));
  const width = 2 * rows - 1;
  return { width, height: rows + tail, covers: triangleOf(width, tail) };
}

/** A V that is three pixels thick. */
function chevron(across: number, along: number): Outline {
  const width = Math.max(5, oddAtMost(Math.min(across, 2 * along - 3)));
  const covers: PixelTest = (x, y) => {
    const fromSide = Math.min(x, width - 1 - x);
    const isInCrook = 2 * fromSide + 1 === width && fromSide === y + 2 && y > 0;
    return isInCrook || (Math.abs(fromSide - y) <= 1 && (y > 0 || fromSide === 1));
  };
  return { width, height: (width + 3) / 2, covers };
}

/** A triangle that is as long as it is wide. */
function spike(across: number, along: number): Outline {
  const size = Math.max(3, oddAtMost(Math.min(across, along)));
  return { width: size, height: size, covers: (x, y) => x >= (y + 1) >> 1 && x < size - (y >> 1) };
}

const TAILS: Partial<Record<string, number>> = { xfce: 1, thinice: 2 };

function shapeOf(call: DrawCall): 'triangle' | 'chevron' | 'spike' {
  const style = arrowOption(call, 'style');
  if (style === 'slick' || style === 'wonderland') return 'chevron';
  return style === 'dirty' || style === 'icegradient' ? 'spike' : 'triangle';
}

function outlineOf(call: DrawCall): Outline {
  const [across, along] = isSideways(call.side) ? [call.height, call.width] : [call.width, call.height];
  const shape = shapeOf(call);
  if (shape === 'chevron') return chevron(across, along);
  if (shape === 'spike') return spike(across, along);
  const tail = arrowOption(call, 'tail') ?? TAILS[String(arrowOption(call, 'style'))] ?? 0;
  return triangle(across, along, Number(tail));
}

/** The arrow in one colour, or with another inside. `shift` moves it down and to the right. */
type Layer = readonly [shift: number, rim: Color, inside?: Color];

function layersOf(call: DrawCall): Layer[] {
  const { L, D, B } = tonesOf(call);
  const ink = call.widget.fg(call.state);
  const shape = shapeOf(call);
  if (arrowOption(call, 'etched')) {
    return [
      [1, L],
      [0, shape === 'chevron' ? L : D],
    ];
  }
  if (shape === 'chevron') return [[0, ink]];
  if (!arrowOption(call, 'solid')) return [[0, ink, B]];
  const blur: Layer[] = shape === 'spike' ? [[-1, mix(ink, B, 0.5)]] : [];
  return [...blur, [0, ink]];
}

/** The largest arrow that fits the call's box, centred in it. */
function centredArrow(call: DrawCall): Drawing {
  const { side } = call;
  const outline = outlineOf(call);
  const [width, height] = isSideways(side) ? [outline.height, outline.width] : [outline.width, outline.height];
  const isFarEnd = side === 'bottom' || side === 'right';
  // A chevron's spare pixel goes behind it.
  const spare = (room: number, isAlong: boolean): number =>
    shapeOf(call) === 'chevron' && isAlong ? oddAtMost(room) + Number(isFarEnd) : room;
  const left = Math.trunc((spare(call.width, isSideways(side)) - width) / 2);
  const top = Math.trunc((spare(call.height, !isSideways(side)) - height) / 2);

  const covers: PixelTest = (x, y) => y >= 0 && y < outline.height && outline.covers(x, y);
  const isOnRim = rimOf(covers);
  return layersOf(call).flatMap(([shift, rim, inside = rim]) => {
    const colorAt = (x: number, y: number): Color | undefined => {
      if (isOnRim(x, y)) return rim;
      return covers(x, y) ? inside : undefined;
    };
    const shape = facing(side, [fill(pixelMark(outline.width, outline.height, colorAt))]);
    return within(area({ left: left + shift, top: top + shift, width, height }), shape);
  });
}

function arrowIn(call: DrawCall, left: number, top: number, width: number, height: number): Drawing {
  return within(area({ left, top, width, height }), centredArrow({ ...call, width, height }));
}

function paddedArrow(call: DrawCall, left: number, top: number, width: number, height: number): Drawing {
  const [x, y] = ['xpadding', 'ypadding'].map((name) => Number(arrowOption(call, name) ?? 0)) as [number, number];
  return arrowIn(call, left + x, top + y, width - 2 * x, height - 2 * y);
}

/** The arrows that point up and down in a combo box, in a box of 9 by 18 pixels. */
export function doubleArrow(call: DrawCall): Drawing {
  const arrows = [
    ...arrowIn({ ...call, side: 'top' }, 0, -1, 9, 9),
    ...arrowIn({ ...call, side: 'bottom' }, 0, 10, 9, 9),
  ];
  return within(area({ width: 9, height: 18 }), arrows);
}

export function arrow(call: DrawCall): Drawing {
  const { widget, detail, side, width, height } = call;
  if (widget.isA('GtkScrollbar')) {
    // A stepper's arrow takes its size from the scrollbar's width, whatever `arrow-scaling` says.
    const breadth = widget.number('slider-width');
    const startIn = (length: number): number => Math.trunc((length - breadth) / 2) + 3;
    return paddedArrow(call, startIn(width), startIn(height), breadth - 5, breadth - 5);
  }
  if (widget.isA('GtkSpinButton'))
    return arrowIn(call, (width - 5) >> 1, ((height - 3) >> 1) + (side === 'top' ? -1 : 1), 5, 3);
  return paddedArrow(call, 0, detail === 'menuitem' ? 1 : 0, width, height);
}
