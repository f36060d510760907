import { type Color, TRANSPARENT } from '../../gtk/color.js';
import { crop } from '../../images/edit.js';
import { type Drawing, type Fill, type NineSlice, fittedBorder, isColor } from '../../paint/drawing.js';
import {
  type Area,
  CORNER_SIDES,
  type Edges,
  SIDES,
  type Side,
  type Sides,
  type Span,
  WHOLE,
} from '../../paint/geometry.js';
import { area, bySide, contains, depthOf, extent, nest, onWholePixels, share, spansBox } from '../../paint/geometry.js';
import { type Pen, backgrounds, imageUrl } from './backgrounds.js';
import { type BoxOutline, isSolid, outlineOf } from './outline.js';
import { cellsOf } from './nine-slice.js';
import { sampledLayer } from './sampling.js';
import type { Declarations } from '../css/rule.js';
import { seenColor } from '../palette/seen-color.js';
import { edgeList, px, shorthand } from '../css/text.js';

export interface BoxLimits {
  /** The most that the border may take. */
  room?: Edges;
  /** The box's usual outer size, where it has one. */
  width?: number;
  height?: number;
  /** It holds no text, so it does not grow past those sizes. */
  isFixed?: boolean;
  showsTopImage?: boolean;
}

export interface PaintedBox {
  declarations: Declarations;
  border: Edges;
  /** False if an image had to be left out. */
  complete: boolean;
}

const SHADOW_OFFSETS: Sides<string> = { top: '0 1px', right: '-1px 0', bottom: '0 -1px', left: '1px 0' };

/** The shadows overlap in the corners only, so it does not matter that GTK stacks them unlike the web. */
function insetShadows(colors: Partial<Sides<string>>): string {
  const { top, right, bottom, left } = colors;
  if (top && top === right && top === bottom && top === left) return `inset 0 0 0 1px ${top}`;
  const pair = (first: Side, second: Side, offset: string): string[] =>
    colors[first] && colors[first] === colors[second]
      ? [`inset ${offset} ${colors[first]}`]
      : [first, second].flatMap((side) => (colors[side] ? `inset ${SHADOW_OFFSETS[side]} ${colors[side]}` : []));
  return [...pair('top', 'left', '1px 1px'), ...pair('bottom', 'right', '-1px -1px')].join(', ') || 'none';
}

function borderRadius({ radius, margin }: BoxOutline): string {
  if (!radius) return '0';
  const [across, down] = [0, 1].map((axis) =>
    shorthand(
      CORNER_SIDES.map((sides, corner) => px(radius[corner] ? radius[corner] + margin[sides[axis] as Side] : 0)),
    ),
  );
  return across === down ? `${across}` : `${across} / ${down}`;
}

/** A nine-slice can be the `border-image` if nothing else has to show above its edges. */
function borderImageOf({ shapes, border }: BoxOutline): NineSlice | undefined {
  const index = shapes.findLastIndex((shape) => shape.kind === 'nine-slice');
  const slices = shapes[index];
  if (slices?.kind !== 'nine-slice' || !spansBox(slices.area) || SIDES.some((side) => border[side])) return undefined;
  const slice = fittedBorder(slices);
  const isWhole = SIDES.every((side) => slice[side] + (depthOf(slices.area, side) ?? 0) >= 0);
  const middle = nest(slices.area, area(slice));
  const isClear = shapes.slice(index + 1).every((shape) => contains(middle, shape.area));
  return isWhole && isClear && SIDES.some((side) => slice[side]) ? slices : undefined;
}

/** CSS cannot move a border image in or out, so the picture is padded or cut instead. */
export function borderImage(slices: NineSlice, pen: Pen): string | undefined {
  const { picture } = slices;
  const gap = bySide((side) => Math.round(depthOf(slices.area, side) ?? 0));
  const size = { width: picture.width + gap.left + gap.right, height: picture.height + gap.top + gap.bottom };
  const moved = imageUrl(crop(picture, { x: 0 - gap.left, y: 0 - gap.top, ...size }), pen.assets);
  const url = moved ?? imageUrl(picture, pen.assets);
  const fitted = fittedBorder(slices);
  const slice = bySide((side) => fitted[side] + (moved ? gap[side] : 0));
  return url && `${url} ${shorthand(SIDES.map((side) => String(slice[side])))} / ${edgeList(slice)}`;
}

/** From the border box into the padding box. An edge that the outline hides anyway goes to the edge of that box. */
function inPaddingBox({ area: where, paint }: Fill, { border, shadowColors }: BoxOutline): Area {
  const moved = nest(area(bySide((side) => -border[side])), where);
  if ('kind' in paint && paint.kind !== 'linear') return moved;
  const isHidden = (side: Side): boolean => {
    const depth = depthOf(moved, side);
    return depth !== undefined && depth >= -border[side] && depth <= (shadowColors[side]?.alpha === 1 ? 1 : 0);
  };
  const axis = (span: Span, near: Side, far: Side): Span =>
    extent(span).fraction === 0
      ? span
      : { from: isHidden(near) ? share(0) : span.from, to: isHidden(far) ? share(1) : span.to };
  return { x: axis(moved.x, 'left', 'right'), y: axis(moved.y, 'top', 'bottom') };
}

/** Along a curve this long, a second layer shows as a fringe. */
const FRINGED_RADIUS = 5;

/**
 * Applications and window managers ask for the plain background colour, so an image that hides all of it gets its own
 * colour under it. Under any other image, a colour would show.
 */
function colorUnder({ shapes, border, shadowColors, radius }: BoxOutline, fillsBorder: boolean): Color | undefined {
  if (radius?.some((size) => size >= FRINGED_RADIUS)) return undefined;
  const hidden = (side: Side): number => (fillsBorder ? 0 : border[side] + (shadowColors[side]?.alpha === 1 ? 1 : 0));
  const solid = shapes.find((shape) => isSolid(shape) && contains(shape.area, area(bySide(hidden))));
  const color = solid && seenColor([solid]);
  return color?.alpha === 1 ? color : undefined;
}

export function paintBox(
  drawing: Drawing,
  { room, width, height, isFixed, showsTopImage }: BoxLimits,
  pen: Pen,
): PaintedBox {
  const outline = outlineOf(drawing, room);
  const { border, borderColors, shadowColors } = outline;
  const slices = borderImageOf(outline);
  const fills = outline.shapes
    .flatMap((shape) =>
      shape.kind === 'fill'
        ? shape
        : cellsOf(shape, shape === slices ? 'middle' : 'all', isFixed ? { width, height } : {}),
    )
    .filter(({ paint }) => !isColor(paint) || paint.alpha > 0)
    .map((shape) => ({
      ...shape,
      area: { x: onWholePixels(shape.area.x, width), y: onWholePixels(shape.area.y, height) },
    }));

  const seeThrough = SIDES.filter((side) => border[side] && (borderColors[side]?.alpha ?? 0) < 1);
  const showsThrough = seeThrough.some((side) =>
    fills.some((shape) => spansBox(shape.area) && (depthOf(shape.area, side) ?? 0) <= 0),
  );
  const placed = showsThrough ? fills : fills.map((shape) => ({ ...shape, area: inPaddingBox(shape, outline) }));
  const [bottom] = placed;
  const color = bottom && isColor(bottom.paint) && contains(bottom.area, WHOLE) ? bottom.paint : undefined;
  const under = color ?? colorUnder(outline, showsThrough) ?? TRANSPARENT;
  const images = color ? placed.slice(1) : placed;
  // No program asks for the colour of a mark, such as a tick or an arrow.
  const isMark = isFixed && (width ?? height) !== undefined;
  const top = isMark || showsTopImage ? undefined : images.at(-1);
  const layers = backgrounds(images, pen, top && sampledLayer(drawing, top.paint, under));

  const css = (value: Color | undefined): string => pen.speller.css(value ?? TRANSPARENT);
  const isNoChange = (value: Color): boolean =>
    !value.alpha || (placed.length === 1 && color?.alpha === 1 && value.alpha === 1 && css(color) === css(value));
  const hasBorder = SIDES.some((side) => border[side]);
  const shown = (side: Side): Side => (border[side] ? side : (SIDES.find((other) => border[other]) ?? side));
  const declarations: Declarations = {
    'background-color': css(under),
    ...layers.declarations,
    ...(hasBorder &&
      fills.length && {
        'background-clip': !showsThrough && (seeThrough.length || outline.radius) ? 'padding-box' : 'border-box',
        'background-origin': showsThrough ? 'border-box' : 'padding-box',
      }),
    'border-width': edgeList(border),
    ...(hasBorder && {
      'border-style': 'solid',
      'border-color': shorthand(SIDES.map((side) => css(borderColors[shown(side)]))),
    }),
    'border-radius': borderRadius(outline),
    'border-image': (slices && borderImage(slices, pen)) ?? 'none',
    'box-shadow': insetShadows(
      bySide((side) => (shadowColors[side] && !isNoChange(shadowColors[side]) ? css(shadowColors[side]) : undefined)),
    ),
  };
  return { declarations, border, complete: layers.complete };
}
