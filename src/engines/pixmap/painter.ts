import { TRANSPARENT } from '../../gtk/color.js';
import { crop } from '../../images/edit.js';
import type { Picture } from '../../images/picture.js';
import { type Drawing, type Shape, fill, stamp, tile, within } from '../../paint/drawing.js';
import { SIDES, type Side, area, isSideways, strip } from '../../paint/geometry.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import type { OptionGroup } from '../../theme/model.js';
import { stepperArrow } from '../stock/painter.js';
import { stretched } from './borders.js';
import { type Offer, chooseImage, keyword } from './choose.js';

/** Which of an `image` block's files is meant, by the prefix of its options: `overlay_` for `overlay_file`. */
export type Slot = '' | 'overlay_' | 'gap_' | 'gap_start_' | 'gap_end_';

export const ARROW_DIRECTIONS: Record<Side, string> = { top: 'UP', right: 'RIGHT', bottom: 'DOWN', left: 'LEFT' };

function pictureOf(widget: Widget, { options }: OptionGroup, slot: Slot): Picture | undefined {
  const file = options.get(`${slot}file`)?.value;
  return typeof file === 'string' ? widget.resources.picture(file) : undefined;
}

/** A file that does not stretch is tiled, or centred if it is the overlay. */
function layer(widget: Widget, image: OptionGroup, slot: Slot, hollow = false): Drawing {
  const picture = pictureOf(widget, image, slot);
  if (!picture) return [];
  if (image.options.get(`${slot}stretch`)?.value === false)
    return [slot === 'overlay_' ? stamp(picture) : fill(tile(picture))];
  const border = image.options.get(`${slot}border`)?.value as readonly number[] | undefined;
  const [left = 0, right = 0, top = 0, bottom = 0] = border ?? [];
  return [stretched(picture, { left, right, top, bottom }, hollow)];
}

/** Where GTK gives no orientation, the engine goes by the shape of the box. */
const offerOf = (name: string, { detail, state, shadow, width, height, rtl }: DrawCall): Offer => ({
  function: name,
  detail,
  state,
  shadow: keyword(shadow),
  orientation: height > width ? 'VERTICAL' : 'HORIZONTAL',
  direction: rtl ? 'RTL' : 'LTR',
});

const simple =
  (name: string, more: (call: DrawCall) => Offer = () => ({})) =>
  (call: DrawCall): Drawing | undefined => {
    const image = chooseImage(call.widget, { ...offerOf(name, call), ...more(call) });
    if (!image) return undefined;
    // A frame has neither a centre nor an overlay.
    if (name === 'SHADOW') return layer(call.widget, image, '', true);
    return [...layer(call.widget, image, ''), ...layer(call.widget, image, 'overlay_')];
  };

const withOrientation = ({ orientation }: DrawCall): Offer => ({ orientation: keyword(orientation) });
const withDirection = ({ side }: DrawCall): Offer => ({ arrow_direction: ARROW_DIRECTIONS[side] });

const hasNoBorder = (shape: Shape): boolean =>
  shape.kind === 'nine-slice' && SIDES.every((side) => !shape.border[side]);

function firstHalf(drawing: Drawing, side: Side): Drawing {
  const length = isSideways(side) ? 'width' : 'height';
  return drawing.map((shape) => {
    if (shape.kind !== 'nine-slice') return shape;
    const { width, height } = shape.picture;
    const half = { x: 0, y: 0, width, height, [length]: Math.ceil(shape.picture[length] / 2) };
    return { ...shape, picture: crop(shape.picture, half) };
  });
}

const line =
  (name: string, side: Side) =>
  ({ widget, detail, state, width, height }: DrawCall): Drawing | undefined => {
    const image = chooseImage(widget, {
      function: name,
      detail,
      state,
      orientation: side === 'top' ? 'HORIZONTAL' : 'VERTICAL',
    });
    const drawing = image && layer(widget, image, '');
    // The engine draws two pixels, and a separator widget cuts off what it has no room for.
    const isCut = detail.endsWith('separator') && Math.min(width, height) < 2 && drawing?.every(hasNoBorder);
    return drawing && (isCut ? within(strip(side, 1), firstHalf(drawing, side)) : within(strip(side, 2), drawing));
  };

const gapImage = (call: DrawCall): OptionGroup | undefined =>
  chooseImage(call.widget, { ...offerOf('BOX_GAP', call), direction: undefined, gap_side: keyword(call.side) });

/** One of the strips along a notebook's edge, which are all as thick as the first one's image. */
function edgeStrip({ widget, side }: DrawCall, image: OptionGroup, slot: Slot): Drawing {
  const first = pictureOf(widget, image, 'gap_start_');
  const thickness = first?.[isSideways(side) ? 'width' : 'height'] ?? widget.thickness[side];
  return within(strip(side, thickness), layer(widget, image, slot));
}

/** CSS does not know where the current tab is, so the images before and after it meet this far along the page's edge. */
const EDGES_MEET = 16;

export function pageEdge({ side }: DrawCall, before: Drawing, after: Drawing): Drawing {
  const [start, length] = isSideways(side) ? ['top', 'height'] : ['left', 'width'];
  return [
    ...within(area({ [start]: 0, [length]: EDGES_MEET }), before),
    ...within(area({ [start]: EDGES_MEET }), after),
  ];
}

function boxGap(call: DrawCall): Drawing | undefined {
  const image = gapImage(call);
  if (!image) return undefined;
  const edge = pageEdge(call, edgeStrip(call, image, 'gap_start_'), edgeStrip(call, image, 'gap_end_'));
  return [...layer(call.widget, image, ''), ...edge];
}

function gap(call: DrawCall): Drawing | undefined {
  const image = gapImage(call);
  if (!image) return undefined;
  const drawing = edgeStrip(call, image, 'gap_');
  return drawing.length ? drawing : [fill(TRANSPARENT, strip(call.side, 1))];
}

export const pixmapPainter: Painter = {
  box: simple('BOX'),
  flatBox: simple('FLAT_BOX'),
  shadow: simple('SHADOW'),
  check: simple('CHECK'),
  option: simple('OPTION'),
  tab: simple('TAB'),
  arrow: simple('ARROW', withDirection),
  slider: simple('SLIDER', withOrientation),
  handle: simple('HANDLE', withOrientation),
  extension: simple('EXTENSION', ({ side }) => ({ gap_side: keyword(side) })),
  expander: simple('EXPANDER', ({ expanded }) => ({
    shadow: undefined,
    expander_style: expanded ? 'EXPANDED' : 'COLLAPSED',
  })),
  focus: simple('FOCUS', () => ({ state: undefined, shadow: undefined })),
  stepper: (call) =>
    simple('STEPPER', withDirection)(call) ?? [...call.widget.draw('box', call), ...stepperArrow(call)],
  hline: line('HLINE', 'top'),
  vline: line('VLINE', 'left'),
  boxGap,
  gap,
};
