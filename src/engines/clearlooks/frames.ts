import { type Color, alpha, mix, shade } from '../../gtk/color.js';
import {
  type Corners,
  type Drawing,
  type Paint,
  type StopSpec,
  downwards,
  fill,
  openTowards,
  ring,
  row,
} from '../../paint/drawing.js';
import { WHOLE, share } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { facing } from '../../paint/turn.js';
import { framing } from '../common/cairo.js';
import { byLook, corners, isShiny, lookOf, showsFocus, split, spot, surface, tone } from './palette.js';

export function frame({ widget, shadow }: DrawCall, edge: Color, radius?: Corners): Drawing {
  const light = shade(widget.bg('NORMAL'), 1.06);
  const dusk = shade(widget.bg('NORMAL'), 0.94);
  return framing(shadow, { edge, light, dusk, etch: tone(widget, 4) }, radius);
}

export function notebook(call: DrawCall): Drawing {
  const radius = corners(call.widget, 0, call.side);
  return [fill(call.widget.bg('NORMAL'), WHOLE, radius), ...frame(call, tone(call.widget, 5), radius)];
}

function otherTab({ widget, state }: DrawCall): Drawing {
  const body = widget.bg(state);
  const [paint, light] = byLook(widget, {
    CLASSIC: [downwards(body, shade(body, 0.93)) as Paint, alpha(shade(body, 1.3), 0.4)] as const,
    GLOSSY: [split(body, [1.12, 1.06, 1, 1.05]), shade(body, 1.18)],
    GUMMY: [split(body, [1.08, 1.02, 1, 0.95]), shade(body, 1.15)],
  });
  return [fill(paint, WHOLE, corners(widget)), ring({ top: light }, 1), ring(tone(widget, 5), 0, corners(widget))];
}

/** The current tab has a stripe in the selection's colour along its outer edge. */
function currentTab({ widget, state }: DrawCall): Drawing {
  const body = widget.bg(state);
  const stripe = spot(widget);
  const dark = spot(widget, 'dark');
  const depth = lookOf(widget) === 'GUMMY' && widget.ythickness === 3 ? 4 : 3;
  const from = (pixels: number, color: Color): StopSpec => [share(0, pixels), color];
  const seam = mix(body, dark, 0.72);
  const paint = byLook(widget, {
    CLASSIC: downwards(from(depth, stripe), from(depth, mix(body, shade(body, 1.3), 0.5)), [0.85, body]),
    INVERTED: downwards(from(depth, stripe), from(depth, body)),
    GLOSSY: downwards(mix(body, stripe, 0.5), [0.85, body]),
    GUMMY: downwards(
      mix(body, stripe, 0.6),
      from(depth, stripe),
      from(depth, seam),
      from(depth + 1, seam),
      from(depth + 1, shade(body, 1.08)),
      [0.85, body],
    ),
  });
  const side = isShiny(widget) ? mix(dark, tone(widget, 5), 0.6) : mix(tone(widget, 6), tone(widget, 5), 0.5);
  const inner = ring({ left: shade(body, 1.06), right: shade(body, 0.94) }, 1);
  return [fill(paint, WHOLE, corners(widget)), inner, ring({ top: dark, left: side, right: side }, 0, corners(widget))];
}

export const tab = (call: DrawCall): Drawing =>
  facing(call.side, openTowards('bottom', call.state === 'ACTIVE' ? otherTab(call) : currentTab(call)));

export function separator({ widget, detail }: DrawCall): Drawing {
  if (detail === 'menuitem') return [row(tone(widget, 5), 0)];
  const [dark, light] =
    lookOf(widget) === 'GUMMY'
      ? [tone(widget, 3), shade(tone(widget, 3), 1.3)]
      : [tone(widget, 2), shade(widget.bg('NORMAL'), 1.065)];
  return [row(dark, 0), row(light, 1)];
}

export function menuBar({ widget, shadow }: DrawCall): Drawing {
  const style = widget.options.number('menubarstyle');
  if (shadow === 'none' || style > 2) return [];
  const [body, edge] = [widget.bg('NORMAL'), tone(widget, 3)];
  const face = style ? [fill(downwards(body, shade(body, 0.96)))] : [];
  return [...face, ring(style === 1 ? edge : { bottom: edge })];
}

export function toolbar({ widget, shadow }: DrawCall): Drawing {
  if (shadow === 'none') return [];
  const body = widget.bg('NORMAL');
  const isGlazed = widget.options.number('toolbarstyle') === 1 && isShiny(widget);
  const isGlossy = lookOf(widget) === 'GLOSSY';
  const glaze = split(body, isGlossy ? [1.08, 1.04, 1, 1.04] : [1.04, 1.01, 1, 0.97]);
  const light = shade(body, byLook(widget, { CLASSIC: 1.065, GLOSSY: 1.1, GUMMY: isGlazed ? 1.1 : 1.05 }));
  return [
    fill(isGlazed ? glaze : body),
    ring({ top: isGlazed && isGlossy ? undefined : light, bottom: tone(widget, 3) }),
  ];
}

/** The fill of a lit or selected thing, which darkens by `factor` in the looks that are not shiny. */
function highlight({ widget }: DrawCall, body: Color, factor: number): Paint {
  if (isShiny(widget)) return surface(widget, body);
  return lookOf(widget) === 'INVERTED' ? downwards(shade(body, factor), body) : downwards(body, shade(body, factor));
}

export function menuItem(call: DrawCall): Drawing {
  const { widget } = call;
  const edge = shade(spot(widget, 'dark'), isShiny(widget) ? 1 : 1.05);
  const drawing = [fill(highlight(call, spot(widget), 0.85), WHOLE, corners(widget)), ring(edge, 0, corners(widget))];
  return widget.parent?.isA('GtkMenuBar') ? openTowards('bottom', drawing) : drawing;
}

export function selectedRow(call: DrawCall): Drawing {
  const body = call.widget.base(showsFocus(call) ? 'SELECTED' : 'ACTIVE');
  const edge = lookOf(call.widget) === 'INVERTED' ? shade(body, 0.8) : undefined;
  return [fill(highlight(call, body, 0.92)), ring({ top: edge, bottom: edge })];
}
