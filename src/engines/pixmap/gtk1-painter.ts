// Unlike GTK 2's, this engine does not fall back to GTK's drawing: a box that no image matches stays empty.
import { TRANSPARENT } from '../../gtk/color.js';
import { type Drawing, bevels, fill, within } from '../../paint/drawing.js';
import { type Side, area, strip } from '../../paint/geometry.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import type { OptionGroup } from '../../theme/model.js';
import { filled } from '../common/flat.js';
import { bevelColors } from '../stock/bevels.js';
import { type Offer, chooseImage, keyword } from './choose.js';
import { layers, pictureIn, stretchedLayer } from './gtk1-images.js';
import { ARROW_DIRECTIONS, type Slot, pageEdge } from './painter.js';

/** GTK 1.2's name for a `detail`, where it differs from the GTK 2 name that our calls carry. */
function detailOf({ widget, detail }: DrawCall): string {
  if (detail === 'expander') return 'checkbutton';
  if (detail === 'checkbutton' && widget.isA('GtkRadioButton')) return 'radiobutton';
  return detail === 'button' && widget.isA('GtkToggleButton') ? 'togglebutton' : detail;
}

/** GTK 1.2's engine tests every condition of an `image` block, even one that means nothing to the call. */
const imageFor = (name: string, call: DrawCall, more?: Offer): OptionGroup | undefined =>
  chooseImage(call.widget, {
    function: name,
    detail: detailOf(call),
    state: call.state,
    shadow: keyword(call.shadow),
    orientation: call.height > call.width ? 'VERTICAL' : 'HORIZONTAL',
    arrow_direction: 'UP',
    gap_side: 'LEFT',
    ...more,
  });

/** The details with which a whole window is drawn. */
const WINDOWS = new Set(
  'base eventbox handlebox_bin hscale hscrollbar listitem menu menubar slider tooltip viewportbin vscale vscrollbar'.split(
    ' ',
  ),
);

const isWindow = ({ widget, detail }: DrawCall): boolean =>
  WINDOWS.has(detail) || (detail === 'trough' && widget.isA('GtkRange'));

function drawn(name: string, call: DrawCall, more?: Offer): Drawing | undefined {
  const image = imageFor(name, call, more);
  return image && layers(call, image, isWindow(call));
}

/** The colour that the window of a range's part, or of a pane's knob, has before anything is drawn in it. */
function ground(call: DrawCall): Drawing {
  const { widget, detail } = call;
  if (!widget.isA('GtkRange', 'GtkPaned')) return [];
  const isSunken = detail === 'trough' || detail.endsWith('scrollbar');
  return widget.draw('background', { ...call, state: isSunken ? 'ACTIVE' : 'NORMAL' });
}

const box = (call: DrawCall): Drawing => [...ground(call), ...(drawn('BOX', call) ?? [])];

function slider(call: DrawCall): Drawing {
  if (call.detail === 'slider') return box(call);
  return [...ground(call), ...(drawn('SLIDER', call, { orientation: keyword(call.orientation) }) ?? [])];
}

/** A tick or an arrow must not vanish. With no image for its state it takes the usual state's, or else GTK's drawing. */
const markOf = (name: string, call: DrawCall, more?: Offer): Drawing | undefined =>
  drawn(name, call, more) ?? drawn(name, { ...call, state: 'NORMAL' }, more);

function arrow(call: DrawCall): Drawing | undefined {
  const direction = { arrow_direction: ARROW_DIRECTIONS[call.side] };
  const image = markOf('ARROW', call, direction) ?? markOf('ARROW', { ...call, shadow: 'out' }, direction);
  return image && [...ground(call), ...image];
}

function shadow(call: DrawCall): Drawing {
  const image = imageFor('SHADOW', call, { orientation: 'HORIZONTAL' });
  return image ? stretchedLayer(call.widget, image, '', true) : [];
}

const line = (name: string, side: Side, orientation: string) => (call: DrawCall) =>
  within(strip(side, 2), drawn(name, { ...call, shadow: 'in' }, { orientation }) ?? []);

const GAP_SLOTS: readonly Slot[] = ['', 'gap_', 'gap_start_', 'gap_end_'];

/** A notebook's page is drawn only if the block has all four files. */
function pageImage(call: DrawCall): OptionGroup | undefined {
  const image = imageFor('BOX_GAP', call, { gap_side: keyword(call.side) });
  return image && GAP_SLOTS.every((slot) => pictureIn(call.widget, image, slot)) ? image : undefined;
}

const edgeStrip = ({ widget, side }: DrawCall, image: OptionGroup, slot: Slot): Drawing =>
  within(strip(side, widget.thickness[side]), stretchedLayer(widget, image, slot));

function boxGap(call: DrawCall): Drawing {
  const image = pageImage(call);
  const ground = call.widget.draw('background', call);
  if (!image) return ground;
  const edge = pageEdge(call, edgeStrip(call, image, 'gap_start_'), edgeStrip(call, image, 'gap_end_'));
  return [...ground, ...stretchedLayer(call.widget, image, ''), ...edge];
}

function gap(call: DrawCall): Drawing {
  const { widget, side } = call;
  const image = pageImage(call);
  return image ? edgeStrip(call, image, 'gap_') : [fill(TRANSPARENT, strip(side, widget.thickness[side]))];
}

/** The engine draws a tab a pixel larger than it is asked to. */
const extension = (call: DrawCall): Drawing =>
  within(area({ right: -1, bottom: -1 }), drawn('EXTENSION', call, { gap_side: keyword(call.side) }) ?? []);

export const gtk1PixmapPainter: Painter = {
  box,
  slider,
  arrow,
  shadow,
  boxGap,
  gap,
  extension,
  flatBox: (call) => drawn('FLAT_BOX', call) ?? call.widget.draw('background', call),
  check: (call) => markOf('CHECK', call) ?? filled(call, bevels(bevelColors(call))),
  option: (call) => markOf('OPTION', call),
  tab: (call) => drawn('TAB', call) ?? [],
  handle: (call) => (call.detail === 'paned' ? undefined : (drawn('HANDLE', call) ?? [])),
  focus: (call) => drawn('FOCUS', { ...call, state: 'NORMAL', shadow: 'none' }) ?? [],
  hline: line('HLINE', 'top', 'HORIZONTAL'),
  vline: line('VLINE', 'left', 'VERTICAL'),
};
