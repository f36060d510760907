import { BLACK } from '../../gtk/color.js';
import { type Bevel, type Drawing, bevels, fill, ring, stamp, tile, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { pixelArt } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { notebookWith } from '../common/flat.js';
import { bevelColors } from './bevels.js';
import { bevelledArrow, diamond, treeBox } from './gtk1-marks.js';
import { gtk1Metric } from './gtk1-metrics.js';

/** All that the Motif look makes from the two rings of a shadow. */
export function motifShapes(ringsOf: (call: DrawCall) => Bevel[]): Painter {
  const shadow = (call: DrawCall): Drawing => bevels(ringsOf(call));
  const option = (call: DrawCall): Drawing => {
    const [outer, inner] = ringsOf(call);
    if (!outer || !inner) return [];
    const middle = [outer[0], call.shadow === 'out' ? inner[1] : outer[1]] as const;
    return [stamp(diamond(call.width, [outer, middle, inner]), { left: 0, top: 0 })];
  };
  return {
    shadow,
    option,
    arrow: (call) => [stamp(bevelledArrow(call, ringsOf(call), call.widget.bg(call.state)))],
    ...notebookWith(shadow),
  };
}

/** A line along the gutter, and a square knob near its end. */
function paneHandle(call: DrawCall): Drawing {
  const { widget, orientation, width, height } = call;
  const size = Math.min(width, height);
  const knob = widget.draw('box', { ...call, shadow: 'out', width: size, height: size });
  const [line, detail, before, end] =
    orientation === 'vertical'
      ? (['vline', 'hpaned', 'left', 'bottom'] as const)
      : (['hline', 'vpaned', 'top', 'right'] as const);
  return [
    ...within(area({ [before]: (size >> 1) - 1 }), widget.draw(line, { ...call, detail, state: 'NORMAL' })),
    ...within(area({ [before]: 0, [end]: size, width: size, height: size }), knob),
  ];
}

function handle(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  if (detail === 'paned') return paneHandle(call);
  const dots = pixelArt(['l     ', ' d l  ', '    d '], { l: widget.light(state), d: widget.dark(state) });
  const [ground, edge] = [widget.draw('background', call), widget.draw('shadow', call)];
  return [...ground, fill(tile(dots), inset(widget.xthickness, widget.ythickness)), ...edge];
}

function flatBox({ widget, state, detail }: DrawCall): Drawing | undefined {
  return detail === 'text' && state === 'SELECTED' ? [fill(widget.bg(state))] : undefined;
}

/** Where GTK 1.2's own drawing differs from GTK 2's. */
export const gtk1Painter: Painter = {
  ...motifShapes(bevelColors),
  // A progress bar is drawn off the screen, where `bg_pixmap` is not used.
  background: ({ widget, state }) => (widget.isA('GtkProgressBar') ? [fill(widget.bg(state))] : undefined),
  flatBox,
  handle,
  check: (call) => call.widget.draw('box', call),
  tab: (call) => call.widget.draw('box', call),
  stepper: (call) => call.widget.draw('arrow', call),
  expander: treeBox,
  focus: () => [ring(BLACK)],
  metric: gtk1Metric,
};
