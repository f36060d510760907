import { type Color, alpha, mix } from '../../../gtk/color.js';
import { fill, ring } from '../../../paint/drawing.js';
import { OPPOSITE, SIDES, type Side, WHOLE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { called } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { NO_INSET } from '../common.js';
import { AXES } from '../gtk/axis.js';
import { type Part, type Place, type Target, per } from '../place.js';

const section = 'Scrolling';

/** The thin mark that floats over the content until the pointer comes near. It then becomes the whole scrollbar. */
function indicatorParts(bar: Widget, target: Target): Part[] {
  const drawing = [
    fill(called('indicator_color', alpha(mix(bar.text('NORMAL'), bar.base('NORMAL'), 0.3), 0.7)), WHOLE, 3),
    ring(alpha(bar.base('NORMAL'), 0.6), 0, 3),
  ];
  const clear = { drawing: [], inset: NO_INSET };
  // The rules that these undo are each for one orientation.
  return AXES.flatMap((axis): Part[] => {
    const own = `scrollbar.overlay-indicator.${axis.orientation}:not(.dragging):not(.hovering)`;
    const steppers: Part = { otherNodes: `${own} button`, kind: 'inner', ...clear, width: 0, height: 0 };
    return [
      { otherNodes: `${own}, ${own} > ${per(target, 'contents', 'range')}, ${own} trough`, ...clear },
      { otherNodes: `${own} slider`, drawing, margin: edges(1), ...axis.size(24, 6) },
      ...per(target, [{ ...steppers, css: { opacity: '0' } }], []),
    ];
  });
}

const fading = (side: Side, color: Color, reach: string): Part['css'] => ({
  'background-image': [`linear-gradient(to ${OPPOSITE[side]},`, color, ',', alpha(color, 0), `${reach})`],
});

/** A glow where scrolling has run into the end, and a shadow where more lies past an edge that has no frame. */
function edgeParts(widget: Widget): Part[] {
  const { view } = paletteOf(widget);
  const [glow, shadow] = [
    called('overshoot_color', alpha(view.accent, 0.3)),
    called('undershoot_color', alpha(view.text, 0.12)),
  ];
  return SIDES.flatMap((side) => [
    { otherNodes: `overshoot.${side}`, css: fading(side, glow, '40%') },
    { otherNodes: `scrolledwindow:not(.frame) > undershoot.${side}`, css: fading(side, shadow, '4px') },
  ]);
}

export const SCROLL_INDICATORS: Place = { section, type: 'GtkVScrollbar', derived: true, parts: indicatorParts };

export const SCROLL_EDGES: Place = { section, type: 'GtkVScrollbar', derived: true, parts: edgeParts };
