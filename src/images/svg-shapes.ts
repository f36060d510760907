import type { XmlElement } from '@rgrove/parse-xml';
import { requireLazily } from '../core/lazy.js';
import { type Attributes, propertyOf, toPixels } from './svg-size.js';
import { childrenOf, descendantsOf, localName } from './xml.js';

export const svgPath: () => typeof import('svgpath') = requireLazily('svgpath');
const pathBounds = requireLazily<typeof import('svg-path-bbox')>('svg-path-bbox');

const GROUPS = ['svg', 'g', 'a', 'switch'];
/** How much of the SVG's text is visited in all, since `use` elements can repeat each other exponentially often. */
const MOST_CHARACTERS = 4_000_000;
const DEEPEST = 500;

export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

/** An element, with what it takes from those around it. */
interface Context {
  transform: string;
  opacity: number;
  /** An inherited property, such as `fill`. */
  property(name: string): string | undefined;
}

export interface DrawnShape extends Context {
  element: XmlElement;
  /** A path, before the transform. It is empty for text. */
  outline: string;
  strokeWidth: number;
}

export const boundsOf = (path: string): Bounds => pathBounds().svgPathBbox(path);

const lengthOf = ({ attributes }: XmlElement, name: string): number => toPixels(attributes[name]) ?? 0;

export const boxPath = ([left, top, right, bottom]: Bounds): string => `M${left} ${top}H${right}V${bottom}H${left}Z`;

const ovalPath = (x: number, y: number, rx: number, ry: number): string =>
  `M${x - rx} ${y}A${rx} ${ry} 0 0 0 ${x + rx} ${y}A${rx} ${ry} 0 0 0 ${x - rx} ${y}`;

function rectPath(element: XmlElement): string {
  const length = (name: string): number => lengthOf(element, name);
  const [x, y, width, height] = [length('x'), length('y'), length('width'), length('height')];
  const radius = Math.min(length('rx') || length('ry'), width / 2, height / 2);
  if (!(radius > 0)) return boxPath([x, y, x + width, y + height]);
  const turn = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  const [right, bottom] = [x + width - radius, y + height - radius];
  return `M${x + radius} ${y}H${right}${turn(1, 1)}V${bottom}${turn(-1, 1)}H${x + radius}${turn(-1, -1)}V${y + radius}${turn(1, -1)}Z`;
}

/** Undefined for an element that draws nothing itself. */
function outlineOf(element: XmlElement): string | undefined {
  const length = (name: string): number => lengthOf(element, name);
  switch (localName(element)) {
    case 'rect':
    case 'image':
      return rectPath(element);
    case 'circle':
      return ovalPath(length('cx'), length('cy'), length('r'), length('r'));
    case 'ellipse':
      return ovalPath(length('cx'), length('cy'), length('rx'), length('ry'));
    case 'line':
      return `M${length('x1')} ${length('y1')}L${length('x2')} ${length('y2')}`;
    case 'polyline':
    case 'polygon':
      return element.attributes.points && `M${element.attributes.points}`;
    case 'path':
      return element.attributes.d;
    case 'text':
      return '';
    default:
      return undefined;
  }
}

/** The declarations for each class, from `style` elements with rules as plain as `.edge { fill: red }`. */
function classStyles(elements: readonly XmlElement[]): Map<string, string> {
  const rules = elements.flatMap((element) => (localName(element) === 'style' ? element.text.split('}') : []));
  const styles = new Map<string, string>();
  for (const [selectors = '', declarations = ''] of rules.map((rule) => rule.split('{'))) {
    for (const selector of selectors.split(',').map((each) => each.trim()))
      styles.set(selector, `${styles.get(selector) ?? ''};${declarations}`);
  }
  return styles;
}

/** In the order in which they are drawn. Nothing if there are too many. */
export function drawnShapes(root: XmlElement, transform = ''): DrawnShape[] | undefined {
  const elements = descendantsOf(root);
  const byReference = new Map(elements.map((element) => [`#${element.attributes.id}`, element]));
  const styles = classStyles(elements);
  const found: DrawnShape[] = [];
  let characters = 0;

  function visit(element: XmlElement, outer: Context, depth: number): void {
    const classes = (element.attributes.class ?? '').split(' ').map((name) => styles.get(`.${name}`) ?? '');
    const attributes: Attributes = { ...element.attributes, style: [...classes, element.attributes.style].join(';') };
    characters += depth > DEEPEST ? Infinity : JSON.stringify([attributes, outer]).length;
    if (characters > MOST_CHARACTERS || propertyOf(attributes, 'display') === 'none') return;
    const own: Context = {
      transform: `${outer.transform} ${attributes.transform ?? ''}`.trim(),
      opacity: outer.opacity * (parseFloat(propertyOf(attributes, 'opacity') ?? '1') || 0),
      property: (name) => propertyOf(attributes, name) ?? outer.property(name),
    };
    const outline = outlineOf(element);
    if (outline || localName(element) === 'text')
      found.push({ ...own, element, outline: outline ?? '', strokeWidth: toPixels(own.property('stroke-width')) ?? 1 });
    if (GROUPS.includes(localName(element))) for (const child of childrenOf(element)) visit(child, own, depth + 1);

    const used = localName(element) === 'use' && byReference.get(attributes.href ?? attributes['xlink:href'] ?? '');
    if (!used) return;
    const offset = `translate(${lengthOf(element, 'x')} ${lengthOf(element, 'y')})`;
    const moved = { ...own, transform: `${own.transform} ${offset}` };
    for (const part of localName(used) === 'symbol' ? childrenOf(used) : [used]) visit(part, moved, depth + 1);
  }

  visit(root, { transform, opacity: 1, property: () => undefined }, 0);
  return characters > MOST_CHARACTERS ? undefined : found;
}
