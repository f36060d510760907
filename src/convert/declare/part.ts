import { TRANSPARENT } from '../../gtk/color.js';
import { crop, meanColor } from '../../images/edit.js';
import { remember } from '../../core/memo.js';
import { type Drawing, isColor } from '../../paint/drawing.js';
import { type Edges, SIDES, bySide, depthOf, extent, resolve } from '../../paint/geometry.js';
import { cropMark } from '../../paint/mark.js';
import type { Ink } from '../../paint/painter.js';
import { fontOf } from '../../theme/font.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { CssValue, Lettering, Part, Target } from '../places/place.js';
import { type Pen, imageUrl } from './backgrounds.js';
import type { BoxPainter } from './box-painter.js';
import { borderImage } from './box.js';
import { fontDeclarations } from './font.js';
import type { Declarations } from '../css/rule.js';
import { edgeList, px, quoted } from '../css/text.js';

export interface PartContext extends Pen {
  target: Target;
  boxes: BoxPainter;
  /** The text of a label in a plain window, which all other text inherits. */
  plainText: Lettering;
}

const inkDeclarations = ({ color, shadow }: Ink, { speller }: Pen): Declarations => ({
  color: speller.css(color),
  'text-shadow': shadow ? `${px(shadow.x)} ${px(shadow.y)} ${speller.css(shadow.color)}` : 'none',
});

const fonts = new WeakMap<MergedStyle, WeakMap<MergedStyle, Declarations>>();

const fontWithin = (around: MergedStyle, style: MergedStyle): Declarations =>
  remember(
    remember(fonts, around, () => new WeakMap()),
    style,
    () => fontDeclarations(fontOf(style), fontOf(around)),
  );

function textDeclarations(text: Lettering, { blendsIn, isRoot }: Part, context: PartContext): Declarations {
  const { plainText } = context;
  const own = inkDeclarations(text, context);
  const plain = blendsIn ? inkDeclarations(plainText, context) : undefined;
  const inherits = own.color === plain?.color && own['text-shadow'] === plain?.['text-shadow'];
  const font = isRoot
    ? fontDeclarations(fontOf(text.widget.style), {})
    : fontWithin(plainText.widget.style, text.widget.style);
  return Object.assign(inherits ? { color: 'inherit', 'text-shadow': 'inherit' } : own, font);
}

/** An outline is all the focus ring that CSS has, so an image or a fill gives only its colour. */
function outline(drawing: Drawing, { speller, target }: PartContext): Declarations {
  const rings = drawing.filter((shape) => shape.kind === 'ring');
  const shape = rings[0] ?? drawing.find((each) => each.kind !== 'erase');
  const paint =
    shape?.kind === 'ring'
      ? Object.values(shape.colors).find(Boolean)
      : shape?.kind === 'fill'
        ? shape.paint
        : shape?.picture;
  const color = paint && (isColor(paint) ? paint : paint.kind === 'raster' ? meanColor(paint) : undefined);
  if (!shape || !color?.alpha) return { 'outline-style': 'none' };
  const depth = Math.min(...SIDES.map((side) => depthOf(shape.area, side) ?? 0));
  return {
    'outline-style': rings[0]?.dashed ? 'dotted' : 'solid',
    'outline-color': speller.css(color),
    'outline-width': '1px',
    'outline-offset': px(-1 - Math.max(0, depth)),
    ...(target === 'gtk3' && shape.radius && { '-gtk-outline-radius': px(Math.max(...shape.radius)) }),
  };
}

function iconSource({ drawing, width, height }: NonNullable<Part['icon']>, { assets }: Pen): string | undefined {
  const shape = drawing.findLast(
    (each) => each.kind === 'nine-slice' || (each.kind === 'fill' && 'width' in each.paint),
  );
  const image =
    shape?.kind === 'nine-slice'
      ? shape.picture
      : shape?.kind === 'fill' && 'width' in shape.paint
        ? shape.paint
        : undefined;
  if (!image) return undefined;
  // A nine-slice fills a square as wide as its area. Anything else keeps its size.
  const scale = shape?.kind === 'nine-slice' ? image.width / Math.max(1, resolve(extent(shape.area.x), width)) : 1;
  const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
  if (!(across > 0 && down > 0)) return undefined;
  const box = { x: (image.width - across) >> 1, y: (image.height - down) >> 1, width: across, height: down };
  return imageUrl(image.kind === 'mark' ? cropMark(image, box) : crop(image, box), assets);
}

function standInDeclarations({ standIn }: Part, pen: Pen): Declarations {
  if (!standIn) return {};
  return {
    '-gtk-icon-source': standIn.icon ? `-gtk-icontheme(${quoted(standIn.icon)})` : 'none',
    color: pen.speller.css(standIn.color),
  };
}

const iconSize = (
  { width = 16, height = 16 }: Part,
  { top = 0, right = 0, bottom = 0, left = 0 }: Partial<Edges>,
): number => Math.max(1, Math.min(16, width - left - right, height - top - bottom));

function addBox(into: Record<string, string>, part: Part, context: PartContext): void {
  const { drawing, inset, width, height, standIn } = part;
  const limits = { room: inset, width, height, isFixed: !part.text, showsTopImage: part.showsTopImage };
  let box = drawing && context.boxes.paint(drawing, limits);
  const standsIn = box?.complete === false;
  if (standsIn && standIn?.drawing) box = context.boxes.paint(standIn.drawing, limits);
  const around: Partial<Edges> = inset ?? box?.border ?? {};
  const content = (size: number, near = 0, far = 0): string => px(Math.max(0, size - near - far));
  if (box) Object.assign(into, box.declarations);
  if (inset ?? box)
    into.padding = edgeList(bySide((side) => Math.max(0, (around[side] ?? 0) - (box?.border[side] ?? 0))));
  if (width !== undefined) into['min-width'] = content(width, around.left, around.right);
  if (height !== undefined) into['min-height'] = content(height, around.top, around.bottom);
  if (part.ownIcon) {
    into.color = context.speller.css(standsIn ? part.ownIcon : TRANSPARENT);
    into['-gtk-icon-transform'] = standsIn ? 'scale(0.6)' : 'none';
  }
  // GTK 4 keeps room for an icon of 16 pixels in such a node, even where there is none.
  if (standIn && context.target === 'gtk4') into['-gtk-icon-size'] = px(iconSize(part, around));
  if (box && standIn)
    Object.assign(into, standsIn ? standInDeclarations(part, context) : { '-gtk-icon-source': 'none' });
}

const plainBackground = (color?: string): Declarations =>
  color ? { 'background-color': color === 'none' ? 'transparent' : color, 'background-image': 'none' } : {};

export function declarationsOf(part: Part, context: PartContext): Declarations {
  const { margin, text, icon, focus, css = {} } = part;
  const value = (each: CssValue): string =>
    typeof each === 'string'
      ? each
      : 'red' in each
        ? context.speller.css(each)
        : each.map(value).join(' ').replaceAll(' ,', ',');
  const source = icon && iconSource(icon, context);
  const all: Record<string, string> = text ? textDeclarations(text, part, context) : {};
  if (part.dropsFontOf) Object.assign(all, fontWithin(part.dropsFontOf.style, context.plainText.widget.style));
  addBox(all, part, context);
  if (part.frame) all['border-image'] = borderImage(part.frame, context) ?? 'none';
  if (margin) all.margin = edgeList(bySide((side) => margin[side] ?? 0));
  if (icon) Object.assign(all, source ? { '-gtk-icon-source': source } : standInDeclarations(part, context));
  if (focus) Object.assign(all, outline(focus, context));
  for (const [property, each] of Object.entries(css)) {
    // The sheet compares rules property by property, and would not see what this shorthand sets.
    if (property === 'background') Object.assign(all, plainBackground(each && value(each)));
    else if (each) all[property] = value(each);
  }
  return all;
}

/** For the labels of a part that `holdsLabels`. */
export const INHERITED_TEXT: Declarations = { color: 'inherit', 'text-shadow': 'inherit', ...fontDeclarations({}, {}) };
