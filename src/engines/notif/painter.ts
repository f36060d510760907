import type { Bevel } from '../../paint/drawing.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { entryInWindowColor } from '../common/gtk1.js';
import { bevelColors } from '../stock/bevels.js';
import { motifShapes } from '../stock/gtk1-painter.js';

/** Unlike GTK's own bevel, this one has the same colours in both rings, and no black. */
function rings(call: DrawCall): Bevel[] {
  const { widget, state, shadow } = call;
  if (shadow !== 'in' && shadow !== 'out') return bevelColors(call);
  const [light, dark] = [widget.light(state), widget.dark(state)];
  const pair = shadow === 'out' ? ([light, dark] as const) : ([dark, light] as const);
  return [pair, pair];
}

export const notifPainter: Painter = { ...motifShapes(rings), flatBox: entryInWindowColor };
