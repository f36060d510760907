import type { XmlElement } from '@rgrove/parse-xml';
import type { Rectangle } from '../../../images/edit.js';
import type { Corners } from '../../../paint/drawing.js';
import { type Edges, bySide } from '../../../paint/geometry.js';
import { between } from '../canvas.js';
import { assertFits } from '../sketch.js';
import type { Document } from './document.js';

/** Of "Sans Bold 10", in which marco writes titles unless the user chooses otherwise. */
const TEXT_HEIGHT = 17;
/** Each is 1.2 times the one before it. */
const TITLE_SCALES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];

/** The sizes that a `frame_geometry` comes to. */
export interface Geometry {
  /** `top` is the height of the bar. */
  sides: Edges;
  /** The bar's own four edges. */
  barEdges: Edges;
  titleBorder: Edges;
  textHeight: number;
  button: { width: number; height: number; border: Edges };
  radius: Corners;
}

export function readGeometry(document: Document, element: XmlElement): Geometry {
  const lineage = document.lineage(element);
  const setting = (name: string): XmlElement | undefined => lineage.find(({ attributes }) => name in attributes);
  const size = (holder: XmlElement | undefined, attribute: string): number => {
    if (!holder) return 0;
    const value = Math.max(0, document.number(holder, attribute));
    assertFits(`\`${attribute === 'value' ? holder.attributes.name : attribute}\``, value, document.originOf(holder));
    return value;
  };
  const distance = (name: string): number => size(document.inherited(lineage, 'distance', { name }), 'value');
  const border = (name: string): Edges => bySide((side) => size(document.inherited(lineage, 'border', { name }), side));
  const rounding = (corner: string): number => {
    const [name, holder] = [`rounded_${corner}`, setting(`rounded_${corner}`)];
    const word = holder?.attributes[name];
    const given = word === 'true' ? 5 : word === 'false' ? 0 : size(holder, name);
    return given + Math.sqrt(given);
  };

  // The nearest geometry that gives either a shape or a size for the buttons decides which of the two counts.
  const sizing = lineage
    .flatMap((each) => document.childrenOf(each))
    .find(({ name, attributes }) => name === 'aspect_ratio' || /^button_(width|height)$/.test(attributes.name ?? ''));
  const aspect = sizing?.name === 'aspect_ratio' ? document.fraction(sizing, document.attribute(sizing, 'value')) : 0;

  const scale = TITLE_SCALES.indexOf(setting('title_scale')?.attributes.title_scale ?? 'medium');
  const hasTitle = setting('has_title')?.attributes.has_title !== 'false';
  const textHeight = hasTitle ? Math.round(TEXT_HEIGHT * 1.2 ** (scale < 0 ? 0 : scale - 3)) : 0;
  const [titleBorder, buttonBorder] = [border('title_border'), border('button_border')];
  const around = buttonBorder.top + buttonBorder.bottom;
  const forTitle = textHeight + distance('title_vertical_pad') + titleBorder.top + titleBorder.bottom;
  const top = Math.max(1, forTitle, around + (aspect ? 0 : distance('button_height')));
  const height = aspect ? top - around : distance('button_height');
  const width = aspect ? Math.max(0, Math.trunc(height / aspect)) : distance('button_width');
  assertFits('The title bar or its buttons', Math.max(top, width), document.originOf(element));
  return {
    sides: { top, right: distance('right_width'), bottom: distance('bottom_height'), left: distance('left_width') },
    barEdges: { ...titleBorder, left: distance('left_titlebar_edge'), right: distance('right_titlebar_edge') },
    titleBorder,
    textHeight,
    button: { width, height, border: buttonBorder },
    radius: [rounding('top_left'), rounding('top_right'), rounding('bottom_right'), rounding('bottom_left')],
  };
}

/** The place of a button at the right end of a bar; 0 is the last. */
export function buttonBox({ sides, barEdges, button }: Geometry, barWidth: number, index: number): Rectangle {
  const { width, height, border } = button;
  const x = barWidth - barEdges.right - (index + 1) * (width + border.left + border.right) + border.left;
  return { x, y: border.top + ((sides.top - height - border.top - border.bottom) >> 1), width, height };
}

/** Where each `piece` lies in a frame, from the bottom up. */
export function pieceBoxes(geometry: Geometry, width: number, height: number): Record<string, Rectangle> {
  const { sides, barEdges, titleBorder, button } = geometry;
  const [top, bottom, right] = [barEdges.top, sides.top - barEdges.bottom, width - barEdges.right];
  const titleEnd = buttonBox(geometry, width, 2).x - button.border.left - titleBorder.right;
  return {
    entire_background: between(0, 0, width, height),
    titlebar: between(0, 0, width, sides.top),
    titlebar_middle: between(barEdges.left, top, right, bottom),
    left_titlebar_edge: between(0, top, barEdges.left, bottom),
    right_titlebar_edge: between(right, top, width, bottom),
    top_titlebar_edge: between(0, 0, width, top),
    bottom_titlebar_edge: between(0, bottom, width, sides.top),
    title: between(barEdges.left + titleBorder.left, top, titleEnd, bottom),
    left_edge: between(0, sides.top, sides.left, height - sides.bottom),
    right_edge: between(width - sides.right, sides.top, width, height - sides.bottom),
    bottom_edge: between(0, height - sides.bottom, width, height),
    overlay: between(0, 0, width, height),
  };
}
