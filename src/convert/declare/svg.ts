import { type Color, toHex } from '../../gtk/color.js';
import { type LinearGradient, isColor } from '../../paint/drawing.js';
import { type Figure, type Mark, rectangle } from '../../paint/mark.js';
import { number } from '../css/text.js';

/** GTK turns an SVG into pixels once, at the size that the file gives. At twice its size a mark is sharp at scales 1 and 2. */
const DENSITY = 2;

const rounded = (text: string): string =>
  text.replace(/-?\d+\.\d{4,}(e-\d+)?|-?\d+e-\d+/g, (digits) => number(Number(digits)));

const attributes = (values: Record<string, string | number | undefined | false>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined || value === false ? '' : ` ${name}="${rounded(String(value))}"`))
    .join('');

const opacityOf = ({ alpha }: Color): number | false => alpha < 1 && alpha;

export function toSvg({ width, height, figures }: Mark): string {
  const definitions: string[] = [];
  const define = (element: string, own: string, content: string): string => {
    const id = `d${definitions.length}`;
    definitions.push(`<${element} id="${id}"${own}>${content}</${element}>`);
    return `url(#${id})`;
  };

  const paint = (role: 'fill' | 'stroke', value?: Color | LinearGradient): string => {
    if (!value) return role === 'fill' ? ' fill="none"' : '';
    if (isColor(value)) return ` ${role}="${toHex(value)}"${attributes({ [`${role}-opacity`]: opacityOf(value) })}`;
    const [x, y] = value.direction.map(Math.sign) as [number, number];
    const line = attributes({ x1: +(x < 0), y1: +(y < 0), x2: +(x > 0), y2: +(y > 0) });
    const stops = value.stops.map(
      ({ at, color }) =>
        `<stop stop-color="${toHex(color)}"${attributes({ offset: at.fraction, 'stop-opacity': opacityOf(color) })}/>`,
    );
    return ` ${role}="${define('linearGradient', line, stops.join(''))}"`;
  };

  const element = (figure: Figure): string => {
    if ('rect' in figure) return element({ path: rectangle(...figure.rect), fill: figure.fill });
    const { path, width: strokeWidth, round, transform, clip, turned } = figure;
    const ends = round && 'round';
    const look = { 'stroke-width': strokeWidth, 'stroke-linecap': ends, 'stroke-linejoin': ends, transform };
    const drawn = `<path${attributes({ d: path })}${paint('fill', figure.fill)}${paint('stroke', figure.stroke)}${attributes(look)}/>`;
    const clipPath = clip && define('clipPath', '', `<path${attributes({ d: clip })}/>`);
    return clip || turned ? `<g${attributes({ transform: turned, 'clip-path': clipPath })}>${drawn}</g>` : drawn;
  };

  const body = figures.map(element);
  const size = attributes({ width: DENSITY * width, height: DENSITY * height, viewBox: `0 0 ${width} ${height}` });
  return [`<svg xmlns="http://www.w3.org/2000/svg"${size}>`, ...definitions, ...body, '</svg>\n'].join('\n');
}
