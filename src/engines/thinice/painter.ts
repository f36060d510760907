import { type Color, WHITE } from '../../gtk/color.js';
import { type Drawing, bevels, column, fill, ring, row, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { type Figure, type Mark, circle, mark, polygon, polyline } from '../../paint/mark.js';
import { type DrawCall, type Painter, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { clippedLine } from '../common/cairo.js';
import {
  arrowEtching,
  dents,
  etched,
  etchedLine,
  filled,
  isPlainCombo,
  lowered,
  raised,
  separators,
  solidArrow,
  thinNotebook,
} from '../common/flat.js';
import { bevelledDisc } from '../common/shapes.js';
import { isSpinHalf, spinFace } from '../stock/painter.js';

function shadow(call: DrawCall): Drawing {
  const { widget, state } = call;
  if (call.shadow === 'none') return [];
  if (call.shadow === 'in') return [lowered(call)];
  if (call.shadow === 'out') return [raised(call)];
  return within(area({ right: 1, bottom: 1 }), bevels(etched(call.shadow, widget.dark(state), widget.light(state))));
}

/** The default button has its top left corner turned down. */
const dogEar = ({ widget, state }: DrawCall): Drawing => [
  stamp(
    mark(10, 10, [
      { path: polygon([0.5, 0.5], [8.5, 0.5], [0.5, 8.5]), fill: widget.bg('SELECTED'), stroke: widget.dark(state) },
    ]),
    { left: 2, top: 2 },
  ),
];

function box(call: DrawCall): Drawing {
  const { detail } = call;
  if (detail === 'buttondefault') return [];
  if (detail === 'bar') return within(inset(1), filled(call, []));
  if (isSpinHalf(call)) return within(spinFace(call), filled(call, []));
  const isBare = detail === 'handlebox_bin' || detail === 'entry-progress';
  return filled(call, [...(isBare ? [] : shadow(call)), ...(call.isDefault ? dogEar(call) : [])]);
}

/** `switchName` is the older option that turns the marks off. */
function markOf({ widget: { options } }: DrawCall, name: string, switchName: string): string | undefined {
  if (options.has(name) || !options.has(switchName)) return options.word(name);
  return options.flag(switchName) ? 'SLASH' : 'NOTHING';
}

/** Slashes or dents side by side, on a horizontal bar. */
function marks(call: DrawCall, kind: string | undefined, count: number): Drawing {
  const { widget, state } = call;
  const tones = [widget.dark(state), widget.light(state)];
  const [first, second] = (kind?.startsWith('INV') ? tones.toReversed() : tones) as [Color, Color];
  if (kind?.endsWith('DOT')) return dents(count === 1 ? 1 : 3, 4, first, second);
  const rise = Math.max(2, breadthOf(call) - 5);
  const slash = (x: number, stroke: Color): Figure => ({
    path: polyline([x + 0.5, rise], [x + 0.5 + rise, 0]),
    stroke,
  });
  const figures = Array.from({ length: count }, (_, index) => [slash(4 * index, first), slash(4 * index + 1, second)]);
  return kind === 'NOTHING' ? [] : [stamp(mark(rise + 4 * count - 2, rise, figures.flat()))];
}

const CUT = 6;

/** A bevel as four lines, which a mark can cover. */
function edgeLines({ widget, state }: DrawCall): Drawing {
  const [light, dark] = [widget.light(state), widget.dark(state)];
  return [row(light, 0), column(light, 0), row(dark, -1), column(dark, -1)];
}

/** Unless `rect_scrollbar` is set, the top left and the bottom right corner are cut off. */
function slider(call: DrawCall): Drawing {
  const { widget, state, orientation } = call;
  const behind = widget.bg('ACTIVE');
  const corner = (path: string, edge: Color): Mark =>
    mark(CUT, CUT, [
      { path, fill: behind },
      { path: polyline([0, CUT + 0.5], [CUT + 0.5, 0]), stroke: edge },
    ]);
  const cuts = [
    stamp(corner(polygon([0, 0], [CUT, 0], [0, CUT]), widget.light(state)), { left: 0, top: 0 }),
    stamp(corner(polygon([CUT, CUT], [CUT, 0], [0, CUT]), widget.dark(state)), { right: 0, bottom: 0 }),
  ];
  const body = widget.options.flag('rect_scrollbar')
    ? filled(call, shadow(call))
    : filled(call, [...edgeLines(call), ...cuts]);
  return [...body, ...oriented(orientation, marks(call, markOf(call, 'mark_type1', 'scrollbar_marks'), 2))];
}

function arrow(call: DrawCall): Drawing {
  const { widget, state } = call;
  const etching = state === 'INSENSITIVE' ? arrowEtching(call, WHITE) : [];
  return [...etching, ...solidArrow(isPlainCombo(call) ? { ...call, width: 7, height: 8 } : call, widget.fg(state))];
}

function stepper(call: DrawCall): Drawing | undefined {
  const kind = markOf(call, 'mark_type2', 'scroll_button_marks');
  return kind === 'ARROW' ? undefined : [...box(call), ...marks({ ...call, width: 9, height: 9 }, kind, 1)];
}

function handle(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  if (detail !== 'paned') {
    if (!widget.options.flag('handlebox_marks')) return box(call);
    return [...box(call), ...oriented(orientation, marks(call, widget.options.word('mark_type1'), 2))];
  }
  const count = { NONE: 0, SOME: 5 }[widget.options.word('paned_dots') ?? ''] ?? 99;
  // The row starts one pixel past where centring would put it.
  const dots = within(area({ left: 1, right: -1 }), dents(count, 8, widget.dark(state), widget.light(state)));
  return count ? oriented(orientation, dots) : [];
}

/** The engine shows a box that is on only by sinking it. An insensitive one gets a fill too, so that it can be read. */
function check(call: DrawCall): Drawing {
  const { widget, state } = call;
  const inside = call.shadow === 'in' ? [fill(widget.bg('ACTIVE'), inset(1))] : [];
  return state === 'INSENSITIVE' ? [...inside, ring(widget.dark(state))] : [...box(call), ...inside];
}

function option({ widget, state, shadow: kind, width }: DrawCall): Drawing {
  const tones = [widget.light(state), widget.dark(state)];
  const [upper, lower] = (kind === 'out' ? tones : tones.toReversed()) as [Color, Color];
  const middle = width >> 1;
  const rim = bevelledDisc(middle, middle, [upper, lower]);
  const inside = { path: circle(middle, middle, middle - 1), fill: widget.bg(kind === 'in' ? 'ACTIVE' : state) };
  return [stamp(mark(width, width, [rim, inside]))];
}

export const thinicePainter: Painter = {
  shadow,
  box,
  slider,
  arrow,
  stepper,
  handle,
  check,
  option,
  ...separators((call) => clippedLine(call, etchedLine(call))),
  ...thinNotebook,
};
