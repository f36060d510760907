import { type Color, alpha, mix } from '../../gtk/color.js';
import { type Drawing, fill, ring, row } from '../../paint/drawing.js';
import { WHOLE, inset, share } from '../../paint/geometry.js';
import type { DrawCall, Ink, Painter, TextCall } from '../../paint/painter.js';
import { oriented, transposed } from '../../paint/turn.js';
import { clippedLine, outsideFocusLine, wideSeparator } from '../common/cairo.js';
import { ridges } from '../common/flat.js';
import { relit } from '../common/hsl.js';
import { shaded } from './boxes.js';
import { button, columnHeader, entry, spinPanel } from './buttons.js';
import { boxesAndSliders } from './family.js';
import { arrow, checksAndOptions } from './marks.js';
import { contrasted, corners, plainRamp, ramp, split, tint, tone } from './palette.js';
import * as ranges from './ranges.js';
import { expanderTriangle } from './signs.js';
import { notebook, tab, tabOpening } from './tabs.js';

const frame = ({ widget, shadow }: DrawCall): Drawing => (shadow === 'none' ? [] : [ring(tone(widget, 0.7))]);

function menuBar({ widget }: DrawCall): Drawing {
  const color = widget.bg('NORMAL');
  const faces = [color, ramp(color, 1, 0.96), plainRamp(color, 0.42, [0.2, 1], 0.65)];
  return [fill(faces[widget.options.number('menubarstyle')] ?? color), ring({ bottom: tone(widget, 0.75) })];
}

function toolbar({ widget, shadow }: DrawCall): Drawing {
  if (shadow === 'none') return [];
  const color = widget.bg('NORMAL');
  const face = plainRamp(color, ...split(contrasted(widget, 1.04), 1.02, 1, 0.96));
  return [fill(face), ring({ top: relit(color, 1.08), bottom: tone(widget, 0.7) })];
}

const selection = (color: Color): Drawing => [
  fill(ramp(color, 1.05, 0.85)),
  ring({ top: color, bottom: tint(color, 0.82) }),
];

/** An open menu's title stands on the menu, as a tab does. */
function menuItem({ widget }: DrawCall): Drawing {
  const color = widget.bg('SELECTED');
  if (!widget.parent?.isA('GtkMenuBar')) return selection(color);
  const radius = corners(widget, 0, 'bottom');
  const face = ramp(color, [share(0, 0.5), 1.19], [share(0, 1.5), 1.08], 0.89);
  return [fill(face, inset(1)), ring(shaded(tint(color, 0.86), tint(color, 0.75)), 0, radius)];
}

function shadow(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const color = widget.bg('NORMAL');
  if (detail === 'entry') return entry(call);
  if (widget.parent?.isA('GtkStatusbar'))
    return [fill(plainRamp(color, 1, 0.94)), row(relit(color, 0.81), 0), row(relit(color, 1.09), 1)];
  if (detail !== 'scrolled_window' && detail !== 'viewport') return frame(call);
  return [ring(shaded(tint(color, 0.59), alpha(relit(color, 0.82), 0.65), alpha(relit(color, 0.64), 0.95)))];
}

function flatBox({ widget, detail, state, focused }: DrawCall): Drawing | undefined {
  if (detail === 'tooltip') return [fill(ramp(widget.bg(state), 0.97, 0.92)), ring(tint(widget.bg(state), 0.7))];
  if (detail === 'checkbutton' || detail === 'expander') {
    const accent = relit(widget.bg('SELECTED'), 1, { saturation: 0.75 });
    return [fill(alpha(accent, 0.25), WHOLE, corners(widget)), ring(alpha(accent, 0.2), 0, corners(widget))];
  }
  const isSelected = detail.startsWith('cell_') && state === 'SELECTED';
  return isSelected ? selection(widget.base(focused ? 'SELECTED' : 'ACTIVE')) : undefined;
}

function line(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const color = widget.bg('NORMAL');
  if (detail === 'menuitem') return [row(relit(color, 0.85), 0)];
  return clippedLine(call, [row(alpha(relit(color, 0.68), 0.6), 0), row(alpha(relit(color, 1.15), 0.6), 1)]);
}

function handle(call: DrawCall): Drawing {
  if (call.detail === 'paned') return ranges.paneHandle(call);
  const color = call.widget.bg(call.state);
  return oriented(call.orientation, ridges(3, 6, relit(color, 0.56), relit(color, 1.08)));
}

function expander(call: DrawCall): Drawing {
  const size = call.width;
  const half = Math.ceil(size / 2) / 2 + 1.85;
  const shut = Math.min(4, Math.floor(size / 3)) - (size % 2);
  return expanderTriangle(call, half, shut, Math.floor(half + 0.2));
}

/** An entry shows the focus by itself, and lists do not. */
const TINTED_BY_FOCUS = ['checkbutton', 'expander', 'tab', 'trough'];

/** A button shows the focus in its outline. */
function focus({ widget, detail }: DrawCall): Drawing {
  const accent = widget.bg('SELECTED');
  if (detail === 'button') {
    const color = mix(relit(widget.bg('NORMAL'), 0.58), accent, 0.47);
    return [ring(color, outsideFocusLine(widget) + 1, corners(widget))];
  }
  return TINTED_BY_FOCUS.includes(detail) ? [ring(alpha(accent, 0.5), 0, corners(widget))] : [];
}

/** Disabled text has the `text` colour, even in a label. */
function text({ widget, state, useText }: TextCall): Ink {
  if (state !== 'INSENSITIVE') return { color: useText ? widget.text(state) : widget.fg(state) };
  return { color: widget.text(state), shadow: { x: 0, y: 1, color: relit(widget.parentBg, 1.15) } };
}

export const auroraPainter: Painter = {
  ...boxesAndSliders({
    frame,
    buttons: { button, columnHeader },
    ranges,
    litSpinHalf: ({ widget, state }) => widget.bg(state),
    boxes: {
      spinbutton: spinPanel,
      menubar: menuBar,
      toolbar,
      menu: ({ widget }) => [ring(relit(widget.bg('NORMAL'), 0.68))],
      menuitem: menuItem,
      hseparator: wideSeparator,
      vseparator: wideSeparator,
    },
  }),
  ...checksAndOptions,
  expander,
  hline: line,
  vline: (call) => (call.widget.ancestor('GtkComboBox') ? [] : transposed(line(call))),
  boxGap: notebook,
  gap: (call) => tabOpening(call, relit(call.widget.bg('NORMAL'), 0.7)),
  extension: tab,
  shadow,
  flatBox,
  handle,
  arrow,
  focus,
  text,
};
