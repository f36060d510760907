export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof SIDES)[number];
export type Sides<Value> = Record<Side, Value>;
export type Edges = Sides<number>;
export type Orientation = 'horizontal' | 'vertical';

export const OPPOSITE: Sides<Side> = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };

export const isSideways = (side: Side): boolean => side === 'left' || side === 'right';

export const bySide = <Value>(make: (side: Side) => Value): Sides<Value> => ({
  top: make('top'),
  right: make('right'),
  bottom: make('bottom'),
  left: make('left'),
});

export const edges = (x: number, y = x): Edges => ({ top: y, right: x, bottom: y, left: x });

export const addEdges = (...all: Partial<Edges>[]): Edges =>
  bySide((side) => all.reduce((sum, each) => sum + (each[side] ?? 0), 0));

/** A length in a box whose size is not known yet: a share of that size, plus pixels. */
export interface Offset {
  readonly fraction: number;
  readonly px: number;
}
export type Length = number | Offset;

export const share = (fraction: number, px = 0): Offset => ({ fraction, px });
export const toOffset = (length: Length): Offset => (typeof length === 'number' ? share(0, length) : length);
export const resolve = ({ fraction, px }: Offset, size: number): number => fraction * size + px;

/** `start + times × length` */
export const advance = (start: Offset, length: Offset, times = 1): Offset =>
  share(start.fraction + times * length.fraction, start.px + times * length.px);

export interface Span {
  readonly from: Offset;
  readonly to: Offset;
}

export const extent = ({ from, to }: Span): Offset => advance(to, from, -1);

/** A rectangle that follows the size of its box. */
export interface Area {
  readonly x: Span;
  readonly y: Span;
}

const END = share(1);

function span(before?: Length, size?: Length, after?: Length): Span {
  if (size === undefined) return { from: toOffset(before ?? 0), to: advance(END, toOffset(after ?? 0), -1) };
  const length = toOffset(size);
  const anchored =
    after === undefined ? advance(share(0.5), length, -0.5) : advance(advance(END, toOffset(after), -1), length, -1);
  const from = before === undefined ? anchored : toOffset(before);
  return { from, to: advance(from, length) };
}

export type AreaSpec = Partial<Record<Side | 'width' | 'height', Length>>;

/** Reads like absolute positioning in CSS. A size with neither of its edges is centred. */
export const area = ({ left, width, right, top, height, bottom }: AreaSpec): Area => ({
  x: span(left, width, right),
  y: span(top, height, bottom),
});

export const WHOLE = area({});

export const inset = (x: number, y = x): Area => area(edges(x, y));

/** A strip along one side. */
export const strip = (side: Side, thickness: Length): Area => {
  const across = side === 'top' || side === 'left' ? span(0, thickness) : span(undefined, thickness, 0);
  return isSideways(side) ? { x: across, y: WHOLE.y } : { x: WHOLE.x, y: across };
};

const placeIn = ({ from, to }: Span, { fraction, px }: Offset): Offset =>
  share(from.fraction + fraction * (to.fraction - from.fraction), from.px + fraction * (to.px - from.px) + px);

const nestSpan = (box: Span, { from, to }: Span): Span => ({ from: placeIn(box, from), to: placeIn(box, to) });

/** Where `inner` comes to lie when its box is `outer`. */
export const nest = (outer: Area, inner: Area): Area => ({
  x: nestSpan(outer.x, inner.x),
  y: nestSpan(outer.y, inner.y),
});

/** How many pixels lie between an area and a side of the box, if that does not depend on the box's size. */
export function depthOf({ x, y }: Area, side: Side): number | undefined {
  const { from, to } = isSideways(side) ? x : y;
  if (side === 'top' || side === 'left') return from.fraction === 0 ? from.px : undefined;
  return to.fraction === 1 ? 0 - to.px : undefined;
}

/** Whether `outer` holds `inner` in every box that is large enough for both. */
export function contains(outer: Area, inner: Area): boolean {
  const inOrder = (a: Offset, b: Offset): boolean =>
    a.fraction === b.fraction ? a.px <= b.px : a.fraction < b.fraction;
  const holds = (a: Span, b: Span): boolean => inOrder(a.from, b.from) && inOrder(b.to, a.to);
  return holds(outer.x, inner.x) && holds(outer.y, inner.y);
}

/** Whether an area keeps its distance from all four sides. */
export const spansBox = (where: Area): boolean => SIDES.every((side) => depthOf(where, side) !== undefined);

/** The two sides that meet in each corner, clockwise from the top left. */
export const CORNER_SIDES: readonly (readonly [Side, Side])[] = [
  ['left', 'top'],
  ['right', 'top'],
  ['right', 'bottom'],
  ['left', 'bottom'],
];

/** GTK 2 puts a centred thing on whole pixels, where CSS would blur it over two. A size that is not known is taken to be even. */
export function onWholePixels(span: Span, size = 100): Span {
  if (extent(span).fraction !== 0) return span;
  const start = resolve(span.from, size);
  const shift = share(0, Math.trunc(start) - start);
  return { from: advance(span.from, shift), to: advance(span.to, shift) };
}
