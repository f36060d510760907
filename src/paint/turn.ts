import { type Corners, type Drawing, type Paint, type Shape, isColor } from './drawing.js';
import { type Offset, type Orientation, type Side, type Sides, type Span, advance, bySide, share } from './geometry.js';
import type { Figure, Mark } from './mark.js';

/** Swaps x and y first, and mirrors after that. */
interface Turn {
  swap?: boolean;
  mirrorX?: boolean;
  mirrorY?: boolean;
}

function turnPair<Value>(
  [x, y]: readonly [Value, Value],
  { swap, mirrorX, mirrorY }: Turn,
  mirror: (value: Value, axis: 0 | 1) => Value,
): [Value, Value] {
  const [first, second] = swap ? [y, x] : [x, y];
  return [mirrorX ? mirror(first, 0) : first, mirrorY ? mirror(second, 1) : second];
}

const mirrorOffset = (offset: Offset): Offset => advance(share(1), offset, -1);
const mirrorSpan = ({ from, to }: Span): Span => ({ from: mirrorOffset(to), to: mirrorOffset(from) });

function turnMark(mark: Mark, turn: Turn): Mark {
  const size = turnPair([mark.width, mark.height], turn, (length) => length);
  const point = (x: number, y: number): number[] => turnPair([x, y], turn, (at, axis) => size[axis] - at);
  const vector = (x: number, y: number): number[] => turnPair([x, y], turn, (length) => 0 - length);
  const matrix = `matrix(${[...vector(1, 0), ...vector(0, 1), ...point(0, 0)].join(' ')})`;
  const figures = mark.figures.map((figure): Figure => {
    if ('path' in figure) return { ...figure, turned: `${matrix}${figure.turned ?? ''}` };
    const [x, y, width, height] = figure.rect;
    const [[left, across], [top, down]] = turnPair<[number, number]>(
      [
        [x, width],
        [y, height],
      ],
      turn,
      ([start, length], axis) => [size[axis] - start - length, length],
    );
    return { ...figure, rect: [left, top, across, down] };
  });
  return { ...mark, width: size[0], height: size[1], figures };
}

function turnPaint(paint: Paint, turn: Turn): Paint {
  if (isColor(paint)) return paint;
  switch (paint.kind) {
    case 'linear':
      return { ...paint, direction: turnPair(paint.direction, turn, (length) => 0 - length) };
    case 'radial':
      return {
        ...paint,
        center: turnPair(paint.center, turn, mirrorOffset),
        radius: turnPair(paint.radius, turn, (length) => length),
      };
    case 'mark':
      return turnMark(paint, turn);
    case 'tile':
      return paint.of.kind === 'mark' ? { ...paint, of: turnMark(paint.of, turn) } : paint;
    default:
      return paint;
  }
}

function turnSides<Value>(sides: Partial<Sides<Value>>, turn: Turn): Partial<Sides<Value>> {
  const [[left, right], [top, bottom]] = turnPair<[Side, Side]>(
    [
      ['left', 'right'],
      ['top', 'bottom'],
    ],
    turn,
    ([near, far]) => [far, near],
  );
  return bySide((side) => sides[{ left, right, top, bottom }[side]]);
}

function turnCorners(corners: Corners, { swap, mirrorX, mirrorY }: Turn): Corners {
  let [a, b, c, d] = corners;
  if (swap) [b, d] = [d, b];
  if (mirrorX) [a, b, c, d] = [b, a, d, c];
  return mirrorY ? [d, c, b, a] : [a, b, c, d];
}

/** Pictures move with the drawing, but are not turned themselves. */
const turned = (drawing: Drawing, turn: Turn): Drawing =>
  drawing.map((shape): Shape => {
    const [x, y] = turnPair([shape.area.x, shape.area.y], turn, mirrorSpan);
    const area = { x, y };
    const radius = shape.radius && turnCorners(shape.radius, turn);
    if (shape.kind === 'fill') return { ...shape, area, radius, paint: turnPaint(shape.paint, turn) };
    if (shape.kind === 'ring') return { ...shape, area, radius, colors: turnSides(shape.colors, turn) };
    return { ...shape, area };
  });

export const transposed = (drawing: Drawing): Drawing => turned(drawing, { swap: true });
export const mirrored = (drawing: Drawing): Drawing => turned(drawing, { mirrorX: true });
export const upsideDown = (drawing: Drawing): Drawing => turned(drawing, { mirrorY: true });

/** Takes a drawing made for a horizontal widget. */
export const oriented = (orientation: Orientation | undefined, drawing: Drawing): Drawing =>
  orientation === 'vertical' ? transposed(drawing) : drawing;

/** Takes a drawing that points down, or has its gap at the bottom, and turns that side to `side`. */
export const facing = (side: Side, drawing: Drawing): Drawing =>
  turned(drawing, { swap: side === 'left' || side === 'right', mirrorX: side === 'left', mirrorY: side === 'top' });
