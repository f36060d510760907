import { BLACK } from '../../gtk/color.js';
import { type Drawing, bevels, column, fill, stamp, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { type Mark, block, mark } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { flatArrow, hatched } from '../common/flat.js';
import { entryInWindowColor, flatProgress } from '../common/gtk1.js';
import { bevelColors } from '../stock/bevels.js';
import { disc, dot } from '../stock/gtk1-marks.js';

function box(call: DrawCall): Drawing | undefined {
  const { widget, detail } = call;
  if (widget.isA('GtkProgressBar')) return flatProgress(call);
  if (detail === 'trough') return hatched(widget.light('NORMAL'), widget.bg('NORMAL'));
  return detail === 'menuitem' || detail === 'menubar' ? widget.draw('background', call) : undefined;
}

/** Two strokes, three pixels high, that meet in the third column. */
function tick(size: number): Mark {
  const columns = Array.from({ length: size }, (_, x) => block(BLACK, x, size - 3 - Math.abs(x - 2), 1, 3));
  return mark(size, size, columns);
}

/** The engine draws check boxes and radio buttons larger than GTK asks for. */
function check(call: DrawCall): Drawing {
  const { widget, shadow, width } = call;
  const well = [fill(widget.light('NORMAL')), ...bevels(bevelColors({ ...call, shadow: 'in' }))];
  return within(inset(-2), shadow === 'in' ? [...well, stamp(tick(width - 2))] : well);
}

function option(call: DrawCall): Drawing {
  const { widget, shadow, width } = call;
  const size = width + 3;
  const rings = bevelColors({ ...call, state: 'NORMAL', shadow: 'in' });
  const well = stamp(disc(size, rings, widget.light('NORMAL')));
  const where = area({ left: -1, top: -1, width: size, height: size });
  return within(where, shadow === 'in' ? [well, stamp(dot(size - 8, BLACK))] : [well]);
}

const ARROW_ROWS = [7, 5, 1];

function arrow(call: DrawCall): Drawing {
  const { widget, state, detail, side } = call;
  if (detail === 'menuitem') return flatArrow(side, ARROW_ROWS, widget.fg(state));
  return [...widget.draw('box', call), ...flatArrow(side, ARROW_ROWS, BLACK)];
}

/** Ridges along a handle box's grip. */
function handle(call: DrawCall): Drawing | undefined {
  const { widget, state, detail, orientation } = call;
  if (detail === 'paned') return undefined;
  const ridges = [2, 5].flatMap((x) => [column(widget.light(state), x, 2), column(widget.dark(state), x + 1, 2)]);
  return [...widget.draw('box', call), ...oriented(orientation === 'vertical' ? 'horizontal' : 'vertical', ridges)];
}

/** GTK 1.2's redmond95 shares only its name with GTK 2's. Its bevels are GTK's own. */
export const gtk1Redmond95Painter: Painter = { box, check, option, arrow, handle, flatBox: entryInWindowColor };
