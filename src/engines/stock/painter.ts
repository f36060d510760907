import { BLACK, type Color, WHITE } from '../../gtk/color.js';
import type { Picture } from '../../images/picture.js';
import { type Drawing, bevels, fill, ring, stamp, tile, within } from '../../paint/drawing.js';
import { type Area, area, inset, share } from '../../paint/geometry.js';
import { pixelArt } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { groove, notebookWith, separators } from '../common/flat.js';
import { bevelColors, shadowRings } from './bevels.js';
import { arrow, check, expander, option } from './marks.js';

/** The style's `bg_pixmap`. */
export function backgroundPicture({ widget, state }: DrawCall): Picture | undefined {
  const file = widget.style.pixmaps.get(state)?.value;
  return file && !file.startsWith('<') ? widget.resources.picture(file) : undefined;
}

function background(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (widget.style.pixmaps.get(state)?.value === '<parent>') return [];
  const picture = backgroundPicture(call);
  return [fill(widget.bg(state)), ...(picture ? [fill(tile(picture))] : [])];
}

/** The fill of a tree view's row. */
export function rowColor({ widget, state, focused }: DrawCall): Color {
  if (state === 'SELECTED') return widget.base(focused ? 'SELECTED' : 'ACTIVE');
  return widget.colorProperty('even-row-color') ?? widget.base(state);
}

function flatBox(call: DrawCall): Drawing {
  const { widget, detail, state } = call;
  if (detail.startsWith('cell_')) return [fill(rowColor(call))];
  if (detail === 'entry_bg') return [fill(widget.base(state))];
  return [...widget.draw('background', call), ...(detail === 'tooltip' ? [ring(BLACK)] : [])];
}

export const isSpinHalf = ({ detail }: DrawCall): boolean => detail.startsWith('spinbutton_');

/** The part of a spin button's half that lies inside the bevel around both. */
export const spinFace = ({ side }: DrawCall): Area => area({ left: 1, right: 2, [side]: 2 });

function box(call: DrawCall): Drawing {
  const { widget, state } = call;
  const ground = widget.draw('background', call);
  if (!isSpinHalf(call)) return [...ground, ...widget.draw('shadow', call)];
  const top = call.shadow === 'out' ? widget.light(state) : widget.dark(state);
  return within(spinFace(call), [...ground, ring({ top, bottom: widget.dark(state) })]);
}

/** A spin button's frame runs on under its buttons. */
function shadow(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const rings = shadowRings(call);
  return detail === 'entry' && widget.isA('GtkSpinButton') ? within(area({ right: -widget.xthickness }), rings) : rings;
}

function slider(call: DrawCall): Drawing {
  const { widget, detail, orientation, width, height } = call;
  const body = widget.draw('box', call);
  if (detail !== 'hscale' && detail !== 'vscale') return body;
  const line =
    orientation === 'horizontal'
      ? within(area({ ...widget.thickness, left: width >> 1 }), widget.draw('vline', call))
      : within(area({ ...widget.thickness, top: height >> 1 }), widget.draw('hline', call));
  return [...body, ...line];
}

/** The arrow on a scrollbar's button. */
export function stepperArrow(call: DrawCall): Drawing {
  const { widget, state } = call;
  const scaling = widget.number('arrow-scaling');
  const [width, height] = [Math.trunc(call.width * scaling), Math.trunc(call.height * scaling)];
  const pressed = (name: string): number => (state === 'ACTIVE' ? widget.number(name) : 0);
  const left = Math.trunc((call.width - width) / 2) + pressed('arrow-displacement-x');
  const top = Math.trunc((call.height - height) / 2) + pressed('arrow-displacement-y');
  return within(area({ left, top, width, height }), widget.draw('arrow', { ...call, width, height }));
}

function handle(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  const light = widget.light(state);
  const body = widget.draw('box', call);
  if (detail !== 'paned') {
    const dots = pixelArt(['o     ', ' o o  ', '    o '], { o: light });
    return [...body, fill(tile(dots), inset(widget.xthickness, widget.ythickness))];
  }
  const rows = ['oo   ', 'o x  ', ' xx  '].map((dot) => dot.repeat(7).slice(0, -2));
  return [
    ...body,
    ...oriented(orientation, [stamp(pixelArt(rows, { o: light, x: BLACK }), { left: share(0.5, -15) })]),
  ];
}

const BROADEST_FOCUS_LINE = 6;

/** The focus line is dashed, unless the theme sets `focus-line-pattern` to an empty string. */
export function focusLine(widget: Widget, color: Color): Drawing {
  const length = Math.min(BROADEST_FOCUS_LINE, widget.number('focus-line-width'));
  const dashed = Boolean(widget.property('focus-line-pattern'));
  return Array.from({ length }, (_, depth) => ({ ...ring(color, depth), dashed }));
}

/** GTK 2's own drawing, which every other painter falls back to. */
export const stockPainter = {
  background,
  flatBox,
  slider,
  handle,
  focus: ({ widget, state }) => focusLine(widget, widget.fg(state)),
  check,
  option,
  arrow,
  expander,
  shadow,
  box,
  ...notebookWith((call) => bevels(bevelColors(call))),
  stepper: (call) => [...call.widget.draw('box', call), ...stepperArrow(call)],
  ...separators(({ widget, state }, thickness) => groove(widget.dark(state), widget.light(state), thickness)),
  text: ({ widget, state, useText }) => ({
    color: useText ? widget.text(state) : widget.fg(state),
    shadow: state === 'INSENSITIVE' ? { x: 1, y: 1, color: WHITE } : undefined,
  }),
} satisfies Painter;
