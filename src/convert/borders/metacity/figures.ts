// The outlines of metacity's lines, arcs and arrows. A coordinate names a pixel, so a line runs through its middle.
import type { Rectangle } from '../../../images/edit.js';
import type { Point } from '../../../paint/mark.js';
import { type Polygon, strokeAlong, strokeBetween } from '../canvas.js';

/** A line with no width is one pixel thick and includes its last pixel. A straight one with a width stops before that. */
export function line([x1, y1]: Point, [x2, y2]: Point, width: number, [on = 0, off = 0]: number[] = []): Polygon[] {
  const across = (width % 2) / 2;
  const [dx, dy] = width && y1 === y2 ? [0, across] : width && x1 === x2 ? [across, 0] : [0.5, 0.5];
  const length = Math.hypot(x2 - x1, y2 - y1);
  const at = (distance: number): Point => {
    const share = Math.min(1, distance / length || 0);
    return [x1 + dx + share * (x2 - x1), y1 + dy + share * (y2 - y1)];
  };
  const dash = (from: number, to: number): Polygon => strokeBetween(at(from), at(to), width || 1, width ? 0 : 0.5);
  if (!(on > 0 && off > 0)) return [dash(0, length)];
  const count = Math.min(1000, Math.ceil(length / (on + off)));
  return Array.from({ length: count }, (_, index) => dash(index * (on + off), index * (on + off) + on));
}

/** The four sides of a box, whose last column and row lie just outside it. */
export const outline = ({ x, y, width, height }: Rectangle): Rectangle[] => [
  { x, y, width: width + 1, height: 1 },
  { x, y: y + height, width: width + 1, height: 1 },
  { x, y: y + 1, width: 1, height: height - 1 },
  { x: x + width, y: y + 1, width: 1, height: height - 1 },
];

const ARC_STEPS = 48;

/** The angles are in degrees, clockwise from straight up. A filled arc is a slice of a pie. */
export function arc({ x, y, width, height }: Rectangle, start: number, extent: number, isFilled: boolean): Polygon[] {
  const centre: Point = [x + (width + 1) / 2, y + (height + 1) / 2];
  const points = Array.from({ length: ARC_STEPS + 1 }, (_, step): Point => {
    const angle = ((start + (extent * step) / ARC_STEPS) * Math.PI) / 180;
    return [centre[0] + (width / 2) * Math.sin(angle), centre[1] - (height / 2) * Math.cos(angle)];
  });
  return isFilled ? [[...points, centre]] : strokeAlong(points, 1);
}

export function arrow({ x, y, width, height }: Rectangle, direction: string): Polygon[] {
  const is = (word: string): number => Number(direction === word);
  const [dx, dy] = [is('right') - is('left'), is('down') - is('up')];
  const size = Math.max(width, height);
  const corner = (ahead: number, aside: number): Point => [
    x + size * (0.5 + ahead * dx - aside * dy),
    y + size * (0.5 + ahead * dy + aside * dx),
  ];
  return [[corner(0.2, 0), corner(-0.15, 0.35), corner(-0.15, -0.35)]];
}
