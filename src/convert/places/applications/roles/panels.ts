import { type Color, mix } from '../../../../gtk/color.js';
import { crop, meanColor } from '../../../../images/edit.js';
import type { Raster } from '../../../../images/picture.js';
import { type Drawing, type Paint, type Shape, downwards, fill, isColor } from '../../../../paint/drawing.js';
import { edges, share } from '../../../../paint/geometry.js';
import type { Widget } from '../../../../paint/widget.js';
import { isNear } from '../../../palette/seen-color.js';
import { AT_REST, PUSH_STATES } from '../../gtk/buttons.js';
import { NO_INSET } from '../../common.js';
import { itemParts } from '../../gtk/menus.js';
import { type Nodes, type Part, allAs, at } from '../../place.js';
import { surface } from '../../gtk/windows.js';
import { clear, textIn } from './plain.js';

const barParts = (nodes: Nodes, bar: Widget, drawing: Drawing): Part[] => [
  { ...nodes, drawing, inset: NO_INSET, text: textIn(bar), isRoot: true },
  // In GTK 3 a menu is a descendant of the widget that it hangs from.
  { ...at(nodes, ' window.popup'), dropsFontOf: textIn(bar).widget },
];

export const panel = (nodes: Nodes, bar: Widget): Part[] => [
  ...barParts(nodes, bar, surface(bar, 'base')),
  // The panel takes the padding from its buttons, and two labels side by side would touch.
  { ...at(nodes, ' button > label'), margin: edges(3, 0) },
];

/** A taller image is a texture, and was not drawn for a panel. */
const TALLEST_PANEL = 64;

const USUAL_PANEL = 24;

/** The mean colour of each row, over and over. The panel stretches a gradient too, so its stops cannot be in pixels. */
function rowsOf(picture: Raster): Paint {
  if (picture.height > TALLEST_PANEL) return meanColor(picture);
  const colors = Array.from({ length: picture.height }, (_, y) =>
    meanColor(crop(picture, { x: 0, y, width: picture.width, height: 1 }) as Raster),
  );
  if (colors.every((color) => isNear(color, meanColor(picture)))) return meanColor(picture);
  const height = Math.max(USUAL_PANEL, picture.height);
  const stops = colors.map((color, y) => [share((y + 0.5) / height), color] as const);
  return {
    ...downwards([share(0), colors[0] as Color], ...stops, [share(picture.height / height), colors.at(-1) as Color]),
    repeating: true,
  };
}

function withoutTile(shape: Shape): Shape {
  if (shape.kind !== 'fill' || isColor(shape.paint) || shape.paint.kind !== 'tile') return shape;
  return shape.paint.of.kind === 'raster' ? { ...shape, paint: rowsOf(shape.paint.of) } : shape;
}

/** MATE stretches an image over the panel and over each applet apart. Only a gradient stays one background. */
export const stretchedPanel = (nodes: Nodes, bar: Widget): Part[] =>
  allAs({ showsTopImage: true }, barParts(nodes, bar, bar.draw('background', { detail: 'base' }).map(withoutTile)));

/** The panel shows through it. */
export const panelMenuBar = (nodes: Nodes, bar: Widget): Part[] => [
  ...clear(nodes),
  ...itemParts(at(nodes, ' > menuitem'), ':hover', bar.child('GtkImageMenuItem')).map((part) => ({
    ...part,
    height: undefined,
  })),
];

/** A button that shows nothing but its icon. */
export const launcher = (nodes: Nodes): Part[] =>
  [...PUSH_STATES.map(({ suffix }) => suffix), `.flat${AT_REST}`].map((suffix) => ({
    ...at(nodes, suffix),
    asOverride: 'own-layout',
    drawing: [],
    inset: NO_INSET,
  }));

/** The first of these that stands out from the other workspaces. */
function currentColor(pager: Widget): Color {
  const plain = pager.seen('bg', 'NORMAL');
  const choices = [pager.seen('bg', 'SELECTED'), pager.base('SELECTED')];
  return choices.find((color) => !isNear(color, plain)) ?? mix(plain, pager.fg('NORMAL'), 0.4);
}

/** The pager shades these colours itself, for workspaces and for windows. */
export const pager = (nodes: Nodes, widget: Widget): Part[] => [
  { ...nodes, drawing: [fill(widget.seen('bg', 'NORMAL'))], css: { color: widget.fg('NORMAL') } },
  { ...at(nodes, ':hover'), drawing: [fill(widget.bg('PRELIGHT'))], css: { color: widget.fg('PRELIGHT') } },
  { ...at(nodes, ':selected'), drawing: [fill(currentColor(widget))], css: { color: widget.seen('fg', 'SELECTED') } },
];
