import { TRANSPARENT, alpha } from '../../gtk/color.js';
import { type Drawing, fill, ring } from '../../paint/drawing.js';
import { WHOLE } from '../../paint/geometry.js';
import type { Point } from '../../paint/mark.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import { type Box, dropShadow, page } from '../aurora/boxes.js';
import { boxesAndSliders } from '../aurora/family.js';
import { corners, plainRamp, tone } from '../aurora/palette.js';
import { expanderTriangle } from '../aurora/signs.js';
import { tabBox, tabOpening } from '../aurora/tabs.js';
import { TEXT_SHADOWS, nothing, outsideFocusLine } from '../common/cairo.js';
import { relit } from '../common/hsl.js';
import { menuBar, menuItem, selectedRow, separator, toolbar } from './bars.js';
import { button, columnHeader, entry } from './buttons.js';
import { arrow, checksAndOptions } from './marks.js';
import { isLight } from './palette.js';
import * as ranges from './ranges.js';

const FRAME_TONE = 0.64;

const frame = ({ widget, shadow }: DrawCall): Drawing => (shadow === 'none' ? [] : [ring(tone(widget, FRAME_TONE))]);

function shadow(call: DrawCall): Drawing {
  if (call.detail === 'entry') return entry(call);
  return call.widget.parent?.isA('GtkStatusbar') ? [fill(call.widget.bg('NORMAL'))] : frame(call);
}

function flatBox({ widget, detail, state, focused }: DrawCall): Drawing | undefined {
  if (detail === 'tooltip') return [fill(plainRamp(widget.bg(state), 0.97, 0.92)), ring(widget.text('NORMAL'))];
  if (detail === 'checkbutton' || detail === 'expander') {
    const ground = widget.parentBg;
    return [fill(relit(ground, isLight(ground) ? 1.05 : 1.24), WHOLE, corners(widget, 1))];
  }
  const isSelected = detail.startsWith('cell_') && state === 'SELECTED';
  return isSelected ? selectedRow(widget.base(focused ? 'SELECTED' : 'ACTIVE')) : undefined;
}

function tab(call: DrawCall): Drawing {
  const { widget, state } = call;
  const color = widget.bg(state);
  const outline = relit(color, 0.68);
  const box: Box =
    state === 'NORMAL'
      ? { surround: dropShadow(relit(color, 0.6), 0.36), outline, face: plainRamp(color, 1.07, [0.7, 1]) }
      : { surround: TRANSPARENT, outline, lining: plainRamp(color, 1.05, 0.89), face: plainRamp(color, 0.92, 0.89) };
  return tabBox(call, box);
}

/** A light button or tab shows the focus in its outline, and a dark one just inside. */
function focus({ widget, detail }: DrawCall): Drawing {
  const accent = widget.bg('SELECTED');
  if (detail === 'entry') return [];
  if (detail !== 'button') return [ring(alpha(accent, 0.6), 0, corners(widget))];
  const depth = outsideFocusLine(widget) + 1;
  if (!isLight(widget.bg('NORMAL'))) return [ring(alpha(accent, 0.75), depth + 1, corners(widget, -1))];
  return [ring(relit(accent, 0.85, { saturation: 0.8 }), depth, corners(widget))];
}

function text({ widget, state, detail, useText }: TextCall): Ink {
  const color = useText ? widget.text(state) : widget.fg(state);
  const isCell = detail === 'cellrenderertext';
  const ground = isCell ? widget.base(state) : (widget.ancestor('GtkButton')?.bg(state) ?? widget.parentBg);
  const shadowAt = ([x, y]: Point, factor: number): Ink => ({
    color,
    shadow: { x, y, color: alpha(relit(ground, factor), 0.5) },
  });
  if (state === 'INSENSITIVE') return shadowAt([1, 1], 1.2);
  const offset = TEXT_SHADOWS[widget.options.number('textstyle')];
  const isPlain = state === 'PRELIGHT' || (isCell && state === 'NORMAL');
  return offset && !isPlain ? shadowAt(offset, widget.options.number('textshade')) : { color };
}

export const equinoxPainter: Painter = {
  ...boxesAndSliders({
    frame,
    buttons: { button, columnHeader },
    ranges,
    litSpinHalf: ({ widget, state }) => widget.base(state),
    boxes: {
      spinbutton: entry,
      menubar: menuBar,
      toolbar,
      menu: ({ widget }) => [ring(widget.bg('ACTIVE'))],
      menuitem: menuItem,
    },
  }),
  handle: (call) => ranges.dimple(call.widget.parentBg),
  ...checksAndOptions,
  expander: (call) => expanderTriangle(call, 3.85, 3, 4),
  hline: separator,
  // The engine draws no upright lines.
  vline: nothing,
  boxGap: (call) => page(call, tone(call.widget, FRAME_TONE)),
  gap: (call) => tabOpening(call, tone(call.widget, FRAME_TONE)),
  extension: tab,
  shadow,
  flatBox,
  arrow,
  focus,
  text,
};
