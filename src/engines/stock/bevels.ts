import { BLACK, type Color } from '../../gtk/color.js';
import { type Bevel, type Drawing, bevel, ring } from '../../paint/drawing.js';
import { type Side, area, bySide } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { etched } from '../common/flat.js';

/** The two rings of a shadow at its full thickness, outermost first. */
export function bevelColors({ widget, state, shadow }: DrawCall): Bevel[] {
  const [light, dark, bg] = [widget.light(state), widget.dark(state), widget.bg(state)];
  if (shadow === 'none') return [];
  if (shadow !== 'in' && shadow !== 'out') return etched(shadow, dark, light);
  const outer: Bevel = shadow === 'in' ? [dark, light] : [light, BLACK];
  return [outer, shadow === 'in' ? [BLACK, bg] : [bg, dark]];
}

const isOutlinedMenu = ({ shadow, detail }: DrawCall): boolean => shadow === 'out' && detail === 'menu';

function thickRings(call: DrawCall): Bevel[] {
  const { widget, state } = call;
  if (!isOutlinedMenu(call)) return bevelColors(call);
  return [
    [BLACK, BLACK],
    [widget.light(state), widget.dark(state)],
  ];
}

/** The one ring of a style that is one pixel thick. */
function thinRing(call: DrawCall): Bevel {
  const { widget, state, shadow } = call;
  const [light, dark] = [widget.light(state), widget.dark(state)];
  if (isOutlinedMenu(call)) return [BLACK, dark];
  if (shadow === 'in') return [dark, light];
  return [shadow === 'out' ? light : dark, dark];
}

/** Each side has as many rings as the style is thick there, up to two. */
export function shadowRings(call: DrawCall): Drawing {
  const { widget, state, shadow, detail } = call;
  if (shadow === 'none') return [];
  if (shadow === 'in' && detail === 'buttondefault') return [ring(BLACK)];
  if (shadow === 'in' && detail === 'spinbutton') return spinPanel(call);
  if (shadow === 'in' && detail === 'trough') return [bevel(widget.dark(state), widget.light(state))];

  const { thickness } = widget;
  const [thick, thin] = [thickRings(call), thinRing(call)];
  const colorAt = (side: Side, depth: number): Color | undefined => {
    const end = side === 'top' || side === 'left' ? 0 : 1;
    if (thickness[side] > 1) return thick[depth]?.[end];
    if (!thickness[side] || depth > 0) return undefined;
    // At a thickness of one, an etched line falls outside the box at the right and the bottom.
    const isOutside = shadow.startsWith('etched') && end === 1 && thickness[side] === 1;
    return isOutside ? undefined : thin[end];
  };
  return [0, 1].map((depth) => {
    const where = area(bySide((side) => Math.min(depth, thickness[side])));
    return ring(
      bySide((side) => colorAt(side, depth)),
      where,
    );
  });
}

/** The entry's own bevel, carried on around its buttons. */
function spinPanel({ widget, state }: DrawCall): Drawing {
  return [
    ring({ top: widget.dark(state), right: widget.light(state), bottom: widget.light(state) }),
    ring({ top: BLACK, right: BLACK, left: BLACK, bottom: widget.bg(state) }, area({ top: 1, right: 1, bottom: 1 })),
  ];
}
