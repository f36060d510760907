// Check boxes and radio buttons.
import type { Color } from '../../gtk/color.js';
import { type Drawing, bevels, fill, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { type PixelTest, pixelDisc, pixelMark, pixelShape, rimOf, tickIn } from '../common/pixel-shapes.js';
import { type Ramp, rampOf, shadedFill } from './fills.js';
import { edgeOf, ringColors } from './lines.js';
import { flagAt, wordAt } from './settings.js';

/** The pixels of each sign in a square of `size`. */
const SIGNS: Partial<Record<string, (size: number) => PixelTest>> = {
  clean: tickIn,
  fast: (size) => (x, y) => {
    const isOnStem = x <= 0 && y >= (size >> 1) - 1;
    return x >= -1 && y <= size && (isOnStem || x + y === size - 1 || x + y === size);
  },
  cross: crossOf,
  plus: crossOf,
  block: (size) => (x, y) => isWithin(size, x, y),
  diamond: (size) => (x, y) => y > 0 && Math.abs(x - (size - 1) / 2) + Math.abs(y - (size >> 1)) <= size / 2 - 0.5,
  circle: (size) => {
    const margin = Math.floor((size - 1) / 5);
    return pixelDisc(size - 2 * margin, margin);
  },
};

const isWithin = (size: number, x: number, y: number): boolean => Math.min(x, y) >= 0 && Math.max(x, y) < size;

function crossOf(size: number): PixelTest {
  const reach = size > 4 ? 1 : 0;
  return (x, y) => isWithin(size, x, y) && Math.min(Math.abs(x - y), Math.abs(size - 1 - x - y)) <= reach;
}

/** The sign of a check box that is neither on nor off. */
const dash =
  (size: number): PixelTest =>
  (x, y) =>
    isWithin(size, x, y) && Math.abs(y - (size - 1) / 2) <= 1;

/** Some signs reach this far out of their square. */
const OVERHANG = 2;

function sign({ widget, state, shadow }: DrawCall, style: string, start: number, size: number): Drawing {
  const shapes = { in: SIGNS[style], 'etched-in': dash } as Partial<Record<string, typeof dash>>;
  const covers = size > 0 && shapes[shadow]?.(size);
  if (!covers) return [];
  const whole = size + 2 * OVERHANG;
  const image = pixelShape(whole, whole, (x, y) => covers(x - OVERHANG, y - OVERHANG), widget.text(state));
  return [stamp(image, { left: start - OVERHANG, top: start - OVERHANG })];
}

/** A Motif indicator is a small button, which is down when it is on. Any other is a field. */
const asFrame = (call: DrawCall, isMotif: boolean): DrawCall => (isMotif ? call : { ...call, shadow: 'in' });

export function check(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  const isMotif = flagAt(widget, 'check.motif');
  const line = edgeOf(widget, 'check');
  const growth = detail === 'checkbutton' ? 0 : 1;
  const margin = line.style === 'cold' ? 2 : line.thickness + 1;
  const inside = isMotif ? shadedFill(call, 'check', 'horizontal') : [fill(widget.base(state))];
  return within(inset(-growth), [
    ...(detail === 'check' && line.style === 'none' ? [] : inside),
    ...bevels(ringColors(line, asFrame(call, isMotif))),
    ...sign(call, wordAt(widget, 'check.style'), margin, Math.min(call.width, call.height) + 2 * (growth - margin)),
  ]);
}

/** The colour of each pixel of a square. Equal colours are the same object, so that `pixelMark` can join them. */
function shadesOf({ direction: [dx, dy], colorAt }: Ramp, size: number): (x: number, y: number) => Color {
  const last = (Math.abs(dx) + dy) * (size - 1);
  const colors = Array.from({ length: last + 1 }, (_, level) => colorAt(level / last));
  return (x, y) => colors[dx * x + dy * y + (dx < 0 ? size - 1 : 0)] as Color;
}

function optionInside(call: DrawCall, isMotif: boolean, size: number): (x: number, y: number) => Color {
  const { widget, state, shadow } = call;
  const isLit = shadow === 'in' && wordAt(widget, 'option.style') === 'none';
  const ramp = isMotif && size > 1 && rampOf(call, 'option', 'vertical');
  if (ramp) return shadesOf(ramp, size);
  const color = isMotif ? widget.bg(state) : widget.base(isLit ? 'ACTIVE' : state);
  return () => color;
}

/** Under these values of `line.style`, the sign is a little larger, and further up and to the left. */
const NARROW_LINES = ['thin', 'soft', 'bevel'];

function optionSign(call: DrawCall, width: number): Drawing {
  const { widget, state, shadow } = call;
  const style = wordAt(widget, 'option.style');
  const isNarrow = NARROW_LINES.includes(edgeOf(widget, 'option').style);
  if (style !== 'circle' || shadow !== 'in')
    return isNarrow ? sign(call, style, 2, width - 4) : sign(call, style, 3, width - 5);
  const [size, start] = isNarrow ? [width >> 1, (width + 2) >> 2] : [(width - 1) >> 1, (width + 5) >> 2];
  const dot = pixelShape(size, size, pixelDisc(size), widget.text(state));
  return size > 0 ? [stamp(dot, { left: start, top: start })] : [];
}

/** The circle is one pixel wider than its box. */
export function option(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const isMotif = flagAt(widget, 'option.motif');
  const growth = detail === 'cellradio' ? 1 : 0;
  const width = Math.max(0, Math.min(call.width, call.height) + 2 * growth);
  const size = width + 1;
  const rings = ringColors(edgeOf(widget, 'option'), asFrame(call, isMotif));
  const rims = rings.map((_, depth) => rimOf(pixelDisc(size - 2 * depth, depth)));
  const isInside = rings.length ? pixelDisc(size) : pixelDisc(size - 2, 1);
  const insideAt = optionInside(call, isMotif, size);
  const circle = pixelMark(size, size, (x, y) => {
    const ringColor = rings[rims.findIndex((isOnRim) => isOnRim(x, y))]?.[x + y < width ? 0 : 1];
    return ringColor ?? (isInside(x, y) ? insideAt(x, y) : undefined);
  });
  const where = area({ left: -growth, top: -growth, width: size, height: size });
  return within(where, [fill(circle), ...optionSign(call, width)]);
}
