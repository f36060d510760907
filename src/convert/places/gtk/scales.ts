import { alpha } from '../../../gtk/color.js';
import { type Drawing, fill } from '../../../paint/drawing.js';
import { type Edges, addEdges, bySide, edges, onWholePixels, resolve, share } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES, type Axis } from './axis.js';
import { NO_INSET, clearance, fitted, focusPart, labelText, trimmed } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';
import { sliderStates } from './scrollbars.js';

/** Ties a groove's far edge to the box, which lets CSS draw it as a border with rounded ends. */
function tiedToBox(drawing: Drawing, axis: Axis, breadth: number): Drawing {
  const across = axis.orientation === 'horizontal' ? 'y' : 'x';
  return drawing.map((shape) => {
    if (shape.kind !== 'ring' && !shape.radius) return shape;
    const { from, to } = onWholePixels(shape.area[across], breadth);
    const span = { from: share(0, resolve(from, breadth)), to: share(1, resolve(to, breadth) - breadth) };
    return { ...shape, area: { ...shape.area, [across]: span } };
  });
}

function troughParts(scale: Widget, own: string, axis: Axis, breadth: number): { parts: Part[]; taken: Edges } {
  const hasSides = scale.flag('trough-side-details');
  const draw = (detail: string, state: 'ACTIVE' | 'INSENSITIVE'): Drawing => {
    const call = { detail, state, shadow: 'in', orientation: axis.orientation, ...axis.size(200, breadth) } as const;
    return tiedToBox(scale.draw('box', call), axis, breadth);
  };
  const rest = hasSides ? 'trough-upper' : 'trough';
  const size = axis.size(undefined, breadth);
  // Many engines draw a thin groove in the middle. The node shrinks to it, so that its outline can be rounded.
  const clear = clearance([...draw(rest, 'ACTIVE'), ...(hasSides ? draw('trough-lower', 'ACTIVE') : [])], size);
  const gap = bySide((side) => Math.max(0, clear[side]));
  const inset = edges(Math.min(1, (breadth - Math.max(gap.top + gap.bottom, gap.left + gap.right)) >> 1));
  const parts = (['ACTIVE', 'INSENSITIVE'] as const).flatMap((state): Part[] => {
    const suffix = state === 'ACTIVE' ? '' : ':disabled';
    const filled = trimmed(hasSides ? draw('trough-lower', state) : [], size, gap);
    return [
      { selector: `${own} trough${suffix}`, asOverride: 'no-sizes', ...trimmed(draw(rest, state), size, gap), inset },
      {
        selector: `${own} highlight${suffix}`,
        asOverride: 'own-layout',
        drawing: filled.drawing,
        margin: bySide((side) => -inset[side]),
        width: 2 * inset.left,
        height: 2 * inset.top,
      },
    ];
  });
  return { parts, taken: addEdges(gap, inset) };
}

function scaleParts(scale: Widget, axis: Axis, target: Target): Part[] {
  const { orientation } = axis;
  const own = `scale.${orientation}`;
  const [width, border] = [Math.max(1, scale.number('slider-width')), scale.number('trough-border')];
  const { parts, taken } = troughParts(scale, own, axis, width + 2 * border);
  const size = axis.size(Math.max(1, scale.number('slider-length')), width);
  const margin = bySide((side) => border - taken[side]);
  const sliders = sliderStates(scale).map(({ suffix, ...call }): Part => ({
    selector: `${own} slider${suffix}`,
    asOverride: 'no-sizes',
    ...fitted(scale.draw('slider', { detail: `${axis.letter}scale`, orientation, ...call, ...size }), size, margin),
  }));
  // GTK 1.2 keeps a pixel free at each end.
  if (scale.dialect === 'gtk1') parts.push({ selector: own, asOverride: 'no-sizes', inset: axis.edges(1, 0) });
  const tick = { drawing: [fill(alpha(scale.fg('NORMAL'), 0.5))], ...axis.size(1, 5), inset: NO_INSET };
  return [
    ...parts,
    ...sliders,
    { selector: `${own} fill`, asOverride: 'own-layout', drawing: [fill(alpha(scale.fg('NORMAL'), 0.2))] },
    { selector: `${own} indicator`, asOverride: 'own-layout', ...tick },
    {
      selector: `${own} value`,
      text: labelText(scale, 'NORMAL'),
      blendsIn: true,
      margin: edges(scale.number('value-spacing')),
    },
    { selector: `${own} value:disabled`, text: labelText(scale, 'INSENSITIVE') },
    focusPart({ selector: per(target, `${own} trough`, own) }, target, scale, { detail: 'trough' }),
  ];
}

export const SCALES: Place[] = AXES.map((axis) => ({
  section: 'Scales',
  type: `Gtk${axis.letter.toUpperCase()}Scale`,
  parts: (scale, target) => scaleParts(scale, axis, target),
}));
