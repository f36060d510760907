import type { Color } from '../../gtk/color.js';
import { meanColor } from '../../images/edit.js';
import { type Fill, type LinearGradient, type RadialGradient, type Stop, fill, isColor } from '../../paint/drawing.js';
import { type Length, type Offset, type Span, area, extent, nest, share, toOffset } from '../../paint/geometry.js';
import type { Assets, Image } from './assets.js';
import type { ColorSpeller } from './color-speller.js';
import type { Declarations } from '../css/rule.js';
import { number, px, quoted } from '../css/text.js';

/** How values are written in one stylesheet. */
export interface Pen {
  speller: ColorSpeller;
  assets: Assets;
}

/** A mark of more blocks than this is not worth a background for each. */
const MOST_BLOCKS = 64;

function length(value: Length): string {
  const { fraction, px: pixels } = toOffset(value);
  const percent = `${number(100 * fraction)}%`;
  if (percent === '0%') return px(pixels);
  return px(pixels) === '0' ? percent : `calc(${percent} ${pixels < 0 ? '-' : '+'} ${px(Math.abs(pixels))})`;
}

/** A percentage in `background-position` is of the room that the image leaves, not of the box. */
function position(span: Span): Offset {
  const size = extent(span);
  const fraction = size.fraction === 1 ? 0 : span.from.fraction / (1 - size.fraction);
  return share(fraction, span.from.px + fraction * size.px);
}

function stopList(stops: readonly Stop[], speller: ColorSpeller): string {
  const isImplied = ({ at }: Stop, index: number): boolean =>
    !at.px && (index === 0 ? at.fraction === 0 : index === stops.length - 1 && at.fraction === 1);
  return stops
    .map((stop, index) => speller.css(stop.color) + (isImplied(stop, index) ? '' : ` ${length(stop.at)}`))
    .join(', ');
}

function gradient(paint: LinearGradient | RadialGradient, speller: ColorSpeller): string {
  const stops = stopList(paint.stops, speller);
  if (paint.kind === 'radial') {
    return `radial-gradient(ellipse ${paint.radius.map(length).join(' ')} at ${paint.center.map(length).join(' ')}, ${stops})`;
  }
  const [x, y] = paint.direction;
  const towards = [y && (y < 0 ? 'top' : 'bottom'), x && (x < 0 ? 'left' : 'right')].filter(Boolean).join(' ');
  const direction = x && y && !paint.toCorner ? `${number((Math.atan2(x, -y) * 180) / Math.PI)}deg` : `to ${towards}`;
  return `${paint.repeating ? 'repeating-' : ''}linear-gradient(${direction === 'to bottom' ? '' : `${direction}, `}${stops})`;
}

export function imageUrl(image: Image, assets: Assets): string | undefined {
  const url = assets.url(image);
  return url && `url(${quoted(url)})`;
}

interface Layer {
  image: string;
  size: string;
  position: string;
  repeat: string;
}

/** The nearest that plain CSS comes to an image. */
function substitutes({ area: where }: Fill, image: Image, tiled: boolean): Fill[] | undefined {
  if (image.kind === 'raster')
    return extent(where.x).fraction || extent(where.y).fraction ? [fill(meanColor(image), where)] : undefined;
  if (image.kind === 'vector' || tiled || image.figures.length > MOST_BLOCKS) return undefined;
  const blocks = image.figures.filter((figure) => 'rect' in figure);
  if (blocks.length < image.figures.length) return undefined;
  return blocks.map(({ rect: [left, top, width, height], fill: color }) =>
    fill(color, nest(where, area({ left, top, width, height }))),
  );
}

/** Nothing if the fill needs an image that the stylesheet cannot hold. */
function layersOf(shape: Fill, pen: Pen): Layer[] | undefined {
  const { paint } = shape;
  const spans = [shape.area.x, shape.area.y];
  if (spans.map(extent).some(({ fraction, px: pixels }) => fraction < 0 || (!fraction && pixels <= 0))) return [];
  const placed = {
    size: spans.map((span) => length(extent(span))).join(' '),
    position: spans.map((span) => length(position(span))).join(' '),
    repeat: 'no-repeat',
  };
  if (isColor(paint)) return [{ ...placed, image: `image(${pen.speller.css(paint)})` }];
  if (paint.kind === 'linear' || paint.kind === 'radial') return [{ ...placed, image: gradient(paint, pen.speller) }];

  const source = paint.kind === 'tile' ? paint.of : paint;
  if (source.width <= 0 || source.height <= 0) return [];
  const image = imageUrl(source, pen.assets);
  if (!image) return substitutes(shape, source, paint.kind === 'tile')?.flatMap((each) => layersOf(each, pen) ?? []);
  if (paint.kind !== 'tile') return [{ ...placed, image }];
  if (paint.fillsHeight)
    return [{ ...placed, image, size: `${px(source.width)} ${length(extent(shape.area.y))}`, repeat: 'repeat-x' }];
  const [across, down] = spans.map((span) => extent(span).fraction > 0);
  return [
    {
      image,
      size: source.kind === 'mark' ? `${px(source.width)} ${px(source.height)}` : 'auto',
      position: spans.map((span, axis) => length(paint.align ? share(paint.align[axis] ?? 0) : span.from)).join(' '),
      repeat: across && down ? 'repeat' : across ? 'repeat-x' : down ? 'repeat-y' : 'no-repeat',
    },
  ];
}

/** The `background-*` lists for fills given from the bottom up. `sampled` goes on top, where it is read but never drawn. */
export function backgrounds(
  fills: readonly Fill[],
  pen: Pen,
  sampled?: Color,
): { declarations: Declarations; complete: boolean } {
  const each = fills.map((shape) => layersOf(shape, pen));
  const layers = each.flatMap((some) => some ?? []).reverse();
  const complete = each.every(Boolean);
  const [top] = layers;
  if (!top) return { declarations: { 'background-image': 'none' }, complete };
  if (sampled) layers.unshift({ ...top, image: `image(${pen.speller.css(sampled)})`, size: '0 0' });

  const list = (key: keyof Layer): string => {
    const values = layers.map((layer) => layer[key]);
    if (key === 'image') return values.join(',\n    ');
    return new Set(values).size === 1 ? (values[0] ?? '') : values.join(', ');
  };
  const fillsBox = (layer: Layer): boolean =>
    layer.size === '100% 100%' && layer.position === '0 0' && !layer.image.startsWith('url');
  const plain = layers.every(fillsBox);
  const declarations = {
    'background-image': list('image'),
    'background-size': plain ? 'auto' : list('size'),
    'background-position': list('position'),
    'background-repeat': plain ? 'repeat' : list('repeat'),
  };
  return { declarations, complete };
}
